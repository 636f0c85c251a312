package org.openhab.binding.prodisplay.internal.maker.planar;

import static org.openhab.binding.prodisplay.internal.maker.planar.PlanarChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.shared.PagedSchedules;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Model.Trait;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.ColorFormat;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Port;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;

/** The Planar RA4980 and RA5580, whose opcodes have little in common with those of the other binary models. */
@NonNullByDefault
public final class PlanarRa {
    private static final int LOUDEST = 60;
    private static final int QUIET = 6;

    // @formatter:off
    private static final Input[] SOURCES = { Input.HDMI1, Input.HDMI2, Input.DISPLAYPORT, Input.OPS, Input.DVI,
            Input.COMPONENT, Input.AV, Input.VGA };
    private static final Codes<Input> INPUTS = from(3, SOURCES);
    private static final Option[] STRENGTHS = { Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH };

    private static final Codes<Key> KEYS = from(0xA0, Key.POWER, Key.MENU, Key.INPUT, Key.VOLUME_UP, Key.VOLUME_DOWN,
            Key.MUTE, Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT).and(from(0xB1, Key.OK, Key.BACK))
            .and(from(0xC1, Key.RED, Key.GREEN, Key.YELLOW, Key.BLUE)).and(from(0xD1, Key.FORMAT, Key.INFO))
            .and(from(0x00, Key.DIGIT_0, Key.DIGIT_1, Key.DIGIT_2, Key.DIGIT_3, Key.DIGIT_4, Key.DIGIT_5, Key.DIGIT_6,
                    Key.DIGIT_7, Key.DIGIT_8, Key.DIGIT_9));

    private static final Codes<Option> RESOLUTIONS =
            from(0x0100, resolution(1366, 768), resolution(1360, 768), resolution(1280, 768), resolution(1024, 768))
            .and(from(0x0200, resolution(1680, 1050), resolution(1440, 1050)));

