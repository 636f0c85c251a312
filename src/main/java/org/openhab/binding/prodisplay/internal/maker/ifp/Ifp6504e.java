package org.openhab.binding.prodisplay.internal.maker.ifp;

import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.agneovo.AgNeovoTbx2201;
import org.openhab.binding.prodisplay.internal.maker.shared.EchoedRefusalCheck;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;

/** The IFP6504E-AE interactive panel. */
@NonNullByDefault
public final class Ifp6504e {
    // @formatter:off
    private static final Codes<Input> INPUTS = codes(Input.HDMI1, 0x0D).and(Input.HDMI2, 0x06).and(Input.HDMI3, 0x0F)
            .and(Input.HDMI_FRONT, 0x31).and(Input.DISPLAYPORT, 0x32).and(Input.USB_C, 0x2C)
            .and(Input.USB_C_FRONT, 0x33).and(Input.OPS, 0x30).and(Input.ANDROID, 0x14);

    private static final Codes<Key> KEYS = from(0xA1, Key.MENU, Key.INPUT, Key.VOLUME_UP, Key.VOLUME_DOWN, Key.MUTE,
            Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT).and(from(0xB1, Key.OK, Key.BACK));

    private static final List<Row> ROWS = List.of(
            // Not 18/19 as on the other models: that read can only ever say ON.
            toggle(POWER).set(0xA8).get(0xA9),
            inputs(INPUTS).set(0xAC).get(0xAD).writing(Payload.valueAndZeros(3)),
            level(VOLUME).set(0x44).get(0x45),
            toggle(MUTE).set(0xE0).get(0xE1),
            level(BACKLIGHT).set(0x30).get(0x31),
            choice(PICTURE_MODE, Preset.STANDARD, Preset.BRIGHT, Preset.SOFT, Preset.CUSTOM).set(0xD0).get(0xD1),
            level(BRIGHTNESS).set(0x68).get(0x69),
            level(CONTRAST).set(0x6A).get(0x6B),
            choice(COLOR_TEMPERATURE, codes(White.COOL, 3).and(White.NEUTRAL, 4).and(White.WARM, 6))
                    .set(0x34).get(0x35),
            choice(ASPECT_RATIO, codes(ratio(4, 3), 0).and(ratio(16, 9), 6)).set(0x3A).get(0x3B),
            choice(LANGUAGE, codes(Language.ENGLISH, 0).and(Language.TRADITIONAL_CHINESE, 9)).set(0xC1).get(0xC0),
            choice(KEYPAD_LOCK, from(1, Lock.OFF, Lock.ON)).set(0x1A).get(0x1B),
            toggle(REMOTE_LOCK, 2, 1).set(0x1C).get(0x1D),
            choice(REMOTE_KEY, KEYS).set(0xFD));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, Request.get(0xA2, 0x01), PropertyDecoders::text),
            new Property(Property.FIRMWARE, Request.get(0xA2, 0x00), PropertyDecoders::text));
    // @formatter:on

    private static final Table TABLE = Rows.table(A6Protocol.INSTANCE, ROWS, PROPERTIES);

    /** The manual does not say what name the panel gives, so any but the TBX's will do. */
    private static final List<Probe> SIGNATURE = List.of(
            new Probe(Request.get(0xA9), outcome -> TABLE.powerIn(outcome) != null),
            new Probe(Request.get(0xA2, 0x01), outcome -> !outcome.isMiss() && !AgNeovoTbx2201.isNamedIn(outcome)));

    private static final Variant VARIANT = Variant.of(TABLE, SIGNATURE).with(new EchoedRefusalCheck(),
            Operation.DEEP_POWER_OFF.by(Request.set(0x18, 0x01), Effect.POWER_OFF));

    public static final Model MODEL = Model.of("ifp6504e", "", "IFP6504E-AE", "The IFP6504E-AE interactive panel.",
            VARIANT);

    private Ifp6504e() {
    }
}
