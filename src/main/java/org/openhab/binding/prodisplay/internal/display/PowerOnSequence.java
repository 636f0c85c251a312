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
    private final Set<PowerTask> waiting = new LinkedHashSet<>();
    private Instant nextAt = Instants.LONG_AGO;

    PowerOnSequence(Duration interval, int displays) {
        this.interval = interval;
        length = interval.multipliedBy(displays);
    }

    synchronized void join(PowerTask task) {
        waiting.add(task);
    }

    /** The display has had its turn, or needs none. May be called on any thread. */
    synchronized void leave(PowerTask task) {
        boolean wasNext = isNext(task);
        waiting.remove(task);
        if (wasNext && !waiting.isEmpty()) {
            waiting.iterator().next().becomeNext();
        }
    }

    /** Also true once it has left, since nobody is in front of it then. */
    synchronized boolean isNext(PowerTask task) {
        return !waiting.contains(task) || task.equals(waiting.iterator().next());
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
