package org.openhab.binding.prodisplay.internal.maker.nec;

import static org.openhab.binding.prodisplay.internal.model.Channel.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Parts.*;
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
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.Timing;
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
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Tiling;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.NecProtocol;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** NEC's MultiSync large displays, and the successors that Sharp sells. */
@NonNullByDefault
public final class SharpNec extends Model {

    private static final int ON = 1;
    private static final int POWER_SAVING = 2;
    private static final int STANDBY = 4;

    /** One manual wants more than 600 ms between requests. A display has been seen to be busy for a minute. */
    private static final Timing TIMING = new Timing(Duration.ofMillis(610), Duration.ofSeconds(2),
            Duration.ofSeconds(90));

    /** The channels whose range differs between the manuals, or which one of them leaves open. */
    private static final List<Channel> LEVELS = List.of(BACKLIGHT, CONTRAST, SHARPNESS, RED_GAIN, GREEN_GAIN, BLUE_GAIN,
            TREBLE, BASS, BALANCE);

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
                    .and(options(8, Preset.CUSTOM1, Preset.CUSTOM2)).and(options(0x1C, NecOption.RETAIL,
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
            parameter(NecDialect.PIP_MODE, choice(PIP_MODE, options(1, Mode.OFF, Pip.PIP, Pip.PBP, NecOption.QUAD))),
            parameter(Opcodes.SECOND_PICTURE_INPUT, choice(PIP_INPUT, NecInputs.CODES)),
            parameter(0x0271, choice(PIP_SIZE, from(1, NecOption.SMALL, NecOption.MEDIUM, NecOption.LARGE))),
            parameter(0x1174, choice(USB_SOURCE,
                    options(1, Mode.AUTO, NecOption.EXTERNAL_PC, Input.OPS, Input.COMPUTE_MODULE))),
            parameter(0x1175, choice(USB_POWER, from(1, Mode.ON, Mode.AUTO))),

            parameter(0x00FB, choice(KEYPAD_LOCK, Lock.OFF, Lock.ON)),
            parameter(0x023F, toggle(REMOTE_LOCK, 4, 1, new Bounds(1, 3))),
            // What is locked (2 is both) and how far (2 is all), then the details of a custom lock.
            toggle(KEYPAD_REMOTE_LOCK, 0x0202, 0x0200, new Bounds(0, 0x0201))
                    .set(COMMAND | 0xCA33).get(COMMAND | 0xCA32).writing(valueBefore(0, 0, 0, 100, 0)),
            parameter(0x0068, choice(LANGUAGE, from(1, Language.ENGLISH, Language.GERMAN, Language.FRENCH,
                    Language.SPANISH, Language.JAPANESE, Language.ITALIAN, Language.SWEDISH).and(Language.RUSSIAN, 9)
                    .and(Language.SIMPLIFIED_CHINESE, 0x0E))),
            parameter(0x0241, choice(MENU_ROTATION, Orientation.LANDSCAPE, Orientation.PORTRAIT, Mode.AUTO)),
            parameter(0x00FC, Stepped.part(MENU_TIMEOUT, 10, 240, 5)),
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
            parameter(0x022B, Stepped.part(SLEEP_TIMER, 0, 1440, 60)),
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
            Stepped.part(TEMPERATURE, -55, 125, 0.5).get(Sensors.TEMPERATURE),
            custom(OPERATING_HOURS, new OperatingTime()).after(OperatingTime.OFFSET).get(OperatingTime.LOW_WORD),
            number(ILLUMINANCE, 0, 0xFFFF).get(0x02B4));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, Request.get(COMMAND | 0xC217), SharpNec::textBeforeNul),
            new Property(Property.SERIAL_NUMBER, Request.get(COMMAND | 0xC216), SharpNec::textBeforeNul),
            new Property(Property.INPUTS, NecInputs.READ_LIST, NecInputs::names),
            new Property(Property.FIRMWARE, Request.get(COMMAND | 0xCA0200), SharpNec::textBeforeNul),
            new Property(Property.MAC_ADDRESS, Request.get(NecDialect.MAC_ADDRESS), PropertyDecoders::mac));

    private static final List<String> NOTES = List.of(
            "The sources are three of NEC's manuals (M751 to M981; the M and ME series; the UHD series), NEC's own SDK "
                    + "and replies that others recorded from real displays. The binding itself has met only "
                    + "simulated displays. No model has all of these channels; one that is refused is left alone.",
            "NEC's SDK (necpdsdk) works against the simulated display. Of 756 requests that both can make, 754 are the "
                    + "same byte for byte. The SDK sets the clock with Sunday for any weekday, and reads the MAC "
                    + "address with C22A02, which the binding sends only if C22000 is refused. Of the 93 parameters "
                    + "compared, 7 are newer than the SDK's list.",
            "The keys, the keypad lock and the operating hours are only in the SDK, and so is HDMI 3 as 13 on the E "
                    + "series, which is sent only to a display that has listed or reported it.",
            "One manual wants more than 600 ms between requests. The others want 15 s after power, and 10 s after a "
                    + "change of input or a reset. A display does not say which is its own, so all three are kept: "
                    + "an input is confirmed, and the next command sent, 10 s later. commandGap changes the 600 ms.",
            "The reply BE means busy, and is never taken for OFF. It is also the reply to an unknown command, which is "
                    + "assumed when it comes before and after a power report.",
            "A display that saves power for want of a signal reads as OFF. ON wakes it, and OFF sends it to standby, "
                    + "where a signal no longer does. power-save ON is the manuals' auto power save.",
            "A display that lists its inputs has them in the property inputs. Only those are offered, and another "
                    + "fails with the list. Of the manuals only that of the M751 has the list. HDMI 3 and 4 go "
                    + "through 1106 where a display has that.",
            "Ranges differ: sharpness ends at 10 or 24, treble and bass at 10, 12 or 100, balance at 50 or 60, and "
                    + "gains at 100 or 255, with the middle of treble, bass and balance at half of that. A value "
                    + "above the maximum in the display's replies fails with that maximum. Backlight and contrast are "
                    + "scaled to percent if theirs is above 100.",
            "The M series has no STANDARD, CINEMA or SRGB picture mode, and older displays none of its four. The "
                    + "aspect ratio that the menu calls FULL is WIDE here, and its WIDE is 16_9.",
            "The UHD manual swaps the green and the blue gain. The other three sources agree, and are followed.",
            "The temperature is that of the first sensor, in half degrees. If another sensor is selected, the first is "
                    + "selected for the read and the other again after it. No menu shows that choice.",
            "fault leaves out two codes of the self-diagnosis: no signal, which is signal, and a log that is filling.",
            "keypad-remote-lock is the lock of the M series, and reads OFF while only one of the two is locked. "
                    + "keypad-lock and remote-lock are those of older displays.",
            "The sleep timer counts whole hours and the menu timeout five seconds. Other times are rounded. The "
                    + "presence timeout is offered in tens of seconds, and one in between reads as its seconds in hex.",
            "On the M series a schedule takes two programs, one for on and one for off, so slot 1 is programs 1 and 2. "
                    + "A display with ten programs has five slots. They cannot run ONCE, and two programs that were "
                    + "set up otherwise in the menu cannot be read as a slot.",
            "layOutVideoWall switches bezel compensation on for any width above 0. The display takes no width."
                    + " tile-width and the like fine-tune it.",
            "The manuals' example follows a write with 0C, which saves the settings. Like the SDK, the binding does "
                    + "not; sendRaw can.",
            "In sendRaw, four digits are a parameter: get 0062, or set 0062 with 00 14. 01D6, four digits that start "
                    + "with C, and two or six digits are a command, such as B1 or CA04 with 00. A parameter's reply "
                    + "is its value, then its maximum.",
            "Left out because the manuals disagree on the codes: UHD upscaling, slot power, the info box, the "
                    + "brightness limits of the light sensor, and the sound of the second picture.",
            "Left out because they can cut the connection or lock everyone out: ids and groups, LAN power, network "
                    + "settings, the low power mode, the password, copying settings and automatic tiling.",
            "Left to sendRaw because they are set up once: the order of failover (102E to 1030), the places of further "
                    + "pictures, custom locks, input names, holidays, the dates of daylight saving, the slot computer, "
                    + "SpectraView calibration, analog adjustments, the TV tuner, carbon counters and proof of play.",
            "No source has a reboot, or says whether Wake-on-LAN works.");
    // @formatter:on

    private final Map<Integer, Channel> levels = LEVELS.stream().collect(Collectors.toUnmodifiableMap(
            channel -> control(channel).orElseThrow().setting().writeOpcode().orElseThrow(), channel -> channel));

    public SharpNec() {
        super("sharp-nec", "Sharp/NEC", "Sharp/NEC MultiSync",
                "An NEC MultiSync large display, or a successor from Sharp that is set to Command Format N.",
                NecProtocol.INSTANCE, ROWS, PROPERTIES, NOTES);
        offer(Operation.AUTO_ADJUST, Wire.set(Opcodes.AUTO_SETUP, 1), Effect.SETTINGS);
        offer(Operation.RESET_PICTURE, Wire.set(Opcodes.RESET, 2), Effect.SETTINGS);
        offer(Operation.RESET_SCREEN, Wire.set(Opcodes.RESET, 3), Effect.SETTINGS);
        offer(Operation.RESET_SOUND, Wire.set(Opcodes.RESET, 4), Effect.SETTINGS);
        offer(Operation.FACTORY_RESET, Wire.set(Opcodes.RESET, 1), Effect.EVERYTHING);
    }

    private static Row parameter(int opcode, Part part) {
        return part.set(opcode).get(opcode);
    }

    /** Most switches are 1 for off and 2 for on. */
    private static Part enabled(Channel channel) {
        return toggle(channel, 2, 1);
    }

    private static Codes<Option> sentInSeconds(int shortest, int longest, int step) {
        return IntStream.iterate(shortest, time -> time <= longest, time -> time + step)
                .mapToObj(time -> Codes.codes(seconds(time), time)).reduce(Codes::and).orElseThrow();
    }

    private static Payload valueBefore(int... rest) {
        return new Payload(false, (field, value, report) -> value.plus(Bytes.of(rest)));
    }

    private static @Nullable String textBeforeNul(Bytes data) {
        return PropertyDecoders.text(data.beforeNul());
    }

    /** No other maker uses this framing, so any reply will do, also "busy". */
    @Override
    public List<Probe> signature() {
        return List.of(new Probe(powerRead(), outcome -> !outcome.isMiss()));
    }

    @Override
    public int defaultPort() {
        return 7142;
    }

    @Override
    public Timing timing() {
        return TIMING;
    }

    @Override
    public Dialect newDialect() {
        return new NecDialect(levels);
    }

    @Override
    public boolean hasBroadcast() {
        return true;
    }

    /** From power saving a signal wakes the display, so OFF has yet to be sent. */
    @Override
    public boolean reportsScreenOff(Bytes report) {
        return Coding.WORD.read(report).orElse(STANDBY) != STANDBY;
    }

    /** On some displays switching it on is what applies the other values, so that goes last. */
    @Override
    public Procedure<?> tiling(Map<Channel, String> place) {
        Map<Channel, String> ordered = new LinkedHashMap<>(place);
        ordered.remove(TILING);
        ordered.putAll(place);
        return Tiling.of(this, ordered);
    }

    /** Passes the dialect by, so that another temperature sensor, say, can be read. */
    @Override
    protected Request parseRaw(String kind, String opcode, String data) {
        Request raw = super.parseRaw(kind, opcode, data);
        return new Request(raw.kind(), raw.opcode() | NecDialect.VERBATIM, raw.data());
    }

    @Override
    public Optional<DisplayClock> clock() {
        return Optional.of(new NecClock());
    }

    @Override
    public Optional<Schedules> schedules() {
        return Optional.of(new NecSchedules());
    }

    @Override
    public Optional<ControlPort> controlPort() {
        return Optional
                .of(new ControlPort(NecDialect.CONTROL_PORT, NecDialect.CONTROL_PORT, from(1, Port.RS232, Port.LAN)));
    }
}
