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

    private String place = "";
    private Optional<Pin> pin = Optional.empty();
    private Cause refusal = Cause.PIN_UNCONFIRMED;
    private Instant refusedUntil = Instants.LONG_AGO;

    /** Why no login may be tried there now. Another place or PIN than the last time starts afresh. */
    Optional<Problem> refusalOf(String wantedPlace, Optional<Pin> wantedPin, Instant now) {
        if (!place.equals(wantedPlace) || !pin.equals(wantedPin)) {
            place = wantedPlace;
            pin = wantedPin;
            refusedUntil = Instants.LONG_AGO;
        }
        return now.isBefore(refusedUntil) ? Optional.of(Problem.of(refusal, place)) : Optional.empty();
    }

    void noteSent(Instant now) {
        noteRefused(Cause.PIN_UNCONFIRMED, now);
    }

    void noteAccepted() {
        refusedUntil = Instants.LONG_AGO;
    }

    /** A display that asked for a PIN when there was none has lost no attempt, and may stop asking. */
    void noteRefused(Cause cause, Instant now) {
        refusal = cause;
        refusedUntil = cause == Cause.PIN_MISSING ? now.plus(MIN_PAUSE) : Instants.NEVER;
    }
}
