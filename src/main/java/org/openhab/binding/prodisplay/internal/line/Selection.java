package org.openhab.binding.prodisplay.internal.line;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Relay;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Knows what has to go before a request on a chain with a {@link Relay}, so that it reaches the right display. */
@NonNullByDefault
final class Selection {

    /** Whether the relay may still hold a selection, and so pass the next request on to the wrong display. */
    private boolean mayBeHeld;

    /** The request to send first, if any. The caller has to send it. */
    Optional<Request> prepare(Transaction transaction) {
        Relay relay = transaction.protocol().relay().orElse(null);
        if (relay != null && transaction.displayId() != Relay.FIRST) {
            mayBeHeld = true;
            return Optional.of(relay.selection(transaction.displayId()));
        }
        return relay != null && mayBeHeld && !transaction.request().isRead() ? Optional.of(relay.deselection())
                : Optional.empty();
    }

    /** The first display may be silent in standby, and must still get its ON. */
    static boolean allows(Transaction transaction, Outcome ofPreparation) {
        return ofPreparation.isAccepted() || transaction.displayId() == Relay.FIRST;
    }

    void noteAnswer(Reply reply) {
        mayBeHeld &= reply.displayId() != Relay.FIRST;
    }
}
