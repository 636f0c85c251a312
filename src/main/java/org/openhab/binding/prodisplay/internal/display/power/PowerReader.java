package org.openhab.binding.prodisplay.internal.display.power;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.power.PowerState.Event;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Reachability;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Reads the power, and decides what a report, a refusal or a silence proves. */
@NonNullByDefault
public final class PowerReader {
    private static final Duration WHILE_UNSURE = Duration.ofSeconds(1);
    /** So many refusals or unknown codes in a row are no hiccup. */
    private static final int ODD_REPLIES = 3;
    private static final int MISSES_UNTIL_SHUT_DOWN = 2;
    private static final Duration MAX_BUSY = Duration.ofSeconds(90);

    private final DisplaySession session;
    private final PowerStateMachine power;
    private final BooleanSupplier isIdentified;
    private Consumer<Bytes> reportOfOn = report -> {
    };
    private @Nullable Bytes lastReport;
    private int oddReplies;
    private @Nullable Problem doubt;
    /** Any later reply on the line proves that the OFF got as far as the chain. */
    private Instant offSentAt = Instants.NEVER;
    private Instant lastRead = Instants.LONG_AGO;
    private Instant lastSeenOn = Instants.LONG_AGO;
    private Instant busySince = Instants.NEVER;
    private Instant nextRead;

    /** @param isIdentified whether the display is known to be its Thing's model */
    public PowerReader(DisplaySession session, PowerStateMachine power, BooleanSupplier isIdentified) {
        this.session = session;
        this.power = power;
        this.isIdentified = isIdentified;
        nextRead = session.now();
    }

    Instant nextRead() {
        return session.reachability().isAnswering() || power.isInTransition() ? nextRead
                : session.reachability().nextProbe();
    }

    public void readBy(Instant moment) {
        nextRead = Instants.min(nextRead, moment);
    }

    /** Reads at once, unless the power has been read since then. */
    public void confirmAfter(Instant moment) {
        if (lastRead.isBefore(moment)) {
            readBy(moment);
        }
    }

    /** A report that nobody asked for is not believed, but it is a reason to ask. */
    public void onStrayReply(Reply reply) {
        Outcome outcome = reply.protocol().match(session.model().table().powerRead(), reply);
        if (outcome != null && session.model().table().powerIn(outcome) != null && !outcome.data().equals(lastReport)) {
            readBy(session.now().plus(WHILE_UNSURE.dividedBy(2)));
        }
    }

    /** Whether the last reply was no power state. */
    public boolean wasRefused() {
        return oddReplies > 0;
    }

    /** Why the power of a display that answers is not known. */
    public @Nullable Problem doubt() {
        return power.is(PowerState.UNKNOWN) && session.reachability().isAnswering() ? doubt : null;
    }

    public Instant lastSeenOn() {
        return lastSeenOn;
    }

    public boolean saysOn(Outcome outcome) {
        return OnOff.ON.equals(session.model().table().powerIn(outcome));
    }

    /** @param listener hears each report of ON, which on some models holds other settings too */
    public void onReportOfOn(Consumer<Bytes> listener) {
        reportOfOn = listener;
    }

    public CompletableFuture<Outcome> read() {
        return session.requester()
                .readConfirmed(session.model().table().powerRead(), lastReport == null, this::isExpected)
                .thenApply(outcome -> {
                    note(outcome);
                    if (saysOn(outcome) && power.isOn()) {
                        lastSeenOn = session.now();
                        reportOfOn.accept(outcome.data());
                    }
                    return outcome;
                });
    }

    /** Draws the conclusions that need no new reply. */
    public void review() {
        power.checkDeadline();
        if (power.is(PowerState.UNKNOWN) && session.options().macAddress() != null && session.reachability().isLost()
                && standbyExplainsSilence()) {
            power.fire(Event.PRESUMED_OFF);
        }
    }

    void noteOffSent(Outcome outcome, Instant sentAt) {
        offSentAt = outcome.isRefusal() ? Instants.NEVER : outcome.isAccepted() ? Instants.LONG_AGO : sentAt;
    }

    /** What was just asked for is no surprise, and what is no power state is counted however often it comes. */
    private boolean isExpected(Bytes report) {
        String value = session.model().table().powerIn(Outcome.report(report));
        return report.equals(lastReport) || value == null
                || (OnOff.ON.equals(value) ? power.isComingOn() : power.is(PowerState.SHUTTING_DOWN));
    }

