package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** One client's place on the line. */
@NonNullByDefault
public final class Node {
    final int displayId;
    final Duration timeout;
    final Line.Client client;
    final ReplyMatcher matcher;
    /** The number of its last turn at each priority. */
    final long[] lastTurns = new long[Priority.ALL.size()];
    private final Duration gap;

    Node(int displayId, Duration gap, Duration timeout, Line.Client client, ReplyMatcher matcher) {
        this.displayId = displayId;
        this.gap = gap;
        this.timeout = timeout;
        this.client = client;
        this.matcher = matcher;
    }

    /** When no late reply to an earlier request can pass for the reply to this one any more. */
    public Instant clearFor(Transaction next) {
        return matcher.clearFor(next);
    }

    Instant readyAt() {
        return matcher.isOpen() ? Instants.NEVER : matcher.timer.readyAt(gap);
    }
}
