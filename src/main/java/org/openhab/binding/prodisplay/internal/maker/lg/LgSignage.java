package org.openhab.binding.prodisplay.internal.maker.lg;

import static org.openhab.binding.prodisplay.internal.maker.lg.LgChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.protocol.lg.Commands.opcode;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Model.Trait;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Quirks;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;
import org.openhab.binding.prodisplay.internal.protocol.lg.LgProtocol;

/** LG's signage displays, from the M series of monitors to webOS. */
@NonNullByDefault
public final class LgSignage {
    static final Request NAME = Commands.read("fv");

    private static final Timing TIMING = new Timing(Duration.ofMillis(100), Duration.ofSeconds(2),
            Duration.ofMinutes(1));
    private static final int BOOT_LOGO = 0xA3;
    private static final int VIDEO_MUTE = 0x10;

    // @formatter:off
    private static final Codes<Option> KEYS = options(0x00, Key.CHANNEL_UP, Key.CHANNEL_DOWN, Key.VOLUME_UP, Key.VOLUME_DOWN)
            .and(Codes.from(0x06, Key.RIGHT, Key.LEFT, Key.POWER, Key.MUTE)).and(Key.INPUT, 0x0B)
            .and(Codes.from(0x10, Key.DIGIT_0, Key.DIGIT_1, Key.DIGIT_2, Key.DIGIT_3, Key.DIGIT_4, Key.DIGIT_5,
                    Key.DIGIT_6, Key.DIGIT_7, Key.DIGIT_8, Key.DIGIT_9))
            .and(Key.BACK, 0x28).and(Key.UP, 0x40).and(Key.DOWN, 0x41).and(Key.MENU, 0x43).and(Key.OK, 0x44)
            .and(Key.EXIT, 0x5B).and(Key.BLUE, 0x61).and(Key.YELLOW, 0x63).and(Key.GREEN, 0x71).and(Key.RED, 0x72)
            .and(Key.FORMAT, 0x79).and(Key.HOME, 0x7C).and(Key.FAST_FORWARD, 0x8E).and(Key.REWIND, 0x8F)
            .and(Key.INFO, 0xAA).and(Key.PLAY, 0xB0).and(Key.STOP, 0xB1).and(Key.PAUSE, 0xBA)
            .and(LgOption.SIMPLE_MENU, 0x3F).and(LgOption.PICTURE_MODE, 0x4D).and(LgOption.TILE, 0x7B)
            .and(Preset.ENERGY_SAVING, 0x95).and(options(0xE0, LgOption.PAGE_UP, LgOption.PAGE_DOWN));

    /** Newer displays count in Kelvin. Older ones go from 50 warm to 50 cool, of which every tenth has a name. */
    private static final Codes<Option> WHITES = IntStream.rangeClosed(-5, 5)
            .mapToObj(tens -> Codes.codes(tone(10 * tens), 50 + 10 * tens))
            .reduce(options(0x70, series(3200, 13_000, 100, Quantity::kelvin)), Codes::and);