    private void note(Outcome outcome) {
        lastRead = session.now();
        session.reachability().notePowerRead(outcome);
        String value = session.model().table().powerIn(outcome);
        if (value != null) {
            lastReport = outcome.data();
            oddReplies = 0;
            busySince = Instants.NEVER;
            doubt = null;
            boolean screenOnly = session.model().capability(ScreenOff.class)
                    .filter(off -> off.isReported().test(outcome.data())).isPresent() && !session.offMeansScreenOff();
            power.reported(OnOff.ON.equals(value) ? Event.REPORTED_ON
                    : screenOnly ? Event.REPORTED_SCREEN_OFF : Event.REPORTED_OFF);
        } else if (outcome.isMiss()) {
            noteMiss();
        } else if (outcome.kind() == Outcome.Kind.BUSY) {
            noteBusy();
        } else {
            noteOddReply(outcome);
        }
        review();
        boolean unsure = power.isInTransition() || outcome.kind() == Outcome.Kind.BUSY && !power.is(PowerState.UNKNOWN)
                || wasRefused() && oddReplies < ODD_REPLIES;
        nextRead = session.now().plus(unsure ? WHILE_UNSURE : session.options().refreshInterval());
    }

    /** The last state stands for as long as a display may take to start. */
    private void noteBusy() {
        power.doubtStandby();
        busySince = Instants.min(busySince, session.now());
        boolean tooLong = !session.now().isBefore(
                busySince.plus(power.is(PowerState.UNKNOWN) ? WHILE_UNSURE.multipliedBy(ODD_REPLIES) : MAX_BUSY));
        // A warm-up may run out before that, and its failure needs the cause too.
        if (tooLong || power.isComingOn()) {
            doubt = Problem.of(Cause.BUSY, session.options().displayId());
        }
        if (tooLong) {
            power.fire(Event.UNREADABLE);
        }
    }

    private void noteMiss() {
        Reachability reachability = session.reachability();
        boolean offArrived = power.is(PowerState.SHUTTING_DOWN) && offSentAt.isBefore(session.line().lastReplyAt());
        // The port in front may be about to close, which only a longer wait shows.
        boolean sureAtOnce = offArrived
                || standbyExplainsSilence() && (session.isFirst() || !session.chain().transport().isNetwork());
        if (reachability.isLost()) {
            power.fire(offArrived || standbyExplainsSilence() ? Event.SILENT : Event.CUT_OFF);
        } else if (power.is(PowerState.WAKE_PENDING) || power.is(PowerState.SHUTTING_DOWN) && sureAtOnce
                && reachability.misses() >= MISSES_UNTIL_SHUT_DOWN) {
            power.fire(Event.SILENT);
        }
    }

    /** A closed port speaks only for the display that it belongs to. */
    private boolean standbyExplainsSilence() {
        Status connection = session.line().status();
        return !session.reachability().repliesAreDamaged()
                && (!connection.isOffline() || connection.isCausedBy(Cause.Kind.PEER)
                        && !connection.isCausedBy(Cause.CONNECTION_CLOSED) && session.isFirst());
    }

    private void noteOddReply(Outcome outcome) {
        oddReplies = Math.min(oddReplies + 1, ODD_REPLIES);
        int id = session.options().displayId();
        if (power.is(PowerState.WAKE_PENDING) || oddReplies == ODD_REPLIES && power.is(PowerState.SETTLING)) {
            power.fire(Event.SILENT);
        } else if (oddReplies < ODD_REPLIES) {
            return;
        } else if (!outcome.isRefusal() && !session.model().protocol().resemblesRefusal(outcome)) {
            doubt = Problem.of(Cause.UNKNOWN_POWER_STATE, id, outcome.data());
            power.fire(Event.UNREADABLE);
        } else if (isIdentified.getAsBoolean()
                || lastReport != null && (power.is(PowerState.SHUTTING_DOWN) || power.isStandby())) {
            // A display that its remote switched off may refuse even this read.
            power.reported(Event.REPORTED_OFF);
        } else {
            doubt = Problem.of(Cause.POWER_READ_REFUSED, id, session.model().id());
            power.fire(Event.UNREADABLE);
        }
    }
}
