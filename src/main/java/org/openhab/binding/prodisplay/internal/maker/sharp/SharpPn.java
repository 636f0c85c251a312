package org.openhab.binding.prodisplay.internal.maker.sharp;

import static org.openhab.binding.prodisplay.internal.model.Channels.ASPECT_RATIO;
import static org.openhab.binding.prodisplay.internal.model.Channels.BACKLIGHT;
import static org.openhab.binding.prodisplay.internal.model.Channels.BLACK_LEVEL;
import static org.openhab.binding.prodisplay.internal.model.Channels.CONTRAST;
import static org.openhab.binding.prodisplay.internal.model.Channels.FAULT;
import static org.openhab.binding.prodisplay.internal.model.Channels.MUTE;
import static org.openhab.binding.prodisplay.internal.model.Channels.PICTURE_MODE;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.SATURATION;
import static org.openhab.binding.prodisplay.internal.model.Channels.SHARPNESS;
import static org.openhab.binding.prodisplay.internal.model.Channels.TEMPERATURE;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.choice;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.custom;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.inputs;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.level;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.number;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.toggle;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.protocol.sharp.SharpProtocol.opcode;

import java.time.Duration;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Quirks;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.sharp.SharpProtocol;

/** Sharp's PN monitors with Sharp's own protocol, and its commercial televisions. */
@NonNullByDefault
public final class SharpPn {
    /** The power of a monitor that waits for a signal, and then switches itself on. */
    private static final int AWAITING_SIGNAL = 2;

    // @formatter:off
    /** Each HDMI socket has a second code, for AV signals. */
    private static final Codes<Input> INPUTS = codes(Input.HDMI1, 10).and(Input.HDMI2, 13).and(Input.HDMI3, 18)
            .and(Input.DISPLAYPORT, 14).and(Input.USB_C, 27).and(Input.DVI, 1).and(Input.VGA, 2).and(Input.VGA2, 16)
            .and(Input.COMPONENT, 3).and(Input.AV, 4).and(Input.OPS, 21).and(Input.ANDROID, 24)
            .and(Input.HDMI1, 9).and(Input.HDMI2, 12).and(Input.HDMI3, 17).and(Input.HDMI4, Television.HDMI4)
            // It would step to the next input.
            .neverWriting(code -> code == 0);

    private static final List<Row> ROWS = List.of(
            both(toggle(POWER, 1, 0, new Bounds(AWAITING_SIGNAL, AWAITING_SIGNAL)), "POWR"),
            both(inputs(INPUTS), "INPS"),
            both(level(VOLUME), "VOLM"),
            both(toggle(MUTE), "MUTE"),
            both(level(BACKLIGHT), "VLMP"),
            both(choice(PICTURE_MODE, codes(Preset.STANDARD, 0).and(Preset.VIVID, 2).and(Preset.BRIGHT, 4)
                    .and(Preset.CUSTOM, 8)), "BMOD"),
            both(level(CONTRAST, 60), "CONT"),
            both(level(BLACK_LEVEL, 60), "BLVL"),
            both(level(SATURATION, 60), "COLR"),
            both(number(SHARPNESS, 0, 24), "SHRP"),
            both(choice(ASPECT_RATIO, Codes.from(1, Aspect.WIDE, Aspect.NORMAL, Aspect.UNSCALED)), "WIDE"),
            both(toggle(TILING), "ENLG"),
            number(TEMPERATURE, 0, 125).get(opcode("ERRT")),
            custom(FAULT, new FaultList(SharpPn::faults, List.of(FaultList.Kind.TEMPERATURE, FaultList.Kind.OTHER)))
                    .get(opcode("DSTA")));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, SharpDialect.NAME_READ, PropertyDecoders::text),
            new Property(Property.SERIAL_NUMBER, Request.get(opcode("SRNO"), SharpProtocol.ASKS_FOR_TEXT),
                    PropertyDecoders::text));
    // @formatter:on

    private static final Table TABLE = Rows.table(SharpProtocol.INSTANCE, ROWS, PROPERTIES);

    public static final Model MODEL = Model.of("sharp-pn", "Sharp", "Sharp PN",
            "A Sharp PN monitor with Sharp's own protocol, or a PN-LE or 4T-B television.", variant(false));

    private SharpPn() {
    }

    private static Variant variant(boolean levelsTo100) {
        return Variant.of(TABLE, List.of(new Probe(TABLE.powerRead(), outcome -> TABLE.powerIn(outcome) != null)))
                .onPort(10_008)
                .withTiming(new Timing(Duration.ofMillis(100), Duration.ofSeconds(2), Timing.USUAL.warmUp()))
                .withDialect(model -> new SharpDialect(levelsTo100))
                .with(Quirks.only("levels-to-100", () -> variant(true)));
    }

    private static Row both(Row row, String letters) {
        return row.set(opcode(letters)).get(opcode(letters));
    }

    /** 4 is a broken sensor. */
    private static @Nullable Set<FaultList.Kind> faults(Bytes report) {
        return switch (Coding.FOUR_DIGITS.read(report).orElse(-1)) {
            case 0 -> Set.of();
            case 1, 2, 3 -> Set.of(FaultList.Kind.TEMPERATURE);
            case 4 -> Set.of(FaultList.Kind.OTHER);
            default -> null;
        };
    }
}
