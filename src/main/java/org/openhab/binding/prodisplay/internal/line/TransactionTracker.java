package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/**
 * Pairs the replies from one display id with its requests, of which one is open at a time. It remembers those that
 * timed out, so that a slow display is recognised by its late replies and is given time to catch up.
 */
@NonNullByDefault
final class TransactionTracker {
    /** No display is expected to take longer over one request. */
    private static final Duration SLOWEST_REPLY = Duration.ofSeconds(6);
    /** How long a report may follow a provisional reply and still replace it. The line serves others meanwhile. */
    private static final Duration LINGER = Duration.ofMillis(40);
    /** From a display that has never answered, only so quick a reply is sure to be for the latest request. */
    private static final Duration PROMPT = Duration.ofMillis(60);
    private static final int EXPIRED_KEPT = 12;
    private static final int CAUTIOUS_TRANSACTIONS = 8;

    /** The line, which hears before the requester does. */
    interface Listener {
        /** The open transaction has its reply, though a better one may follow. */
        void answered(TransactionTracker tracker, Duration replyTime);

        void deadlineReached(TransactionTracker tracker);
    }

    /** A request that has left. */
    record Sent(Transaction transaction, Instant at, Duration overdueAfter) {
    }

    private final Scheduler scheduler;
    private final Listener listener;
    private final Alarm deadline;
    private final ReplyTimes reads = new ReplyTimes();
    private final ReplyTimes writes = new ReplyTimes();
    private final List<Sent> expired = new ArrayList<>(0);
    private @Nullable Sent open;
    private Instant openUntil = Instants.LONG_AGO;
    /** How the open transaction ends if nothing better comes. */
    private Outcome fallback = Outcome.SILENCE;
    private boolean lingering;
    /** The request before, if its reply was provisional, and that reply. */
    private @Nullable Transaction provisional;
    private Outcome provisionalOutcome = Outcome.SILENCE;
    /** What this display has been seen to send ahead of its real report. */
    private @Nullable Outcome preamble;
    /** After a timeout and until a report, a reply that names no request may belong to the earlier one. */
    private boolean outOfStep;
    private Duration slowestLately = Duration.ZERO;
    private Duration suspectedReplyTime = Duration.ZERO;
    private int cautiousTransactions;
    private Instant silentSince = Instants.NEVER;
    private Instant lastLateReply = Instants.LONG_AGO;
    private Instant catchingUpUntil = Instants.LONG_AGO;
    private Instant idleSince = Instants.LONG_AGO;
    private Instant pausedUntil = Instants.LONG_AGO;

    TransactionTracker(Scheduler scheduler, Listener listener) {
        this.scheduler = scheduler;
        this.listener = listener;
        deadline = new Alarm(scheduler, () -> listener.deadlineReached(this));
    }

    @Nullable
    Sent open() {
        return open;
    }

    /** Whether the open transaction has had nothing that counts as a reply. */
    boolean isUnanswered() {
        return open != null && fallback.isMiss();
    }

    Instant readyAt(Duration gap) {
        return open != null ? Instants.NEVER
                : Instants.max(idleSince.plus(gap), Instants.max(pausedUntil, catchingUpUntil));
    }

    Instant clearFor(Transaction next) {
        Instant clear = Instants.LONG_AGO;
        for (Sent sent : expired) {
            Transaction earlier = sent.transaction();
            if (earlier.protocol().equals(next.protocol())
                    && next.protocol().mayConfuse(earlier.request(), next.request())) {
                clear = Instants.max(clear, Instants.max(sent.at(), lastLateReply).plus(SLOWEST_REPLY));
            }
        }
        return clear;
    }

    /** The display has just been spoken to, or has spoken. */
    void pause(Duration atLeast) {
        idleSince = scheduler.now();
        pausedUntil = Instants.max(pausedUntil, idleSince.plus(atLeast));
    }

    /** @param usual for a display that has never answered */
    Duration overdueAfter(boolean read, Duration usual) {
        Duration ofReads = Instants.max(reads.overdueAfter(usual), andAHalf(suspectedReplyTime));
        return read ? ofReads : Instants.max(ofReads, writes.overdueAfter(Duration.ZERO));
    }

    /** The timeout is lengthened for a display that has lately been slower than that. */
    void begin(Transaction transaction, Duration timeout, Duration overdueAfter) {
        open = new Sent(transaction, scheduler.now(), overdueAfter);
        fallback = Outcome.SILENCE;
        closeAt(scheduler.now().plus(Instants.max(timeout, learntTimeout())));
    }

