package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Decides whose turn it is. */
@NonNullByDefault
final class Arbiter {
    /** One poll in this many is a slow one, however many fast ones are due. */
    private static final int SLOW_POLL_EVERY = 4;

    /** A node that may send now, or none and the time to ask again. */
    record Turn(@Nullable Node node, Priority priority, Instant at) {
    }

    private final List<Node> nodes;
    private long turns;
    private int fastPollsInARow;

    Arbiter(List<Node> nodes) {
        this.nodes = nodes;
    }

    /** @param usualTransaction how long the line would be taken if it were given away now */
    Turn next(Instant now, Duration usualTransaction) {
        Turn next = first(Priority.COMMAND, now);
        // Also if a command is only waiting out its display's gap, which a poll would overrun.
        if (next.at().isBefore(now.plus(usualTransaction))) {
            return next;
        }
        boolean slowFirst = fastPollsInARow >= SLOW_POLL_EVERY - 1;
        for (Priority priority : slowFirst ? List.of(Priority.READ_BACK, Priority.SLOW_POLL, Priority.FAST_POLL)
                : List.of(Priority.READ_BACK, Priority.FAST_POLL, Priority.SLOW_POLL)) {
            Turn turn = first(priority, now);
            if (turn.node() != null) {
                return turn;
            }
            next = turn.at().isBefore(next.at()) ? turn : next;
        }
        return next;
    }

    void taken(Node node, Priority priority) {
        node.lastTurns()[priority.ordinal()] = ++turns;
        if (priority == Priority.FAST_POLL) {
            fastPollsInARow = Math.min(fastPollsInARow + 1, SLOW_POLL_EVERY);
        } else if (priority == Priority.SLOW_POLL) {
            fastPollsInARow = 0;
        }
    }

    private Turn first(Priority priority, Instant now) {
        Node first = null;
        Instant next = Instants.NEVER;
        for (Node node : nodes) {
            Instant wanted = node.client().dueAt(priority);
            if (!wanted.isBefore(next) && wanted.isAfter(now)) {
                continue;
            }
            Instant due = Instants.max(wanted, node.readyAt());
            next = Instants.min(next, due);
            if (!due.isAfter(now) && (first == null || precedes(node, first, priority))) {
                first = node;
            }
        }
        return new Turn(first, priority, first == null ? next : Instants.LONG_AGO);
    }

    /** Commands go as given, those for silent displays last. For all else, the longest wait for a turn wins. */
    private static boolean precedes(Node node, Node other, Priority priority) {
        if (priority != Priority.COMMAND) {
            return node.lastTurns()[priority.ordinal()] < other.lastTurns()[priority.ordinal()];
        }
        if (node.client().isSilent() != other.client().isSilent()) {
            return other.client().isSilent();
        }
        return node.client().dueAt(priority).isBefore(other.client().dueAt(priority));
    }
}
