package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Stands for the five threads on which openHAB calls the handlers of all bindings, and times each call. */
@NonNullByDefault
final class SharedPool implements AutoCloseable {
    private static final int THREADS = 5;
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(THREADS, THREADS, 0, TimeUnit.SECONDS,
            new LinkedBlockingQueue<>());
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicLong longestNanos = new AtomicLong();
    private final AtomicLong cpuNanos = new AtomicLong();

    SharedPool() {
        threads.prestartAllCoreThreads();
    }

    /** A call that throws stays unfinished. */
    void call(Runnable call) {
        unfinished.incrementAndGet();
        threads.execute(() -> {
            long start = System.nanoTime();
            long cpuBefore = CpuTime.nanosOfThisThread();
            call.run();
            cpuNanos.addAndGet(CpuTime.nanosOfThisThread() - cpuBefore);
            longestNanos.accumulateAndGet(System.nanoTime() - start, Math::max);
            unfinished.decrementAndGet();
        });
    }

    /** Waits for the calls so far, and returns how many did not end. */
    int drain() {
        Waits.until(() -> unfinished.get() == 0, TIMEOUT);
        return unfinished.get();
    }

    /** The processor time of the calls so far. */
    long cpuNanos() {
        return cpuNanos.get();
    }

    double longestCallMillis() {
        return Unit.millis(Duration.ofNanos(longestNanos.get()));
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