    private static final List<Row> ROWS = List.of(
            both("ka", toggle(POWER)),
            inputs(LgInputs.CODES).set(opcode("xb")).get(opcode("xb")),
            both("kf", level(VOLUME)),
            both("ke", toggle(MUTE, 0, 1)),
            both("mg", level(BACKLIGHT)),
            both("dx", choice(PICTURE_MODE, options(0, LgOption.VIVID_OR_MALL, Preset.STANDARD,
                    LgOption.CINEMA_OR_CORPORATE, LgOption.SPORT_OR_TRANSPORT, LgOption.GAME_OR_EDUCATION,
                    LgOption.EXPERT1, LgOption.EXPERT2).and(options(0x08, Preset.ENERGY_SAVING, Preset.PHOTO))
                    .and(options(0x11, LgOption.CALIBRATION, LgOption.HOSPITAL)))),
            choice(REMOTE_KEY, KEYS).set(opcode("mc")),
            both("kd", toggle(SCREEN, 0, 1, new Bounds(VIDEO_MUTE, VIDEO_MUTE))),

            both("kh", level(BRIGHTNESS)),
            both("kg", level(CONTRAST)),
            both("kk", number(SHARPNESS, 0, 100)),
            both("ki", level(SATURATION)),
            both("kj", number(HUE, -50, 50)),
            both("xu", choice(COLOR_TEMPERATURE, WHITES)),
            both("kc", choice(ASPECT_RATIO, options(1, ratio(4, 3), ratio(16, 9)).and(Aspect.ZOOM, 4)
                    .and(Preset.ORIGINAL, 6).and(Aspect.UNSCALED, 9)
                    .and(options(0x10, series(1, 16, 1, step -> new Quantity("CINEMA_ZOOM" + step, "Cinema Zoom " + step)))))),
            both("fq", level(VGA_HORIZONTAL_POSITION)),
            both("fr", level(VGA_VERTICAL_POSITION)),

            both("dy", choice(SOUND_MODE, LgOption.CLEAR_VOICE, Preset.STANDARD, Preset.MUSIC, Preset.CINEMA,
                    Preset.SPORT, Preset.GAME, Preset.CUSTOM, Preset.NEWS)),
            both("kr", number(TREBLE, 0, 100)),
            both("ks", number(BASS, 0, 100)),
            both("kt", number(BALANCE, -50, 50)),
            both("dv", toggle(SPEAKERS)),
            both("du", toggle(AUTO_VOLUME)),

            toggle(SIGNAL).after(1).get(opcode("sv"), 0x02),
            both("mi", choice(AUTO_SEARCH, Mode.OFF, Mode.ON, Mode.FAILOVER)),
            both("to", choice(KEYPAD_LOCK, Lock.OFF, Lock.ALL_BUT_POWER, Lock.ON)),
            both("km", toggle(KEYPAD_REMOTE_LOCK)),
            both("kl", toggle(ON_SCREEN_DISPLAY)),
            both("fi", choice(LANGUAGE, options(0, Language.CZECH, Language.DANISH, Language.GERMAN, Language.ENGLISH,
                    Language.SPANISH, Language.GREEK, Language.FRENCH, Language.ITALIAN, Language.DUTCH,
                    Language.NORWEGIAN, Language.PORTUGUESE, Language.PORTUGUESE, Language.RUSSIAN, Language.FINNISH,
                    Language.SWEDISH, Language.KOREAN, Language.SIMPLIFIED_CHINESE, Language.JAPANESE,
                    Language.TRADITIONAL_CHINESE, Language.ARABIC, Language.TURKISH, Language.POLISH))),
            toggle(LOGO).after(1).set(opcode("sn")).get(opcode("sn"), BOOT_LOGO)
                    .writing(Setting.Payload.valueAfter(BOOT_LOGO)),
            both("fo", toggle(LED)),
            both("jp", choice(PIXEL_SHIFT_PATTERN, options(0x08, Mode.OFF).and(LgOption.INVERSION, 0x01)
                    .and(LgOption.ORBITER, 0x02).and(LgOption.WHITE_WASH, 0x04).and(LgOption.DOT_WASH, 0x10)
                    .and(LgOption.COLOR_WASH, 0x20).and(LgOption.WASHING_BAR, 0x80)
                    .and(options(0x90, LgOption.USER_IMAGE, LgOption.USER_VIDEO)))),

            both("jq", choice(ENERGY_SAVING, Mode.OFF, Mode.LOW, Mode.MEDIUM, Mode.HIGH, Mode.AUTO, LgOption.SCREEN_OFF)),
            choice(POWER_SAVE, LgOption.POWER_OFF, LgOption.KEEP_ASPECT_RATIO, LgOption.SCREEN_OFF,
                    LgOption.SCREEN_OFF_ALWAYS, LgOption.SCREEN_OFF_BACKLIGHT_ON, LgOption.NETWORK_READY)
                    .after(1).get(opcode("sn"), 0x0C),
            toggle(WAKE_ON_LAN).get(opcode("fw")),
            both("tr", choice(SWITCH_ON_STATE, Mode.LAST_STATE, Mode.STANDBY, Mode.ON)),
            both("ff", custom(SLEEP_TIMER, new SleepTimes())),
            both("fg", choice(NO_SIGNAL_STANDBY, Mode.OFF, minutes(15))),
            both("mn", choice(IDLE_STANDBY, Mode.OFF, hours(4), hours(6), hours(8))),
            both("fj", choice(NO_SIGNAL_SLEEP, Mode.OFF, Mode.ON, seconds(10), seconds(15),
                    minutes(1), minutes(3), minutes(5), minutes(10))),
            both("fb", toggle(SCHEDULED_ON)),
            both("fc", toggle(SCHEDULED_OFF)),

            both("di", number(TILING_POSITION, 1, LgTiling.MAX_TILES * LgTiling.MAX_TILES)),
            both("dj", toggle(BEZEL_COMPENSATION)),
            both("de", number(TILE_HORIZONTAL_POSITION, 0, 50)),
            both("df", number(TILE_VERTICAL_POSITION, 0, 50)),
            both("dg", number(TILE_WIDTH, 0, 100)),
            both("dh", number(TILE_HEIGHT, 0, 100)),

            custom(FAULT, new FaultList(FaultChecks::decode, FaultChecks.KINDS)).get(FaultChecks.FAN.opcode()),
            number(TEMPERATURE, 0, 127).get(opcode("dn")),
            number(OPERATING_HOURS, 0, 0xFFFF).in(Coding.WORD).get(opcode("dl")));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, NAME, PropertyDecoders::text),
            new Property(Property.FIRMWARE, Commands.read("fz"), data -> data.isEmpty() ? null : data.toString().replace(' ', '.')),
            new Property(Property.SERIAL_NUMBER, Commands.read("fy"), PropertyDecoders::text));
    // @formatter:on

    public static final Model MODEL = Model.of("lg-signage", "LG", "LG Signage", "An LG signage or video wall display.",
            variant(LgTiling.COLUMNS_FIRST)).with(Trait.BROADCAST);

    private LgSignage() {
    }

    private static Variant variant(LgTiling tiling) {
        Table table = Rows.table(LgProtocol.INSTANCE, Stream.concat(ROWS.stream(), Stream.of(tiling.row())).toList(),
                PROPERTIES);
        // Only one type speaks this protocol, so even its refusal is proof. Older models have no read for their name.
        Probe signature = new Probe(table.powerRead(),
                outcome -> table.powerIn(outcome) != null || LgProtocol.NG.equals(outcome));
        return Variant.of(table, List.of(signature)).onPort(9761).withTiming(TIMING)
                .withDialect(model -> new LgDialect(tiling)).with(new LgClock(), new LgSchedules(), tiling,
                        Quirks.only(Quirks.WALL_ROWS_FIRST, () -> variant(LgTiling.ROWS_FIRST)),
                        Operation.AUTO_ADJUST.by(Request.set(opcode("ju"), 1), Effect.SETTINGS),
                        Operation.RESET_PICTURE.by(Request.set(opcode("fk"), 0), Effect.SETTINGS),
                        Operation.FACTORY_RESET.by(Request.set(opcode("fk"), 2), Effect.EVERYTHING),
                        Operation.REBOOT.by(Request.set(opcode("ka"), 2), Effect.RESTART));
    }

    private static Option tone(int coolness) {
        return coolness == 0 ? White.NEUTRAL
                : coolness < 0 ? new Quantity("WARM" + -coolness, "Warm " + -coolness)
                        : new Quantity("COOL" + coolness, "Cool " + coolness);
    }

    /** A setting that is read and written with the same letters. */
    private static Row both(String letters, Row row) {
        return row.set(opcode(letters)).get(opcode(letters));
    }
}
