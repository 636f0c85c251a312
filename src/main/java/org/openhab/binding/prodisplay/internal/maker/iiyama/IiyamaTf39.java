package org.openhab.binding.prodisplay.internal.maker.iiyama;

import static org.openhab.binding.prodisplay.internal.maker.iiyama.IiyamaChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;

import java.util.List;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Model.Trait;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Audio;
import org.openhab.binding.prodisplay.internal.model.option.Gamma;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Orientation;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;

/** The iiyama ProLite TFxx39, where the manual's test notes override its generic lists of values. */
@NonNullByDefault
public final class IiyamaTf39 {
    static final Pattern SERIES = Pattern.compile("(PL|TF) ?\\d\\d39(?!\\d)");
    private static final Property NAME = new Property(Property.MODEL, Request.get(0xA1, 0x00), PropertyDecoders::text);

    // @formatter:off
    private static final Codes<Input> INPUTS = codes(Input.HDMI1, 0x0D).and(Input.HDMI2, 0x06)
            .and(Input.DISPLAYPORT, 0x0A).and(Input.VGA, 0x05);

    private static final Codes<Language> LANGUAGES = from(0, Language.ENGLISH, Language.GERMAN)
            .and(from(3, Language.FRENCH, Language.ITALIAN, Language.SPANISH, Language.RUSSIAN, Language.POLISH))
            .and(Language.DUTCH, 0x11);

    private static final List<Row> ROWS = List.of(
            toggle(POWER, 2, 1).set(0x18).get(0x19),
            // The reserved bytes read 00 01 00, but are written as zeros.
            inputs(INPUTS).set(0xAC).get(0xAD).writing(Payload.valueAndZeros(3)),
            // Some firmwares leave out the last fields of these three frames.
            frame(level(VOLUME), number(AUDIO_OUT_VOLUME, 0, 100))
                    .set(0x44).get(0x45).writing(Payload.reportOfAtLeast(1)),
            frame(level(BRIGHTNESS), level(SATURATION), level(CONTRAST), number(SHARPNESS, 0, 63), number(HUE, 0, 100),
                    level(BLACK_LEVEL),
                    choice(GAMMA, from(1, Gamma.NATIVE, Gamma.S_CURVE, gamma("2.2"), gamma("2.4"), Gamma.DICOM)))
                    .set(0x32).get(0x33).writing(Payload.reportOfAtLeast(5)),
            frame(number(TREBLE, 0, 10), number(BASS, 0, 10), number(BALANCE, -33, 33))
                    .set(0x42).get(0x43).writing(Payload.reportOfAtLeast(2)),
            // Three offsets follow the gains. They always read 0, so they are only copied.
            frame(number(RED_GAIN, 0, 255), number(GREEN_GAIN, 0, 255), number(BLUE_GAIN, 0, 255)).set(0x36).get(0x37),
            toggle(MUTE).set(0x48).get(0x49),
            level(BACKLIGHT).set(0x38).get(0x39),
            choice(PICTURE_MODE, Preset.STANDARD, Preset.VIVID, Preset.CINEMA, Preset.CUSTOM).set(0x3C).get(0x3D),
            choice(COLOR_TEMPERATURE, White.COOL, White.NEUTRAL, White.WARM, White.CUSTOM).set(0x34).get(0x35),
            choice(ASPECT_RATIO, Aspect.NORMAL, ratio(16, 10), ratio(5, 4), ratio(4, 3), Aspect.UNSCALED)
                    .set(0x3A).get(0x3B),
            choice(DYNAMIC_CONTRAST, Mode.OFF, Mode.ON).set(0x3E).get(0x3F),
            number(VGA_CLOCK, -50, 50).set(0x71).get(0x72),
            number(VGA_PHASE, 0, 63).set(0x73).get(0x74),
            level(VGA_HORIZONTAL_POSITION).set(0x75).get(0x76),
            level(VGA_VERTICAL_POSITION).set(0x77).get(0x78),
            choice(AUDIO_SOURCE, Mode.AUTO, Audio.AUDIO_IN, Input.HDMI1, Input.HDMI2, Input.DISPLAYPORT)
                    .set(0x40).get(0x41),
            choice(AUDIO_OUTPUT, Audio.INTERNAL, Audio.LINE_OUT).set(0x50).get(0x51),
            choice(AUTO_SEARCH, Mode.OFF, Mode.ON).set(0x30).get(0x31),
            choice(DISPLAYPORT_VERSION, version("1.1"), version("1.2")).set(0xD0).get(0xD1),
            choice(KEYPAD_LOCK, from(1, Lock.OFF, Lock.ON, Lock.POWER_ONLY, Lock.ALL_BUT_POWER)).set(0x1A).get(0x1B),
            toggle(TOUCH).set(0xD2).get(0xD3),
            choice(TOUCH_MODE, Touch.NORMAL, Touch.GLOVE, Touch.THROUGH_GLASS).set(0xD4).get(0xD5),
            choice(LANGUAGE, LANGUAGES).set(0xC1).get(0xC0),
            toggle(INFO_BOX).set(0xD6).get(0xD7),
            choice(MENU_ROTATION, Orientation.LANDSCAPE, Orientation.PORTRAIT).set(0xD8).get(0xD9),
            toggle(LOGO).set(0xDA).get(0xDB),
            toggle(CLOCK_DISPLAY).set(0x5C).get(0x5D),
            choice(SCREEN_WASH, Mode.OFF, minutes(15), minutes(30)).set(0xC2).get(0xC3),
            toggle(DOT_WASH).set(0xC4).get(0xC5),
            choice(POWER_SAVE, Mode.OFF, Mode.LOW, Mode.HIGH).set(0xC6).get(0xC7),
            choice(FAN, Mode.AUTO, Mode.ON, Mode.OFF).set(0xDC).get(0xDD),
            number(OPERATING_HOURS, 0, 0xFFFF).in(Coding.WORD).get(0x0F, 0x02));

    private static final List<Property> PROPERTIES = List.of(NAME,
            new Property(Property.FIRMWARE, Request.get(0xA1, 0x01), PropertyDecoders::text),
            new Property(Property.SERIAL_NUMBER, Request.get(0x15), PropertyDecoders::text));
    // @formatter:on

    private static final Table TABLE = Rows.table(A6Protocol.INSTANCE, ROWS, PROPERTIES);

    private static final Variant VARIANT = Variant
            .of(TABLE, List.of(new Probe(NAME.read(), outcome -> PropertyDecoders.names(outcome, NAME, SERIES))))
            .with(new Tf39Schedules(0x5A, 0x5B, INPUTS),
                    Operation.AUTO_ADJUST.by(Request.set(0x70, 0x40, 0x00), Effect.SETTINGS),
                    Operation.RESET_PICTURE.by(Request.set(0x03), Effect.SETTINGS),
                    Operation.RESET_SOUND.by(Request.set(0x02), Effect.SETTINGS),
                    // It moves control to the LAN port before it could reply.
                    Operation.FACTORY_RESET.byUnanswered(Request.set(0x01), Effect.RESTART));

    public static final Model MODEL = Model
            .of("iiyama-tf39", "iiyama", "iiyama ProLite TFxx39",
                    "An iiyama ProLite touch monitor of the TFxx39 series, such as the TF3239.", VARIANT)
            .with(Trait.BROADCAST).alsoRunningOn("iiyama-lh");

    private IiyamaTf39() {
    }
}
