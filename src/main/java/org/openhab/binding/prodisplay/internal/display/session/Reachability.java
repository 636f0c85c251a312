package org.openhab.binding.prodisplay.internal.display.session;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** Whether a display answers, and when to probe it again if it does not. */
@NonNullByDefault
public final class Reachability {
    private static final int MISSES_UNTIL_LOST = 3;
    /** A busy display may be mute for a few seconds, and for longer while it switches its input. */
    private static final Duration SILENCE_UNTIL_LOST = Duration.ofSeconds(3);
    private static final Duration SWITCHING_INPUT = Duration.ofSeconds(10);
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

    private final Scheduler scheduler;
    private final Line line;
    private State state = State.IN_DOUBT;
    private boolean everHeard;
    private int misses;
    private Outcome.Kind lastKind = Outcome.Kind.SILENCE;
    private boolean damaged;
    private Instant firstMiss = Instants.LONG_AGO;
    private Instant lastMiss = Instants.LONG_AGO;
    private Instant excusedUntil = Instants.LONG_AGO;
    private Instant nextProbe;

    public Reachability(Scheduler scheduler, Line line) {
        this.scheduler = scheduler;
        this.line = line;
        nextProbe = scheduler.now();
    }

    public boolean isAnswering() {
        return state == State.ANSWERING;
    }

    public boolean isLost() {
        return state == State.LOST;
    }

    public boolean wasEverHeard() {
        return everHeard;
    }

    /** Whether the latest misses were damaged replies and not silence. */
    public boolean repliesAreDamaged() {
        return damaged;
    }

    public boolean expectsSilence() {
        return !isAnswering() && lastMiss.isAfter(Instants.LONG_AGO);
    }

    public boolean isSilent() {
        return isLost() || !everHeard && misses > 0;
    }

    /** How many power reads in a row went unanswered. */
    public int misses() {
        return misses;
    }

    public boolean hasMissedSince(Instant moment) {
        return !lastMiss.isBefore(moment);
    }

    public Instant nextProbe() {
        return nextProbe;
    }

    /** A miss of any request but the power read proves nothing, since a display may ignore what it does not know. */
    public void noteOutcome(Outcome outcome) {
        if (outcome.isMiss()) {
            state = isLost() ? State.LOST : State.IN_DOUBT;
            lastMiss = scheduler.now();
            nextProbe = Instants.min(nextProbe, lastMiss);
        }
    }

    public void notePowerRead(Outcome outcome) {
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
        Instant now = scheduler.now();
        if (misses == 0) {
            firstMiss = now;
        }
        misses = Math.min(misses + 1, Short.MAX_VALUE);
        if (outcome.kind() == Outcome.Kind.NO_CONNECTION || misses >= MISSES_UNTIL_LOST
                && (!everHeard || !now.isBefore(Instants.max(firstMiss.plus(SILENCE_UNTIL_LOST), excusedUntil)))) {
            state = State.LOST;
        }
        nextProbe = now.plus(pause());
    }

    public void switchesInput() {
        excusedUntil = scheduler.now().plus(SWITCHING_INPUT);
    }

    public void heard() {
        everHeard = true;
        startOver();
    }

    /** Forgets the misses so far, whose cause may be gone. */
    public void startOver() {
        state = isLost() ? State.IN_DOUBT : state;
        misses = 0;
        hurry();
    }

    /** Probes soon, because a user is waiting or something has changed. */
    public void hurry() {
        if (!isAnswering()) {
            Duration pause = isLost() && line.hasAnsweringClient() ? Instants.min(fairPause(MIN_PAUSE), USUAL_PAUSE)
                    : MIN_PAUSE;
            nextProbe = Instants.min(nextProbe, lastMiss.plus(pause));
        }
    }

    private Duration pause() {
        if (!isLost()) {
            return misses == 1 ? Duration.ZERO : everHeard ? SILENCE_UNTIL_LOST : MIN_PAUSE;
        }
        Duration doubled = MIN_PAUSE.multipliedBy(1L << Math.min(Math.max(misses - 2, 0), 5));
        return line.hasAnsweringClient() ? fairPause(USUAL_PAUSE) : Instants.min(doubled, USUAL_PAUSE);
    }

    private Duration fairPause(Duration shortest) {
        return Instants.min(Instants.max(line.silentRound().multipliedBy(PAUSE_PER_ROUND), shortest), MAX_PAUSE);
    }
}
