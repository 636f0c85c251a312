package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** One client's place on the line: its display, its pause between transactions, and its last turns. */
@NonNullByDefault
public final class Node {
    private final int displayId;
    private final Duration gap;
    private final Duration timeout;
    private final Line.Client client;
    private final TransactionTracker tracker;
    private final long[] lastTurns = new long[Priority.ALL.size()];

    Node(int displayId, Duration gap, Duration timeout, Line.Client client, TransactionTracker tracker) {
        this.timeout = timeout;
        this.displayId = displayId;
        this.gap = gap;
        this.client = client;
        this.tracker = tracker;
    }

    int displayId() {
        return displayId;
    }

    Duration timeout() {
        return timeout;
    }

    Line.Client client() {
        return client;
    }

    TransactionTracker tracker() {
        return tracker;
    }

    Instant readyAt() {
        return tracker.readyAt(gap);
    }

    /** When no late reply to an earlier request can pass for the reply to this one any more. */
    public Instant clearFor(Transaction next) {
        return tracker.clearFor(next);
    }

    long lastTurn(Priority priority) {
        return lastTurns[priority.ordinal()];
    }

    void tookTurn(Priority priority, long turn) {
        lastTurns[priority.ordinal()] = turn;
    }
}
