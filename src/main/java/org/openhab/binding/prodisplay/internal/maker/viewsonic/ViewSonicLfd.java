package org.openhab.binding.prodisplay.internal.maker.viewsonic;

import static org.openhab.binding.prodisplay.internal.maker.viewsonic.Digits.digits;
import static org.openhab.binding.prodisplay.internal.maker.viewsonic.ViewSonicChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.model.option.Quantity.*;
import static org.openhab.binding.prodisplay.internal.model.table.Rows.*;
import static org.openhab.binding.prodisplay.internal.model.value.Codes.*;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Model.Trait;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Procedure.Effect;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Setting.Payload;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.option.Aspect;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.option.Key;
import org.openhab.binding.prodisplay.internal.model.option.Language;
import org.openhab.binding.prodisplay.internal.model.option.Lock;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.option.Pip;
import org.openhab.binding.prodisplay.internal.model.option.White;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.table.PropertyDecoders;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.InputIds;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;

/** ViewSonic's CDE displays and ViewBoards, which have BenQ's frames and other meanings for many of them. */
@NonNullByDefault
public final class ViewSonicLfd {
    /** The value of a get, however long its report is. */
    private static final int[] ZEROS = { '0', '0', '0' };
    private static final Request LINK_TEST = Request.get('z', ZEROS);
    private static final Property NAME = text(Property.MODEL, '4', PropertyDecoders::text);
    private static final Pattern ANY_NAME = Pattern.compile("^\\p{Alpha}");
    private static final int SET_BACKLIGHT = AsciiProtocol.typed('A', 'B');
    private static final int GET_BACKLIGHT = AsciiProtocol.typed('a', 'B');
    private static final int MAC_SIZE = 6;
    /** As the guide of the CDE3203 has it. */
    private static final String OLDER_ANDROID = "17";
    private static final Request SELECT_ANDROID = Request.set('"', Bytes.ascii("00A"));
    private static final Timing TIMING = Timing.USUAL.withTimeout(Duration.ofSeconds(2));

    // @formatter:off
    /** The last two characters of the value. The first is 0 in a write, and the signal flag in a report. */
    private static final Codes<Input> INPUTS = input(Input.HDMI1, "04").and(input(Input.HDMI2, "14"))
            .and(input(Input.HDMI3, "24")).and(input(Input.HDMI4, "34"))
            .and(input(Input.DISPLAYPORT, "09")).and(input(Input.DISPLAYPORT2, "29"))
            .and(input(Input.USB_C, "19")).and(input(Input.USB_C2, "39")).and(input(Input.DVI, "05"))
            .and(input(Input.VGA, "06")).and(input(Input.VGA2, "16")).and(input(Input.VGA3, "26"))
            .and(input(Input.OPS, "07")).and(input(Input.ANDROID, "0A")).and(input(Input.INTERNAL_STORAGE, "08"))
            .and(input(Input.COMPONENT, "03")).and(input(Input.S_VIDEO, "02")).and(input(Input.AV, "01"))
            .and(input(Input.TV, "00")).and(input(Input.ANDROID, OLDER_ANDROID))
            // Other bytes could end the frame, and Z cycles through the inputs.
            .neverWriting(code -> !Coding.WORD.write(code).latin1().matches("[0-9][0-9A-Y]"));

    private static final Payload WALL_SIZE = new Payload(true, (control, value, report) ->
            Payload.reportOfAtLeast(3).builder().build(control, value, report).with(0, Bytes.of('0')));

    private static final List<Row> ROWS = List.of(
            toggle(POWER).set('!').get('l'),
            overlay(choice(INPUT, INPUTS).in(Coding.WORD).after(1),
                    custom(INPUT_ID, new InputIds(Coding.WORD, INPUTS)).after(1))
                    .set('"').get('j').writing(Payload.valueAfter('0')),
            toggle(SIGNAL, '1', '0').in(Coding.BYTE).get('j', ZEROS),
            level(VOLUME).set('5').get('f'),
            toggle(MUTE).set('6').get('g'),
            level(BACKLIGHT).set(SET_BACKLIGHT).get(GET_BACKLIGHT),
            choice(REMOTE_KEY, Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT, Key.OK, Key.INPUT, Key.MENU, Key.BACK).set('A'),
            toggle(SCREEN).set('(').get('h'),
            toggle(FREEZE).set('*').get('i'),

            level(CONTRAST).set('#').get('a'),
            level(BRIGHTNESS).set('$').get('b'),
            number(SHARPNESS, 0, 100).set('%').get('c'),
            level(SATURATION).set('&').get('d'),
            number(HUE, 0, 100).set('\'').get('e'),
            choice(COLOR_TEMPERATURE, White.NEUTRAL, White.WARM, White.COOL, White.CUSTOM).set(')'),
            choice(ASPECT_RATIO, ratio(16, 9), ratio(4, 3), Aspect.UNSCALED).set('1'),

            toggle(SURROUND).set('-'),
            number(BASS, 0, 100).set('.'),
            number(TREBLE, 0, 100).set('/'),
            number(BALANCE, 0, 100).set('0'),

            choice(PIP_MODE, Mode.OFF, Pip.PIP, Pip.PBP).set('9').get('t'),
            choice(PIP_INPUT, INPUTS).in(Coding.WORD).after(1).set('7').get('u').writing(Payload.valueAfter('0')),
            choice(PIP_POSITION, Key.UP, Key.DOWN, Key.LEFT, Key.RIGHT).set(';'),
            choice(PIP_SOUND, Pip.MAIN, Pip.SUB).set(':'),

            toggle(POWER_LOCK).set('4').get('o'),
            choice(KEYPAD_LOCK, Lock.OFF, Lock.ON).set('8').get('p'),
            toggle(MENU_LOCK).set('>').get('q'),
            // This enables the remote control, so 000 is locked.
            toggle(REMOTE_LOCK, 0, 1).set('B').get('n'),
            // On or off, then the number of the function.
            toggle(TOUCH, 103, 3).set('=').get('=', '0', '0', '3'),
            choice(LANGUAGE, Language.ENGLISH, Language.FRENCH, Language.SPANISH).set('2'),

            toggle(TILING).set('P').get('v'),
            toggle(BEZEL_COMPENSATION).set('Q').get('w'),
            frame(digits(TILING_COLUMNS, 1, 1, 9).after(1), digits(TILING_ROWS, 1, 1, 9))
                    .set('R').get('x').writing(WALL_SIZE),
            number(TILING_POSITION, 1, 25).set('S').get('y'),

            digits(TEMPERATURE, 3, -99, 100).get('0'),
            digits(OPERATING_HOURS, 6, 0, 999_999).get('1', ZEROS));

