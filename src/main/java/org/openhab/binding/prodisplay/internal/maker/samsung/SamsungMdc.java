package org.openhab.binding.prodisplay.internal.maker.samsung;

import static org.openhab.binding.prodisplay.internal.maker.samsung.SamsungChannels.*;
import static org.openhab.binding.prodisplay.internal.maker.samsung.SamsungOption.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.CombinedStatus;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Model.Trait;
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
import org.openhab.binding.prodisplay.internal.model.option.Audio;
import org.openhab.binding.prodisplay.internal.model.option.ColorFormat;
import org.openhab.binding.prodisplay.internal.model.option.Gamma;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Orientation;
import org.openhab.binding.prodisplay.internal.model.option.Pip;
import org.openhab.binding.prodisplay.internal.model.option.Port;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.mdc.MdcProtocol;

/** Samsung's signage and video wall displays, on which one command both reads and writes a setting. */
@NonNullByDefault
public final class SamsungMdc {
    private static final int GET_STATUS = 0x00;
    private static final int GET_HEALTH = 0x0D;
    private static final int SET_POWER = 0x11;
    private static final int AUDIO_MUTE = 0x13;
    private static final int RESET = 0x9F;
    /** The one input that a timer cannot have. */
    private static final int MIRRORING = 0x61;
    /** What follows the power in the status. */
    private static final List<Channel> STATUS = List.of(VOLUME, MUTE, INPUT);
    private static final Timing TIMING = Timing.USUAL.withTimeout(Duration.ofSeconds(2));

    // @formatter:off
    /** An input that is listed again has a second code, which is only ever reported. */
    private static final Codes<Input> TIMER_INPUTS = codes(Input.HDMI1, 0x21).and(Input.HDMI2, 0x23)
            .and(Input.HDMI3, 0x31).and(Input.HDMI4, 0x33)
            .and(from(0x25, Input.DISPLAYPORT, Input.DISPLAYPORT2, Input.DISPLAYPORT3)).and(Input.DVI, 0x18)
            .and(Input.VGA, 0x14).and(Input.BNC, 0x1E).and(Input.COMPONENT, 0x08).and(Input.S_VIDEO, 0x04)
            .and(from(0x0C, Input.AV, Input.AV2, Input.SCART)).and(Input.TV, 0x40).and(Input.OPS, 0x50)
            .and(Input.HDBASET, 0x55).and(Input.MAGICINFO, 0x60).and(Input.MAGICINFO_PC, 0x20)
            .and(from(0x62, Input.USB, Input.URL_LAUNCHER, Input.WHITEBOARD, Input.BROWSER, Input.REMOTE_WORKSPACE))
            .and(Input.HDMI1, 0x22).and(Input.HDMI2, 0x24).and(Input.HDMI3, 0x32).and(Input.HDMI4, 0x34)
            .and(Input.DVI, 0x1F).and(Input.TV, 0x30).neverWriting(code -> code == MIRRORING);
    private static final Codes<Input> INPUTS = TIMER_INPUTS.and(Input.WIFI, MIRRORING);
    private static final Codes<Option> PICTURE_MODES = options(0x00, DYNAMIC, Preset.STANDARD, Preset.MOVIE,
            CUSTOM_VIDEO, Preset.NATURAL, CALIBRATION_VIDEO)
            .and(from(0x10, ENTERTAIN, INTERNET, TEXT, Preset.CUSTOM, ADVERTISEMENT, INFORMATION, CALIBRATION))
            .and(from(0x20, SHOP_VIDEO, SHOP_TEXT, OFFICE_VIDEO, OFFICE_TEXT, TERMINAL_VIDEO, TERMINAL_TEXT,
                    VIDEO_WALL_VIDEO, VIDEO_WALL_TEXT)).and(Mode.OFF, 0x50);
    private static final Codes<Option> PC_ASPECTS = codes(ratio(16, 9), 0x10)
            .and(ratio(4, 3), 0x18).and(from(0x20, Preset.ORIGINAL, ratio(21, 9), Aspect.CUSTOM));
    private static final Codes<Option> ASPECTS = options(0x00, AUTO_WIDE, ratio(16, 9))
            .and(from(0x04, Aspect.ZOOM, ZOOM1, ZOOM2)).and(SCREEN_FIT, 0x09)
            .and(from(0x0B, ratio(4, 3), WIDE_FIT, Aspect.CUSTOM, SMART_VIEW1, SMART_VIEW2))
            .and(from(0x31, WIDE_ZOOM, ratio(21, 9))).and(PC_ASPECTS);
    private static final Codes<Option> KEYS = options(0x01, Key.INPUT, Key.POWER)
            .and(from(0x04, Key.DIGIT_1, Key.DIGIT_2, Key.DIGIT_3, Key.VOLUME_UP, Key.DIGIT_4, Key.DIGIT_5, Key.DIGIT_6,
                    Key.VOLUME_DOWN, Key.DIGIT_7, Key.DIGIT_8, Key.DIGIT_9, Key.MUTE, Key.CHANNEL_DOWN, Key.DIGIT_0,
                    Key.CHANNEL_UP))
            .and(from(0x14, Key.GREEN, Key.YELLOW, Key.BLUE)).and(Key.MENU, 0x1A).and(Key.INFO, 0x1F)
            .and(Key.EXIT, 0x2D).and(from(0x45, Key.REWIND, Key.STOP, Key.PLAY, Key.FAST_FORWARD))
            .and(from(0x4A, Key.PAUSE, Key.TOOLS)).and(Key.BACK, 0x58).and(from(0x60, Key.UP, Key.DOWN, Key.RIGHT))
            .and(Key.LEFT, 0x65).and(Key.OK, 0x68).and(Key.RED, 0x6C).and(Key.HOME, 0x79)
            .and(Input.MAGICINFO, 0x5B).and(LOCK, 0x77);
    private static final Option[] STRENGTHS = { Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH };
    private static final Option[] ORIENTATIONS = { Orientation.LANDSCAPE, Orientation.PORTRAIT,
            Orientation.LANDSCAPE_FLIPPED, Orientation.PORTRAIT_FLIPPED };

