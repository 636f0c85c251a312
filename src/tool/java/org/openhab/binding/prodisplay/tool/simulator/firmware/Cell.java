package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** One number that a simulated display keeps, and the values it can take. */
@NonNullByDefault
public final class Cell {
    private final Topic topic;
    private final int min;
    private final int max;
    private final IntPredicate allowed;
    private final int factoryValue;
    private int value;
    private Runnable onChange = () -> {
    };

    Cell(Topic topic, int min, int max, IntPredicate allowed, int factoryValue) {
        this.topic = topic;
        this.min = min;
        this.max = max;
        this.allowed = allowed;
        this.factoryValue = factoryValue;
        value = factoryValue;
    }

    Topic topic() {
        return topic;
    }

    public int max() {
        return max;
    }

    int factoryValue() {
        return factoryValue;
    }

    public int get() {
        return value;
    }

    Reply check(int candidate) {
        if (candidate < min || candidate > max) {
            return Reply.of(candidate < min ? Reply.Kind.TOO_LOW : Reply.Kind.TOO_HIGH);
        }
        return allowed.test(candidate) ? Reply.DONE : Reply.INVALID;
    }

    /** Stops at the ends of the range. */
    public Reply set(int newValue) {
        int before = value;
        value = Math.max(min, Math.min(max, newValue));
        if (value != before) {
            onChange.run();
        }
        return Reply.DONE;
    }

    public Reply step(int by) {
        return set(value + by);
    }

    public Reply toggle() {
        return set(1 - value);
    }

    void reset() {
        set(factoryValue);
    }

    public void onChange(Runnable listener) {
        onChange = listener;
    }
}
