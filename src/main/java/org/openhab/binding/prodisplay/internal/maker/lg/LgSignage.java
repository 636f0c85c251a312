package org.openhab.binding.prodisplay.internal.maker.lg;

import static org.openhab.binding.prodisplay.internal.model.Channel.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Parts.*;
import static org.openhab.binding.prodisplay.internal.protocol.lg.Commands.opcode;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.table.Parts;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;
import org.openhab.binding.prodisplay.internal.protocol.lg.LgProtocol;

/** LG's signage displays, from the M series of monitors to webOS. */
@NonNullByDefault
public final class LgSignage extends Model {
    static final Request NAME = Commands.read("fv");

    private static final Timing TIMING = new Timing(Duration.ofMillis(100), Duration.ofSeconds(2),
            Duration.ofMinutes(1));
    private static final int BOOT_LOGO = 0xA3;
    private static final int VIDEO_MUTE = 0x10;

    // @formatter:off
    private static final Codes<Key> KEYS = Codes.from(0x00, Key.CHANNEL_UP, Key.CHANNEL_DOWN, Key.VOLUME_UP, Key.VOLUME_DOWN)
            .and(Codes.from(0x06, Key.RIGHT, Key.LEFT, Key.POWER, Key.MUTE)).and(Key.INPUT, 0x0B)
            .and(Codes.from(0x10, Key.DIGIT_0, Key.DIGIT_1, Key.DIGIT_2, Key.DIGIT_3, Key.DIGIT_4, Key.DIGIT_5,
                    Key.DIGIT_6, Key.DIGIT_7, Key.DIGIT_8, Key.DIGIT_9))
            .and(Key.BACK, 0x28).and(Key.UP, 0x40).and(Key.DOWN, 0x41).and(Key.MENU, 0x43).and(Key.OK, 0x44)
            .and(Key.EXIT, 0x5B).and(Key.BLUE, 0x61).and(Key.YELLOW, 0x63).and(Key.GREEN, 0x71).and(Key.RED, 0x72)
            .and(Key.FORMAT, 0x79).and(Key.HOME, 0x7C).and(Key.FAST_FORWARD, 0x8E).and(Key.REWIND, 0x8F)
            .and(Key.INFO, 0xAA).and(Key.PLAY, 0xB0).and(Key.STOP, 0xB1).and(Key.PAUSE, 0xBA);

