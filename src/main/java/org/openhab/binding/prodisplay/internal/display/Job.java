package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** One kind of work that a display does on the line. A display does one job at a time, to its end. */
@NonNullByDefault
interface Job {
    /** When it next wants a turn of this priority, or {@link Instants#NEVER}. */
    Instant wantsTurnAt(Priority priority);

    /** Does one piece of the work, so that it is no longer due as it was. */
    CompletableFuture<@Nullable Void> run(Priority priority);

    /** For a piece of work that needed no request. */
    static CompletableFuture<@Nullable Void> done() {
        return CompletableFuture.completedFuture(null);
    }

    /** Does the work, and hands over a failure, whether it is thrown at the start or comes later. */
    static CompletableFuture<@Nullable Void> attempt(Supplier<CompletableFuture<@Nullable Void>> work,
            Consumer<Throwable> onFailure) {
        return done().thenCompose(ignored -> work.get()).exceptionally(failure -> {
            onFailure.accept(failure);
            return null;
        });
    }
}
