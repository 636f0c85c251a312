package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Whether a display answers, and when to probe it again if it does not. */
@NonNullByDefault
final class Reachability {
    private static final int MISSES_UNTIL_LOST = 3;
    /** A busy display may be mute for a few seconds, and for longer while it switches its input. */
    private static final Duration SILENCE_UNTIL_LOST = Duration.ofSeconds(3);

    private static final Duration MIN_PAUSE = Duration.ofSeconds(1);
    private static final Duration USUAL_PAUSE = Duration.ofSeconds(5);
    /** Silent displays take under a tenth of a line that others need, unless that means pausing longer than this. */
    private static final int PAUSE_PER_ROUND = 11;
    private static final Duration MAX_PAUSE = Duration.ofSeconds(27);

    private enum State {
        ANSWERING,
        /** From the start, and after any miss, until a power read is answered. That also puts the line in step. */
        IN_DOUBT,
        LOST
    }

    private final Line line;
    private State state = State.IN_DOUBT;
    private Instant lastHeard = Instants.LONG_AGO;
    private int misses;
    private Outcome.Kind lastKind = Outcome.Kind.SILENCE;
    private boolean damaged;
    private Instant firstMiss = Instants.LONG_AGO;
    private Instant lastMiss = Instants.LONG_AGO;
    private Instant excusedUntil = Instants.LONG_AGO;
    private Instant nextProbe;

    Reachability(Line line) {
        this.line = line;
        nextProbe = line.now();
    }

    boolean isAnswering() {
        return state == State.ANSWERING;
    }

    boolean isLost() {
        return state == State.LOST;
    }

    boolean wasEverHeard() {
        return lastHeard.isAfter(Instants.LONG_AGO);
    }

    Instant lastHeard() {
        return lastHeard;
    }

    /** Whether the latest misses were damaged replies and not silence. */
    boolean repliesAreDamaged() {
        return damaged;
    }

    boolean expectsSilence() {
        return !isAnswering() && lastMiss.isAfter(Instants.LONG_AGO);
    }

    boolean isSilent() {
        return isLost() || !wasEverHeard() && misses > 0;
    }

    /** How many power reads in a row went unanswered. */
    int misses() {
        return misses;
    }

    boolean hasMissedSince(Instant moment) {
        return !lastMiss.isBefore(moment);
    }

    Instant nextProbe() {
        return nextProbe;
    }

    /** A miss of any request but the power read proves nothing, since a display may ignore what it does not know. */
    void noteOutcome(Outcome outcome) {
        if (outcome.isMiss()) {
            state = isLost() ? State.LOST : State.IN_DOUBT;
            lastMiss = line.now();
            nextProbe = Instants.min(nextProbe, lastMiss);
        } else if (outcome.kind() != Outcome.Kind.SENT) {
            lastHeard = line.now();
        }
    }

    void notePowerRead(Outcome outcome) {
        // One odd miss does not change the picture.
        if (outcome.kind() == lastKind || !isLost()) {
            damaged = outcome.kind() == Outcome.Kind.DAMAGED;
        }
        lastKind = outcome.kind();
        if (!outcome.isMiss()) {
            heard();
            state = State.ANSWERING;
            nextProbe = Instants.NEVER;
            return;
        }
        noteOutcome(outcome);
        Instant now = line.now();
        if (misses == 0) {
            firstMiss = now;
        }
        misses = Math.min(misses + 1, Short.MAX_VALUE);
        if (outcome.kind() == Outcome.Kind.NO_CONNECTION || misses >= MISSES_UNTIL_LOST
                && (!wasEverHeard() || !now.isBefore(Instants.max(firstMiss.plus(SILENCE_UNTIL_LOST), excusedUntil)))) {
            state = State.LOST;
        }
        nextProbe = now.plus(pause());
    }

    void excuseSilenceUntil(Instant moment) {
        excusedUntil = moment;
    }

    /** Only for an answer. A frame that the display sends unasked does not show that it listens. */
    void heard() {
        lastHeard = line.now();
        startOver();
    }

    /** Forgets the misses so far, whose cause may be gone. */
    void startOver() {
        state = isLost() ? State.IN_DOUBT : state;
        misses = 0;
        probeSoon();
    }

    /** For when a user is waiting, or something has changed. */
    void probeSoon() {
        if (!isAnswering()) {
            Duration pause = isLost() && line.hasAnsweringClient() ? Instants.min(fairPause(MIN_PAUSE), USUAL_PAUSE)
                    : MIN_PAUSE;
            nextProbe = Instants.min(nextProbe, lastMiss.plus(pause));
        }
    }

    private Duration pause() {
        if (!isLost()) {
            return misses == 1 ? Duration.ZERO : wasEverHeard() ? SILENCE_UNTIL_LOST : MIN_PAUSE;
        }
        Duration doubled = MIN_PAUSE.multipliedBy(1L << Math.min(Math.max(misses - 2, 0), 5));
        return line.hasAnsweringClient() ? fairPause(USUAL_PAUSE) : Instants.min(doubled, USUAL_PAUSE);
    }

    private Duration fairPause(Duration shortest) {
        return Instants.min(Instants.max(line.silentRound().multipliedBy(PAUSE_PER_ROUND), shortest), MAX_PAUSE);
    }
}
