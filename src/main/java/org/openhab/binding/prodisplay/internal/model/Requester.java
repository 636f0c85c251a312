package org.openhab.binding.prodisplay.internal.model;

import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Sends requests to one display, with none of its other work in between. Send one at a time. */
@NonNullByDefault
public interface Requester {

    /** Sends the request once. The future never fails; the outcome says how it went. */
    CompletableFuture<Outcome> send(Request request);

    /** Sends a request that no display answers, such as a reset that restarts it. Fails if it could not leave. */
    CompletableFuture<Outcome> sendUnanswered(Request request);

    /** The data of a report that two reads agree on. Fails with a {@link DisplayException} otherwise. */
    CompletableFuture<Bytes> read(Request request);

    /** Speaks the model's dialect to the same display, which may be of that model. */
    default Requester speaking(Model model) {
        return this;
    }

    /** Sends the request once. Fails with a {@link DisplayException} unless the display acknowledges it. */
    default CompletableFuture<Outcome> write(Request request) {
        return send(request).thenApply(outcome -> {
            if (!outcome.isAccepted()) {
                throw outcome.asFailure();
            }
            return outcome;
        });
    }
}
