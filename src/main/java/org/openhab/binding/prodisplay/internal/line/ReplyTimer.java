package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.line.ReplyMatcher.Sent;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** Learns how fast one display id answers, times its open request out, and says when it may get the next. */
@NonNullByDefault
final class ReplyTimer {
    /** What the manuals allow a display, and all that is known until one has answered. */
    private static final Duration PROBE_TIMEOUT = Duration.ofMillis(500);
    private static final Duration SCAN_TIMEOUT = Duration.ofMillis(250);
    /** No display is expected to take longer over one request. */
    private static final Duration MAX_REPLY_TIME = Duration.ofSeconds(6);
    /** How long a report may follow a provisional reply and still replace it. The line serves others meanwhile. */
    private static final Duration CORRECTION_WINDOW = Duration.ofMillis(40);
    /** From a display that has never answered, only so quick a reply is sure to be for the latest request. */
    private static final Duration PROMPT = Duration.ofMillis(60);
    private static final int CAUTIOUS_REPLIES = 8;

    private final Scheduler scheduler;
    private final Alarm timeout;
    private final ReplyTimes ofLine;
    private final ReplyTimes reads = new ReplyTimes();
    private final ReplyTimes writes = new ReplyTimes();
    private Duration lastHold = Duration.ZERO;
    private Duration slowestLately = Duration.ZERO;
    /** How late the display's reply was if it caused the last collision. It is allowed for over a few replies. */
    private Duration suspectedReplyTime = Duration.ZERO;
    private int cautiousReplies;
    private Instant timeoutAt = Instants.LONG_AGO;
    private Instant silentSince = Instants.NEVER;
    private Instant lastLateReply = Instants.LONG_AGO;
    private Instant catchingUpUntil = Instants.LONG_AGO;
    private Instant idleSince = Instants.LONG_AGO;
    private Instant pausedUntil = Instants.LONG_AGO;

    ReplyTimer(Scheduler scheduler, ReplyTimes ofLine, Runnable onTimeout) {
        this.scheduler = scheduler;
        this.ofLine = ofLine;
        timeout = new Alarm(scheduler, onTimeout);
    }

    Instant readyAt(Duration gap) {
        return Instants.max(idleSince.plus(gap), Instants.max(pausedUntil, catchingUpUntil));
    }

    /** The display has just been spoken to, or has spoken. */
    void pause(Duration atLeast) {
        idleSince = scheduler.now();
        pausedUntil = Instants.max(pausedUntil, idleSince.plus(atLeast));
    }

    /** How long the line is kept free for a reply. A display that has never answered gets what the others need. */
    Duration overdueAfter(boolean read) {
        Duration usual = Instants.min(ofLine.overdueAfter(PROBE_TIMEOUT), PROBE_TIMEOUT);
        Duration ofReads = Instants.max(reads.overdueAfter(usual), withMargin(suspectedReplyTime));
        return read ? ofReads : Instants.max(ofReads, writes.overdueAfter(Duration.ZERO));
    }

    /** Times a request that has just left, and returns when its reply is overdue. */
    Instant start(Transaction transaction, Duration fullTimeout) {
        lastHold = overdueAfter(transaction.request().isRead());
        timeoutAt = scheduler.now().plus(switch (transaction.waitFor()) {
            case SCAN -> SCAN_TIMEOUT;
            case PROBE -> PROBE_TIMEOUT;
            default -> fullTimeout;
        });
        extend();
        return scheduler.now().plus(lastHold);
    }

    /** Leaves the display as much time from now as its slowest recent reply took, and a margin. */
    void extend() {
        allow(learntTimeout());
    }

    /** Leaves the display at least this long from now. */
    void allow(Duration time) {
        timeoutAt = Instants.max(timeoutAt, scheduler.now().plus(time));
        timeout.setFor(timeoutAt);
    }

    void awaitCorrection() {
        timeout.setIn(CORRECTION_WINDOW);
    }

    void stop() {
        timeout.cancel();
    }

    /** A display that works in turn starts on a request only after its reply to the one before. */
    Duration replyTimeOf(Sent request) {
        return Duration.between(Instants.max(request.at(), lastLateReply), scheduler.now());
    }

    Instant lateReplyLimit(Sent request) {
        return Instants.max(request.at(), lastLateReply).plus(MAX_REPLY_TIME);
    }

    boolean isPastLateReplyLimit(Sent request) {
        return scheduler.now().isAfter(lateReplyLimit(request));
    }

    /** Whether the display is still working through requests that have timed out. */
    boolean isCatchingUp() {
        return scheduler.now().isBefore(catchingUpUntil);
    }

    boolean isLongSilent() {
        return !Instants.NEVER.equals(silentSince) && !isNewlySilent() && !isCatchingUp();
    }

    /** Whether a reply that fits the open request may as well answer one of so many that timed out. */
    boolean mayBeLateReply(Sent open, int timedOut) {
        Duration prompt = reads.overdueAfter(timedOut > 1 ? Duration.ZERO : PROMPT);
        return replyTimeOf(open).compareTo(prompt) > 0 && isNewlySilent();
    }

    void noteReply(Sent request) {
        Duration replyTime = replyTimeOf(request);
        (request.transaction().request().isRead() ? reads : writes).add(replyTime);
        slowestLately = Instants.max(replyTime, Duration.ofNanos(slowestLately.toNanos() / 10 * 9));
        silentSince = Instants.NEVER;
        if (cautiousReplies > 0 && --cautiousReplies == 0) {
            suspectedReplyTime = Duration.ZERO;
        }
    }

    void noteLateReply(Sent request, boolean moreToCome) {
        noteReply(request);
        pause(Duration.ZERO);
        lastLateReply = scheduler.now();
        catchingUpUntil = moreToCome ? lastLateReply.plus(learntTimeout()) : lastLateReply;
    }

    /** The reply could answer the open request or this earlier one, so it gives no round-trip time. */
    void noteAmbiguousReply(Sent earlier) {
        silentSince = Instants.NEVER;
        lastLateReply = scheduler.now();
        catchingUpUntil = lastLateReply.plus(withMargin(Duration.between(earlier.at(), lastLateReply)));
    }

    void noteMiss(Sent request) {
        silentSince = Instants.min(silentSince, request.at());
        if (lastHold.compareTo(withMargin(suspectedReplyTime)) >= 0) {
            // The line waited for the suspected late reply, and none came.
            suspectedReplyTime = Duration.ZERO;
        }
    }

    /** @param unansweredSince when the open request left, or never if none awaits its reply */
    void suspectCollision(Instant unansweredSince) {
        Instant askedAt = Instants.min(silentSince, unansweredSince);
        if (Instants.NEVER.equals(silentSince) ? !Instants.NEVER.equals(askedAt) : isNewlySilent()) {
            suspectedReplyTime = Duration.between(askedAt, scheduler.now());
            cautiousReplies = CAUTIOUS_REPLIES;
        }
    }

    private boolean isNewlySilent() {
        return !Instants.NEVER.equals(silentSince)
                && !scheduler.now().isAfter(Instants.max(silentSince, lastLateReply).plus(MAX_REPLY_TIME));
    }

    private Duration learntTimeout() {
        return withMargin(Instants.min(Instants.max(slowestLately, suspectedReplyTime), MAX_REPLY_TIME));
    }

    private static Duration withMargin(Duration time) {
        return Duration.ofNanos(time.toNanos() / 2 * 3);
    }
}
