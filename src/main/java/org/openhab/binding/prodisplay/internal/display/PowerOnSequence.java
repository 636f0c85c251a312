package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Lets the displays of one group command switch on one after the other, by rising id. */
@NonNullByDefault
final class PowerOnSequence {
    private final Duration interval;
    private final Duration length;
    private final NavigableSet<Integer> waiting;
    private Instant nextAt = Instants.LONG_AGO;

    PowerOnSequence(Duration interval, Collection<Integer> displayIds) {
        this.interval = interval;
        length = interval.multipliedBy(displayIds.size());
        waiting = new ConcurrentSkipListSet<>(displayIds);
    }

    /** The display has had its turn, or needs none. May be called on any thread. */
    void leave(int displayId) {
        waiting.remove(displayId);
    }

    /** How much longer than usual the last display's commands may have to wait. */
    Duration length() {
        return length;
    }

    boolean isNext(int displayId) {
        return waiting.lower(displayId) == null;
    }

    Instant nextAt() {
        return nextAt;
    }

    void pauseFrom(Instant moment) {
        nextAt = moment.plus(interval);
    }
}
