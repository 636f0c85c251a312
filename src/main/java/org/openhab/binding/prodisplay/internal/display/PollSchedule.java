package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** When to read something next, given how its last reads went. What keeps failing is read less and less often. */
@NonNullByDefault
final class PollSchedule {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(1);
    private static final Duration MIN_REST = Duration.ofSeconds(10);
    private static final Duration MAX_REST = Duration.ofMinutes(10);
    /** What a display has given before is likely to come back, as it does with another input or sound output. */
    private static final Duration MAX_REST_IF_ONCE_GIVEN = Duration.ofSeconds(20);
    /** Two refusals or three silences; fewer may be a late or a lost frame. */
    private static final int STRIKES_UNTIL_REST = 3;
    /** A value is dropped when its read rests, so that takes more proof. */
    private static final int STRIKES_IF_ONCE_GIVEN = 5;

    private final Duration interval;
    private Instant due;
    private int strikes;
    private Duration lastRest = Duration.ZERO;
    private boolean onceGiven;

    /** @param interval between two reads while they succeed */
    PollSchedule(Instant due, Duration interval) {
        this.due = due;
        this.interval = interval;
    }

    Instant due() {
        return due;
    }

    boolean isResting() {
        return strikes >= (onceGiven ? STRIKES_IF_ONCE_GIVEN : STRIKES_UNTIL_REST);
    }

    void readBy(Instant moment) {
        due = Instants.min(due, moment);
    }

    void succeeded(Instant askedAt) {
        strikes = 0;
        lastRest = Duration.ZERO;
        onceGiven = true;
        due = askedAt.plus(interval);
    }

    /** While another read brings the value. */
    void suspend() {
        due = Instants.NEVER;
    }

    void failed(Outcome outcome, Instant now, PowerController power) {
        strikes = Math.min(strikes + (onceGiven || isPassing(outcome) ? 1 : 2), STRIKES_IF_ONCE_GIVEN);
        due = isResting() ? Instants.min(now.plus(nextRest(outcome)), power.nextStepOfWarmUp()) : now.plus(RETRY_AFTER);
    }

    /** Forgets the failures, since their cause may be gone. */
    void startOver(Instant moment) {
        strikes = 0;
        lastRest = Duration.ZERO;
        readBy(moment);
    }

    /** Only what has always been refused is known to be lacking. All else may be a busy display or a bad cable. */
    private Duration nextRest(Outcome outcome) {
        Duration doubled = Instants.max(Instants.max(lastRest, interval).multipliedBy(2), MIN_REST);
        Duration longest = onceGiven ? Instants.max(interval, MAX_REST_IF_ONCE_GIVEN) : MAX_REST;
        lastRest = onceGiven || isPassing(outcome) ? Instants.min(doubled, longest) : MAX_REST;
        return lastRest;
    }

    private static boolean isPassing(Outcome outcome) {
        return outcome.isMiss() || outcome.kind() == Outcome.Kind.BUSY;
    }
}
