package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts what happens on a line, and remembers the latest of it. */
@NonNullByDefault
public final class TrafficLog {
    public static final int EVENTS_KEPT = 100;
    private static final Duration LOAD_PERIOD = Duration.ofSeconds(30);

    /** The line is kept free for a command's next step for about this long. */
    private static final Duration USUAL_GAP = Duration.ofMillis(100);

    private final Logger logger = LoggerFactory.getLogger(TrafficLog.class);
    private final Scheduler scheduler;
    private final Deque<LineEvent> events = new ArrayDeque<>();
    private final long[] counts = new long[LineEvent.Kind.values().length];
    private Consumer<LineEvent> observer = event -> {
    };

    private long roundTrips;
    private Duration allRoundTrips = Duration.ZERO;
    private Duration longestRoundTrip = Duration.ZERO;
    private Duration usualRoundTrip = Duration.ofMillis(30);

    /** The load is the busy time since the older of two marks, which leapfrog. */
    private record Mark(Instant at, Duration busy) {
    }

    private Duration busy = Duration.ZERO;
    private Instant lastBusy = Instants.LONG_AGO;
    private Duration commandTime = Duration.ZERO;
    private @Nullable Instant commandSince;
    private Mark olderMark;
    private Mark newerMark;

    TrafficLog(Scheduler scheduler) {
        this.scheduler = scheduler;
        newerMark = new Mark(scheduler.now(), Duration.ZERO);
        olderMark = newerMark;
    }

    /** Tells the observer of each event from now on, in place of any earlier observer. */
    public void observe(Consumer<LineEvent> newObserver) {
        observer = newObserver;
    }

    public List<LineEvent> latestEvents() {
        return List.copyOf(events);
    }

    public Stats stats() {
        long period = Math.max(1, Duration.between(olderMark.at(), scheduler.now()).toNanos());
        double load = Math.min(1, (double) busy.minus(olderMark.busy()).toNanos() / period);
        return new Stats(load, count(LineEvent.Kind.SENT), count(LineEvent.Kind.TIMEOUT), count(LineEvent.Kind.DAMAGED),
                count(LineEvent.Kind.STRAY), allRoundTrips.dividedBy(Math.max(1, roundTrips)), longestRoundTrip);
    }

    /** How long commands and their read-backs have kept polls off the line so far. */
    public Duration commandTime() {
        return commandTime;
    }

    void noteTurn(Priority priority) {
        Instant since = commandSince;
        if (since != null) {
            commandTime = commandTime.plus(Duration.between(since,
                    Instants.max(since, Instants.min(scheduler.now(), lastBusy.plus(USUAL_GAP)))));
        }
        commandSince = priority.compareTo(Priority.FAST_POLL) < 0 ? scheduler.now() : null;
    }

    void note(LineEvent.Kind kind, Transaction transaction, Bytes frame, @Nullable Reply reply) {
        add(new LineEvent(scheduler.now(), kind, transaction.protocol(), transaction.displayId(), frame,
                transaction.request(), reply));
    }

    void noteStray(LineEvent.Kind kind, Protocol protocol, Bytes frame, @Nullable Reply reply) {
        add(new LineEvent(scheduler.now(), kind, protocol, reply == null ? Reply.UNKNOWN_SENDER : reply.displayId(),
                frame, null, reply));
    }

    private void add(LineEvent event) {
        counts[event.kind().ordinal()]++;
        if (events.size() == EVENTS_KEPT) {
            events.removeFirst();
        }
        events.addLast(event);
        if (logger.isTraceEnabled()) {
            logger.trace("{} {} {}", event.kind(), event.displayId(), event.frame());
        }
        observer.accept(event);
    }

    void noteRoundTrip(Duration roundTrip) {
        roundTrips++;
        allRoundTrips = allRoundTrips.plus(roundTrip);
        longestRoundTrip = Instants.max(longestRoundTrip, roundTrip);
        usualRoundTrip = Duration.ofNanos((usualRoundTrip.toNanos() * 7 + roundTrip.toNanos()) / 8);
    }

    void noteBusy(Duration time) {
        busy = busy.plus(time);
        Instant now = scheduler.now();
        lastBusy = now;
        if (now.isAfter(newerMark.at().plus(LOAD_PERIOD))) {
            olderMark = newerMark;
            newerMark = new Mark(now, busy);
        }
    }

    Duration usualRoundTrip() {
        return usualRoundTrip;
    }

    private long count(LineEvent.Kind kind) {
        return counts[kind.ordinal()];
    }

    /**
     * A line's figures since it was opened.
     *
     * @param load the share of about the last minute in which a transaction had the line, 0..1
     */
    public record Stats(double load, long requests, long timeouts, long damagedFrames, long strayFrames,
            Duration meanRoundTrip, Duration longestRoundTrip) {
    }
}
