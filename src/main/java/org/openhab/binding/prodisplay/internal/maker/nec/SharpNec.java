package org.openhab.binding.prodisplay.internal.maker.nec;

import static org.openhab.binding.prodisplay.internal.maker.nec.NecChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;
import static org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes.COMMAND;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Model.Trait;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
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
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Orientation;
import org.openhab.binding.prodisplay.internal.model.option.Pip;
import org.openhab.binding.prodisplay.internal.model.option.Port;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.Tiling;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.NecProtocol;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** NEC's MultiSync large displays, and the successors that Sharp sells. */
@NonNullByDefault
public final class SharpNec {

    private static final int ON = 1;
    private static final int POWER_SAVING = 2;
    private static final int STANDBY = 4;

    /** One manual wants more than 600 ms between requests. A display has been seen to be busy for a minute. */
    private static final Timing TIMING = new Timing(Duration.ofMillis(610), Duration.ofSeconds(2),
            Duration.ofSeconds(90));

    /** The channels whose range differs between the manuals, or which one of them leaves open. */
    private static final List<Channel> LEVELS = List.of(BACKLIGHT, CONTRAST, SHARPNESS, RED_GAIN, GREEN_GAIN, BLUE_GAIN,
            TREBLE, BASS, BALANCE, SATURATION, BLACK_LEVEL, RED_HUE, YELLOW_HUE, GREEN_HUE, CYAN_HUE, BLUE_HUE,
            MAGENTA_HUE);

    // @formatter:off
    private static final Codes<Key> KEYS = from(0x08, Key.DIGIT_1, Key.DIGIT_2, Key.DIGIT_3, Key.DIGIT_4, Key.DIGIT_5,
            Key.DIGIT_6, Key.DIGIT_7, Key.DIGIT_8, Key.DIGIT_9).and(Key.DIGIT_0, 0x12)
            .and(from(0x14, Key.DOWN, Key.UP, Key.VOLUME_DOWN, Key.VOLUME_UP)).and(Key.INFO, 0x19).and(Key.MUTE, 0x1B)
            .and(from(0x1F, Key.EXIT, Key.MENU, Key.LEFT, Key.RIGHT, Key.OK)).and(Key.FREEZE, 0x27)
            .and(Key.FORMAT, 0x29).and(from(0x32, Key.CHANNEL_DOWN, Key.CHANNEL_UP));

