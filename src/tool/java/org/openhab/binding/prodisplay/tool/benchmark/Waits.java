package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Waiting in real time, for the threads that direct a measurement. */
@NonNullByDefault
final class Waits {
    private static final Duration CHECK_INTERVAL = Duration.ofMillis(10);

    private Waits() {
    }

    static void sleep(Duration time) {
        sleepUntil(System.nanoTime() + time.toNanos());
    }

    /** @param deadline as {@link System#nanoTime} counts */
    static void sleepUntil(long deadline) {
        for (long left = deadline - System.nanoTime(); left > 0; left = deadline - System.nanoTime()) {
            LockSupport.parkNanos(left);
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
        }
    }

    /** Returns whether the condition came to hold within the limit. */
    static boolean until(BooleanSupplier condition, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            sleep(CHECK_INTERVAL);
        }
        return true;
    }

    /** Infinite if the condition did not come to hold within the limit. */
    static double millisUntil(BooleanSupplier condition, Duration limit) {
        long start = System.nanoTime();
        return until(condition, limit) ? Unit.millis(Duration.ofNanos(System.nanoTime() - start))
                : Double.POSITIVE_INFINITY;
    }

    /** For what a measurement needs before it can begin. */
    static void require(String what, BooleanSupplier condition, Duration limit) {
        if (!until(condition, limit)) {
            throw new IllegalStateException("waited %d s in vain until %s".formatted(limit.toSeconds(), what));
        }
    }

    /** Starts work that mostly waits on a thread of its own. */
    static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "benchmark");
            thread.setDaemon(true);
            thread.start();
        });
    }
}
