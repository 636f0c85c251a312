package org.openhab.binding.prodisplay.internal.maker.philips;

import static org.openhab.binding.prodisplay.internal.maker.philips.PhilipsChannels.*;
import static org.openhab.binding.prodisplay.internal.maker.philips.PhilipsOption.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.maker.shared.PagedSchedules;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Quirks;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Gamma;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Orientation;
import org.openhab.binding.prodisplay.internal.model.option.Pip;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.sicp.SicpProtocol;

/** Philips signage, by the manual of SICP 2.10. */
@NonNullByDefault
public final class PhilipsSicp {
    /** Drivers wait two seconds for a reply, although the manual repeats a request after half of one. */
    private static final Timing TIMING = Timing.USUAL.withTimeout(Duration.ofSeconds(2));

    /** No playlist, and show the name of the source, as in the manual's examples. */
    private static final Bytes AFTER_INPUT = Bytes.of(0x00, 0x01, 0x00);
    /** For frames of which some platforms leave out the last fields. */
    private static final Payload AS_READ = Payload.reportOfAtLeast(1);
    private static final int BOTH_SIDES = 0x00;
    private static final int OWN_LOGO = 0x02;
    private static final int OFF_WITHOUT_PIN = 0x10;
    /** The factory reset with 02 wipes Android, with its apps and its network settings. */
    private static final int SCALER = 0x01;

    // @formatter:off
    private static final Codes<Input> SOURCES = codes(Input.HDMI1, 0x0D).and(Input.HDMI2, 0x06).and(Input.HDMI3, 0x0F)
            .and(Input.DISPLAYPORT, 0x0A).and(Input.DISPLAYPORT2, 0x07).and(Input.DVI, 0x0E).and(Input.DVI_CARD, 0x09)
            .and(Input.VGA, 0x05).and(from(0x1A, Input.VGA2, Input.VGA3, Input.WHITEBOARD))
            .and(from(0x01, Input.AV, Input.S_VIDEO, Input.COMPONENT))
            .and(Input.OPS, 0x0B).and(Input.USB, 0x0C).and(Input.USB2, 0x08)
            .and(from(0x10, Input.BROWSER, Input.CMS, Input.MEDIA_SERVER, Input.INTERNAL_STORAGE))
            .and(from(0x16, Input.MEDIA_PLAYER, Input.PDF, Input.CUSTOM_APP));

    private static final Codes<Input> INPUTS = SOURCES.and(Input.HDMI4, 0x19).and(from(0x1D, Input.WEB_CMS, Input.HOME,
            Input.USB_C, Input.KIOSK, Input.SMART_INFO, Input.TV, Input.GOOGLE_CAST, Input.INTERACT, Input.USB_C2))
            .neverWriting(code -> code == OldInputs.SOURCE_FOLLOWS);

    /** This list has no home screen, so the codes after its place are one lower. */
    private static final Codes<Input> PIP_SOURCES = SOURCES.and(from(0x1D, Input.WEB_CMS, Input.USB_C, Input.KIOSK,
            Input.SMART_INFO, Input.TV, Input.GOOGLE_CAST, Input.INTERACT, Input.USB_C2));

    private static final Codes<Option> KEYS = options(0x00, Key.DIGIT_0, Key.DIGIT_1, Key.DIGIT_2,
            Key.DIGIT_3, Key.DIGIT_4, Key.DIGIT_5, Key.DIGIT_6, Key.DIGIT_7, Key.DIGIT_8, Key.DIGIT_9, Key.BACK)
            .and(Key.MUTE, 0x0D).and(from(0x0F, Key.INFO, Key.VOLUME_UP, Key.VOLUME_DOWN))
            .and(Key.FAST_FORWARD, 0x28).and(from(0x2B, Key.REWIND, Key.PLAY))
            .and(from(0x30, Key.PAUSE, Key.STOP)).and(Key.INPUT, 0x38).and(OPTIONS, 0x40)
            .and(Key.HOME, 0x54).and(from(0x58, Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.OK))
            .and(from(0x6D, Key.RED, Key.GREEN, Key.YELLOW, Key.BLUE))
            .and(LIST, 0x8B).and(ADJUST, 0x90).and(Key.FORMAT, 0xF5);

    private static final Codes<Option> WHITES = options(0x00, White.CUSTOM, White.NATIVE)
            .and(from(0x03, kelvin(10000), kelvin(9300), kelvin(7500), kelvin(6500)))
            .and(from(0x09, kelvin(5000), kelvin(4000))).and(kelvin(3000), 0x0D).and(White.CUSTOM2, 0x12);

