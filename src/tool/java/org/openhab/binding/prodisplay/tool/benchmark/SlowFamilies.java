package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.maker.lg.LgSignage;
import org.openhab.binding.prodisplay.internal.maker.nec.SharpNec;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.SparseDisplay;

/** What comes first, and how long a backup takes, on the two families that need the most time for a request. */
@NonNullByDefault
final class SlowFamilies implements Scenario {
    private static final Duration MAX_HEALTH = Duration.ofSeconds(20);
    private static final Duration MAX_BACKUP = Duration.ofMinutes(2);
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        CompletableFuture<Double> nec = Waits.inBackground(() -> backup(SharpNec.MODEL, Fault.REQUEST_REFUSED, trial));
        CompletableFuture<Double> lg = Waits.inBackground(() -> backup(LgSignage.MODEL, Fault.REPLY_LOST, trial));
        return List.of(
                Figure.of("Sharp/NEC, all channels: health known", Unit.MILLISECONDS, health(trial))
                        .heldTo(Target.atMost(Unit.millis(MAX_HEALTH))),
                Figure.of("Backup of a Sharp/NEC that refuses most", Unit.MILLISECONDS, nec.join())
                        .heldTo(Target.atMost(Unit.millis(MAX_BACKUP))),
                Figure.of("Backup of an LG that ignores most", Unit.MILLISECONDS, lg.join())
                        .heldTo(Target.atMost(Unit.millis(MAX_BACKUP))));
    }

    private static double health(Trial trial) {
        Model model = SharpNec.MODEL;
        Set<Channel> all = model.controls().stream().map(Control::channel).collect(Collectors.toSet());
        return on(model, trial, (simulated, bridge) -> {
            bridge.start(model, 1, Map.of(), all);
            return Waits.millisUntil(() -> Channels.HEALTH.stream().allMatch(bridge::knowsAll), TIMEOUT);
        });
    }

    private static double backup(Model model, Fault lack, Trial trial) {
        return on(model, trial, (simulated, bridge) -> {
            SparseDisplay.lackAdvancedSettings(simulated, lack);
            CompletableFuture<Backup> backup = Backup.take(bridge.start(model, 1, Map.of(), Set.of()).display(1));
            double millis = Waits.millisUntil(backup::isDone, TIMEOUT);
            return backup.isCompletedExceptionally() ? Double.NaN : millis;
        });
    }

    private static double on(Model model, Trial trial, BiFunction<SimulatedDisplay, DrivenBridge, Double> measurement) {
        try (EventLoop simulatorLoop = new EventLoop();
                SimulatedLine line = new SimulatedLine(simulatorLoop, model, 1, trial.seed());
                EventLoop loop = new EventLoop()) {
            DrivenBridge bridge = DrivenBridge.tcp(loop, line.endpoint(), trial);
            try {
                return measurement.apply(line.chain().display(1), bridge);
            } finally {
                bridge.close();
            }
        }
    }
}