    private static final List<Row> ROWS = List.of(
            toggle(POWER, 2, 1).set(0xA3).get(0xA4),
            inputs(INPUTS).set(0xA5).get(0xA6),
            // There is no mute command: the manual says to send volume 0.
            overlay(level(VOLUME, LOUDEST), toggle(MUTE, 0, QUIET, new Bounds(1, LOUDEST))).set(0xAC).get(0xAD),
            choice(REMOTE_KEY, KEYS).set(0xDB),

            choice(PICTURE_MODE, Preset.PERSONAL, Preset.VIVID, Preset.NATURAL, Preset.STANDARD, Preset.MOVIE,
                    Preset.PHOTO, Preset.ENERGY_SAVING).set(0x01).get(0x02),
            level(BACKLIGHT).set(0x03).get(0x04),
            level(SATURATION).set(0x05).get(0x06),
            number(SHARPNESS, 0, 20).set(0x07).get(0x08),
            choice(NOISE_REDUCTION, STRENGTHS).set(0x0A).get(0x0B),
            toggle(MPEG_ARTIFACT_REDUCTION).set(0x0C).get(0x0D),
            toggle(ADVANCED_SHARPNESS).set(0x0E).get(0x0F),
            choice(DYNAMIC_CONTRAST, STRENGTHS).set(0x11).get(0x12),
            choice(COLOR_ENHANCEMENT, STRENGTHS).set(0x13).get(0x14),
            choice(GAMMA, gamma("1.8"), gamma("1.9"), gamma("2.0"), gamma("2.1"), gamma("2.2"),
                    gamma("2.3"), gamma("2.4"), gamma("2.5")).set(0x15).get(0x16),
            choice(COLOR_TEMPERATURE, kelvin(10000), kelvin(9300), kelvin(6500), kelvin(3200), White.CUSTOM)
                    .set(0x17).get(0x18),
            frame(number(RED_GAIN, 0, 255), number(GREEN_GAIN, 0, 255), number(BLUE_GAIN, 0, 255),
                    number(RED_OFFSET, 0, 255), number(GREEN_OFFSET, 0, 255), number(BLUE_OFFSET, 0, 255))
                    .set(0x1A).get(0x1B),
            level(CONTRAST).set(0x1C).get(0x1D),
            level(BRIGHTNESS).set(0x1E).get(0x1F),
            number(HUE, -50, 50).set(0x21).get(0x22),
            choice(COLOR_SPACE, Mode.AUTO, ColorFormat.RGB_VIDEO, ColorFormat.RGB_PC, ColorFormat.YUV)
                    .set(0x23).get(0x24),
            choice(ASPECT_RATIO, Aspect.AUTO_ZOOM, ratio(16, 9), Aspect.WIDE, Aspect.UNSCALED, ratio(4, 3))
                    .set(0x25).get(0x26),
            // The manual's section prints 25, the aspect ratio. Its summary and its checksum say 27.
            choice(PICTURE_SHIFT, from(1, Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT)).set(0x27),
            frame(number(HORIZONTAL_POSITION, 0, 100), number(VERTICAL_POSITION, 0, 100)).get(0x28),
            custom(VGA_RESOLUTION, new VgaResolutions(RESOLUTIONS))
                    .set(0x2A).get(0x2B).writing(new Payload(true, PlanarRa::placeInCurrentGroup)),

            choice(SOUND_MODE, Preset.PERSONAL, Preset.ORIGINAL, Preset.MOVIE, Preset.MUSIC, Preset.GAME, Preset.NEWS)
                    .set(0x31).get(0x32),
            number(BASS, -8, 8).set(0x33).get(0x34),
            number(TREBLE, -8, 8).set(0x35).get(0x36),
            number(BALANCE, -8, 8).set(0x37).get(0x38),
            toggle(SURROUND).set(0x3A).get(0x3B),
            number(AUDIO_OUT_VOLUME, 0, LOUDEST).set(0x3C).get(0x3D),
            toggle(AUTO_VOLUME).set(0x3E).get(0x3F),
            toggle(SPEAKERS).set(0x41).get(0x42),
            toggle(CLEAR_SOUND).set(0x43).get(0x44),

            frame(toggle(TILING), number(TILING_COLUMNS, 1, 10), number(TILING_ROWS, 1, 10),
                    number(TILING_POSITION, 1, 100), toggle(BEZEL_COMPENSATION),
                    number(BEZEL_HORIZONTAL, 0, 800).in(Coding.WORD), number(BEZEL_VERTICAL, 0, 800).in(Coding.WORD))
                    .set(0x51).get(0x52),

            toggle(ECO_MODE).set(0x65).get(0x66),
            choice(AUTO_SEARCH, Mode.OFF, Mode.ON, Mode.FAILOVER).set(0x67).get(0x68),
            // The same inputs as in A5, but counted from 1.
            custom(FAILOVER_ORDER, new InputOrder(7, from(1, SOURCES))).set(0x6A).get(0x6B),
            toggle(DAYLIGHT_SAVING, 0, 1).set(0x6C).get(0x6D),
            number(SLEEP_TIMER, 0, 240).set(0x75).get(0x76),
            toggle(CEC).set(0x77).get(0x78),
            choice(KEYPAD_LOCK, Lock.OFF, Lock.ON).set(0x7A).get(0x7B),
            toggle(REMOTE_LOCK).set(0x7C).get(0x7D),
            toggle(PIXEL_SHIFT).set(0x7E).get(0x7F),
            toggle(SMART_POWER).set(0x81).get(0x82),
            toggle(WAKE_ON_LAN).set(0x83).get(0x84),
            choice(SWITCH_ON_STATE, Mode.ON, Mode.STANDBY, Mode.LAST_STATE).set(0x85).get(0x86),
            toggle(LED).set(0x87).get(0x88),
            number(SWITCH_ON_DELAY, 0, 60).set(0x8A).get(0x8B),
            toggle(LOGO).set(0x8C).get(0x8D),
            number(AUTO_STANDBY, 0, 60).set(0x8E).get(0x8F),
            toggle(INFO_BOX).set(0x91).get(0x92),
            choice(DISPLAYPORT_VERSION, version("1.1"), version("1.2")).set(0x93).get(0x94),
            choice(FAN, Mode.OFF, Mode.ON, Mode.AUTO).set(0x95).get(0x96),
            number(MENU_TIMEOUT, 0, 60).set(0x9A).get(0x9B),
            number(OPERATING_HOURS, 0, 0xFFFF).in(Coding.WORD).get(0xC2),
            number(TEMPERATURE, 0, 100).get(0xC6));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.FIRMWARE, Request.get(0xC8, 0x01), PropertyDecoders::text),
            new Property(Property.PROTOCOL, Request.get(0xC8, 0x00), PropertyDecoders::text),
            new Property(Property.SERIAL_NUMBER, Request.get(0xC4), PropertyDecoders::text));
    // @formatter:on

    private static final Table TABLE = Rows.table(A6Protocol.INSTANCE, ROWS, PROPERTIES);

    /** Some iiyama series also answer A4, but they know 19 and give their name. */
    private static final List<Probe> SIGNATURE = List.of(
            new Probe(Request.get(0xA4), outcome -> TABLE.powerIn(outcome) != null),
            new Probe(Request.get(0x19), PlanarRa::lacks), new Probe(Request.get(0xA1, 0x00), PlanarRa::lacks));

    private static final Variant VARIANT = Variant.of(TABLE, SIGNATURE).with(new PagedSchedules(0x73, 0x74, INPUTS),
            new PlanarClock(TABLE.control(DAYLIGHT_SAVING).orElseThrow()), new VolumeLimits(0xB3),
            new ControlPort(0x97, 0x98, from(0, Port.RS232, Port.LAN)),
            Operation.AUTO_ADJUST.by(Request.set(0xFC), Effect.SETTINGS),
            Operation.RESET_PICTURE.by(Request.set(0xFA), Effect.SETTINGS),
            Operation.RESET_SOUND.by(Request.set(0xFB), Effect.SETTINGS),
            Operation.FACTORY_RESET.by(Request.set(0xFD), Effect.EVERYTHING));

    public static final Model MODEL = Model
            .of("planar-ra", "Planar", "Planar RA Series", "A Planar RA4980 or RA5580 video wall display.", VARIANT)
            .with(Trait.NEEDS_IDENTITY, Trait.MUTES_BY_VOLUME);

    private PlanarRa() {
    }

    /** A write names only the place in the group, so a resolution of the other group would select a wrong one. */
    private static Bytes placeInCurrentGroup(Control control, Bytes resolution, Bytes report) {
        if (report.isEmpty() || report.at(0) != resolution.at(0)) {
            throw new DisplayException("the current signal cannot be shown as " + control.codec().decode(resolution));
        }
        return resolution.from(1);
    }

    /** The manual does not say whether an unknown opcode is refused or ignored. */
    private static boolean lacks(Outcome outcome) {
        return outcome.isRefusal() || outcome.kind() == Outcome.Kind.SILENCE
                || A6Protocol.INSTANCE.resemblesRefusal(outcome);
    }
}
