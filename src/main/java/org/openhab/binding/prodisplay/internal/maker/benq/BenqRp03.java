package org.openhab.binding.prodisplay.internal.maker.benq;

import static org.openhab.binding.prodisplay.internal.maker.benq.BenqChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.codes;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.from;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;

/** The BenQ RP6503, RP7503 and RP8603, whose values are decimal digits and whose get and set codes are separate. */
@NonNullByDefault
public final class BenqRp03 {
    private static final Pattern SERIES = Pattern.compile("RP\\d\\d03(?!\\d)", Pattern.CASE_INSENSITIVE);
    private static final Property NAME = info(Property.MODEL, 2);

    private static final int SET_POWER = 0x21;
    private static final int SCREEN_OFF = 0;
    private static final int STANDBY = 2;

    // @formatter:off
    private static final Codes<Input> TIMER_INPUTS = codes(Input.HDMI, 1).and(Input.HDMI1, 2).and(Input.HDMI2, 21)
            .and(Input.DISPLAYPORT, 7).and(Input.USB_C, 51).and(Input.VGA, 0).and(Input.OPS, 102)
            .and(Input.ANDROID, 101);

    private static final Codes<Key> KEYS = from(0, Key.VOLUME_UP, Key.VOLUME_DOWN)
            .and(from(10, Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.OK)).and(Key.MENU, 20).and(Key.BACK, 22)
            .and(from(31, Key.BLANK, Key.FREEZE));

    private static final Codes<Language> LANGUAGES = from(0, Language.ENGLISH, Language.FRENCH, Language.SPANISH,
            Language.TRADITIONAL_CHINESE, Language.SIMPLIFIED_CHINESE, Language.PORTUGUESE, Language.GERMAN,
            Language.DUTCH, Language.POLISH, Language.RUSSIAN, Language.CZECH, Language.DANISH, Language.SWEDISH,
            Language.ITALIAN, Language.ROMANIAN, Language.NORWEGIAN, Language.FINNISH, Language.GREEK)
            .and(from(19, Language.ARABIC, Language.JAPANESE, Language.THAI, Language.KOREAN, Language.HUNGARIAN,
                    Language.PERSIAN, Language.VIETNAMESE, Language.INDONESIAN, Language.HEBREW));

    private static final List<Row> ROWS = List.of(
            toggle(POWER, 1, STANDBY, new Bounds(SCREEN_OFF, SCREEN_OFF)).set(SET_POWER).get(0x6C),
            inputs(TIMER_INPUTS.and(Input.WIFI, 108)).set(0x22).get(0x6A),
            level(VOLUME).set(0x35).get(0x66),
            toggle(MUTE).set(0x36).get(0x67),
            level(BACKLIGHT).set(0x84).get(0xB4),
            choice(PICTURE_MODE, from(0, Preset.STANDARD, Preset.BRIGHT, Preset.SOFT, Preset.ECO)
                    .and(from(5, Preset.CUSTOM1, Preset.CUSTOM2, Preset.CUSTOM3))).set(0x81).get(0xB1),
            choice(REMOTE_KEY, KEYS).set(0x40),

            level(CONTRAST).set(0x23).get(0x61),
            level(BRIGHTNESS).set(0x24).get(0x62),
            number(SHARPNESS, 0, 100).set(0x25).get(0x63),
            level(SATURATION).set(0x82).get(0xB2),
            number(HUE, 0, 100).set(0x83).get(0xB3),
            choice(DYNAMIC_CONTRAST, Mode.OFF, Mode.ON).set(0x85).get(0xB5),
            choice(COLOR_TEMPERATURE, White.COOL, White.NEUTRAL, White.WARM).set(0x86).get(0xB6),
            choice(ASPECT_RATIO, codes(ratio(16, 9), 0).and(Aspect.UNSCALED, 2)).set(0x31).get(0x77),
            choice(NOISE_REDUCTION, Mode.OFF, Mode.ON).set(0xF1),
            toggle(EYE_CARE).set(0xF3).get(0xF3),
            choice(EYE_CARE_MODE, from(1, Mode.STANDARD, Mode.BODY_DETECTION)).set(0x94).get(0xC4),
            toggle(AMBIENT_LIGHT_SENSOR).set(0x95).get(0xC5),
            toggle(PIXEL_SHIFT).set(0x47).get(0x72),

            choice(SOUND_MODE, from(0, Preset.MOVIE, Preset.STANDARD, Preset.CUSTOM, Preset.MUSIC)
                    .and(from(5, Preset.NEWS, Preset.SPORT))).set(0x33).get(0x65),
            number(TREBLE, 0, 100).get(0x37),
            number(BASS, 0, 100).get(0x38),
            number(BALANCE, 0, 100).set(0x39).get(0x39),
            level(EQUALIZER_120HZ).set(0x51).get(0x51),
            level(EQUALIZER_500HZ).set(0x52).get(0x52),
            level(EQUALIZER_1500HZ).set(0x53).get(0x53),
            level(EQUALIZER_5000HZ).set(0x54).get(0x54),
            level(EQUALIZER_10000HZ).set(0x55).get(0x55),

            // These enable the control, so 000 is locked.
            toggle(REMOTE_LOCK, 0, 1).set(0x42).get(0x68),
            toggle(KEYPAD_REMOTE_LOCK, 0, 1).set(0x43).get(0x69),
            choice(KEYPAD_LOCK, codes(Lock.OFF, 1).and(Lock.ON, 0)).set(0x45).get(0x73),

            choice(LANGUAGE, LANGUAGES).set(0x32).get(0x78),
            choice(POWER_SAVE, Mode.OFF, Mode.LOW, Mode.HIGH).set(0xA9).get(0xD9),
            choice(SWITCH_ON_STATE, Mode.STANDBY, Mode.ON, Mode.LAST_STATE).set(0xAB).get(0xDA),
            toggle(WAKE_ON_LAN).set(0xF0).get(0xF0),
            choice(EDID_VERSION, version("1.4"), version("2.0")).set(0xF2).get(0xF2),
            toggle(HDMI_OUT).set(0xF4).get(0xF4),
            toggle(AIR_IONIZER).set(0xF5).get(0xF5),
            toggle(SIGNAL).get(0x22),
            number(OPERATING_HOURS, 0, 99_999).in(Coding.FIVE_DIGITS).get(0x76),
            number(CO2, 0, 99_999).in(Coding.FIVE_DIGITS).get(0xAB));

