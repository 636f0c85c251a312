package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** The five displays of a line that lose their mains. */
@NonNullByDefault
final class FailingDisplays {
    private static final int COUNT = 5;
    private static final Duration TIMEOUT = Duration.ofSeconds(90);

    private final SimulatedLine line;
    private final List<Integer> ids;

    FailingDisplays(SimulatedLine line, long seed) {
        this.line = line;
        ids = new Random(seed).ints(1, line.length() + 1).distinct().limit(COUNT).boxed().toList();
    }

    List<Integer> others() {
        return line.ids().stream().filter(id -> !ids.contains(id)).toList();
    }

    double sum(ToDoubleFunction<Integer> byId) {
        return ids.stream().mapToDouble(byId).sum();
    }

    void cutMains() {
        ids.forEach(id -> line.chain().display(id).faults().on(Fault.DEAD));
    }

    /** Gives them their mains back, and returns the longest time until one was ONLINE. */
    double slowestReturn(DrivenBridge bridge) {
        return ids.stream().map(id -> Waits.inBackground(() -> timeToNotice(bridge.display(id)))).toList().stream()
                .mapToDouble(CompletableFuture::join).max().orElseThrow();
    }

    /** The display returns at the worst moment: just after it has ignored a probe. */
    private double timeToNotice(Display display) {
        SimulatedDisplay simulated = line.chain().display(display.id());
        CompletableFuture<Instant> returned = new CompletableFuture<>();
        simulated.onRequest(request -> {
            if (returned.complete(request.time())) {
                line.afterwards(() -> simulated.faults().off(Fault.DEAD));
            }
        });
        Waits.require("a dead display was OFFLINE", () -> display.status().isOffline(), TIMEOUT);
        return Waits.until(() -> returned.isDone() && display.status().isOnline(), TIMEOUT)
                ? Unit.millisBetween(returned.join(), line.now())
                : Double.POSITIVE_INFINITY;
    }
}
