package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** How much of the wire is used when more polling is due than it can carry, and whether any channel is starved. */
@NonNullByDefault
final class Polling implements Scenario {
    private static final Duration BASELINE_WINDOW = Duration.ofSeconds(120);
    private static final Duration MAX_WINDOW = Duration.ofSeconds(300);

    private record Use(double busyPercent, double exchangesPerSecond) {
    }

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        Map<Strategy, CompletableFuture<Use>> uses = new EnumMap<>(Strategy.class);
        Strategy.OTHERS.forEach(strategy -> uses.put(strategy, Waits.inBackground(() -> useBy(strategy, trial))));
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            Refreshes refreshes = new Refreshes(rig.line());
            DrivenBridge bridge = rig.startBinding(Workload.OVERLOAD);
            bridge.awaitReady();
            uses.put(Strategy.BINDING, CompletableFuture.completedFuture(
                    useDuring(rig.line(), () -> Waits.until(() -> refreshes.missing() == 0, MAX_WINDOW))));
            return List.of(
                    Figure.of("25 displays, overloaded: line busy", Unit.PERCENT, each(uses, Use::busyPercent))
                            .heldTo(Target.atLeast(95)),
                    Figure.of("Exchanges", Unit.PER_SECOND, each(uses, Use::exchangesPerSecond)),
                    Figure.of("Linked settings never refreshed", Unit.COUNT, refreshes.missing())
                            .heldTo(Target.exactly(0)),
                    Figure.of("Slowest refresh of a setting", Unit.MILLISECONDS, refreshes.slowest()),
                    Figure.of("Overload notices", Unit.COUNT, bridge.overloadNotices()).heldTo(Target.exactly(1)));
        }
    }

    private static Use useBy(Strategy strategy, Trial trial) {
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            rig.overload(strategy);
            return useDuring(rig.line(), () -> Waits.sleep(BASELINE_WINDOW));
        }
    }

    private static Use useDuring(SimulatedLine line, Runnable window) {
        AtomicInteger exchanges = new AtomicInteger();
        line.tap((id, request) -> exchanges.incrementAndGet());
        Instant start = line.now();
        Duration busyBefore = line.chain().busyTime();
        window.run();
        double busy = Unit.millis(line.chain().busyTime().minus(busyBefore));
        double elapsed = Unit.millisBetween(start, line.now());
        return new Use(100 * busy / elapsed, 1000 * exchanges.get() / elapsed);
    }

    private static Map<Strategy, Double> each(Map<Strategy, CompletableFuture<Use>> uses, Function<Use, Double> part) {
        Map<Strategy, Double> values = new EnumMap<>(Strategy.class);
        uses.forEach((strategy, use) -> values.put(strategy, part.apply(use.join())));
        return values;
    }
}
