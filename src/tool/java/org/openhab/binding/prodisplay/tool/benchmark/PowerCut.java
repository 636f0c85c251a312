package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * At default parameters: what five displays that lose their mains cost the commands to the others, and their return.
 */
@NonNullByDefault
final class PowerCut implements Scenario {
    private static final Duration WINDOW = Duration.ofSeconds(25);
    /** One window holds too few commands for a p95. */
    private static final int ROUNDS = 3;
    /** Long enough for the pause between probes to reach its longest. */
    private static final Duration OUTAGE = Duration.ofSeconds(60);

    private record Outcome(double p95, long collisions) {
    }

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        CompletableFuture<Outcome> healthy = Waits.inBackground(() -> commandOthers(false, trial));
        CompletableFuture<Double> slowestReturn = Waits.inBackground(() -> slowestReturn(trial));
        Outcome cut = commandOthers(true, trial);
        return List.of(Figure.of("Command to 20 of 25, all healthy, p95", Unit.MILLISECONDS, healthy.join().p95()),
                Figure.of("In the 25 s after the other 5 fail, p95", Unit.MILLISECONDS, cut.p95()),
                Figure.ratio("That over longest exchange + gap", cut.p95(), wire.longestWait()).heldTo(
                        Target.atMost(3)),
                Figure.of("Replies that collided meanwhile", Unit.COUNT, cut.collisions()),
                Figure.of("Return at default intervals, slowest", Unit.MILLISECONDS, slowestReturn.join())
                        .heldTo(DeadDisplays.RETURN_LIMIT));
    }

    private static Outcome commandOthers(boolean cut, Trial trial) {
        RandomCommands commands = new RandomCommands(Workload.BACKLIGHT, trial.seed());
        long collisions = 0;
        for (int round = 0; round < ROUNDS; round++) {
            try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
                SimulatedLine line = rig.line();
                FailingDisplays failing = new FailingDisplays(line, trial.seed() + round);
                DrivenBridge bridge = rig.startBinding(Workload.DEFAULTS);
                bridge.awaitReady();
                if (cut) {
                    failing.cutMains();
                }
                Instant end = line.now().plus(WINDOW);
                commands.give(bridge, line, failing.others(), given -> line.now().isBefore(end));
                collisions += line.chain().collisions();
            }
        }
        return new Outcome(commands.p95(), collisions);
    }

    private static double slowestReturn(Trial trial) {
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            FailingDisplays failing = new FailingDisplays(rig.line(), trial.seed());
            DrivenBridge bridge = rig.startBinding(Workload.DEFAULTS);
            bridge.awaitReady();
            failing.cutMains();
            Waits.sleep(OUTAGE);
            return failing.slowestReturn(bridge);
        }
    }
}