    private static final List<Property> PROPERTIES = List.of(NAME,
            text(Property.FIRMWARE, '8', PropertyDecoders::text),
            text(Property.SERIAL_NUMBER, '7', PropertyDecoders::text),
            text(Property.MAC_ADDRESS, '5', ViewSonicLfd::mac),
            text(Property.IP_ADDRESS, '6', data -> data.text().matches(Typed.IPV4) ? data.text() : null));
    // @formatter:on

    private static final Table TABLE = Rows.table(AsciiProtocol.INSTANCE, ROWS, PROPERTIES);

    /** The link test tells it from a BenQ. Names follow no one pattern, and the CDE3203 and CDE3205 have none. */
    private static final List<Probe> SIGNATURE = List.of(
            new Probe(NAME.read(),
                    outcome -> outcome.isRefusal() || outcome.kind() == Outcome.Kind.SILENCE
                            || PropertyDecoders.names(outcome, NAME, ANY_NAME)),
            new Probe(LINK_TEST, outcome -> outcome.isReport() && outcome.data().text().matches("0+")));

    private static final Variant VARIANT = Variant.of(TABLE, SIGNATURE)
            .withIdsUpTo(AsciiProtocol.INSTANCE.ids().broadcast() - 1).withTiming(TIMING)
            .withDialect(model -> ViewSonicLfd::tryOlderAndroid).with(new ViewSonicClock(),
                    (RawSyntax) ViewSonicLfd::parseRaw,
                    Operation.FACTORY_RESET.by(Request.set('~', ZEROS), Effect.RESTART));

    public static final Model MODEL = Model
            .of("viewsonic-lfd", "ViewSonic", "ViewSonic CDE and IFP",
                    "A ViewSonic CDE commercial display or IFP ViewBoard.", VARIANT)
            .with(Trait.BROADCAST, Trait.NEEDS_IDENTITY, Trait.HIDES_IN_STANDBY);

    private ViewSonicLfd() {
    }

    private static CompletableFuture<Outcome> tryOlderAndroid(Request request, Dialect.Sender wire) {
        return wire.send(request)
                .thenCompose(outcome -> outcome.isRefusal() && SELECT_ANDROID.equals(request)
                        ? wire.send(Request.set(request.opcode(), Bytes.ascii("0" + OLDER_ANDROID)))
                        : CompletableFuture.completedFuture(outcome));
    }

    private static Codes<Input> input(Input input, String code) {
        return codes(input, Coding.WORD.read(Bytes.ascii(code)).orElseThrow());
    }

    private static Property text(String name, char code, Function<Bytes, @Nullable String> decoder) {
        return new Property(name, Request.get(code, ZEROS), decoder);
    }

    private static @Nullable String mac(Bytes data) {
        if (data.size() == MAC_SIZE) {
            return PropertyDecoders.mac(data);
        }
        String digits = Typed.key(data.text());
        return digits.matches("\\p{XDigit}{12}") ? PropertyDecoders.mac(Bytes.fromHex(digits)) : null;
    }

    /** Also takes the opcodes of the backlight, whose type says whether they read. */
    private static Request parseRaw(Model model, String kind, String opcode, String data) {
        for (int typed : List.of(SET_BACKLIGHT, GET_BACKLIGHT)) {
            if (Typed.key(opcode).matches("(0X)?" + model.protocol().opcodeText(typed))) {
                Request plain = RawSyntax.ofProtocol(model, typed == GET_BACKLIGHT ? "get" : "set", "42", data);
                return new Request(plain.kind(), typed, plain.data());
            }
        }
        return RawSyntax.ofProtocol(model, kind, opcode, data);
    }
}
