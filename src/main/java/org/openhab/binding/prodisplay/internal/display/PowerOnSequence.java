package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Lets the displays of one group command switch on one after the other, in the order in which they joined. */
@NonNullByDefault
final class PowerOnSequence {
    private final Duration interval;
    private final Duration length;
    private final Set<Turn> waiting = new LinkedHashSet<>();
    private Instant nextAt = Instants.LONG_AGO;

    PowerOnSequence(Duration interval, int displays) {
        this.interval = interval;
        length = interval.multipliedBy(displays);
    }

    /** @param onNext is run, on any thread, when the last display in front has left */
    synchronized Turn join(Runnable onNext) {
        Turn turn = new Turn(onNext);
        waiting.add(turn);
        return turn;
    }

    /** One display's place in the sequence. */
    final class Turn {
        private final Runnable onNext;

        private Turn(Runnable onNext) {
            this.onNext = onNext;
        }

        /** The display has had its turn, or needs none. May be called on any thread. */
        void leave() {
            synchronized (PowerOnSequence.this) {
                boolean wasNext = isNext();
                waiting.remove(this);
                if (wasNext && !waiting.isEmpty()) {
                    waiting.iterator().next().onNext.run();
                }
            }
        }

        /** Also true once it has left, since nobody is in front of it then. */
        boolean isNext() {
            synchronized (PowerOnSequence.this) {
                return !waiting.contains(this) || equals(waiting.iterator().next());
            }
        }

        /** How much longer than usual the last display's commands may have to wait. */
        Duration length() {
            return length;
        }

        Instant nextAt() {
            return nextAt;
        }

        void pauseFrom(Instant moment) {
            nextAt = moment.plus(interval);
        }
    }
}
