package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** A few requests to whatever has some id, such as a scan sends. It yields to commands. */
@NonNullByDefault
final class ProbeJob<T> extends JobRunner implements Job {
    final CompletableFuture<T> result = new CompletableFuture<>();
    private final Supplier<CompletableFuture<T>> steps;
    private boolean begun;

    ProbeJob(Line line, Protocol protocol, Transaction.Wait untilHeard,
            Function<Requester, CompletableFuture<T>> steps) {
        super(line);
        this.steps = () -> steps.apply(LineRequester.probing(this, protocol, untilHeard));
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        return priority == Priority.FAST_POLL && !begun ? Instants.LONG_AGO : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        begun = true;
        return Job.attempt(() -> steps.get().thenAccept(result::complete), result::completeExceptionally);
    }

    @Override
    List<Job> jobs() {
        return List.of(this);
    }

    @Override
    void jobEnded() {
        leave();
    }

    @Override
    public boolean isSilent() {
        return true;
    }
}
