package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.model.Channels;

/** What switching a chain off and on again through {@code all-displays} puts on the wire. */
@NonNullByDefault
final class PowerBroadcast implements Scenario {
    private static final Duration TIMEOUT = Duration.ofSeconds(90);
    private static final Duration REST = Duration.ofSeconds(3);

    /** @param powerReads until all have confirmed, with any regular polls */
    private record Outcome(int frames, int powerReads, double spreadMillis, double confirmedMillis) {
    }

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        CompletableFuture<List<Outcome>> inTurn = Waits.inBackground(() -> offAndOn(false, trial));
        List<Outcome> broadcast = offAndOn(true, trial);
        boolean worked = Double.isFinite(worst(broadcast, Outcome::confirmedMillis));
        return List.of(
                Figure.of("Power to 25 by broadcast: frames written", Unit.COUNT,
                        worked ? worst(broadcast, Outcome::frames) : Double.NaN).heldTo(Target.exactly(1)),
                Figure.of("Power reads around it", Unit.COUNT, worst(broadcast, Outcome::powerReads)),
                Figure.of("Until all 25 have confirmed", Unit.MILLISECONDS, worst(broadcast, Outcome::confirmedMillis)),
                Figure.of("Without broadcast: first to last display", Unit.MILLISECONDS,
                        worst(inTurn.join(), Outcome::spreadMillis)));
    }

    private static double worst(List<Outcome> outcomes, ToDoubleFunction<Outcome> part) {
        return outcomes.stream().mapToDouble(part).max().orElseThrow();
    }

    private static List<Outcome> offAndOn(boolean broadcast, Trial trial) {
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            DrivenBridge bridge = rig.startBinding(Workload.DEFAULTS);
            DisplayGroup group = bridge.addGroup(broadcast);
            bridge.awaitReady();
            return List.of(switchAll(rig.line(), group, "OFF"), switchAll(rig.line(), group, "ON"));
        }
    }

    private static Outcome switchAll(SimulatedLine line, DisplayGroup group, String value) {
        Waits.sleep(REST);
        // Every display hears a broadcast at the same instant, and no two frames arrive at one.
        NavigableSet<Instant> writes = new ConcurrentSkipListSet<>();
        AtomicInteger powerReads = new AtomicInteger();
        line.tap((id, request) -> {
            if (request.intent().isWrite()) {
                writes.add(request.time());
            } else if (Workload.POWER_READ.equals(request.asRequest())) {
                powerReads.incrementAndGet();
            }
        });
        Instant given = line.now();
        CompletableFuture<?> result = group.command(Channels.POWER, value);
        boolean worked = Waits.until(result::isDone, TIMEOUT) && !result.isCompletedExceptionally()
                && line.allHave(Channels.POWER, value);
        return worked
                ? new Outcome(writes.size(), powerReads.get(), Unit.millisBetween(writes.first(), writes.last()),
                        Unit.millisBetween(given, line.now()))
                : new Outcome(writes.size(), powerReads.get(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