    private static final List<Row> ROWS = List.of(
            toggle(POWER).set(SET_POWER).get(GET_STATUS),
            at(0x12, level(VOLUME)),
            at(AUDIO_MUTE, toggle(MUTE)),
            at(0x14, inputs(INPUTS)),
            at(0x58, level(BACKLIGHT)),
            at(0x71, choice(PICTURE_MODE, PICTURE_MODES)),
            choice(REMOTE_KEY, KEYS).set(0xB0),
            at(0xF9, toggle(SCREEN, 0, 1)),
            at(0x1F, toggle(FREEZE)),

            at(0x24, level(CONTRAST)),
            at(0x25, level(BRIGHTNESS)),
            at(0x26, number(SHARPNESS, 0, 100)),
            at(0x27, level(SATURATION)),
            at(0x28, number(HUE, 0, 100)),
            at(0x37, level(PC_CONTRAST)),
            at(0x38, level(PC_BRIGHTNESS)),
            at(0x3E, choice(COLOR_TEMPERATURE, options(0, COOL2, White.COOL, White.NEUTRAL, White.WARM,
                    WARM2, Preset.NATURAL).and(Mode.OFF, 0x50))),
            at(0x3F, choice(WHITE_POINT, WhitePoints.codes())),
            at(0x15, choice(ASPECT_RATIO, ASPECTS)).writing(new Payload(true, SamsungMdc::aspectForTheSignal)),
            at(0x0F, frame(choice(MOTION_SMOOTHING, options(0, Mode.OFF, CLEAR, Mode.STANDARD, SMOOTH,
                    Preset.CUSTOM, DEMO, Mode.AUTO)))),
            at(0x57, custom(BACKLIGHT_SCHEDULE, new LampSchedule())),
            at(0x5A, toggle(INVERT_COLORS)),
            at(0x73, choice(NOISE_REDUCTION, from(0, STRENGTHS).and(Mode.AUTO, 4).and(AUTO_VISUALIZATION, 5))),
            at(0x79, choice(FILM_MODE, Mode.OFF, AUTO1, AUTO2, CINEMA_SMOOTH)),
            at(0x86, toggle(AMBIENT_LIGHT_SENSOR)),
            at(0x87, choice(DYNAMIC_CONTRAST, STRENGTHS)),
            at(0x90, toggle(GAME_MODE)),
            at(0x94, choice(COLOR_RANGE, ColorFormat.FULL, ColorFormat.LIMITED, Mode.AUTO)),
            at(0x95, choice(BLACK_TONE, STRENGTHS)),
            at(0x96, choice(GAMMA, options(0, Preset.NATURAL, MODE1, MODE2, MODE3, MODE4, MODE5)
                    .and(from(0x11, MINUS1, MINUS2, MINUS3, MINUS4, MINUS5)).and(Preset.CUSTOM, 0x20))),
            at(0x9C, toggle(ADVANCED_SHARPNESS)),
            at(0x9D, choice(COLOR_GAMUT, Mode.AUTO, Gamma.NATIVE, Preset.CUSTOM, DCI_P3, ADOBE_RGB, BT709)),
            at(0x2150, choice(COLOR_ENHANCEMENT, Mode.OFF, Mode.ON)),
            at(0x2151, choice(DYNAMIC_BACKLIGHT, STRENGTHS)),
            at(0xC882, choice(PICTURE_ROTATION, ORIENTATIONS)),
            at(0xC883, choice(ROTATED_ASPECT_RATIO, ColorFormat.FULL, Preset.ORIGINAL)),

            at(0x72, choice(SOUND_MODE, Preset.STANDARD, Preset.MUSIC, Preset.MOVIE, SPEECH, Preset.CUSTOM, AMPLIFY,
                    OPTIMIZED)),
            at(0x51, level(EQUALIZER_100HZ, 20)),
            at(0xC982, level(EQUALIZER_200HZ, 20)),
            at(0x52, level(EQUALIZER_300HZ, 20)),
            at(0xC983, level(EQUALIZER_500HZ, 20)),
            at(0x53, level(EQUALIZER_1000HZ, 20)),
            at(0xC984, level(EQUALIZER_2000HZ, 20)),
            at(0x54, level(EQUALIZER_3000HZ, 20)),
            at(0xC985, level(EQUALIZER_5000HZ, 20)),
            at(0x55, level(EQUALIZER_10000HZ, 20)),
            at(0x48, toggleAlsoOnAt(AUTO_VOLUME, 2)),
            at(0x78, toggle(SURROUND)),
            at(0x68, choice(AUDIO_OUTPUT, Audio.INTERNAL, Audio.LINE_OUT)),
            at(0xC981, choice(AUDIO_SOURCE, Input.HDMI, Audio.AUDIO_IN)),

            at(0x3C, choice(PIP_MODE, Mode.OFF, Pip.PIP)),
            at(0x40, choice(PIP_INPUT, INPUTS)),
            at(0x42, choice(PIP_SIZE, options(0, Mode.OFF)
                    .and(from(4, DOUBLE1, DOUBLE2, Mode.MEDIUM, LARGE, SMALL, DOUBLE3)).and(Preset.CUSTOM, 0x10))),
            // 00 is only reported, while there is no second picture.
            at(0x43, choice(PIP_POSITION, from(1, TOP_LEFT, TOP_RIGHT, BOTTOM_RIGHT, BOTTOM_LEFT)
                    .neverWriting(code -> code == 0))),
            at(0x47, choice(PIP_SOUND, Pip.SUB, Pip.MAIN)),
            at(0xC884, choice(PIP_ROTATION, ORIENTATIONS)),
            at(0xB1, choice(DISPLAYPORT_OUT, CLONE, EXPAND)),
            at(0xCA70, toggle(CEC)),
            at(0xCA81, choice(AUTO_SEARCH, Mode.OFF, Mode.FAILOVER)),
            at(0xCA82, frame(toggle(FAILOVER_RETURN), custom(FAILOVER_ORDER, new FailoverPair(INPUTS)))),
            at(0xC781, choice(LAUNCHER, Input.MAGICINFO, Input.URL_LAUNCHER, Input.WHITEBOARD)),
            at(0xC782, custom(LAUNCHER_URL, new TrailingText("[!-~]+", 200, "an address of up to 200 characters")))
                    .writing(new Payload(false, (control, value, report) -> value.beforeNul())),
            number(PLAYER_CHANNEL, 0, 0xFFFF).in(Coding.WORD).set(0x1C81),
            at(0x1C83, choice(PLAYER_ROTATION, ORIENTATIONS)),

            // This one enables the remote control, so 0 is locked.
            at(0x36, toggle(REMOTE_LOCK, 0, 1)).alsoInStandby(),
            at(0x5D, toggle(SAFETY_LOCK)).alsoInStandby(),
            at(0x5F, choice(KEYPAD_LOCK, Lock.OFF, Lock.ON)).alsoInStandby(),
            at(0x77, toggle(KEYPAD_REMOTE_LOCK)).alsoInStandby(),
            at(0x70, toggle(ON_SCREEN_DISPLAY)),
            at(0xA3, SharedFrames.messages()),
            at(0x63, SharedFrames.ticker()),
            at(0xC881, choice(MENU_ROTATION, ORIENTATIONS)),
            at(0xC885, choice(MENU_SIZE, Preset.ORIGINAL, Mode.MEDIUM, SMALL)),
            toggle(SHOW_ID).set(0xB9),

            at(0x4C, frame(toggle(PIXEL_SHIFT), number(PIXEL_SHIFT_HORIZONTAL, 0, 4),
                    number(PIXEL_SHIFT_VERTICAL, 0, 4))),
            choice(SCREEN_SAVER, options(0, Mode.OFF, SIGNAL_PATTERN, ALL_WHITE, SCROLL, BAR)
                    .and(from(6, ERASER, PIXEL)).and(from(0x10, ROLLING_BAR, FADING_SCREEN))).set(0x59),

            at(0x33, choice(SWITCH_ON_STATE, Mode.STANDBY, Mode.ON)),
            at(0x4A, choice(POWER_SAVE, Mode.OFF, Mode.ON, Mode.AUTO)),
            at(0x56, toggle(SMART_POWER)),
            at(0x92, choice(ENERGY_SAVING, from(0, STRENGTHS).and(PICTURE_OFF, 4))),
            at(0x1BA2, custom(WEEKLY_RESTART, new WeeklyRestart())),
            at(0xC681, choice(IDLE_STANDBY, Mode.OFF, hours(4), hours(6), hours(8),
                    hours(16))),
            at(0xCA83, number(SWITCH_ON_DELAY, 0, 255)),
            at(0xCAA1, choice(NO_SIGNAL_STANDBY, Mode.OFF, minutes(15), minutes(30),
                    minutes(60), minutes(10))),

            at(0x84, toggle(TILING)),
            at(0x5C, choice(TILING_FORMAT, Preset.NATURAL, ColorFormat.FULL)),

            SharedFrames.health().get(GET_HEALTH),
            custom(OPERATING_HOURS, new PanelHours()).get(0x83),
            at(0x44, level(FAN_SPEED)),
            at(0x85, number(TEMPERATURE_LIMIT, 75, 124)),
            at(0x8F, choice(FAN, Mode.MANUAL, Mode.AUTO, Mode.OFF, Mode.ON)));