    private static final List<Property> PROPERTIES = List.of(NAME,
            info(Property.FIRMWARE, 4),
            info(Property.SERIAL_NUMBER, 6),
            network(Property.MAC_ADDRESS, 6, PropertyDecoders::mac),
            network(Property.ETHERNET_MAC_ADDRESS, 7, PropertyDecoders::mac),
            info(Property.BRAND, 1),
            info(Property.LAN_FIRMWARE, 5),
            network(Property.IP_MODE, 0, data -> PropertyDecoders.ipMode(data.at(0), 1, 0)),
            network(Property.IP_ADDRESS, 1, PropertyDecoders::address),
            network(Property.NETMASK, 2, PropertyDecoders::address),
            network(Property.GATEWAY, 3, PropertyDecoders::address),
            network(Property.PRIMARY_DNS, 4, PropertyDecoders::address),
            network(Property.SECONDARY_DNS, 5, PropertyDecoders::address));
    // @formatter:on

    private static final Table TABLE = Rows.table(AsciiProtocol.INSTANCE, ROWS, PROPERTIES);

    private static final Variant VARIANT = Variant
            .of(TABLE, List.of(new Probe(NAME.read(), outcome -> PropertyDecoders.names(outcome, NAME, SERIES))))
            .onPort(4660).with(new BenqClock(), new BenqSchedules(0xE0, TIMER_INPUTS),
                    new ScreenOff(Optional.of(set(SET_POWER, SCREEN_OFF)),
                            report -> Coding.THREE_DIGITS.read(report).orElse(STANDBY) == SCREEN_OFF),
                    Operation.RESET_PICTURE.by(set(0x26, 0), Effect.SETTINGS),
                    Operation.RESET_SOUND.by(set(0x3B, 0), Effect.SETTINGS),
                    Operation.RESET_SCREEN.by(set(0x7F, 0), Effect.SETTINGS),
                    Operation.FACTORY_RESET.by(set(0x7E, 0), Effect.RESTART),
                    Operation.REBOOT.by(set(SET_POWER, 3), Effect.RESTART));

    public static final Model MODEL = Model.of("benq-rp03", "BenQ", "BenQ RP03 Series",
            "A BenQ RP6503, RP7503 or RP8603 interactive display.", VARIANT).alsoRunningOn("viewsonic-lfd");

    private BenqRp03() {
    }

    private static Property info(String name, int selector) {
        return new Property(name, Request.get(0x20, Bytes.of(selector).plus(Bytes.zeros(14))),
                PropertyDecoders.after(0, selector, PropertyDecoders::text));
    }

    private static Property network(String name, int selector, Function<Bytes, @Nullable String> decoder) {
        return new Property(name, Request.get(0xE1, Bytes.of(selector).plus(Bytes.zeros(8))),
                PropertyDecoders.after(0, selector, decoder));
    }

    private static Request set(int opcode, int value) {
        return Request.set(opcode, Coding.THREE_DIGITS.write(value));
    }
}
