package org.openhab.binding.prodisplay.internal.model;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Tells a value from a refusal, for a model on which the two can be the same frame. */
@NonNullByDefault
public interface RefusalCheck extends Capability {

    /**
     * @param report a new one that resembles a refusal
     * @return the report if it is a value, else a refusal or a miss
     */
    CompletableFuture<Outcome> verify(Model model, Setting setting, Outcome report, Requester requester,
            Supplier<CompletableFuture<Outcome>> readPower);
}