    private static final List<Row> ROWS = List.of(
            both("ka", toggle(POWER)),
            inputs(LgInputs.CODES).set(opcode("xb")).get(opcode("xb")),
            both("kf", level(VOLUME)),
            both("ke", toggle(MUTE, 0, 1)),
            both("mg", level(BACKLIGHT)),
            both("dx", choice(PICTURE_MODE, options(0, LgOption.VIVID_OR_MALL, Preset.STANDARD,
                    LgOption.CINEMA_OR_CORPORATE, LgOption.SPORT_OR_TRANSPORT, LgOption.GAME_OR_EDUCATION,
                    LgOption.EXPERT1, LgOption.EXPERT2).and(Preset.ENERGY_SAVING, 0x08)
                    .and(options(0x11, LgOption.CALIBRATION, LgOption.HOSPITAL)))),
            choice(REMOTE_KEY, KEYS).set(opcode("mc")),
            both("kd", toggle(SCREEN, 0, 1, new Bounds(VIDEO_MUTE, VIDEO_MUTE))),

            both("kh", level(BRIGHTNESS)),
            both("kg", level(CONTRAST)),
            both("kk", number(SHARPNESS, 0, 100)),
            both("ki", level(SATURATION)),
            both("kj", number(HUE, -50, 50)),
            both("xu", choice(COLOR_TEMPERATURE, options(0x70, series(3200, 13_000, 100, Quantity::kelvin)))),
            both("kc", choice(ASPECT_RATIO, options(1, ratio(4, 3), ratio(16, 9)).and(Aspect.ZOOM, 4)
                    .and(Preset.ORIGINAL, 6).and(Aspect.UNSCALED, 9))),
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
            both("fj", choice(NO_SIGNAL_SLEEP, options(0, Mode.OFF, Mode.ON, seconds(10)).and(options(4,
                    minutes(1), minutes(3), minutes(5), minutes(10))))),
            both("fb", toggle(SCHEDULED_ON)),
            both("fc", toggle(SCHEDULED_OFF)),

            // Never read with dd: its FF is a wall of 15 by 15.
            frame(toggle(TILING), number(TILING_ROWS, 1, LgTiling.MAX_TILES), number(TILING_COLUMNS, 1, LgTiling.MAX_TILES))
                    .set(LgTiling.SET).get(LgTiling.GET).writing(new Setting.Payload(true, LgTiling::payload)),
            both("di", number(TILING_POSITION, 1, LgTiling.MAX_TILES * LgTiling.MAX_TILES)),
            both("dj", toggle(BEZEL_COMPENSATION)),
            both("de", number(TILE_HORIZONTAL_POSITION, 0, 50)),
            both("df", number(TILE_VERTICAL_POSITION, 0, 50)),
            both("dg", number(TILE_WIDTH, 0, 100)),
            both("dh", number(TILE_HEIGHT, 0, 100)),

            custom(FAULT, new FaultList(FaultChecks::decode)).get(FaultChecks.FAN.opcode()),
            number(TEMPERATURE, 0, 127).get(opcode("dn")),
            number(OPERATING_HOURS, 0, 0xFFFF).in(Coding.WORD).get(opcode("dl")));

    private static final List<Property> PROPERTIES = List.of(
            new Property(Property.MODEL, NAME, PropertyDecoders::text),
            new Property(Property.FIRMWARE, Commands.read("fz"), data -> data.isEmpty() ? null : data.toString().replace(' ', '.')),
            new Property(Property.SERIAL_NUMBER, Commands.read("fy"), PropertyDecoders::text));

