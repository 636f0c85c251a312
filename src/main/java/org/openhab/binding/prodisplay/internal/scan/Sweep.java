package org.openhab.binding.prodisplay.internal.scan;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Asks many ids at once whether a display that has been found is alone, so that their timeouts overlap. Replies may
 * run into each other that way, so it tells only whether all were silent.
 */
@NonNullByDefault
final class Sweep {

    private Sweep() {
    }

    /** Cancelling the future ends the sweep. */
    static CompletableFuture<Boolean> findsNobodyBeside(int foundId, List<Integer> ids, Protocol protocol,
            Chain chain) {
        CompletableFuture<Boolean> result = new CompletableFuture<>();
        Function<Integer, CompletableFuture<Outcome>> ask = id -> {
            CompletableFuture<Outcome> job = chain.probe(id, protocol, Transaction.Wait.SWEEP,
                    requester -> firstSignOfLife(requester, protocol.probes(false)));
            result.whenComplete((alone, failure) -> job.cancel(false));
            return job;
        };
        Function<Integer, CompletableFuture<?>> expectSilence = id -> ask.apply(id).thenAccept(outcome -> {
            if (outcome.kind() != Outcome.Kind.SILENCE) {
                result.complete(false);
            }
        });
        // The silence proves nothing unless the connection still carries a reply.
        CompletableFuture.allOf(ids.stream().map(expectSilence).toArray(CompletableFuture<?>[]::new))
                .thenCompose(all -> ask.apply(foundId)).thenAccept(control -> result.complete(!control.isMiss()))
                .exceptionally(failure -> {
                    result.completeExceptionally(failure);
                    return null;
                });
        return result;
    }

    private static CompletableFuture<Outcome> firstSignOfLife(Requester requester, List<Request> probes) {
        return requester.send(probes.get(0))
                .thenCompose(outcome -> outcome.kind() == Outcome.Kind.SILENCE && probes.size() > 1
                        ? firstSignOfLife(requester, probes.subList(1, probes.size()))
                        : CompletableFuture.completedFuture(outcome));
    }
}
