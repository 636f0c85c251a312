package org.openhab.binding.prodisplay.tool.simulator;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/**
 * The faults that are switched on for one simulated display or chain. A chance or a count applies per occasion: per
 * request, per attempt to connect, or per power change for the faults of standby and warm-up.
 */
@NonNullByDefault
public final class Faults {
    private static final long UNCOUNTED = Long.MAX_VALUE;

    private final Timeline timeline;
    private final @Nullable Faults chainFaults;
    private final Runnable onChange;
    private final Map<Fault, Rule> rules = new EnumMap<>(Fault.class);
    private final Map<Fault, Duration> durations = new EnumMap<>(Fault.class);
    private final Map<Rule, Boolean> verdicts = new HashMap<>();

    private static final class Rule {
        private final double probability;
        private long left;

        Rule(double probability, long left) {
            this.probability = probability;
            this.left = left;
        }

        boolean strikes(Random random) {
            return (probability == 1 || random.nextDouble() < probability) && (left == UNCOUNTED || left-- > 0);
        }
    }

    Faults(Timeline timeline, @Nullable Faults chainFaults, Runnable onChange) {
        this.timeline = timeline;
        this.chainFaults = chainFaults;
        this.onChange = onChange;
    }

    public Faults on(Fault fault) {
        return on(fault, 1);
    }

    public Faults on(Fault fault, double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("A probability is 0..1, not " + probability);
        }
        return add(fault, new Rule(probability, UNCOUNTED));
    }

    /** Switches the fault on for its next few occasions. */
    public Faults next(Fault fault, int count) {
        return add(fault, new Rule(1, count));
    }

    /** Replaces the time that the fault's description names. Does not switch it on. */
    public Faults lasting(Fault fault, Duration duration) {
        return change(() -> durations.put(fault, duration));
    }

    public Faults off(Fault fault) {
        return change(() -> rules.remove(fault));
    }

    /** Switches off what was switched on here; a chain and each of its displays have their own. */
    public Faults clear() {
        return change(rules::clear);
    }

    /** Whether the fault happens on this occasion. */
    public boolean strikes(Fault fault) {
        Rule rule = rule(fault);
        return rule != null && rule.strikes(timeline.random());
    }

    /** As {@link #strikes}, but decided once until {@link #powerChanged}. */
    public boolean holds(Fault fault) {
        Rule rule = rule(fault);
        return rule != null
                && Boolean.TRUE.equals(verdicts.computeIfAbsent(rule, each -> each.strikes(timeline.random())));
    }

    public void powerChanged() {
        verdicts.clear();
    }

    public boolean isOn(Fault fault) {
        Rule rule = rule(fault);
        return rule != null && rule.left > 0;
    }

    public boolean isAlwaysOn(Fault fault) {
        Rule rule = rule(fault);
        return rule != null && rule.probability == 1 && rule.left == UNCOUNTED;
    }

    public Duration duration(Fault fault) {
        Duration own = durations.get(fault);
        Faults shared = chainFaults;
        if (own != null) {
            return own;
        }
        return shared == null ? fault.defaultDuration() : shared.duration(fault);
    }

    private @Nullable Rule rule(Fault fault) {
        Rule own = rules.get(fault);
        Faults shared = chainFaults;
        return own != null || shared == null ? own : shared.rule(fault);
    }

    private Faults add(Fault fault, Rule rule) {
        if (chainFaults != null && fault.scope() == Fault.Scope.LINK) {
            throw new IllegalArgumentException(fault + " is a fault of the chain, not of one display");
        }
        return change(() -> rules.put(fault, rule));
    }

    private Faults change(Runnable change) {
        synchronized (timeline) {
            change.run();
            onChange.run();
        }
        return this;
    }
}