    private static final List<String> NOTES = List.of(
            "The commands come from single pages of LG's manuals for many models, from four drivers, and from published "
                    + "captures of one 75UH5F-HJ. The binding itself has run only against a simulated display. No "
                    + "real model has every channel.",
            "Any display that answers the power read passes the model check, as do LG televisions with an RS232 port.",
            "A reply names only the second letter of its request. After a request without a reply, which is also how "
                    + "some models refuse, another with that letter waits until 6 s after it, and the display's other "
                    + "work waits too. Link only the channels that the display has.",
            "The picture modes 00, 02, 03 and 04 are Vivid, Cinema, Sport and Game on older models, and Mall, "
                    + "Corporate, Transport and Education on newer ones. No read tells which, so their values carry both "
                    + "names. STANDARD is also called General, and ENERGY_SAVING is APS or Eco.",
            "Most inputs have a second code for a socket labelled as PC. Both are published as the same input, and the "
                    + "one that the display last reported is written. HDMI3 tries C2, 92, 96 and 97 until one is taken. "
                    + "Where sockets share a code, as HDMI2 and OPS do on some models, it goes by its HDMI name.",
            "Mute is 00 and sound is 01, as the manuals say. One driver has it the other way round.",
            "The backlight is refused while the energy saving is HIGH or AUTO. Monitors that refuse jq and give no name "
                    + "get the energy saving as fl, which has OFF to HIGH.",
            "Newer models end the sharpness at 50. Older ones end the tile positions at 20, and have only OFF and ON for "
                    + "the sleep without a signal. 16_9 is Full Screen on newer models, and UNSCALED is Just Scan.",
            "The color temperature is on the scale of webOS signage. The 0 to 100 of televisions has no Kelvin values, "
                    + "and the sources disagree on the presets of ku, so neither can be set.",
            "The menu language has two lists under the same codes. It is used only on a display that gives its name, "
                    + "with the list of webOS.",
            "The burn-in patterns are those of signage. One old television manual numbers them differently.",
            "Setting the rows or columns switches tiling on, and a wall of 1 by 1 is tiling off. The manual reports the "
                    + "rows first and one driver the columns. The channels follow the manual; layOutVideoWall takes "
                    + "either. Its bezel widths only switch the compensation, since one driver alone has sn a5.",
            "The fault is that of the fan (dw) and of the lamp (dp), as far as the display has these checks. More than "
                    + "65535 operating hours are not shown.",
            "The power save mode (sn 0c) and Wake on LAN (fw) can only be read, because a change can cut the connection.",
            "On and off times are two lists on the display. A slot is an on time with the next off time of the same "
                    + "days, counted from the oldest. A write needs a free slot and takes the first; clearing moves the "
                    + "later slots up. A schedule cannot be disabled, but scheduled-on and scheduled-off switch all of them.",
            "The clock and the schedules are written only to a display that reports its time or its name. The M series "
                    + "takes other data under the same letters.",
            "sendRaw takes two letters as the opcode, such as kf, and FF as the data if none is given. dd FF, mc FF and "
                    + "fd or fe with E0 to E7 look like reads but write, and are sent only with the kind set.",
            "Thinly evidenced: the logo (one capture), auto search and the language (one driver each, and a captured "
                    + "read), and the sleep times, the vertical VGA position and the less common keys (lgtvserial).",
            "Not used: the input command kb of the oldest monitors, which has other codes; 3D and tuning, which belong "
                    + "to televisions; the cinema zooms; the switch-on delay, whose range no source at hand gives; the "
                    + "failover order, gamma, white balance and local dimming, which one driver each has; the id and the "
                    + "network settings. sendRaw reaches them all.",
            "libLGTV_serial ran 26 commands against the simulated display. Of the 21 that the binding has too, 20 are the "
                    + "same bytes; for HDMI3 it sends the 92 of televisions, which the binding tries second. The other 5 "
                    + "choose tuners and second analog inputs, which the simulated display refuses.",
            "Not supported: small displays that want one digit of data, and the encrypted protocol of televisions on "
                    + "the same TCP port.");
    // @formatter:on

    public LgSignage() {
        super("lg-signage", "LG", "LG Signage", "An LG signage or video wall display.", LgProtocol.INSTANCE, ROWS,
                PROPERTIES, NOTES);
        offer(Operation.AUTO_ADJUST, Request.set(opcode("ju"), 1), Procedure.Effect.SETTINGS);
        offer(Operation.RESET_PICTURE, Request.set(opcode("fk"), 0), Procedure.Effect.SETTINGS);
        offer(Operation.FACTORY_RESET, Request.set(opcode("fk"), 2), Procedure.Effect.EVERYTHING);
        offer(Operation.REBOOT, Request.set(opcode("ka"), 2), Procedure.Effect.RESTART);
    }

    /** A setting that is read and written with the same letters. */
    private static Row both(String letters, Parts.Part part) {
        return part.set(opcode(letters)).get(opcode(letters));
    }

    /** Only one type speaks this protocol, so even its refusal is proof. Older models have no read for their name. */
    @Override
    public List<Probe> signature() {
        return List.of(new Probe(powerRead(), outcome -> powerIn(outcome) != null || LgProtocol.NG.equals(outcome)));
    }

    @Override
    public int defaultPort() {
        return 9761;
    }

    @Override
    public Timing timing() {
        return TIMING;
    }

    @Override
    public Dialect newDialect() {
        return new LgDialect();
    }

    @Override
    public boolean hasBroadcast() {
        return true;
    }

    @Override
    public Procedure<?> tiling(Map<Channel, String> place) {
        return LgTiling.layOut(this, place);
    }

    @Override
    public Optional<DisplayClock> clock() {
        return Optional.of(new LgClock());
    }

    @Override
    public Optional<Schedules> schedules() {
        return Optional.of(new LgSchedules());
    }
}
