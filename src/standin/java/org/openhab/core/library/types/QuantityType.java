package org.openhab.core.library.types;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import javax.measure.Quantity;
import javax.measure.format.MeasurementParseException;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** Knows a few units of time, temperature and ratio. Any other is refused, as an unknown one is by openHAB. */
@NonNullByDefault
public class QuantityType<T extends Quantity<T>> extends Number implements State, Command {

    /** A value {@code v} in this unit is {@code (v + offset) * factor} in the common unit of its dimension. */
    private record Scale(String dimension, BigDecimal offset, BigDecimal factor) {
        Scale(String dimension, String offset, String factor) {
            this(dimension, new BigDecimal(offset), new BigDecimal(factor));
        }
    }

    private static final long serialVersionUID = 1L;
    private static final Pattern NUMBER_AND_UNIT = Pattern.compile("(-?[0-9.]+)\\s*(\\S*)");
    private static final Map<String, Scale> SCALES = Map.ofEntries( //
            Map.entry("", new Scale("ratio", "0", "1")), //
            Map.entry("%", new Scale("ratio", "0", "0.01")), //
            Map.entry("ppm", new Scale("ratio", "0", "0.000001")), //
            Map.entry("s", new Scale("time", "0", "1")), //
            Map.entry("min", new Scale("time", "0", "60")), //
            Map.entry("h", new Scale("time", "0", "3600")), //
            Map.entry("°C", new Scale("temperature", "273.15", "9")), //
            Map.entry("°F", new Scale("temperature", "459.67", "5")));

    private final BigDecimal value;
    private final String unit;

    public QuantityType(String value) {
        Matcher parts = NUMBER_AND_UNIT.matcher(value);
        if (!parts.matches() || !SCALES.containsKey(parts.group(2))) {
            throw new IllegalArgumentException("Not a quantity that the API test double knows: " + value);
        }
        this.value = new BigDecimal(parts.group(1));
        this.unit = parts.group(2);
    }

    public @Nullable QuantityType<T> toUnit(String targetUnit) {
        Scale from = SCALES.get(unit);
        Scale to = SCALES.get(targetUnit);
        if (to == null) {
            throw new MeasurementParseException("Not a unit that the API test double knows", targetUnit, 0);
        }
        if (!from.dimension().equals(to.dimension())) {
            return null;
        }
        BigDecimal converted = value.add(from.offset()).multiply(from.factor())
                .divide(to.factor(), MathContext.DECIMAL128).subtract(to.offset());
        return new QuantityType<>(converted.stripTrailingZeros().toPlainString() + targetUnit);
    }

    public BigDecimal toBigDecimal() {
        return value;
    }

    @Override
    public int intValue() {
        return value.intValue();
    }

    @Override
    public long longValue() {
        return value.longValue();
    }

    @Override
    public float floatValue() {
        return value.floatValue();
    }

    @Override
    public double doubleValue() {
        return value.doubleValue();
    }

    @Override
    public String toFullString() {
        return (value.toPlainString() + " " + unit).strip();
    }

    @Override
    public String toString() {
        return toFullString();
    }

    @Override
    public int hashCode() {
        return SCALES.get(unit).dimension().hashCode();
    }

    @Override
    public boolean equals(@Nullable Object obj) {
        QuantityType<?> other = obj instanceof QuantityType<?> quantity ? quantity.toUnit(unit) : null;
        return other != null && value.compareTo(other.value) == 0;
    }
}
