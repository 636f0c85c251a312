package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * Decides which request a reply from one display id answers. One request is open at a time. Those that timed out are
 * remembered, so that a late reply is not taken for the answer to a later request.
 */
@NonNullByDefault
final class ReplyMatcher {
    private static final int MAX_TIMED_OUT = 12;

    /** What a reply is to the requests of this display. */
    enum Match {
        NONE,
        /** It answers a request that has timed out. */
        LATE,
        /** It fits the open request, but counts only if nothing better comes before the timeout. */
        DOUBTFUL,
        /** It answers the open request, but a report may follow at once and replace it. */
        PROVISIONAL,
        FINAL
    }

    private enum Phase {
        IDLE,
        AWAITING_REPLY,
        AWAITING_CORRECTION,
        /** The provisional reply has become the outcome. A correction now only teaches what to expect next time. */
        UNCORRECTED
    }

    /** A request that has left. */
    record Sent(Transaction transaction, Instant at) {
    }

    final ReplyTimer timer;
    private final Consumer<Duration> onRoundTrip;
    private final List<Sent> timedOut = new ArrayList<>(0);
    private Phase phase = Phase.IDLE;
    private @Nullable Sent latest;
    /** The outcome of the latest request, unless something better comes. */
    private Outcome best = Outcome.SILENCE;
    /** What this display has been seen to send ahead of its real report. */
    private @Nullable Outcome preamble;
    /** After a timeout and until a report, a reply that names no request may belong to the earlier one. */
    private boolean outOfStep;

    ReplyMatcher(ReplyTimer timer, Consumer<Duration> onRoundTrip) {
        this.timer = timer;
        this.onRoundTrip = onRoundTrip;
    }

    Sent latest() {
        return Objects.requireNonNull(latest);
    }

    boolean isOpen() {
        return phase == Phase.AWAITING_REPLY || phase == Phase.AWAITING_CORRECTION;
    }

    boolean isUnanswered() {
        return isOpen() && best.isMiss();
    }

    Instant clearFor(Transaction next) {
        return timedOut.stream().filter(sent -> next.mayTakeReplyOf(sent.transaction())).map(timer::lateReplyLimit)
                .reduce(Instants.LONG_AGO, Instants::max);
    }

    /** Opens a request that has just left, and returns when the line may move on without its reply. */
    Instant open(Sent sent, Duration fullTimeout) {
        latest = sent;
        phase = Phase.AWAITING_REPLY;
        best = Outcome.SILENCE;
        Instant overdueAt = timer.start(sent.transaction(), fullTimeout);
        return sent.transaction().protocol().relay().isPresent() ? Instants.NEVER : overdueAt;
    }

    /** @param ambiguous whether the reply may be from another display */
    Match match(Reply reply, boolean ambiguous) {
        if (takeCorrection(reply)) {
            return Match.FINAL;
        }
        timedOut.removeIf(timer::isPastLateReplyLimit);
        Sent earlier = timedOut.stream().filter(sent -> sent.transaction().match(reply) != null).findFirst()
                .orElse(null);
        Outcome outcome = phase == Phase.AWAITING_REPLY ? latest().transaction().match(reply) : null;
        if (outcome == null || earlier != null && timer.isCatchingUp()) {
            return earlier == null || reply.displayId() == Reply.UNKNOWN_SENDER ? Match.NONE : takeLate(earlier);
        }
        boolean isRead = latest().transaction().request().isRead();
        boolean doubtful = isRead && best.isMiss()
                && (reply.namesNoRequest() ? outOfStep || ambiguous : outcome.equals(preamble));
        best = outcome;
        if (doubtful) {
            return Match.DOUBTFUL;
        }
        onRoundTrip.accept(timer.replyTimeOf(latest()));
        if (earlier != null && timer.mayBeLateReply(latest(), timedOut.size())) {
            // If it answers the earlier request, the reply to the open one is still to come.
            timedOut.remove(earlier);
            timedOut.add(latest());
            timer.noteAmbiguousReply(earlier);
        } else {
            timer.noteReply(latest());
        }
        outOfStep &= !outcome.isReport();
        if (isRead && reply.protocol().isProvisional(reply)) {
            phase = Phase.AWAITING_CORRECTION;
            return Match.PROVISIONAL;
        }
        return Match.FINAL;
    }

    /** Bytes that make no frame have come when this display's reply was due. */
    void noteDamage() {
        best = best.isMiss() ? Outcome.DAMAGED : best;
    }

    /** Another display's reply was damaged, perhaps by a late one from this display. */
    void suspectCollision() {
        if (!Outcome.DAMAGED.equals(best)) {
            timer.suspectCollision(isUnanswered() ? latest().at() : Instants.NEVER);
        }
    }

    /** Ends the wait for the open request with the best that has come, which may be nothing. */
    void expire() {
        if (phase == Phase.AWAITING_CORRECTION) {
            end(Phase.UNCORRECTED);
            return;
        }
        outOfStep = best.isMiss();
        if (best.isMiss()) {
            // After a long silence, a reply is from a display that has returned, not from a slow one.
            if (timer.isLongSilent()) {
                timedOut.clear();
            } else if (timedOut.size() == MAX_TIMED_OUT) {
                timedOut.remove(0);
            }
            timedOut.add(latest());
            timer.noteMiss(latest());
        } else {
            preamble = null;
        }
        finish();
    }

    /** Tells the requester the outcome of the open request. */
    void finish() {
        timer.pause(latest().transaction().pauseAfter());
        end(Phase.IDLE);
    }

    /** Takes the open request back without an outcome, to send it again. */
    void withdraw() {
        phase = Phase.IDLE;
        timer.stop();
    }

    private void end(Phase next) {
        phase = next;
        timer.stop();
        latest().transaction().onOutcome().accept(best);
    }

    /** Returns whether the reply is a report that replaces a provisional reply in time. */
    private boolean takeCorrection(Reply reply) {
        boolean correctable = phase == Phase.AWAITING_CORRECTION || phase == Phase.UNCORRECTED;
        Outcome correction = correctable ? latest().transaction().match(reply) : null;
        if (correction == null || !correction.isReport() || correction.equals(best)) {
            return false;
        }
        if (best.isReport() && !reply.protocol().resemblesRefusal(best)) {
            preamble = best;
        }
        best = correction;
        phase = isOpen() ? phase : Phase.IDLE;
        return isOpen();
    }

    private Match takeLate(Sent request) {
        timedOut.remove(request);
        timedOut.removeIf(sent -> !sent.transaction().protocol().equals(request.transaction().protocol()));
        timer.noteLateReply(request, !timedOut.isEmpty());
        if (isUnanswered() && latest().transaction().protocol().equals(request.transaction().protocol())) {
            // A display that works in turn starts on the open request only now.
            timer.extend();
        }
        return Match.LATE;
    }
}
