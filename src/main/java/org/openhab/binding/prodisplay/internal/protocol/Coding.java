package org.openhab.binding.prodisplay.internal.protocol;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** How a whole number is written in the data of a frame. */
@NonNullByDefault
public enum Coding {
    BYTE(1, false),
    /** Two bytes, the high one first. */
    WORD(2, false),
    THREE_DIGITS(3, true),
    FIVE_DIGITS(5, true);

    private static final Pattern DIGITS = Pattern.compile("0*(\\d{1,9})");

    private final int width;
    private final boolean decimal;

    Coding(int width, boolean decimal) {
        this.width = width;
        this.decimal = decimal;
    }

    public int width() {
        return width;
    }

    public int highest() {
        return (int) Math.pow(decimal ? 10 : 256, width) - 1;
    }

    public Bytes write(int code) {
        if (decimal) {
            return Bytes.ascii(String.format(Locale.ROOT, "%0" + width + "d", code));
        }
        return this == WORD ? Bytes.of(code >> 8, code & 0xFF) : Bytes.of(code);
    }

    /** The number at the start of the bytes, or empty if there is none. */
    public OptionalInt read(Bytes bytes) {
        if (decimal) {
            Matcher digits = DIGITS.matcher(bytes.text());
            return digits.matches() ? OptionalInt.of(Integer.parseInt(digits.group(1))) : OptionalInt.empty();
        }
        if (bytes.size() < width) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(this == WORD ? bytes.at(0) << 8 | bytes.at(1) : bytes.at(0));
    }

    /**
     * The number at an offset of a report, in its usual width. Digits count to the end, however many were sent, and are
     * kept as they are if they are no number.
     */
    public @Nullable Bytes cut(Bytes report, int offset) {
        OptionalInt code = offset < report.size() ? read(report.from(offset)) : OptionalInt.empty();
        return code.isPresent() ? write(code.getAsInt())
                : decimal && offset < report.size() ? report.from(offset) : null;
    }
}
