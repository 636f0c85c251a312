package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A way to share one line between polls and commands. */
@NonNullByDefault
enum Strategy {
    /** Each request follows the last reply at once. */
    WIRE_LIMIT("Wire's limit"),
    BINDING("Binding"),
    /** One queue for polls and commands, with a 100 ms pause after each reply. */
    FIFO("FIFO, 100 ms pause"),
    /** A 500 ms sleep after each frame, while the poll holds the lock that commands need. */
    SLEEP("Lock, 500 ms sleep");

    /** All but the binding. */
    static final List<Strategy> OTHERS = List.of(WIRE_LIMIT, FIFO, SLEEP);

    private final String label;

    Strategy(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** Measures the binding and both baselines side by side. */
    static Map<Strategy, Double> compare(Function<Strategy, Double> measurement) {
        Map<Strategy, CompletableFuture<Double>> running = new EnumMap<>(Strategy.class);
        List.of(FIFO, SLEEP)
                .forEach(strategy -> running.put(strategy, Waits.inBackground(() -> measurement.apply(strategy))));
        Map<Strategy, Double> values = new EnumMap<>(Strategy.class);
        values.put(BINDING, measurement.apply(BINDING));
        running.forEach((strategy, value) -> values.put(strategy, value.join()));
        return values;
    }
}
