package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.Optional;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.value.Percent;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.model.value.Recoded;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** A range of codes, as the percentages of a Dimmer or as plain numbers. */
@NonNullByDefault
final class Scale extends Recoded {
    private static final int FULL = 100;

    private final Notation notation;
    private final Bounds range;
    private final boolean inPercent;
    /** Where codes have no sign, a range that starts below zero is sent as starting at zero. */
    private final int codeOfZero;

    Scale(Notation notation, Bounds range, ItemType itemType) {
        super(itemType == ItemType.DIMMER ? new Percent(Coding.BYTE, FULL)
                : new Range(Coding.BYTE, range, itemType.unit()), notation.width());
        this.notation = notation;
        this.range = range;
        inPercent = itemType == ItemType.DIMMER;
        codeOfZero = Math.max(0, notation.limits().min() - range.min());
    }

    Bounds range() {
        return range;
    }

    boolean fitsItsNotation() {
        return notation.limits().contains(range.max() + codeOfZero);
    }

    @Override
    public Optional<Coding> coding() {
        return notation.numberCoding();
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return notation.cut(report, offset);
    }

    @Override
    public Bytes encode(String value) {
        return notation.write(numberOf(value) + codeOfZero);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        OptionalInt code = notation.read(bytes);
        return code.isPresent() && range.contains(code.getAsInt() - codeOfZero) ? valueOf(code.getAsInt() - codeOfZero)
                : null;
    }

    @Override
    public @Nullable String step(String value, int direction) {
        return inPercent && span() > FULL ? super.step(value, direction)
                : valueOf(Math.max(range.min(), Math.min(range.max(), numberOf(value) + direction)));
    }

    private int numberOf(String value) {
        int given = Integer.parseInt(value);
        return inPercent ? Math.max(range.min(), bottom() + (int) ((given * span() + FULL / 2) / FULL)) : given;
    }

    private String valueOf(int number) {
        return Long.toString(inPercent ? (((long) number - bottom()) * FULL + span() / 2) / span() : number);
    }

    /** The number at 0 %. So on a scale of 1..100, the percentage is the number in the display's menu. */
    private int bottom() {
        return Math.min(0, range.min());
    }

    private long span() {
        return (long) range.max() - bottom();
    }
}
