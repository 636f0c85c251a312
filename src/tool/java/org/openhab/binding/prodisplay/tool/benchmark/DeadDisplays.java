package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What five dead displays cost an overloaded line, and how soon they are noticed when they return. */
@NonNullByDefault
final class DeadDisplays implements Scenario {
    static final Target RETURN_LIMIT = Target.atMost(10_000);

    private static final Duration ONSET = Duration.ofSeconds(30);
    private static final Duration WINDOW = Duration.ofSeconds(100);

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            SimulatedLine line = rig.line();
            FailingDisplays failing = new FailingDisplays(line, trial.seed());
            Holds holds = new Holds();
            line.tap((id, request) -> holds.note(id, request.time()));
            DrivenBridge bridge = rig.startBinding(Workload.OVERLOAD);
            bridge.awaitReady();
            Waits.sleep(ONSET);

            Instant died = line.now();
            failing.cutMains();
            Waits.sleep(ONSET.plus(WINDOW));
            Instant settled = died.plus(ONSET);
            Instant end = line.now();
            double healthy = failing.sum(id -> holds.share(id, died.minus(ONSET), died));
            double atOnset = failing.sum(id -> holds.share(id, died, settled));
            double steady = failing.sum(id -> holds.steadyShare(id, settled, end));
            return List.of(
                    Figure.of("5 of 25 dead: their share of the line", Unit.PERCENT, steady).heldTo(Target.atMost(10)),
                    Figure.of("Their share in the 30 s after all 5 fail", Unit.PERCENT, atOnset)
                            .heldTo(Target.atMost(15)),
                    Figure.of("Their share in the 30 s before, healthy", Unit.PERCENT, healthy),
                    Figure.of("Return until ONLINE, slowest", Unit.MILLISECONDS, failing.slowestReturn(bridge))
                            .heldTo(RETURN_LIMIT));
        }
    }
}
