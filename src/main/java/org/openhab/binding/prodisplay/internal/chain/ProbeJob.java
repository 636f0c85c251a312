package org.openhab.binding.prodisplay.internal.chain;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.display.session.JobRunner;
import org.openhab.binding.prodisplay.internal.display.session.LineRequester;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** A few requests to whatever has some id, such as a scan holds. It yields to commands. */
@NonNullByDefault
final class ProbeJob<T> implements JobRunner.Owner, Job {

    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final JobRunner runner;
    private final int displayId;
    private final Timing timing;
    private final Supplier<CompletableFuture<T>> steps;
    private boolean begun;

    ProbeJob(Line line, Timing timing, int displayId, Protocol protocol, boolean fullTimeout,
            Function<Requester, CompletableFuture<T>> steps) {
        this.displayId = displayId;
        this.timing = timing;
        runner = new JobRunner(line, this);
        this.steps = () -> steps.apply(LineRequester.probing(runner, displayId, protocol, fullTimeout));
    }

    CompletableFuture<T> result() {
        return result;
    }

    void open() {
        runner.open(displayId, timing.commandGap(), timing.timeout());
    }

    void close() {
        runner.close();
    }

    @Override
    public Instant dueAt(Priority priority) {
        return priority == Priority.FAST_POLL && !begun ? Instants.LONG_AGO : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        begun = true;
        return Job.attempt(() -> steps.get().thenAccept(result::complete), result::completeExceptionally);
    }

    @Override
    public List<Job> jobs() {
        return List.of(this);
    }

    @Override
    public void jobEnded() {
        close();
    }

    @Override
    public void onStrayReply(Reply reply) {
        // A probe job keeps no state for a stray frame to correct.
    }

    @Override
    public boolean isSilent() {
        return true;
    }
}
