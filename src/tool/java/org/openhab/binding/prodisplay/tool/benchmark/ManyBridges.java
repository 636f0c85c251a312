package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;

/** Whether threads, delay and memory stay in bounds from 50 bridges to 500. */
@NonNullByDefault
final class ManyBridges implements Scenario {
    /** A call that waited for a hanging bridge would last at least the shortest time-out. */
    private static final double MIN_TIMEOUT_MILLIS = 500;
    private static final Duration WINDOW = Duration.ofSeconds(30);
    /** The window holds exactly one round of the slow poll. */
    private static final LargeSite.Load LOAD = new LargeSite.Load(
            Map.of(Parameter.SETTINGS_INTERVAL.key(), WINDOW.toSeconds()), Workload.ALL_CHANNELS, Duration.ZERO,
            Duration.ofSeconds(1), WINDOW);

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        LargeSite.Outcome few = LargeSite.measure(50, LOAD, trial);
        LargeSite.Outcome many = LargeSite.measure(500, LOAD, trial);
        return List.of(Figure.of("50 bridges, a tenth hanging: threads", Unit.COUNT, few.threads()),
                Figure.of("500 bridges: threads", Unit.COUNT, many.threads()).heldTo(Target.atMost(few.threads())),
                Figure.of("Command at 50 bridges, p95", Unit.MILLISECONDS, few.p95()),
                Figure.of("Command at 500 bridges, p95", Unit.MILLISECONDS, many.p95()),
                Figure.ratio("p95 at 500 over p95 at 50", many.p95(), few.p95()).heldTo(Target.atMost(1.5)),
                Figure.of("Heap per display at 500", Unit.KILOBYTES, many.kilobytesPerDisplay())
                        .heldTo(Target.atMost(100)),
                Figure.of("Shared pool: calls that block", Unit.COUNT, few.blockedCalls() + many.blockedCalls())
                        .heldTo(Target.exactly(0)),
                Figure.of("Shared pool: longest call", Unit.MILLISECONDS,
                        Math.max(few.longestCallMillis(), many.longestCallMillis()))
                        .heldTo(Target.atMost(MIN_TIMEOUT_MILLIS)));
    }
}
