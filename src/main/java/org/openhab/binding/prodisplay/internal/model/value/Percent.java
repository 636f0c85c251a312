package org.openhab.binding.prodisplay.internal.model.value;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Numerals;

/** The values of a Dimmer, 0 to 100, scaled to the range of numbers that the display has. */
@NonNullByDefault
public final class Percent extends NumberCodec {
    private static final Range TYPED = new Range(Coding.BYTE, Range.PERCENT, "%");
    private static final int FULL = 100;

    private final Bounds range;
    /** The number at 0 %. So on a scale of 1..100, the percentage is the number in the display's menu. */
    private final int bottom;
    private final long span;
    private final int codeOfZero;

    public Percent(Numerals coding, Bounds range) {
        super(coding);
        this.range = range;
        codeOfZero = Range.codeOfZero(coding, range);
        bottom = Math.min(0, range.min());
        span = (long) range.max() - bottom;
    }

    @Override
    public @Nullable String parse(String text) {
        return switch (Typed.key(text)) {
            case OnOff.ON -> "100";
            case OnOff.OFF -> "0";
            default -> TYPED.parse(text);
        };
    }

    @Override
    int codeOf(String value) {
        return numberOf(value) + codeOfZero;
    }

    @Override
    protected @Nullable String valueOf(int code) {
        int number = code - codeOfZero;
        return range.contains(number) ? Long.toString((((long) number - bottom) * FULL + span / 2) / span) : null;
    }

    /** By one step of the display's scale, or by 1 % if that is more. */
    @Override
    public @Nullable String step(String value, int direction) {
        return span > FULL ? TYPED.step(value, direction)
                : valueOf(Math.max(range.min(), Math.min(range.max(), numberOf(value) + direction)) + codeOfZero);
    }

    @Override
    public Optional<Bounds> bounds() {
        return TYPED.bounds();
    }

    @Override
    public String describe() {
        return TYPED.describe();
    }

    private int numberOf(String value) {
        return Math.max(range.min(), bottom + (int) ((Integer.parseInt(value) * span + FULL / 2) / FULL));
    }
}
