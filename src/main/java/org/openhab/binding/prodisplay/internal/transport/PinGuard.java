package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * Remembers that a display has not accepted a PIN, since trying it again would lock the display. It may outlive a
 * transport, so that a bridge that merely starts anew makes no new attempt. Lives on the scheduler's thread.
 */
@NonNullByDefault
public final class PinGuard {
    private static final Duration MIN_PAUSE = Duration.ofMinutes(1);
    private static final Duration MAX_PAUSE = Duration.ofHours(1);

    private String place = "";
    private Optional<Pin> pin = Optional.empty();
    private boolean acceptedBefore;
    private Duration pause = MIN_PAUSE;
    private Cause refusal = Cause.PIN_UNCONFIRMED;
    private Instant refusedUntil = Instants.LONG_AGO;

    /** Why no login may be tried there now. Another place or PIN than the last time starts afresh. */
    Optional<Problem> refusalOf(String wantedPlace, Optional<Pin> wantedPin, Instant now) {
        if (!place.equals(wantedPlace) || !pin.equals(wantedPin)) {
            place = wantedPlace;
            pin = wantedPin;
            acceptedBefore = false;
            refusedUntil = Instants.LONG_AGO;
        }
        return now.isBefore(refusedUntil) ? Optional.of(Problem.of(refusal, place)) : Optional.empty();
    }

    /**
     * Holds until the verdict. A PIN that has passed before is probably still right, so it is only held back a while.
     */
    void noteSent(Instant now) {
        if (acceptedBefore) {
            refusal = Cause.LOGIN_INTERRUPTED;
            refusedUntil = now.plus(pause);
            pause = Instants.min(pause.multipliedBy(2), MAX_PAUSE);
        } else {
            noteRefused(Cause.PIN_UNCONFIRMED, now);
        }
    }

    void noteAccepted() {
        acceptedBefore = true;
        pause = MIN_PAUSE;
        refusedUntil = Instants.LONG_AGO;
    }

    /** A display that asked for a PIN when there was none has lost no attempt, and may stop asking. */
    void noteRefused(Cause cause, Instant now) {
        refusal = cause;
        refusedUntil = cause == Cause.PIN_MISSING ? now.plus(MIN_PAUSE) : Instants.NEVER;
    }
}
