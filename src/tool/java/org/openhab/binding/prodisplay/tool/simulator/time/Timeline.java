package org.openhab.binding.prodisplay.tool.simulator.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** The time and chance of one simulated chain, and the lock that lets other threads look at it and change it. */
@NonNullByDefault
public final class Timeline {
    private final Scheduler scheduler;
    private final Random random;

    public Timeline(Scheduler scheduler, long seed) {
        this.scheduler = scheduler;
        random = new Random(seed);
    }

    public Instant now() {
        return scheduler.now();
    }

    public Random random() {
        return random;
    }

    public Bytes randomBytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return Bytes.copyOf(bytes);
    }

    public Duration upTo(Duration limit) {
        return Duration.ofNanos((long) (limit.toNanos() * random.nextDouble()));
    }

    public void soon(Runnable task) {
        scheduler.execute(() -> runLocked(task));
    }

    /** May be called from any thread. */
    public void at(Instant when, Runnable task) {
        scheduler.execute(() -> scheduler.schedule(when, () -> runLocked(task)));
    }

    public void after(Duration delay, Runnable task) {
        at(now().plus(delay), task);
    }

    public synchronized void runLocked(Runnable task) {
        task.run();
    }
}
