package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.PtyServer;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** Whether the binding settles on a display on a serial port that takes seconds over each request in turn. */
@NonNullByDefault
final class SlowDisplay implements Scenario {
    private static final List<Duration> REPLY_TIMES = List.of(Duration.ofMillis(1400), Duration.ofSeconds(3));
    private static final int MAX_REPLIES = 15;
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final Duration WINDOW = Duration.ofSeconds(45);

    /** @param timeouts in the window after the volume was known */
    private record Outcome(double volumeMillis, double timeouts) {
    }

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        List<CompletableFuture<List<Figure>>> slow = REPLY_TIMES.stream()
                .map(time -> Waits.inBackground(() -> figures(time, trial))).toList();
        Outcome healthy = start(faults -> {
            // It answers as in every other case.
        }, trial);
        List<Figure> figures = new ArrayList<>(
                List.of(Figure.of("Healthy serial display: volume known", Unit.MILLISECONDS, healthy.volumeMillis()),
                        Figure.of("Its timeouts after that", Unit.COUNT, healthy.timeouts())));
        slow.forEach(each -> figures.addAll(each.join()));
        return figures;
    }

    private static List<Figure> figures(Duration replyTime, Trial trial) {
        Outcome outcome = start(faults -> faults.lasting(Fault.REPLY_IN_TURN, replyTime).on(Fault.REPLY_IN_TURN),
                trial);
        String name = String.format(Locale.ROOT, "Replies after %.1f s: ", Unit.millis(replyTime) / 1000);
        return List.of(
                Figure.of(name + "volume known", Unit.MILLISECONDS, outcome.volumeMillis())
                        .heldTo(Target.atMost(MAX_REPLIES * Unit.millis(replyTime))),
                Figure.of(name + "timeouts after that", Unit.COUNT, outcome.timeouts()).heldTo(Target.exactly(0)));
    }

    private static Outcome start(Consumer<Faults> behaviour, Trial trial) {
        try (EventLoop simulatorLoop = new EventLoop()) {
            SimulatedChain chain = SimulatedLine.newChain(simulatorLoop, Hookup.SERIAL, Workload.MODEL, 1,
                    trial.seed());
            behaviour.accept(chain.faults());
            try (PtyServer pty = new PtyServer(chain); EventLoop loop = new EventLoop()) {
                DrivenBridge bridge = DrivenBridge.serial(loop, pty.path(), trial);
                try {
                    return watch(bridge.start(1, Workload.DEFAULTS), chain.display(1));
                } finally {
                    bridge.close();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outcome watch(DrivenBridge bridge, SimulatedDisplay simulated) {
        Optional<String> volume = Optional.of(simulated.value(Channels.VOLUME));
        double millis = Waits.millisUntil(() -> volume.equals(bridge.display(1).state(Channels.VOLUME)), TIMEOUT);
        if (Double.isInfinite(millis)) {
            return new Outcome(millis, Double.NaN);
        }
        long timeouts = bridge.stats().timeouts();
        simulated.forgetRequests();
        Waits.sleep(WINDOW);
        // A binding that had stopped asking would have no timeouts either.
        return new Outcome(millis,
                simulated.count(Intent.READ) > 1 ? bridge.stats().timeouts() - timeouts : Double.NaN);
    }
}