    /**
     * @param ambiguous whether it may be from another display
     * @return whether the reply belongs to the open transaction
     */
    boolean accepts(Reply reply, boolean ambiguous, Runnable beforeOutcome) {
        Sent current = open;
        if (replacesProvisional(reply) && current != null) {
            beforeOutcome.run();
            end(Objects.requireNonNull(current.transaction().match(reply)));
            return true;
        }
        Instant now = scheduler.now();
        expired.removeIf(sent -> now.isAfter(Instants.max(sent.at(), lastLateReply).plus(SLOWEST_REPLY)));
        Sent earlier = expired.stream().filter(sent -> sent.transaction().match(reply) != null).findFirst()
                .orElse(null);
        Outcome outcome = current == null || lingering ? null : current.transaction().match(reply);
        if (current == null || outcome == null || earlier != null && now.isBefore(catchingUpUntil)) {
            if (earlier != null && reply.displayId() != Reply.UNKNOWN_SENDER) {
                noteLateReply(earlier);
            }
            return false;
        }
        beforeOutcome.run();
        Request request = current.transaction().request();
        if (request.isRead() && fallback.isMiss()
                && (reply.namesNoRequest() ? outOfStep || ambiguous : outcome.equals(preamble))) {
            fallback = outcome;
            return true;
        }
        Duration replyTime = Duration.between(Instants.max(current.at(), lastLateReply), now);
        boolean prompt = replyTime.compareTo(reads.overdueAfter(expired.size() > 1 ? Duration.ZERO : PROMPT)) <= 0;
        if (earlier != null && !prompt && isNewlySilent()) {
            // It fits both, so it measures neither. If it was the earlier one's, another reply is to come.
            expired.remove(earlier);
            expired.add(current);
            lastLateReply = now;
            catchingUpUntil = now.plus(andAHalf(Duration.between(earlier.at(), now)));
        } else {
            learn(request, replyTime);
        }
        silentSince = Instants.NEVER;
        outOfStep &= !outcome.isReport();
        listener.answered(this, replyTime);
        boolean replaceable = request.isRead() && reply.protocol().isProvisional(reply);
        provisional = replaceable ? current.transaction() : null;
        provisionalOutcome = outcome;
        if (replaceable) {
            lingering = true;
            fallback = outcome;
            closeAt(now.plus(LINGER));
        } else {
            end(outcome);
        }
        return true;
    }

    /** Bytes that make no frame have come when this display's reply was due. */
    void noteDamage() {
        fallback = fallback.isMiss() ? Outcome.DAMAGED : fallback;
    }

    /** Another display's reply was damaged. If a late one from here ran into it, the line has to wait longer. */
    void suspectCollision() {
        Sent current = open;
        Instant askedAt = isNewlySilent() ? silentSince
                : isUnanswered() && current != null && Instants.NEVER.equals(silentSince) ? current.at()
                        : Instants.NEVER;
        if (!Instants.NEVER.equals(askedAt) && !Outcome.DAMAGED.equals(fallback)) {
            suspectedReplyTime = Duration.between(askedAt, scheduler.now());
            cautiousTransactions = CAUTIOUS_TRANSACTIONS;
        }
    }

    /** Ends the open transaction on the best that has come, which may be nothing. */
    void expire() {
        Sent current = Objects.requireNonNull(open);
        if (fallback.isMiss()) {
            if (expired.size() == EXPIRED_KEPT) {
                expired.remove(0);
            }
            // After a long silence, a reply is from a display that has returned, not from a slow one.
            if (!Instants.NEVER.equals(silentSince) && !isNewlySilent() && !scheduler.now().isBefore(catchingUpUntil)) {
                expired.clear();
            }
            expired.add(current);
            silentSince = Instants.min(silentSince, current.at());
            if (current.overdueAfter().compareTo(andAHalf(suspectedReplyTime)) >= 0) {
                suspectedReplyTime = Duration.ZERO;
            }
        } else if (!lingering) {
            preamble = null;
        }
        if (!lingering) {
            provisional = null;
            outOfStep = fallback.isMiss();
        }
        end(fallback);
    }

    /** Takes the open transaction back without an outcome, to send it again. */
    void withdraw() {
        open = null;
        lingering = false;
        deadline.cancel();
    }

    private void end(Outcome outcome) {
        Transaction transaction = Objects.requireNonNull(open).transaction();
        if (!lingering || !outcome.equals(fallback)) {
            pause(transaction.protocol().pauseAfter(transaction.request()));
        }
        withdraw();
        transaction.onOutcome().accept(outcome);
    }

    /** A report that comes too late for that still teaches what to wait for next time. */
    private boolean replacesProvisional(Reply reply) {
        Transaction before = provisional;
        Outcome better = before == null ? null : before.match(reply);
        if (better == null || !better.isReport() || better.equals(provisionalOutcome) || open != null && !lingering) {
            return false;
        }
        if (provisionalOutcome.isReport() && !reply.protocol().resemblesRefusal(provisionalOutcome)) {
            preamble = provisionalOutcome;
        }
        provisional = null;
        return lingering;
    }

    private void noteLateReply(Sent request) {
        Instant now = scheduler.now();
        Protocol protocol = request.transaction().protocol();
        expired.remove(request);
        expired.removeIf(sent -> !sent.transaction().protocol().equals(protocol));
        learn(request.transaction().request(), Duration.between(Instants.max(request.at(), lastLateReply), now));
        lastLateReply = now;
        silentSince = Instants.NEVER;
        pause(Duration.ZERO);
        // A display that works in turn starts on the next request only now.
        catchingUpUntil = expired.isEmpty() ? now : now.plus(learntTimeout());
        if (isUnanswered() && Objects.requireNonNull(open).transaction().protocol().equals(protocol)) {
            closeAt(Instants.max(openUntil, now.plus(learntTimeout())));
        }
    }

    private void learn(Request request, Duration replyTime) {
        (request.isRead() ? reads : writes).add(replyTime);
        slowestLately = Instants.max(replyTime, Duration.ofNanos(slowestLately.toNanos() / 10 * 9));
        if (cautiousTransactions > 0 && --cautiousTransactions == 0) {
            suspectedReplyTime = Duration.ZERO;
        }
    }

    private boolean isNewlySilent() {
        return !Instants.NEVER.equals(silentSince)
                && !scheduler.now().isAfter(Instants.max(silentSince, lastLateReply).plus(SLOWEST_REPLY));
    }

    private Duration learntTimeout() {
        return andAHalf(Instants.min(Instants.max(slowestLately, suspectedReplyTime), SLOWEST_REPLY));
    }

    private void closeAt(Instant moment) {
        openUntil = moment;
        deadline.setFor(moment);
    }

    private static Duration andAHalf(Duration time) {
        return Duration.ofNanos(time.toNanos() / 2 * 3);
    }
}
