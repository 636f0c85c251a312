package org.openhab.binding.prodisplay.internal.model.procedure;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Runs of requests that stop at the first failure. */
@NonNullByDefault
public final class Steps {

    private Steps() {
    }

    /** A procedure of nothing but writes, which gives the last acknowledgement. */
    public static Procedure<Outcome> writing(Procedure.Effect effect, List<Request> requests) {
        return new Procedure<>(effect, requester -> write(requester, requests));
    }

    public static CompletableFuture<Outcome> write(Requester requester, List<Request> requests) {
        return inTurn(requests, requester::write).thenApply(outcomes -> outcomes.get(outcomes.size() - 1));
    }

    /** Starts each step when the one before it has ended. */
    public static <T, R> CompletableFuture<List<R>> inTurn(List<T> items, Function<T, CompletableFuture<R>> step) {
        CompletableFuture<List<R>> results = CompletableFuture.completedFuture(List.of());
        for (T item : items) {
            results = results.thenCompose(earlier -> step.apply(item)
                    .thenApply(result -> Stream.concat(earlier.stream(), Stream.of(result)).toList()));
        }
        return results;
    }

    /** @throws DisplayException if the report has fewer bytes */
    public static Bytes atLeast(int size, Bytes report) {
        if (report.size() < size) {
            throw senseless(report);
        }
        return report;
    }

    public static DisplayException senseless(Object report) {
        return new DisplayException("the display's report makes no sense: " + report);
    }
}
