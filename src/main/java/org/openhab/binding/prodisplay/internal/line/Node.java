package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * One client's place on the line.
 *
 * @param lastTurns the number of its last turn at each priority
 */
@NonNullByDefault
record Node(int displayId, Duration gap, Duration timeout, Line.Client client, ReplyMatcher matcher, long[] lastTurns) {
    Instant readyAt() {
        return matcher.isOpen() ? Instants.NEVER : matcher.timer.readyAt(gap);
    }
}
