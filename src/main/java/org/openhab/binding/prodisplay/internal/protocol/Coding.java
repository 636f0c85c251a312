package org.openhab.binding.prodisplay.internal.protocol;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The numerals of the built-in protocols. */
@NonNullByDefault
public enum Coding implements Numerals {
    BYTE(1, false),
    /** Two bytes, the high one first. */
    WORD(2, false),
    /** Letters, as the number that their bytes make. */
    THREE_LETTERS(3, false),
    FOUR_LETTERS(4, false),
    ONE_DIGIT(1, true),
    THREE_DIGITS(3, true),
    FOUR_DIGITS(4, true),
    FIVE_DIGITS(5, true);

    private static final Pattern DIGITS = Pattern.compile("0*(\\d{1,9})");

    private final int width;
    private final boolean decimal;

    Coding(int width, boolean decimal) {
        this.width = width;
        this.decimal = decimal;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int highest() {
        return (int) Math.pow(decimal ? 10 : 256, width) - 1;
    }

    @Override
    public Bytes write(int code) {
        if (decimal) {
            return Bytes.ascii(String.format(Locale.ROOT, "%0" + width + "d", code));
        }
        int high = code >> Byte.SIZE * (width - 1);
        return Bytes.of(IntStream.range(0, width).map(i -> i == 0 ? high : code >> Byte.SIZE * (width - 1 - i) & 0xFF)
                .toArray());
    }

    @Override
    public OptionalInt read(Bytes bytes) {
        if (decimal) {
            Matcher digits = DIGITS.matcher(bytes.text());
            return digits.matches() ? OptionalInt.of(Integer.parseInt(digits.group(1))) : OptionalInt.empty();
        }
        if (bytes.size() < width) {
            return OptionalInt.empty();
        }
        return OptionalInt
                .of(IntStream.range(0, width).map(bytes::at).reduce(0, (high, low) -> high << Byte.SIZE | low));
    }

    /** Digits count to the end, however many were sent, and are kept as they are if they are no number. */
    @Override
    public @Nullable Bytes cut(Bytes report, int offset) {
        OptionalInt code = offset < report.size() ? read(report.from(offset)) : OptionalInt.empty();
        return code.isPresent() ? write(code.getAsInt())
                : decimal && offset < report.size() ? report.from(offset) : null;
    }
}
