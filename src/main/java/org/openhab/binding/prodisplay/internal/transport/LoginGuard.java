package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * Remembers that a display has not accepted a login, since trying it again may lock the display. It may outlive a
 * transport, so that a bridge that merely starts anew makes no new attempt. Lives on the scheduler's thread.
 */
@NonNullByDefault
public final class LoginGuard {
    private static final Duration MIN_PAUSE = Duration.ofMinutes(1);
    private static final Duration MAX_PAUSE = Duration.ofHours(1);

    private static final Duration AFTER_WRONG_PASSWORD = Duration.ofMinutes(10);

    private String place = "";
    private Credentials credentials = Credentials.NONE;
    private boolean acceptedBefore;
    private Duration pause = MIN_PAUSE;
    private Cause refusal = Cause.PIN_UNCONFIRMED;
    private Instant refusedUntil = Instants.LONG_AGO;

    /** Why no login may be tried there now. Another place or login than the last time starts afresh. */
    Optional<Problem> refusalOf(String wantedPlace, Credentials wanted, Instant now) {
        if (!place.equals(wantedPlace) || !credentials.equals(wanted)) {
            place = wantedPlace;
            credentials = wanted;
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

    /** A display that asked for a secret when there was none has lost no attempt, and may stop asking. */
    void noteRefused(Cause cause, Instant now) {
        refusal = cause;
        refusedUntil = switch (cause) {
            case PIN_MISSING, PASSWORD_MISSING -> now.plus(MIN_PAUSE);
            // No source tells of a display that wrong passwords lock.
            case PASSWORD_WRONG -> now.plus(AFTER_WRONG_PASSWORD);
            default -> Instants.NEVER;
        };
    }
}
