package org.openhab.binding.prodisplay.internal.transport;

import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Problem;

/**
 * Remembers that a display has not accepted a PIN, since trying it again would lock the display. It may outlive a
 * transport, so that a bridge that merely starts anew makes no new attempt. Lives on the scheduler's thread.
 */
@NonNullByDefault
public final class PinGuard {
    private String place = "";
    private @Nullable Pin pin;
    private @Nullable Problem refusal;

    /** Why this PIN must not be sent there, or null. Another place or PIN than the last time starts afresh. */
    @Nullable
    Problem refusalOf(String wantedPlace, @Nullable Pin wantedPin) {
        if (!place.equals(wantedPlace) || !Objects.equals(pin, wantedPin)) {
            place = wantedPlace;
            pin = wantedPin;
            refusal = null;
        }
        return refusal;
    }

    void forbid(Problem reason) {
        refusal = reason;
    }

    void allow() {
        refusal = null;
    }
}