    private static final List<Row> ROWS = List.of(
            toggle(POWER, ON, STANDBY, new Bounds(POWER_SAVING, STANDBY))
                    .set(Opcodes.WRITE_POWER).get(Opcodes.READ_POWER),
            inputs(NecInputs.CODES).set(Opcodes.INPUT).get(Opcodes.INPUT),
            parameter(0x0062, level(VOLUME)),
            parameter(0x008D, toggle(MUTE, 1, 2, new Bounds(0, 0))),
            parameter(0x0010, level(BACKLIGHT)),
            parameter(0x021A, choice(PICTURE_MODE, options(1, NecOption.SRGB)
                    .and(options(3, NecOption.HIGH_BRIGHT, Preset.STANDARD, Preset.CINEMA))
                    .and(options(8, Preset.CUSTOM1, Preset.CUSTOM2))
                    .and(options(0x0D, NecOption.SPECTRAVIEW1, NecOption.SPECTRAVIEW2, NecOption.SPECTRAVIEW3,
                            NecOption.SPECTRAVIEW4, NecOption.SPECTRAVIEW5))
                    .and(options(0x17, NecOption.DYNAMIC, Preset.ENERGY_SAVING))
                    .and(options(0x1B, NecOption.HDR_VIDEO, NecOption.RETAIL,
                            NecOption.CONFERENCING, NecOption.TRANSPORTATION, NecOption.NATIVE)))),
            // The SDK follows every key with 03.
            choice(REMOTE_KEY, KEYS).set(COMMAND | 0xC210).writing(valueBefore(3)),
            parameter(0x10B6, toggle(SCREEN, 2, 1)),

            parameter(0x0012, level(CONTRAST)),
            parameter(0x008C, number(SHARPNESS, 0, 24)),
            parameter(0x008A, level(SATURATION)),
            parameter(0x0092, level(BLACK_LEVEL)),
            parameter(0x0268, choice(GAMMA, options(1, Gamma.NATIVE).and(options(4, gamma("2.2"), Gamma.DICOM,
                    NecOption.PROGRAMMABLE1, Gamma.S_CURVE, gamma("2.4"), Preset.CUSTOM))
                    .and(options(0x0B, NecOption.SRGB, NecOption.L_STAR, NecOption.PROGRAMMABLE2,
                            NecOption.PROGRAMMABLE3, NecOption.BT1886, NecOption.HLG, NecOption.PQ)))),
            parameter(0x0014, choice(COLOR_TEMPERATURE,
                    options(2, White.NATIVE).and(kelvin(10000), 9).and(White.CUSTOM, 0x0B))),
            parameter(0x0054, choice(WHITE_POINT, series(2600, 10_000, 100, Quantity::kelvin))),
            parameter(0x0016, number(RED_GAIN, 0, 255)),
            parameter(0x0018, number(GREEN_GAIN, 0, 255)),
            parameter(0x001A, number(BLUE_GAIN, 0, 255)),
            parameter(0x009B, number(RED_HUE, 0, 200)),
            parameter(0x009C, number(YELLOW_HUE, 0, 200)),
            parameter(0x009D, number(GREEN_HUE, 0, 200)),
            parameter(0x009E, number(CYAN_HUE, 0, 200)),
            parameter(0x009F, number(BLUE_HUE, 0, 200)),
            parameter(0x00A0, number(MAGENTA_HUE, 0, 200)),
            parameter(0x11A3, choice(COLOR_SPACE,
                    options(1, Mode.AUTO, NecOption.RGB, NecOption.BT601, NecOption.BT709, NecOption.BT2020))),
            parameter(0x1040, choice(COLOR_RANGE, options(1, ColorFormat.LIMITED, ColorFormat.FULL, Mode.AUTO))),
            parameter(0x028D, choice(DYNAMIC_CONTRAST, options(1, Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH))),
            parameter(0x022D, choice(DYNAMIC_BACKLIGHT, Mode.OFF, Mode.ON)),
            parameter(0x114E, enabled(LOCAL_DIMMING)),
            parameter(0x10C8, enabled(AMBIENT_LIGHT_SENSOR)),
            parameter(0x11FD, enabled(HDR)),
            parameter(0x02EE, number(UNIFORMITY, 0, 5)),
            parameter(0x0223, choice(FILM_MODE, options(1, Mode.OFF, Mode.AUTO))),
            parameter(0x0270, choice(ASPECT_RATIO, options(1, Aspect.NORMAL, Aspect.WIDE, ratio(16, 9),
                    Aspect.ZOOM).and(options(6, Aspect.DYNAMIC, Aspect.UNSCALED)).and(Aspect.AUTO_ZOOM, 0x0B))),
            parameter(0x02E3, choice(SCAN_MODE, options(1, NecOption.UNDERSCAN, NecOption.OVERSCAN, Mode.AUTO))),
            parameter(0x112C, number(ZOOM, 90, 300)),
            parameter(0x112D, number(HORIZONTAL_ZOOM, 90, 300)),
            parameter(0x112E, number(VERTICAL_ZOOM, 90, 300)),
            parameter(0x02CC, number(ZOOM_HORIZONTAL_POSITION, 0, 200)),
            parameter(0x02CD, number(ZOOM_VERTICAL_POSITION, 0, 200)),
            parameter(0x02D7, choice(PICTURE_FLIP,
                    options(1, Mode.OFF, NecOption.HORIZONTAL, NecOption.VERTICAL, NecOption.BOTH))),
            parameter(0x02DF, level(BORDER_BRIGHTNESS)),

            parameter(0x11D8, choice(SOUND_MODE, options(1, NecOption.RETAIL, NecOption.CONFERENCING,
                    NecOption.HIGH_BRIGHT, NecOption.TRANSPORTATION, Preset.CUSTOM1).and(NecOption.NATIVE, 7))),
            parameter(0x008F, number(TREBLE, 0, 100)),
            parameter(0x0091, number(BASS, 0, 100)),
            parameter(0x0093, number(BALANCE, 0, 60)),
            parameter(0x0094, toggle(MONO, 1, 2, new Bounds(2, 3))),
            parameter(0x0234, enabled(SURROUND)),
            parameter(0x022E, choice(AUDIO_SOURCE, options(1, Audio.AUDIO_IN).and(Input.HDMI1, 4)
                    .and(options(6, Input.OPS, Input.DISPLAYPORT, Input.DISPLAYPORT2)).and(options(0x0A, Input.HDMI2,
                            Input.HDMI3, Input.HDMI4, Input.MEDIA_PLAYER, Input.COMPUTE_MODULE)))),
            parameter(0x1081, enabled(AUDIO_OUT_VARIABLE)),
            parameter(0x10CA, enabled(AUDIO_DELAY)),
            parameter(0x10CB, number(AUDIO_DELAY_TIME, 0, 100)),

            toggle(SIGNAL, 0, Sensors.NO_SIGNAL, new Bounds(Sensors.UNSTABLE, 0xFF)).in(Coding.BYTE)
                    .get(Sensors.TIMING_REPORT),
            parameter(0x0240, choice(AUTO_SEARCH,
                    options(0, Mode.ON, NecOption.LAST_DETECTED, Mode.OFF).and(Mode.FAILOVER, 4))),
            parameter(0x1086, enabled(QUICK_INPUT_CHANGE)),
            parameter(0x10F2, choice(DISPLAYPORT_VERSION, from(1, version("1.1"), version("1.2"), version("1.4")))),
            parameter(0x1168, choice(EDID_VERSION, from(1, version("1.4"), version("2.0")))),
            parameter(0x1176, enabled(CEC)),
            parameter(0x1177, enabled(CEC_POWER_LINK)),
            parameter(NecDialect.PIP_MODE, choice(PIP_MODE, options(1, Mode.OFF, Pip.PIP, Pip.PBP, NecOption.QUAD)
                    // Older displays have other modes under the further codes.
                    .neverWriting(any -> true))),
            parameter(Opcodes.SECOND_PICTURE_INPUT, choice(PIP_INPUT, NecInputs.CODES)),
            parameter(0x0271, choice(PIP_SIZE, from(1, NecOption.SMALL, NecOption.MEDIUM, NecOption.LARGE))),
            parameter(0x1174, choice(USB_SOURCE,
                    options(1, Mode.AUTO, NecOption.EXTERNAL_PC, Input.OPS, Input.COMPUTE_MODULE))),
            parameter(0x1175, choice(USB_POWER, from(1, Mode.ON, Mode.AUTO))),

            parameter(Locks.KEYPAD, choice(KEYPAD_LOCK, Lock.OFF, Lock.ON)),
            parameter(Locks.REMOTE, toggle(REMOTE_LOCK, 4, 1, new Bounds(1, 3))),
            // What is locked (2 is both) and how far (2 is all), then the details of a custom lock.
            toggle(KEYPAD_REMOTE_LOCK, 0x0202, 0x0200, new Bounds(0, 0x0201))
                    .set(COMMAND | 0xCA33).get(COMMAND | 0xCA32).writing(Payload.reportOfAtLeast(2)),
            parameter(0x0068, choice(LANGUAGE, from(1, Language.ENGLISH, Language.GERMAN, Language.FRENCH,
                    Language.SPANISH, Language.JAPANESE, Language.ITALIAN, Language.SWEDISH).and(Language.RUSSIAN, 9)
                    .and(Language.SIMPLIFIED_CHINESE, 0x0E))),
            parameter(0x0241, choice(MENU_ROTATION, Orientation.LANDSCAPE, Orientation.PORTRAIT, Mode.AUTO)),
            parameter(0x00FC, Stepped.row(MENU_TIMEOUT, 10, 240, 5)),
            parameter(0x11E6, choice(MENU_SIZE, from(1, NecOption.MEDIUM, NecOption.LARGE))),
            parameter(0x02B8, enabled(MENU_TRANSPARENCY)),
            parameter(0x117A, enabled(KEY_GUIDE)),
            parameter(0x1117, enabled(ADDRESS_MESSAGE)),
            parameter(0x117B, enabled(POWER_SAVE_MESSAGE)),
            parameter(0x02BE, toggle(LED, 1, 2)),
            toggle(AUTO_DAYLIGHT_SAVING).in(Coding.BYTE).set(COMMAND | 0xCA0103).get(COMMAND | 0xCA0102),

            parameter(0x02DD, choice(PIXEL_SHIFT_INTERVAL,
                    options(0, Mode.OFF).and(from(1, series(10, 900, 10, Quantity::seconds))))),
            choice(POWER_SAVE, Mode.ON, Mode.STANDBY, Mode.OFF).in(Coding.BYTE)
                    .set(COMMAND | 0xCA0B01).get(COMMAND | 0xCA0B00),
            choice(NO_SIGNAL_SLEEP, from(1, series(5, 600, 5, Quantity::seconds))).in(Coding.BYTE)
                    .set(COMMAND | 0xCA0B03).get(COMMAND | 0xCA0B02),
            parameter(0x11EA, enabled(QUICK_START)),
            parameter(0x02D8, number(SWITCH_ON_DELAY, 0, 50)),
            parameter(0x10BC, enabled(STAGGERED_START)),
            parameter(0x022B, Stepped.row(SLEEP_TIMER, 0, 1440, 60)),
            parameter(0x1075, choice(PRESENCE_SENSOR, options(1, Mode.OFF, Mode.STANDBY).and(Preset.CUSTOM, 4))),
            parameter(0x1078, choice(PRESENCE_TIMEOUT, sentInSeconds(30, 600, 10))),

            parameter(0x02D3, toggle(TILING, 2, 1, new Bounds(1, 3))),
            parameter(0x02D0, number(TILING_COLUMNS, 1, 10)),
            parameter(0x02D1, number(TILING_ROWS, 1, 10)),
            parameter(0x02D2, number(TILING_POSITION, 1, 100)),
            parameter(0x02D5, enabled(BEZEL_COMPENSATION)),
            parameter(0x1196, number(TILE_WIDTH, -100, 100)),
            parameter(0x1197, number(TILE_HEIGHT, -100, 100)),
            parameter(0x1198, number(TILE_HORIZONTAL_POSITION, -100, 100)),
            parameter(0x1199, number(TILE_VERTICAL_POSITION, -100, 100)),

            parameter(0x027D, choice(FAN, from(1, Mode.AUTO, Mode.ON))),
            parameter(0x103F, choice(FAN_LEVEL, from(1, Mode.HIGH, Mode.LOW))),
            custom(FAULT, new FaultList(Sensors::faults)).get(Sensors.DIAGNOSIS),
            Stepped.row(TEMPERATURE, -55, 125, 0.5).get(Sensors.TEMPERATURE),
            custom(OPERATING_HOURS, new OperatingTime()).after(OperatingTime.OFFSET).get(OperatingTime.LOW_WORD),
            number(ILLUMINANCE, 0, 0xFFFF).get(0x02B4));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, Request.get(COMMAND | 0xC217), SharpNec::textBeforeNul),
            new Property(Property.SERIAL_NUMBER, Request.get(COMMAND | 0xC216), SharpNec::textBeforeNul),
            new Property(Property.INPUTS, NecInputs.READ_LIST, NecInputs::names),
            new Property(Property.FIRMWARE, Request.get(COMMAND | 0xCA0200), SharpNec::textBeforeNul),
            new Property(Property.MAC_ADDRESS, Request.get(NecDialect.MAC_ADDRESS), PropertyDecoders::mac));
    // @formatter:on

    private static final Table TABLE = Rows.table(NecProtocol.INSTANCE, ROWS, PROPERTIES);

    /** No other maker uses this framing, so any reply will do, also "busy". */
    private static final List<Probe> SIGNATURE = List.of(new Probe(TABLE.powerRead(), outcome -> !outcome.isMiss()));

    private static final Variant VARIANT = Variant.of(TABLE, SIGNATURE).onPort(7142).withTiming(TIMING)
            .withDialect(model -> new NecDialect(levelsOf(model))).with(new NecClock(), new NecSchedules(),
                    new ControlPort(NecDialect.CONTROL_PORT, NecDialect.CONTROL_PORT, from(1, Port.RS232, Port.LAN)),
                    // From power saving a signal wakes the display, so OFF has yet to be sent.
                    new ScreenOff(Optional.empty(), report -> Coding.WORD.read(report).orElse(STANDBY) != STANDBY),
                    (WallLayout) SharpNec::layOut, (RawSyntax) SharpNec::parseRaw,
                    Operation.AUTO_ADJUST.by(Wire.set(Opcodes.AUTO_SETUP, 1), Effect.SETTINGS),
                    Operation.RESET_PICTURE.by(Wire.set(Opcodes.RESET, 2), Effect.SETTINGS),
                    Operation.RESET_SCREEN.by(Wire.set(Opcodes.RESET, 3), Effect.SETTINGS),
                    Operation.RESET_SOUND.by(Wire.set(Opcodes.RESET, 4), Effect.SETTINGS),
                    Operation.FACTORY_RESET.by(Wire.set(Opcodes.RESET, 1), Effect.EVERYTHING));

    public static final Model MODEL = Model.of("sharp-nec", "Sharp/NEC", "Sharp/NEC MultiSync",
            "An NEC MultiSync large display, or a successor from Sharp that is set to Command Format N.", VARIANT)
            .with(Trait.BROADCAST);

    private SharpNec() {
    }

    private static Row parameter(int opcode, Row row) {
        return row.set(opcode).get(opcode);
    }

    /** Most switches are 1 for off and 2 for on. */
    private static Row enabled(Channel channel) {
        return toggle(channel, 2, 1);
    }

    private static Codes<Option> sentInSeconds(int shortest, int longest, int step) {
        return IntStream.iterate(shortest, time -> time <= longest, time -> time + step)
                .mapToObj(time -> Codes.codes(seconds(time), time)).reduce(Codes::and).orElseThrow();
    }

    private static Payload valueBefore(int... rest) {
        return new Payload(false, (control, value, report) -> value.plus(Bytes.of(rest)));
    }

    private static @Nullable String textBeforeNul(Bytes data) {
        return PropertyDecoders.text(data.beforeNul());
    }

    private static Map<Integer, Channel> levelsOf(Model model) {
        return LEVELS.stream().flatMap(channel -> model.control(channel).stream()).filter(Control::isWritable)
                .collect(Collectors.toMap(control -> control.setting().writeOpcode().orElseThrow(), Control::channel));
    }

    /** On some displays switching tiling on is what applies the other values, so that goes last. */
    private static Procedure<?> layOut(Model model, Map<Channel, String> place) {
        Map<Channel, String> ordered = new LinkedHashMap<>(place);
        ordered.remove(TILING);
        ordered.putAll(place);
        return Tiling.of(model, ordered);
    }

    /** Passes the dialect by, so that another temperature sensor, say, can be read. */
    private static Request parseRaw(Model model, String kind, String opcode, String data) {
        Request raw = RawSyntax.ofProtocol(model, kind, opcode, data);
        return new Request(raw.kind(), raw.opcode() | NecDialect.VERBATIM, raw.data());
    }
}
