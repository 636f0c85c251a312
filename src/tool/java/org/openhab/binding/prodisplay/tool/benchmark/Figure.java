package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One row of the results.
 *
 * @param values what each strategy reached, where it was measured
 * @param target what the binding has to reach; null for a figure that only informs
 */
@NonNullByDefault
record Figure(String name, Unit unit, Map<Strategy, Double> values, @Nullable Target target) {
    static Figure of(String name, Unit unit, double measured) {
        return of(name, unit, Map.of(Strategy.BINDING, measured));
    }

    static Figure of(String name, Unit unit, Map<Strategy, Double> values) {
        return new Figure(name, unit, values, null);
    }

    /** Unknown, and so a miss, if the reference could not be measured. */
    static Figure ratio(String name, double measured, double reference) {
        return of(name, Unit.RATIO, Double.isFinite(reference) ? measured / reference : Double.NaN);
    }

    Figure heldTo(Target newTarget) {
        return new Figure(name, unit, values, newTarget);
    }

    boolean isMissed() {
        Target bound = target;
        Double measured = values.get(Strategy.BINDING);
        return bound != null && (measured == null || !bound.isMetBy(measured));
    }

    String verdict() {
        return target == null ? "" : isMissed() ? "MISSED" : "met";
    }

    String targetText() {
        Target bound = target;
        return bound == null ? "" : bound.format(unit);
    }

    String valueText(Strategy strategy) {
        Double value = values.get(strategy);
        return value == null ? "" : unit.format(value);
    }
}
