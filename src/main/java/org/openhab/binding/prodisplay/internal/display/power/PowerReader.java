package org.openhab.binding.prodisplay.internal.display.power;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Reachability;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Reads the power and tells the state machine. That read is harmless on every model, so it is also the probe. */
@NonNullByDefault
public final class PowerReader {
    private static final Duration WHILE_UNSURE = Duration.ofSeconds(1);
    /** A display that its remote switched off may refuse even this read. */
    private static final int REFUSALS_UNTIL_STANDBY = 3;
    private static final int MISSES_UNTIL_SHUT_DOWN = 2;

    private final DisplaySession session;
    private final PowerStateMachine power;
    private final Request request;
    private @Nullable Bytes lastReport;
    private int refusals;
    private Instant nextRead;

    public PowerReader(DisplaySession session, PowerStateMachine power) {
        this.session = session;
        this.power = power;
        request = session.model().powerRead();
        nextRead = session.now();
    }

    Instant nextRead() {
        return session.reachability().isAnswering() || power.isInTransition() ? nextRead
                : session.reachability().nextProbe();
    }

    public void readBy(Instant moment) {
        nextRead = Instants.min(nextRead, moment);
    }

    /** A report that nobody asked for is not believed, but it is a reason to ask. */
    public void onStrayReply(Reply reply) {
        Outcome outcome = reply.protocol().match(request, reply);
        if (outcome != null && session.model().powerIn(outcome) != null && !outcome.data().equals(lastReport)) {
            readBy(session.now().plus(WHILE_UNSURE.dividedBy(2)));
        }
    }

    public boolean wasRefused() {
        return refusals > 0;
    }

    public boolean saysOn(Outcome outcome) {
        return OnOff.ON.equals(session.model().powerIn(outcome));
    }

    public CompletableFuture<Outcome> read() {
        return session.requester().readConfirmed(request, lastReport == null, this::isExpected).thenApply(outcome -> {
            note(outcome);
            return outcome;
        });
    }

    /** What was just asked for is no surprise, and what is no power state is a refusal however often it comes. */
    private boolean isExpected(Bytes report) {
        String value = session.model().powerIn(Outcome.report(report));
        return report.equals(lastReport) || value == null
                || (OnOff.ON.equals(value) ? power.isComingOn() : power.is(PowerState.SHUTTING_DOWN));
    }

    private void note(Outcome outcome) {
        Reachability reachability = session.reachability();
        reachability.notePowerRead(outcome);
        String value = session.model().powerIn(outcome);
        if (value != null) {
            lastReport = outcome.data();
            refusals = 0;
            if (OnOff.ON.equals(value)) {
                power.reportedOn();
            } else {
                power.reportedOff();
            }
        } else if (!outcome.isMiss()) {
            noteRefusal();
        } else if (reachability.isLost() || power.is(PowerState.WAKE_PENDING)
                || power.is(PowerState.SHUTTING_DOWN) && reachability.misses() >= MISSES_UNTIL_SHUT_DOWN) {
            power.fellSilent(!session.line().status().isCausedBy(Cause.Kind.LINK));
        }
        boolean unsure = power.isInTransition() || wasRefused() && refusals < REFUSALS_UNTIL_STANDBY;
        nextRead = session.now().plus(unsure ? WHILE_UNSURE : session.options().refreshInterval());
    }

    private void noteRefusal() {
        refusals = Math.min(refusals + 1, REFUSALS_UNTIL_STANDBY);
        if (power.is(PowerState.WAKE_PENDING) || refusals == REFUSALS_UNTIL_STANDBY && power.is(PowerState.SETTLING)) {
            power.fire(PowerState.Event.SILENT);
        } else if (refusals == REFUSALS_UNTIL_STANDBY) {
            power.reportedOff();
        }
    }
}