    private static final List<Property> PROPERTIES = List.of(
            text(Property.MODEL, 0x8A),
            text(Property.FIRMWARE, 0x0E),
            text(Property.SERIAL_NUMBER, 0x0B),
            code("screenInches", 0x19, inches -> Integer.toString(inches)),
            text(Property.NETWORK_NAME, SamsungNetwork.NAME),
            code("networkStandby", 0xB5, code -> code == 0 ? OnOff.OFF : OnOff.ON),
            code(Property.IP_MODE, SamsungNetwork.MODE,
                    code -> PropertyDecoders.ipMode(code, SamsungNetwork.DHCP, SamsungNetwork.STATIC)),
            address(Property.IP_ADDRESS, 0),
            address(Property.NETMASK, 1),
            address(Property.GATEWAY, 2),
            address(Property.PRIMARY_DNS, 3),
            text("contentServer", 0x1C82));
    // @formatter:on

    public static final Model MODEL = Model.of("samsung-mdc", "Samsung", "Samsung Signage",
            "A Samsung signage or video wall display that speaks MDC.", variant(false)).with(Trait.BROADCAST);

    private SamsungMdc() {
    }

    private static Variant variant(boolean wallRowsFirst) {
        Table table = Rows.table(MdcProtocol.INSTANCE,
                Stream.concat(ROWS.stream(), Stream.of(at(0x89, SharedFrames.wall(wallRowsFirst)))).toList(),
                PROPERTIES);
        // The whole family reports its power, in standby too, while its model names follow no pattern.
        Probe signature = new Probe(table.powerRead(), outcome -> table.powerIn(outcome) != null);
        return Variant.of(table, List.of(signature)).onPort(1515).withTiming(TIMING)
                .withDialect(model -> new StandbyCheck(model, Set.of(Request.get(AUDIO_MUTE), Request.get(GET_HEALTH)),
                        new StatusFallback()))
                .with(new CombinedStatus(STATUS), new SamsungClock(), new SamsungSchedules(TIMER_INPUTS),
                        new SamsungNetwork(), new ControlPort(0x1D, 0x1D, from(0, Port.RS232, Port.LAN)),
                        Quirks.only(Quirks.WALL_ROWS_FIRST, () -> variant(true)),
                        Operation.AUTO_ADJUST.by(Request.set(0x3D, 0), Effect.SETTINGS),
                        Operation.RESET_PICTURE.by(Request.set(RESET, 0), Effect.SETTINGS),
                        Operation.RESET_SOUND.by(Request.set(RESET, 1), Effect.SETTINGS),
                        Operation.RESET_SCREEN.by(Request.set(RESET, 4), Effect.SETTINGS),
                        Operation.FACTORY_RESET.by(Request.set(RESET, 3), Effect.RESTART),
                        Operation.REBOOT.by(Request.set(SET_POWER, 2), Effect.RESTART));
    }

    private static Row at(int command, Row row) {
        return row.set(command).get(command);
    }

    private static Property text(String name, int command) {
        return new Property(name, Request.get(command), PropertyDecoders::text);
    }

    private static Property code(String name, int command, Function<Integer, @Nullable String> meaning) {
        return new Property(name, Request.get(command), data -> data.isEmpty() ? null : meaning.apply(data.at(0)));
    }

    private static Property address(String name, int place) {
        return new Property(name, Request.get(SamsungNetwork.ADDRESSES), data -> PropertyDecoders
                .address(data.from(Math.min(data.size(), place * SamsungNetwork.ADDRESS_SIZE))));
    }

    /** PC and video signals have their own codes for the same ratio. The one in use tells which kind is shown. */
    private static Bytes aspectForTheSignal(Control control, Bytes value, Bytes report) {
        String wanted = ASPECTS.valueOf(value.at(0));
        boolean showsPc = !report.isEmpty() && PC_ASPECTS.optionOf(report.at(0)).isPresent();
        return showsPc && PC_ASPECTS.named(wanted).isPresent() ? Bytes.of(PC_ASPECTS.codeOf(wanted)) : value;
    }
}
