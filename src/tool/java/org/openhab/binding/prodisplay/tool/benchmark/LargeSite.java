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
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

/** Many bridges with one display each on one event loop, of which every tenth hangs. */
@NonNullByDefault
final class LargeSite {
    private static final Duration SETTLING = Duration.ofSeconds(5);
    /** The simulator's listening socket, and both ends of the connection. */
    private static final int FILES_PER_BRIDGE = 3;
    private static final int SPARE_FILES = 100;

    /**
     * What is asked of each display.
     *
     * @param startUp the time over which the bridges' starts are spread
     * @param meanPause between two commands to one display
     */
    record Load(Map<String, ?> parameters, Set<Channel> channels, Duration startUp, Duration meanPause,
            Duration window) {
    }

    record Outcome(int threads, double p95, long lostCommands, double kilobytesPerDisplay, Work work,
            double longestCallMillis, int blockedCalls) {
    }

    /** The binding's processor time and requests are per display and second; the percentages are of the time. */
    record Work(double cpuMicros, double requests, double simulatorPercent, double collectionPercent) {
    }

    private record Counters(long nanos, long bindingCpuNanos, long simulatorCpuNanos, long collectionNanos,
            long requests) {
    }

    /** @param deliveries null where the bridge hangs */
    private record Room(Endpoint endpoint, @Nullable Deliveries deliveries) {
    }

    private record Planned(long atNanos, int room, String value) {
    }

    private final List<Room> rooms = new ArrayList<>();
    private final Map<Integer, DrivenBridge> bridges = new ConcurrentHashMap<>();
    private final AtomicLong requests = new AtomicLong();
    private final EventLoop simulatorLoop;
    private final SharedPool pool;
    private final Load load;
    private final Trial trial;
    private final Random random;

    private LargeSite(EventLoop simulatorLoop, SharedPool pool, Load load, Trial trial) {
        this.simulatorLoop = simulatorLoop;
        this.pool = pool;
        this.load = load;
        this.trial = trial;
        random = new Random(trial.seed());
    }

    static Outcome measure(int size, Load load, Trial trial) {
        Machine.requireOpenFiles((long) FILES_PER_BRIDGE * size + SPARE_FILES);
        try (EventLoop simulatorLoop = new EventLoop();
                StuckPort stuck = new StuckPort();
                SharedPool pool = new SharedPool()) {
            LargeSite site = new LargeSite(simulatorLoop, pool, load, trial);
            for (int index = 0; index < size; index++) {
                site.rooms.add(site.room(index, stuck));
            }
            return site.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Half of those that hang never connect; the other half connect and hear nothing. Closing the loop ends all. */
    private Room room(int index, StuckPort stuck) {
        if (index % 20 == 0) {
            return new Room(stuck.endpoint(), null);
        }
        SimulatedLine line = new SimulatedLine(simulatorLoop, 1, index);
        if (index % 10 == 0) {
            line.chain().faults().on(Fault.CONNECTION_HANGS);
            return new Room(line.endpoint(), null);
        }
        line.tap((id, request) -> requests.incrementAndGet());
        return new Room(line.endpoint(), new Deliveries(line, Workload.BACKLIGHT));
    }

    private Outcome run() {
        long heapBefore = Machine.heapInUse();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Set<Long> otherThreads = CpuTime.liveThreads();
        threads.resetPeakThreadCount();
        try (EventLoop loop = new EventLoop()) {
            startBridges(loop);
            Counters before = counters(otherThreads);
            List<CompletableFuture<Double>> commands = giveCommands();
            // Before the wait for late commands, whose idle time would thin out the work.
            Work work = workBetween(before, counters(otherThreads));
            double p95 = Deliveries.collect(commands).percentile(95);
            long lost = commands.stream().filter(command -> !command.isDone()).count();
            int blockedCalls = pool.drain();
            double kilobytes = (Machine.heapInUse() - heapBefore) / 1000.0 / rooms.size();
            blockedCalls = Math.max(blockedCalls, callsBlockedBy(loop));
            return new Outcome(threads.getPeakThreadCount() - otherThreads.size(), p95, lost, kilobytes, work,
                    pool.longestCallMillis(), blockedCalls);
        }
    }

    private Counters counters(Set<Long> otherThreads) {
        return new Counters(System.nanoTime(), CpuTime.nanosOfAllBut(otherThreads) + pool.cpuNanos(),
                CpuTime.nanosOf(simulatorLoop), Machine.collectionTime().toNanos(), requests.get());
    }

    private Work workBetween(Counters before, Counters after) {
        double nanos = after.nanos() - before.nanos();
        double displaySeconds = rooms.size() * nanos / 1e9;
        return new Work((after.bindingCpuNanos() - before.bindingCpuNanos()) / 1e3 / displaySeconds,
                (after.requests() - before.requests()) / displaySeconds,
                100 * (after.simulatorCpuNanos() - before.simulatorCpuNanos()) / nanos,
                100 * (after.collectionNanos() - before.collectionNanos()) / nanos);
    }

    private void startBridges(EventLoop loop) {
        long begin = System.nanoTime();
        IntStream.range(0, rooms.size()).forEach(index -> {
            Waits.sleepUntil(begin + load.startUp().toNanos() * index / rooms.size());
            pool.call(() -> bridges.put(index, start(index, loop)));
        });
        Waits.require("all bridges had started", () -> bridges.size() == rooms.size(), Duration.ofMinutes(1));
        IntStream.range(0, rooms.size()).filter(index -> rooms.get(index).deliveries() != null)
                .forEach(index -> bridge(index).awaitReady());
        Waits.sleep(SETTLING);
    }

    private DrivenBridge start(int index, EventLoop loop) {
        return DrivenBridge.tcp(loop, rooms.get(index).endpoint(), trial).start(Workload.MODEL, 1, load.parameters(),
                load.channels());
    }

    private DrivenBridge bridge(int index) {
        return Objects.requireNonNull(bridges.get(index));
    }

    /** Every display gets commands at the same rate, also those that hang. The clock starts before the pool. */
    private List<CompletableFuture<Double>> giveCommands() {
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
        return delays;
    }

    private List<Planned> plan() {
        int shortestPause = (int) load.meanPause().toMillis() / 2;
        int longestPause = 3 * shortestPause;
        List<Planned> plan = new ArrayList<>();
        for (int room = 0; room < rooms.size(); room++) {
            long millis = random.nextInt(longestPause);
            for (int value = 1; millis < load.window().toMillis(); value++) {
                plan.add(new Planned(Duration.ofMillis(millis).toNanos(), room, String.valueOf(value)));
                millis += random.nextInt(shortestPause, longestPause);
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
                bridge.display(1).refresh(Channels.VOLUME);
                bridge.close();
                start(index, loop).close();
            }));
            return pool.drain();
        } finally {
            released.complete(true);
        }
    }
}
