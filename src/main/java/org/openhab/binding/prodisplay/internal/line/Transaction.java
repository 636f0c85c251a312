package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * One request, and who wants to know how it ended.
 *
 * @param onFailure hears, in place of an outcome, why no frame could be made of the request
 */
@NonNullByDefault
public record Transaction(int displayId, boolean isBroadcast, Protocol protocol, Request request, Wait waitFor,
        Consumer<Outcome> onOutcome, Consumer<RuntimeException> onFailure) {

    /** How long the transaction stays open for its reply. */
    public enum Wait {
        /** The bridge's timeout, or the model's if that is longer. */
        FULL,
        /** The manuals' 500 ms, for a display that is probably silent. */
        PROBE,
        /** Half of that, for one of many ids and protocols that a scan tries. A later reply is still noticed. */
        SCAN,
        /** As FULL, for an id that is probably unused. Its silence is no reason to reopen the connection. */
        SWEEP,
        /** No reply will come. */
        NONE
    }

    /** What the reply says about this transaction, or null if it cannot belong to it. */
    @Nullable
    Outcome match(Reply reply) {
        boolean fromAddressee = reply.protocol().equals(protocol)
                && (isBroadcast || reply.displayId() == displayId || reply.displayId() == Reply.UNKNOWN_SENDER);
        return waitFor != Wait.NONE && fromAddressee ? protocol.match(request, reply) : null;
    }

    /** A request to the same display that has to go before this one. */
    Transaction after(Request first, Consumer<Outcome> onItsOutcome) {
        return new Transaction(displayId, false, protocol, first, waitFor == Wait.NONE ? Wait.FULL : waitFor,
                onItsOutcome, onFailure);
    }

    boolean mayTakeReplyOf(Transaction earlier) {
        return earlier.protocol.equals(protocol) && protocol.mayConfuse(earlier.request, request);
    }

    Duration pauseAfter() {
        return protocol.pauseAfter(request);
    }
}
