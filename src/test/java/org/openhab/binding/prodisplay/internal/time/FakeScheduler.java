package org.openhab.binding.prodisplay.internal.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A scheduler whose clock moves only when a test moves it, and whose tasks run and throw on the test's thread. */
public final class FakeScheduler implements Scheduler {
    public static final Instant START = Instant.parse("2026-01-05T00:00:00Z");

    private static final int MAX_TASKS_IN_ONE_MOMENT = 5_000_000;

    private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    private final TreeSet<Entry> timers = new TreeSet<>();
    private volatile Instant now = START;
    private long timersMade;
    private int tasksInThisMoment;

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public void execute(Runnable task) {
        tasks.add(Objects.requireNonNull(task));
    }

    @Override
    public Timer schedule(Instant when, Runnable task) {
        Entry entry = new Entry(Instants.max(when, now), timersMade++, task);
        timers.add(entry);
        return entry;
    }

    /** Runs all that is due within the duration, in order. Zero runs what is due now. */
    public void advance(Duration duration) {
        runUntil(() -> false, duration);
    }

    /** Runs until the condition holds, and says whether it came to hold within the limit. */
    public boolean runUntil(BooleanSupplier condition, Duration limit) {
        Instant end = now.plus(limit);
        tasksInThisMoment = 0;
        while (!condition.getAsBoolean()) {
            if (!runNext(end)) {
                now = end;
                return condition.getAsBoolean();
            }
        }
        return true;
    }

    /** Fails unless the moment comes, since the test would go on in another situation than it describes. */
    public void await(BooleanSupplier condition, Duration limit) {
        if (!runUntil(condition, limit)) {
            throw new AssertionError("It did not happen within " + limit.toSeconds() + " s");
        }
    }

    public <T> T await(CompletableFuture<T> result, Duration limit) {
        await(result::isDone, limit);
        return result.join();
    }

    /** Does blocking work on another thread, and moves the clock in small steps for as long as that is not done. */
    public <T> T awaitOtherThread(Supplier<T> work) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work);
        while (!result.handle((value, failure) -> true).completeOnTimeout(false, 1, TimeUnit.MILLISECONDS).join()) {
            advance(Duration.ofMillis(50));
        }
        return result.join();
    }

    public Duration elapsed() {
        return Duration.between(START, now);
    }

    /** The tasks and timers that have yet to run. */
    public int pending() {
        return tasks.size() + timers.size();
    }

    private boolean runNext(Instant end) {
        Runnable task = tasks.poll();
        if (task == null) {
            if (timers.isEmpty() || timers.first().when.isAfter(end)) {
                return false;
            }
            Entry due = timers.pollFirst();
            if (due.when.isAfter(now)) {
                now = due.when;
                tasksInThisMoment = 0;
            }
            task = due.task;
        }
        if (++tasksInThisMoment > MAX_TASKS_IN_ONE_MOMENT) {
            throw new IllegalStateException("Tasks keep coming and time stands still at " + elapsed());
        }
        task.run();
        return true;
    }

    private final class Entry implements Timer, Comparable<Entry> {
        private final Instant when;
        private final long order;
        private final Runnable task;

        Entry(Instant when, long order, Runnable task) {
            this.when = when;
            this.order = order;
            this.task = task;
        }

        @Override
        public void cancel() {
            timers.remove(this);
        }

        @Override
        public int compareTo(Entry other) {
            int byTime = when.compareTo(other.when);
            return byTime != 0 ? byTime : Long.compare(order, other.order);
        }
    }
}
