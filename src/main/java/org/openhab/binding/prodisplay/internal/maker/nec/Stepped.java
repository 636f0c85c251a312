package org.openhab.binding.prodisplay.internal.maker.nec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** A quantity that the display counts in steps other than its unit, such as half degrees or five seconds. */
@NonNullByDefault
record Stepped(Bounds range, BigDecimal stepSize, String unit) implements Codec {

    static Row row(Channel channel, int min, int max, double stepSize) {
        return Rows.custom(channel,
                new Stepped(new Bounds(min, max), BigDecimal.valueOf(stepSize), channel.itemType().unit()));
    }

    @Override
    public int width() {
        return Coding.WORD.width();
    }

    /** Gives the nearest step, but never 0 for a time above it, since 0 switches a timer off. */
    @Override
    public @Nullable String parse(String text) {
        BigDecimal number = Typed.number(text, unit);
        if (number == null || !contains(number)) {
            return null;
        }
        int steps = stepsIn(number);
        return valueOf(steps == 0 ? number.signum() : steps);
    }

    @Override
    public Bytes encode(String value) {
        return Coding.WORD.write(stepsIn(new BigDecimal(value)) & 0xFFFF);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        OptionalInt code = Coding.WORD.read(bytes);
        return code.isPresent() ? valueOf((short) code.getAsInt()) : null;
    }

    @Override
    public @Nullable String step(String value, int direction) {
        return Objects.requireNonNullElse(valueOf(stepsIn(new BigDecimal(value)) + direction), value);
    }

    @Override
    public String describe() {
        return range.toString();
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(range);
    }

    private int stepsIn(BigDecimal number) {
        return number.divide(stepSize, 0, RoundingMode.HALF_UP).intValue();
    }

    private @Nullable String valueOf(int steps) {
        BigDecimal number = stepSize.multiply(BigDecimal.valueOf(steps));
        return contains(number) ? number.stripTrailingZeros().toPlainString() : null;
    }

    private boolean contains(BigDecimal number) {
        return number.compareTo(BigDecimal.valueOf(range.min())) >= 0
                && number.compareTo(BigDecimal.valueOf(range.max())) <= 0;
    }
}
