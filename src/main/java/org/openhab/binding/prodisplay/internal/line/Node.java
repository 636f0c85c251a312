package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** One client's place on the line: its pause between transactions, and what its display's replies have taught. */
@NonNullByDefault
public final class Node {
    private static final Duration LONGEST_LEARNT_WAIT = Duration.ofSeconds(5);
    /** How long a report may follow a status frame and still replace it. The line serves others meanwhile. */
    private static final Duration LINGER = Duration.ofMillis(40);

    private record Sent(Transaction transaction, Instant at) {
    }

    private record Ended(Transaction transaction, Outcome outcome) {
    }

    private final int displayId;
    private final Duration gap;
    private final Line.Client client;
    private final Scheduler scheduler;
    private final Alarm lingerEnd;
    private final long[] lastTurns = new long[Priority.ALL.size()];

    private Instant readyAt = Instants.LONG_AGO;
    private Duration slowestLately = Duration.ZERO;
    private @Nullable Sent unanswered;
    private @Nullable Ended latest;
    private boolean lingering;
    private boolean unsettled;
    /** What this display has been seen to send ahead of its real report. */
    private @Nullable Outcome preamble;

    Node(int displayId, Duration gap, Line.Client client, Scheduler scheduler) {
        this.displayId = displayId;
        this.gap = gap;
        this.client = client;
        this.scheduler = scheduler;
        lingerEnd = new Alarm(scheduler, this::deliver);
    }

    int displayId() {
        return displayId;
    }

    Line.Client client() {
        return client;
    }

    Instant readyAt() {
        return readyAt;
    }

    long lastTurn(Priority priority) {
        return lastTurns[priority.ordinal()];
    }

    void tookTurn(Priority priority, long turn) {
        lastTurns[priority.ordinal()] = turn;
    }

    void pauseFrom(Instant moment, Duration atLeast) {
        readyAt = Instants.max(readyAt, moment.plus(Instants.max(gap, atLeast)));
    }

    /** The wait for a reply, lengthened for a display that has lately been slower than that. */
    Duration waitOfAtLeast(Duration usual) {
        return Instants.max(usual, Instants.min(slowestLately.plus(slowestLately.dividedBy(2)), LONGEST_LEARNT_WAIT));
    }

    /** Whether this reply to a read should count only if no better one comes before the timeout. */
    boolean distrusts(Reply reply, Outcome outcome) {
        return reply.namesNoRequest() ? unsettled : outcome.equals(preamble);
    }

    void answered(Transaction transaction, Outcome outcome, Duration roundTrip, boolean mayBeReplaced) {
        learn(roundTrip);
        unsettled &= !outcome.isReport();
        latest = mayBeReplaced ? new Ended(transaction, outcome) : null;
        if (mayBeReplaced) {
            lingering = true;
            lingerEnd.setIn(LINGER);
        } else {
            transaction.onOutcome().accept(outcome);
        }
    }

    /** Ends a transaction on a reply that was distrusted, since nothing better came. */
    void settledFor(Transaction transaction, Outcome outcome) {
        unsettled = false;
        preamble = null;
        latest = null;
        transaction.onOutcome().accept(outcome);
    }

    void missed(Transaction transaction, Instant sentAt) {
        unanswered = new Sent(transaction, sentAt);
        unsettled = true;
        latest = null;
        transaction.onOutcome().accept(Outcome.SILENCE);
    }

    void onStrayReply(Reply reply) {
        if (replacesStatus(reply)) {
            return;
        }
        Sent earlier = unanswered;
        if (earlier != null && earlier.transaction().match(reply) != null) {
            unanswered = null;
            Duration roundTrip = Duration.between(earlier.at(), scheduler.now());
            if (roundTrip.compareTo(LONGEST_LEARNT_WAIT) < 0) {
                learn(roundTrip);
            }
            pauseFrom(scheduler.now(), Duration.ZERO);
        }
        client.onStrayReply(reply);
    }

    private boolean replacesStatus(Reply reply) {
        Ended before = latest;
        Outcome better = before == null ? null : before.transaction().match(reply);
        if (before == null || better == null || !better.isReport() || better.equals(before.outcome())) {
            return false;
        }
        if (before.outcome().isReport() && !reply.protocol().resemblesRefusal(before.outcome())) {
            preamble = before.outcome();
        }
        if (!lingering) {
            return false;
        }
        latest = new Ended(before.transaction(), better);
        pauseFrom(scheduler.now(), Duration.ZERO);
        deliver();
        return true;
    }

    private void learn(Duration roundTrip) {
        slowestLately = Instants.max(roundTrip, Duration.ofNanos(slowestLately.toNanos() / 10 * 9));
    }

    private void deliver() {
        lingering = false;
        lingerEnd.cancel();
        Ended ended = Objects.requireNonNull(latest);
        ended.transaction().onOutcome().accept(ended.outcome());
    }
}
