package org.openhab.binding.prodisplay.internal.model;

import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Stands between a table's requests and one display, for a family whose members differ or for a value that takes
 * several requests. It may learn from replies. A new one is made whenever the display may have been swapped.
 */
@NonNullByDefault
public interface Dialect {
    Dialect NONE = (request, wire) -> wire.send(request);

    /** Sends one request at a time, as it is. */
    interface Sender {
        CompletableFuture<Outcome> send(Request request);
    }

    /**
     * @return the outcome in the table's terms, with any miss passed on. It fails only for a write that the display
     *         is known not to take, with the reason.
     */
    CompletableFuture<Outcome> send(Request request, Sender wire);

    /** Ends a request that is not sent, and so must not pass for one that the display refused. */
    static CompletableFuture<Outcome> lacking(Request request, String why) {
        return request.isRead() ? CompletableFuture.completedFuture(Outcome.LACKING)
                : CompletableFuture.failedFuture(new DisplayException(why));
    }
}
