package org.openhab.binding.prodisplay.internal.maker.iiyama;

import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.*;

import java.util.List;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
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
import org.openhab.binding.prodisplay.internal.model.option.Gamma;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;

/** The iiyama ProLite LH and LE, by iiyama's note for the LHxx42 and LHxx52. */
@NonNullByDefault
public final class IiyamaLh {
    private static final Pattern SERIES = Pattern.compile("\\b(LH|LE|PL)[ -]?\\d\\d");
    private static final Property NAME = new Property(Property.MODEL, Request.get(0xA1, 0x00), PropertyDecoders::text);

    // @formatter:off
    private static final Codes<Input> INPUTS = codes(Input.HDMI1, 0x0D).and(Input.HDMI2, 0x06).and(Input.HDMI3, 0x0F)
            .and(Input.HDMI4, 0x19).and(Input.DISPLAYPORT, 0x0A).and(Input.DISPLAYPORT2, 0x07).and(Input.DVI, 0x0E)
            .and(Input.VGA, 0x05).and(Input.OPS, 0x0B).and(Input.USB, 0x0C).and(Input.USB2, 0x08)
            .and(Input.BROWSER, 0x10).and(Input.CMS, 0x11).and(Input.INTERNAL_STORAGE, 0x13)
            .and(from(0x16, Input.MEDIA_PLAYER, Input.PDF, Input.CUSTOM_APP))
            .and(from(0x01, Input.AV, Input.S_VIDEO, Input.COMPONENT)).and(Input.DVI_CARD, 0x09)
            .and(Input.MEDIA_SERVER, 0x12);

    private static final Codes<Option> WHITES = options(0, White.CUSTOM, White.NATIVE)
            .and(from(3, kelvin(10000), kelvin(9300), kelvin(7500), kelvin(6500)))
            .and(from(9, kelvin(5000), kelvin(4000))).and(kelvin(3000), 0x0D).and(White.CUSTOM2, 0x12);

    private static final Codes<Language> LANGUAGES = from(0, Language.ENGLISH, Language.GERMAN,
            Language.SIMPLIFIED_CHINESE, Language.FRENCH, Language.ITALIAN, Language.SPANISH, Language.RUSSIAN,
            Language.POLISH, Language.TURKISH, Language.TRADITIONAL_CHINESE, Language.JAPANESE, Language.PORTUGUESE,
            Language.ARABIC, Language.DANISH, Language.SWEDISH, Language.FINNISH, Language.NORWEGIAN, Language.DUTCH);

    private static final Codes<Mode> SWITCH_ON_STATES = from(0, Mode.STANDBY, Mode.ON, Mode.LAST_STATE);

    private static final List<Row> ROWS = List.of(
            toggle(POWER, 2, 1).set(0x18).get(0x19),
            inputs(INPUTS).set(0xAC).get(0xAD).writing(Payload.valueAndZeros(3)),

            // Displays with this command list are known to leave out the last fields of these two frames.
            frame(level(VOLUME), number(AUDIO_OUT_VOLUME, 0, 100))
                    .set(0x44).get(0x45).writing(Payload.reportOfAtLeast(1)),
            frame(level(BRIGHTNESS), level(SATURATION), level(CONTRAST), number(SHARPNESS, 0, 100), number(HUE, 0, 100),
                    level(BLACK_LEVEL),
                    choice(GAMMA, from(1, Gamma.NATIVE, Gamma.S_CURVE, gamma("2.2"), gamma("2.4"), Gamma.DICOM)))
                    .set(0x32).get(0x33).writing(Payload.reportOfAtLeast(5)),
            frame(number(RED_GAIN, 0, 255), number(GREEN_GAIN, 0, 255), number(BLUE_GAIN, 0, 255),
                    number(RED_OFFSET, 0, 255), number(GREEN_OFFSET, 0, 255), number(BLUE_OFFSET, 0, 255))
                    .set(0x36).get(0x37),
            frame(number(TREBLE, 0, 100), number(BASS, 0, 100)).set(0x42).get(0x43),
            choice(COLOR_TEMPERATURE, WHITES).set(0x34).get(0x35),
            custom(ASPECT_RATIO, new PictureFormats()).set(0x3A).get(0x3B),

            choice(KEYPAD_LOCK, from(1, Lock.OFF, Lock.ON, Lock.ALL_BUT_POWER, Lock.ALL_BUT_VOLUME)
                    .and(Lock.ALL_BUT_POWER_AND_VOLUME, 7)).set(0x1A).get(0x1B),
            toggle(REMOTE_LOCK, 2, 1).set(0x1C).get(0x1D),
            choice(LANGUAGE, LANGUAGES).set(0xC1).get(0xC0),
            choice(PIXEL_SHIFT_INTERVAL, options(0, Mode.OFF).and(Mode.AUTO, 0x5B)
                    .and(from(1, series(10, 900, 10, Quantity::seconds)))).set(0xB2).get(0xB1),
            choice(SWITCH_ON_STATE, SWITCH_ON_STATES).set(0xA3).get(0xA4),
            number(OPERATING_HOURS, 0, 0xFFFF).in(Coding.WORD).get(0x0F, 0x02));

    private static final List<Property> PROPERTIES = List.of(NAME,
            new Property(Property.FIRMWARE, Request.get(0xA1, 0x01), PropertyDecoders::text),
            new Property(Property.SERIAL_NUMBER, Request.get(0x15), PropertyDecoders::text),
            new Property(Property.PROTOCOL, Request.get(0xA2, 0x00), PropertyDecoders::text));
    // @formatter:on

    private static final Table TABLE = Rows.table(A6Protocol.INSTANCE, ROWS, PROPERTIES);

    /** Other brands share the commands, and other iiyama series the names, so it takes both. */
    private static final List<Probe> SIGNATURE = List.of(new Probe(NAME.read(), IiyamaLh::isNamedIn),
            new Probe(Request.get(0xA4), IiyamaLh::isSwitchOnState));

    private static final Variant VARIANT = Variant.of(TABLE, SIGNATURE).with(new LhSchedules(0x5A, 0x5B, INPUTS),
            new VolumeLimits(0xB8), Operation.AUTO_ADJUST.by(Request.set(0x70, 0x40, 0x00), Effect.SETTINGS));

    public static final Model MODEL = Model
            .of("iiyama-lh", "iiyama", "iiyama ProLite LH and LE",
                    "An iiyama ProLite signage display of the LH or LE series, such as the LH5554UHS.", VARIANT)
            .with(Trait.BROADCAST, Trait.NEEDS_IDENTITY, Trait.HIDES_IN_STANDBY);

    private IiyamaLh() {
    }

    private static boolean isSwitchOnState(Outcome outcome) {
        return outcome.isReport() && !outcome.data().isEmpty()
                && SWITCH_ON_STATES.optionOf(outcome.data().at(0)).isPresent();
    }

    private static boolean isNamedIn(Outcome outcome) {
        return PropertyDecoders.names(outcome, NAME, SERIES)
                && !PropertyDecoders.names(outcome, NAME, IiyamaTf39.SERIES);
    }
}
