package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** Whether host names that are slow to fail hold up a bridge whose name resolves, and how many threads they take. */
@NonNullByDefault
final class HostNames implements Scenario {
    private static final int OTHERS = 24;
    private static final int MANY = 200;
    private static final Duration TIME_TO_FAIL = Duration.ofSeconds(5);
    /** Takes in the first attempts after the names have failed. */
    private static final Duration WINDOW = Duration.ofSeconds(8);
    private static final Duration TIMEOUT = Duration.ofSeconds(40);

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        // Not counted, because it would time the loading of classes.
        untilOnline(0, trial);
        double healthy = untilOnline(0, trial);
        double amongFailing = untilOnline(OTHERS, trial);
        List<Integer> threads = Stream.of(OTHERS, MANY, 2 * MANY)
                .map(names -> Waits.inBackground(() -> threads(names, trial))).toList().stream()
                .map(CompletableFuture::join).toList();
        return List.of(Figure.of("ONLINE behind 24 names that resolve", Unit.MILLISECONDS, healthy),
                Figure.of("ONLINE behind 24 that take 5 s to fail", Unit.MILLISECONDS, amongFailing).heldTo(
                        Target.atMost(1000)),
                Figure.of("24 failing names: lookup threads", Unit.COUNT, threads.get(0)),
                Figure.of("200 failing names: lookup threads", Unit.COUNT, threads.get(1)),
                Figure.of("400 failing names: lookup threads", Unit.COUNT, threads.get(2))
                        .heldTo(Target.atMost(threads.get(1))));
    }

    /** The bridge that is timed starts last, so that every other name is ahead of its own. */
    private static double untilOnline(int failing, Trial trial) {
        FakeResolver resolver = new FakeResolver(TIME_TO_FAIL);
        try (EventLoop simulatorLoop = new EventLoop(); EventLoop loop = new EventLoop(resolver)) {
            List<Endpoint> good = IntStream.rangeClosed(failing, OTHERS).mapToObj(
                    index -> resolver.register(name(index), new SimulatedLine(simulatorLoop, 1, index).endpoint()))
                    .toList();
            startFailing(failing, loop, trial);
            List<DrivenBridge> bridges = good.stream().map(endpoint -> start(endpoint, loop, trial)).toList();
            Display last = bridges.get(bridges.size() - 1).display(1);
            return Waits.millisUntil(() -> last.status().isOnline(), TIMEOUT);
        }
    }

    private static int threads(int failing, Trial trial) {
        FakeResolver resolver = new FakeResolver(TIME_TO_FAIL);
        try (EventLoop loop = new EventLoop(resolver)) {
            startFailing(failing, loop, trial);
            Waits.require("a name was looked up", () -> resolver.mostThreads() > 0, WINDOW);
            Waits.sleep(WINDOW);
            return resolver.mostThreads();
        }
    }

    private static void startFailing(int count, EventLoop loop, Trial trial) {
        IntStream.range(0, count).forEach(index -> start(new Endpoint(name(index), 5000), loop, trial));
    }

    private static DrivenBridge start(Endpoint endpoint, EventLoop loop, Trial trial) {
        return DrivenBridge.tcp(loop, endpoint, trial).start(1, Workload.DEFAULTS);
    }

    private static String name(int index) {
        return "display-%d.invalid".formatted(index);
    }
}
