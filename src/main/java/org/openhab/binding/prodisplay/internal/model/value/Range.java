package org.openhab.binding.prodisplay.internal.model.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/** Whole numbers as the menu of the display shows them. */
@NonNullByDefault
public final class Range extends NumberCodec {
    static final Bounds PERCENT = new Bounds(0, 100);

    private final Bounds bounds;
    private final String unit;
    private final int codeOfZero;

    public Range(Numerals coding, Bounds bounds, String unit) {
        super(coding);
        this.bounds = bounds;
        this.unit = unit.isEmpty() && PERCENT.equals(bounds) ? "%" : unit;
        this.codeOfZero = codeOfZero(coding, bounds);
    }

    /** Where codes have no sign, a range that starts below zero is sent as starting at zero. */
    public static int codeOfZero(Numerals coding, Bounds bounds) {
        return Math.max(0, coding.lowest() - bounds.min());
    }

    @Override
    public @Nullable String parse(String text) {
        BigDecimal number = Typed.number(text, unit);
        if (number == null || number.compareTo(BigDecimal.valueOf(bounds.min())) < 0
                || number.compareTo(BigDecimal.valueOf(bounds.max())) > 0) {
            return null;
        }
        return Integer.toString(number.setScale(0, RoundingMode.HALF_UP).intValue());
    }

    @Override
    int codeOf(String value) {
        return Integer.parseInt(value) + codeOfZero;
    }

    @Override
    protected @Nullable String valueOf(int code) {
        int value = code - codeOfZero;
        return bounds.contains(value) ? Integer.toString(value) : null;
    }

    @Override
    public @Nullable String step(String value, int direction) {
        int next = Integer.parseInt(value) + direction;
        return bounds.contains(next) ? Integer.toString(next) : value;
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(bounds);
    }

    @Override
    public String describe() {
        return bounds.toString();
    }
}
