package org.openhab.binding.prodisplay.tool.demo;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Waits for something that another thread brings about, and that sends no signal. */
@NonNullByDefault
public final class Conditions {
    /** Only a failure takes this long, so it can be generous to a busy machine. */
    private static final Duration LIMIT = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(10);

    private Conditions() {
    }

    /** @throws IllegalStateException with the complaint, if the condition does not come true */
    public static void await(BooleanSupplier condition, Supplier<String> complaint) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > LIMIT.toNanos() || Thread.currentThread().isInterrupted()) {
                throw new IllegalStateException(complaint.get());
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }

    /** @throws IllegalStateException naming both values, if the actual one does not become the expected one */
    public static void awaitValue(String subject, Object expected, Supplier<?> actual) {
        await(() -> expected.equals(actual.get()), () -> subject + " is " + actual.get() + ", not " + expected);
    }
}
