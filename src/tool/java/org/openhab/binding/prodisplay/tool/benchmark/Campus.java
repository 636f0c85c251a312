package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

/** Many bridges with one display each on one event loop, of which every tenth hangs. */
@NonNullByDefault
final class Campus {
    private static final Duration WINDOW = Duration.ofSeconds(30);
    private static final Duration SETTLING = Duration.ofSeconds(5);
    /** So that the window holds exactly one round of the slow poll. */
    private static final Map<String, Long> PARAMETERS = Map.of(Parameter.SETTINGS_INTERVAL.key(), WINDOW.toSeconds());
    private static final int SHORTEST_PAUSE_MILLIS = 500;
    private static final int LONGEST_PAUSE_MILLIS = 1500;

    record Outcome(int threads, double p95, double kilobytesPerDisplay, double longestCallMillis, int blockedCalls) {
    }

    /** @param deliveries null where the bridge hangs */
    private record Room(Endpoint endpoint, @Nullable Deliveries deliveries) {
    }

    private record Planned(long atNanos, int room, String value) {
    }

    private final List<Room> rooms = new ArrayList<>();
    private final Map<Integer, TcpBridge> bridges = new ConcurrentHashMap<>();
    private final SharedPool pool;
    private final Trial trial;
    private final Random random;

    private Campus(SharedPool pool, Trial trial) {
        this.pool = pool;
        this.trial = trial;
        random = new Random(trial.seed());
    }

    static Outcome measure(int size, Trial trial) {
        try (EventLoop simulatorLoop = new EventLoop();
                StuckPort stuck = new StuckPort();
                SharedPool pool = new SharedPool()) {
            Campus campus = new Campus(pool, trial);
            for (int index = 0; index < size; index++) {
                campus.rooms.add(room(index, simulatorLoop, stuck));
            }
            return campus.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Half of those that hang never connect; the other half connect and hear nothing. Closing the loop ends all. */
    private static Room room(int index, EventLoop simulatorLoop, StuckPort stuck) {
        if (index % 20 == 0) {
            return new Room(stuck.endpoint(), null);
        }
        SimulatedLine line = new SimulatedLine(simulatorLoop, 1, index);
        if (index % 10 == 0) {
            line.chain().faults().on(Fault.CONNECTION_HANGS);
            return new Room(line.endpoint(), null);
        }
        return new Room(line.endpoint(), new Deliveries(line, Workload.BACKLIGHT));
    }

    private Outcome run() {
        long heapBefore = Machine.heapInUse();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        int threadsBefore = threads.getThreadCount();
        threads.resetPeakThreadCount();
        try (EventLoop loop = new EventLoop()) {
            startBridges(loop);
            double p95 = commandDelays().percentile(95);
            int blockedCalls = pool.drain();
            double kilobytes = (Machine.heapInUse() - heapBefore) / 1000.0 / rooms.size();
            blockedCalls = Math.max(blockedCalls, callsBlockedBy(loop));
            return new Outcome(threads.getPeakThreadCount() - threadsBefore, p95, kilobytes, pool.longestCallMillis(),
                    blockedCalls);
        }
    }

    private void startBridges(EventLoop loop) {
        IntStream.range(0, rooms.size()).forEach(index -> pool.call(() -> bridges.put(index, start(index, loop))));
        Waits.require("all bridges had started", () -> bridges.size() == rooms.size(), Duration.ofMinutes(1));
        IntStream.range(0, rooms.size()).filter(index -> rooms.get(index).deliveries() != null)
                .forEach(index -> bridge(index).awaitReady());
        Waits.sleep(SETTLING);
    }

    private TcpBridge start(int index, EventLoop loop) {
        return new TcpBridge(loop, rooms.get(index).endpoint(), trial).start(1, PARAMETERS);
    }

    private TcpBridge bridge(int index) {
        return Objects.requireNonNull(bridges.get(index));
    }

    /** Every display gets commands at the same rate, also those that hang. The clock starts before the pool. */
    private Samples commandDelays() {
        List<Planned> plan = plan();
        List<CompletableFuture<Double>> delays = new ArrayList<>();
        long start = System.nanoTime();
        for (Planned command : plan) {
            Waits.sleepUntil(start + command.atNanos());
            Deliveries deliveries = rooms.get(command.room()).deliveries();
            if (deliveries != null) {
                delays.add(deliveries.expect(1, command.value()));
            }
            pool.call(() -> bridge(command.room()).command(1, Workload.BACKLIGHT, command.value()));
        }
        return Deliveries.collect(delays);
    }

    private List<Planned> plan() {
        List<Planned> plan = new ArrayList<>();
        for (int room = 0; room < rooms.size(); room++) {
            long millis = random.nextInt(LONGEST_PAUSE_MILLIS);
            for (int value = 1; millis < WINDOW.toMillis(); value++) {
                plan.add(new Planned(Duration.ofMillis(millis).toNanos(), room, String.valueOf(value)));
                millis += random.nextInt(SHORTEST_PAUSE_MILLIS, LONGEST_PAUSE_MILLIS);
            }
        }
        plan.sort(Comparator.comparingLong(Planned::atNanos));
        return plan;
    }

    /** With the binding's thread held still, a call that waited for it, or for a display, could not end. */
    private int callsBlockedBy(EventLoop loop) {
        CompletableFuture<Boolean> held = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        loop.execute(() -> {
            held.complete(true);
            released.join();
        });
        try {
            Waits.require("the binding's thread was held", held::isDone, Duration.ofSeconds(30));
            bridges.forEach((index, bridge) -> pool.call(() -> {
                bridge.command(1, Workload.BACKLIGHT, "0");
                bridge.display(1).refresh(Feature.VOLUME);
                bridge.close();
                start(index, loop).close();
            }));
            return pool.drain();
        } finally {
            released.complete(true);
        }
    }
}
