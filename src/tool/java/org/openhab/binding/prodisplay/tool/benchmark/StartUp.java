package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channels;

/** How soon after its start a bridge knows which displays are on, and whether it asks anything else first. */
@NonNullByDefault
final class StartUp implements Scenario {
    private static final int STARTS = 5;
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    private record Start(double millis, int earlyReads) {
    }

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        // Not counted, because it would time the loading of classes.
        start(trial);
        List<Start> starts = Stream.generate(() -> start(trial)).limit(STARTS).toList();
        Map<Strategy, Double> times = Map.of(Strategy.WIRE_LIMIT, Workload.CHAIN_LENGTH * wire.powerRead(),
                Strategy.BINDING, starts.stream().mapToDouble(Start::millis).max().orElseThrow());
        return List.of(
                Figure.of("Start-up: 25 power states known, slowest", Unit.MILLISECONDS, times)
                        .heldTo(Target.atMost(wire.startUpLimit(Workload.CHAIN_LENGTH))),
                Figure.of("Other reads before the last power read", Unit.COUNT,
                        starts.stream().mapToInt(Start::earlyReads).max().orElseThrow()).heldTo(Target.exactly(0)));
    }

    private static Start start(Trial trial) {
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            SimulatedLine line = rig.line();
            Set<Integer> asked = new HashSet<>();
            AtomicInteger earlyReads = new AtomicInteger();
            line.tap((id, request) -> {
                if (Workload.POWER_READ.equals(request.asRequest())) {
                    asked.add(id);
                } else if (asked.size() < Workload.CHAIN_LENGTH) {
                    earlyReads.incrementAndGet();
                }
            });
            Instant begin = line.now();
            DrivenBridge bridge = rig.startBinding(Workload.DEFAULTS);
            boolean known = Waits.until(() -> bridge.knowsAll(Channels.POWER), TIMEOUT);
            return new Start(known ? Unit.millisBetween(begin, line.now()) : Double.POSITIVE_INFINITY,
                    earlyReads.get());
        }
    }
}
