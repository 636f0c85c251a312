package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;

/** How long a command takes to reach its display on an overloaded line. */
@NonNullByDefault
final class CommandDelay implements Scenario {
    private static final int LONG_CHAIN = 250;
    private static final int COMMANDS = 200;

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        CompletableFuture<Double> onLongChain = Waits
                .inBackground(() -> p95(Strategy.BINDING, LONG_CHAIN, Workload.BACKLIGHT, trial));
        Map<Strategy, Double> delays = Strategy
                .compare(strategy -> p95(strategy, Workload.CHAIN_LENGTH, Workload.BACKLIGHT, trial));
        Target limit = Target.atMost(wire.commandLimit());
        return List.of(Figure.of("Command under that load, p95", Unit.MILLISECONDS, delays).heldTo(limit),
                Figure.of("The same with 250 displays", Unit.MILLISECONDS, onLongChain.join()).heldTo(limit));
    }

    /** The same for a setting that shares its frame. */
    static List<Figure> readFirst(WireTimes wire, Trial trial) {
        double delay = p95(Strategy.BINDING, Workload.CHAIN_LENGTH, Workload.VOLUME, trial);
        return List.of(Figure.of("Command that must read first, p95", Unit.MILLISECONDS, delay)
                .heldTo(Target.atMost(wire.readFirstLimit())));
    }

    private static double p95(Strategy strategy, int displays, Control control, Trial trial) {
        try (Rig rig = new Rig(displays, trial)) {
            RandomCommands commands = new RandomCommands(control, trial.seed());
            commands.give(rig.overload(strategy), rig.line(), rig.line().ids(), given -> given < COMMANDS);
            return commands.p95();
        }
    }
}