    private static final List<Row> ROWS = List.of(
            toggle(POWER, 2, 1).set(0x18).get(0x19),
            inputs(INPUTS).set(0xAC).get(0xAD)
                    .writing(new Payload(false, (control, input, report) -> input.plus(AFTER_INPUT))),
            frame(level(VOLUME), number(AUDIO_OUT_VOLUME, 0, 100)).set(0x44).get(0x45).writing(AS_READ),
            toggle(MUTE).set(0x47).get(0x46),
            choice(PICTURE_MODE, HIGH_BRIGHT, SRGB, Preset.VIVID, Preset.NATURAL, Preset.STANDARD,
                    VIDEO, SIGNAGE, TEXT, Preset.ENERGY_SAVING, Preset.SOFT, Preset.CUSTOM)
                    .set(0x66).get(0x65),
            choice(REMOTE_KEY, KEYS).set(0xFE).writing(Payload.valueAndZeros(1)),
            toggle(SCREEN, 0, 1).set(0x72).get(0x71),
            toggle(AV_MUTE).set(0x7B).get(0x7A),

            frame(level(BRIGHTNESS), level(SATURATION), level(CONTRAST), number(SHARPNESS, 0, 100), number(HUE, 0, 100),
                    level(BLACK_LEVEL),
                    choice(GAMMA, from(1, Gamma.NATIVE, Gamma.S_CURVE, gamma("2.2"), gamma("2.4"), Gamma.DICOM)))
                    .set(0x32).get(0x33).writing(AS_READ),
            choice(COLOR_TEMPERATURE, WHITES).set(0x34).get(0x35),
            choice(WHITE_POINT, from(20, series(2000, 10_000, 100, Quantity::kelvin))).set(0x11).get(0x12),
            frame(number(RED_GAIN, 0, 255), number(GREEN_GAIN, 0, 255), number(BLUE_GAIN, 0, 255),
                    number(RED_OFFSET, 0, 255), number(GREEN_OFFSET, 0, 255), number(BLUE_OFFSET, 0, 255))
                    .set(0x36).get(0x37).writing(AS_READ),
            choice(ASPECT_RATIO, ratio(4, 3), Aspect.CUSTOM, Aspect.UNSCALED, Aspect.WIDE, ratio(21, 9),
                    Aspect.DYNAMIC, ratio(16, 9)).set(0x3A).get(0x3B),
            choice(NOISE_REDUCTION, Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH, DEFAULT).set(0x2A).get(0x2B),
            choice(MOTION_SMOOTHING, Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH).set(0x28).get(0x29),
            choice(OVERSCAN, Mode.ON, UNDERSCAN, Mode.OFF).set(0x50).get(0x51),
            choice(SCAN_CONVERSION, PROGRESSIVE, INTERLACED).set(0x52).get(0x53),
            frame(choice(PICTURE_ROTATION, Orientation.LANDSCAPE, Orientation.PORTRAIT, CLOCKWISE,
                    COUNTERCLOCKWISE).after(2)).set(0x17).get(0x16),
            choice(TEST_PATTERN, Mode.OFF, WHITE, Key.RED, Key.GREEN, Key.BLUE, BLACK, WHITE_TOP,
                    WHITE_BOTTOM, RAMP, GRAY_12, GRAY_25, GRAY_65).set(0x6D).get(0x6C),
            toggle(AMBIENT_LIGHT_SENSOR).set(0x24).get(0x25),
            // The clock and its phase come first.
            frame(level(VGA_HORIZONTAL_POSITION).after(2), level(VGA_VERTICAL_POSITION)).set(0x38).get(0x39),

            frame(number(TREBLE, 0, 100), number(BASS, 0, 100)).set(0x42).get(0x43).writing(AS_READ),

            toggle(SIGNAL).get(0x59),
            choice(AUTO_SEARCH, options(0, Mode.OFF, Mode.ON)
                    .and(from(3, PC_SOURCES, VIDEO_SOURCES, Mode.FAILOVER))).set(0xAE).get(0xAF),
            frame(choice(PIP_MODE, Mode.OFF, Pip.PIP, POP, QUICK_SWAP, Pip.PBP, THREE_WINDOWS,
                    FOUR_WINDOWS, THREE_WINDOWS1, THREE_WINDOWS2, FOUR_WINDOWS1, Preset.CUSTOM),
                    choice(PIP_POSITION, BOTTOM_LEFT, TOP_LEFT, TOP_RIGHT, BOTTOM_RIGHT,
                            CENTER)).set(0x3C).get(0x3D),
            frame(choice(PIP_INPUT, PIP_SOURCES).after(1)).set(0x84).get(0x85),

            choice(KEYPAD_LOCK, from(1, Lock.OFF, Lock.ON, Lock.ALL_BUT_POWER, Lock.ALL_BUT_VOLUME)
                    .and(Lock.ALL_BUT_POWER_AND_VOLUME, 7)).set(0x1A).get(0x1B),
            toggle(REMOTE_LOCK, 2, 1).set(0x1C).get(0x1D),
            toggle(USB_LOCK).set(0xF1).get(0xF2),
            toggle(TOUCH, 1, 0, new Bounds(OFF_WITHOUT_PIN, OFF_WITHOUT_PIN)).set(0x1E).get(0x1F),
            choice(MENU_ROTATION, Orientation.LANDSCAPE, Orientation.PORTRAIT).set(0x26).get(0x27),
            number(INFO_BOX_TIME, 0, 60).set(0x2C).get(0x2D),
            toggleAlsoOnAt(LOGO, OWN_LOGO).set(0x3E).get(0x3F),
            choice(PIXEL_SHIFT_INTERVAL, options(0, Mode.OFF).and(from(1, series(10, 900, 10, Quantity::seconds)))
                    .and(Mode.AUTO, 0x5B)).set(0xB2).get(0xB1),

            choice(ENERGY_SAVING, Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH).set(0xDD).get(0xDE),
            toggle(ECO_MODE).set(0x64).get(0x63),
            toggle(WAKE_ON_LAN).set(0x9D).get(0x9C),
            choice(SWITCH_ON_STATE, Mode.STANDBY, Mode.ON, Mode.LAST_STATE).set(0xA3).get(0xA4),
            number(SWITCH_ON_DELAY, 0, 255).set(0x54).get(0x55),
            number(OFF_TIMER, 0, 24).set(0x92).get(0x91),
            choice(PRESENCE_SENSOR, options(0, Mode.OFF).and(from(1, series(10, 60, 10, Quantity::minutes))))
                    .set(0xB4).get(0xB3),

            // The size of the wall follows, which only WallPlace can write.
            frame(toggle(TILING), toggle(BEZEL_COMPENSATION), number(TILING_POSITION, 1, 150)).set(0x22).get(0x23),
            number(BEZEL_HORIZONTAL, 0, 100).after(1).set(0x5F).get(0x5E, BOTH_SIDES).writing(Payload.valueAfter(BOTH_SIDES)),
            number(BEZEL_VERTICAL, 0, 100).after(1).set(0x68).get(0x67, BOTH_SIDES).writing(Payload.valueAfter(BOTH_SIDES)),

            choice(FAN, Mode.OFF, Mode.AUTO, Mode.LOW, Mode.MEDIUM, Mode.HIGH).set(0x61).get(0x62),
            number(TEMPERATURE, 0, 100).get(0x2F),
            number(OPERATING_HOURS, 0, 0xFFFF).in(Coding.WORD).get(0x0F, 0x02));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, Platforms.MODEL_READ, PropertyDecoders::text),
            new Property(Property.FIRMWARE, Generations.FIRMWARE_READ, PropertyDecoders::text),
            new Property(Property.SERIAL_NUMBER, Request.get(0x15), PropertyDecoders::text),
            new Property(Property.PROTOCOL, Generations.VERSION_READ, PropertyDecoders::text),
            new Property(Property.INPUTS, Request.get(0xAB), PhilipsSicp::inputNames));
    // @formatter:on

    private static final Table TABLE = Rows.table(SicpProtocol.INSTANCE, ROWS, PROPERTIES);

    /** No other model has this framing, so any reply will do. The manual lets a display in standby refuse. */
    private static final List<Probe> SIGNATURE = List
            .of(new Probe(TABLE.powerRead(), outcome -> outcome.isReport() || outcome.isRefusal()));

    public static final Model MODEL = Model.of("philips-sicp", "Philips", "Philips Signage",
            "A Philips professional display with BDL in its name, which speaks SICP.", variant(WallPlace::of));

    private PhilipsSicp() {
    }

    /** The report is a count, and then the codes. */
    private static @Nullable String inputNames(Bytes report) {
        return report.size() < 2 || report.at(0) == 0 ? null
                : IntStream.range(1, Math.min(report.size(), report.at(0) + 1))
                        .mapToObj(place -> INPUTS.valueOf(report.at(place))).distinct()
                        .collect(Collectors.joining(","));
    }

    private static Variant variant(WallLayout wall) {
        return Variant.of(TABLE, SIGNATURE).withTiming(TIMING).withDialect(model -> new Platforms(new Generations()))
                .with(new PagedSchedules(0x5A, 0x5B, INPUTS), new VolumeLimits(0xB8), wall,
                        Quirks.only(Quirks.WALL_ROW_OF_10, () -> variant(WallPlace::inRowsOf10)),
                        Operation.AUTO_ADJUST.by(Request.set(0x70, 0x40, 0x00), Effect.SETTINGS),
                        Operation.FACTORY_RESET.by(Request.set(0x56, SCALER), Effect.EVERYTHING),
                        Operation.REBOOT.by(Request.set(0x57, 0x00), Effect.RESTART));
    }
}
