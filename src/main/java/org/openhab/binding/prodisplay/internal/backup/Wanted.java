package org.openhab.binding.prodisplay.internal.backup;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/**
 * The value that a backup gives a channel.
 *
 * @param value in its published spelling
 */
@NonNullByDefault
record Wanted(Control control, String value) {
    private static final Pattern SPELT_OUT = Pattern.compile("\\\\x\\p{XDigit}{2}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+[^,]*");

    /** @throws InvalidValueException saying what is allowed */
    static Wanted parse(Control control, String text) {
        String withPoint = DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
        BigDecimal number = Typed.number(withPoint, control.channel().itemType().unit());
        // As given first, since lists and free text have commas of their own. A choice of times knows no unit.
        return new Wanted(control,
                control.parse(Stream.of(text, withPoint, number == null ? text : number.toPlainString())
                        .filter(spelling -> control.codec().parse(spelling) != null).findFirst()
                        .orElseGet(() -> text)));
    }

    /** The value as a line has it, with its unit. */
    static String text(Control control, String value) {
        return control.channel().itemType().print(value);
    }

    String name() {
        return control.id();
    }

    Channel channel() {
        return control.channel();
    }

    /** A character that could not be shown is spelt out, as in {@code \x1B}, and that spelling is not the character. */
    boolean isExactly(String held) {
        return value.equals(held) && !SPELT_OUT.matcher(held).find();
    }

    boolean isMetBy(String held) {
        return control.codec().isSame(value, held);
    }
}
