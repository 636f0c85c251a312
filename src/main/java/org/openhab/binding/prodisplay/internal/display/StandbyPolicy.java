package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Decides whether a display's silence may be taken for standby. */
@NonNullByDefault
final class StandbyPolicy {
    /** Some displays answer for the first minutes of a standby, and then close their port. */
    private static final Duration PROOF_OF_ANSWERING = Duration.ofMinutes(5);

    private final DisplayOptions options;
    private Instant offSince = Instants.NEVER;
    private boolean seenAnswering;
    private boolean onUnanswered;

    StandbyPolicy(DisplayOptions options) {
        this.options = options;
    }

    /** Whether a display that was last seen off, or was sent OFF, is still in standby when it is silent. */
    boolean mayBeSilent() {
        return !onUnanswered && (options.standby() == DisplayOptions.Standby.SILENT
                || options.standby() == DisplayOptions.Standby.AUTO && !seenAnswering);
    }

    /** Whether silence alone means standby, also for a display that was last seen on, or never. */
    boolean isSilentByDesign() {
        return mayBeSilent() && (options.standby() == DisplayOptions.Standby.SILENT || options.macAddress() != null);
    }

    void noteOnSent(Outcome outcome) {
        onUnanswered = outcome.isMiss() || outcome.kind() == Outcome.Kind.SENT;
    }

    /** @param state what the answer to a power read has led to */
    void noteAnswer(PowerState state, Instant now) {
        // An ON that got no answer has woken it, so its standby has been changed to a silent one.
        seenAnswering &= !(onUnanswered && state == PowerState.SETTLING);
        onUnanswered = false;
        offSince = state.isStandby() ? Instants.min(offSince, now) : Instants.NEVER;
        seenAnswering |= offSince.isBefore(now.minus(PROOF_OF_ANSWERING));
    }
}
