package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** A few requests to whatever has some id, such as a scan sends. It yields to commands. */
@NonNullByDefault
final class ProbeJob<T> extends JobRunner implements Job {
    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final Function<JobRunner, CompletableFuture<T>> steps;
    private boolean begun;

    ProbeJob(Line line, Function<JobRunner, CompletableFuture<T>> steps) {
        super(line);
        this.steps = steps;
    }

    CompletableFuture<T> result() {
        return result;
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        return priority == Priority.FAST_POLL && !begun ? Instants.LONG_AGO : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        begun = true;
        return Job.attempt(() -> steps.apply(this).thenAccept(result::complete), result::completeExceptionally);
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
    public void onStrayReply(Reply reply) {
        // A probe keeps no state for a stray frame to correct.
    }

    @Override
    public boolean isSilent() {
        return true;
    }
}
