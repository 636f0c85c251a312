package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Line;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One display's side of the line, on the scheduler's thread. It runs one {@link Job} at a time.
 * <p>
 * Nothing is pushed to the line: the line pulls. {@link #replan} only tells it when a turn is wanted. When the wire is
 * free, {@code Line.dispatch} calls {@link #take}, which starts the job that is due. That job's first {@link #send}
 * leaves its request here, and {@code take} hands it over. So a command that waits can still be replaced by a newer
 * one.
 */
@NonNullByDefault
abstract class JobRunner implements Line.Client {

    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(10);

    private final Logger logger = LoggerFactory.getLogger(JobRunner.class);
    private final Line line;
    /** A job that has failed is still due, and would run again at once. */
    private final Map<Job, Instant> pausedUntil = new HashMap<>(0);

    private final Instant[] due = new Instant[Priority.ALL.size()];

    private int displayId;
    private boolean joined;
    private @Nullable Priority underWay;
    private Instant underWaySince = Instants.LONG_AGO;
    private @Nullable Transaction pending;

    JobRunner(Line line) {
        this.line = line;

        Arrays.fill(due, Instants.NEVER);
    }

    abstract List<Job> jobs();

    abstract void jobEnded();

    Instant now() {
        return line.now();
    }

    void join(int id, Duration gap, Duration usualTimeout) {
        displayId = id;
        joined = true;
        line.join(id, gap, usualTimeout, this);
        replan();
    }

    /** Sends nothing more. The job under way finds the link gone. */
    void leave() {
        joined = false;
        line.leave(this);
        Transaction unsent = takePending();
        if (unsent != null) {
            unsent.onOutcome().accept(Outcome.NO_CONNECTION);
        }
    }

    /** To be called whenever a job may have become due at another time. */
    void replan() {
        for (Priority priority : Priority.ALL) {
            Instant earliest = Instants.NEVER;
            for (Job job : jobs()) {
                earliest = Instants.min(earliest, dueAt(job, priority));
            }
            due[priority.ordinal()] = earliest;
        }
        line.reconsider();
    }

    CompletableFuture<Outcome> send(Protocol protocol, Request request, Transaction.Wait waitFor, boolean broadcast) {
        if (!joined) {
            return CompletableFuture.completedFuture(Outcome.NO_CONNECTION);
        }
        CompletableFuture<Outcome> outcome = new CompletableFuture<>();
        pending = new Transaction(broadcast ? protocol.ids().broadcast() : displayId, broadcast, protocol, request,
                waitFor, outcome::complete, outcome::completeExceptionally);
        line.reconsider();
        return outcome;
    }

    @Override
    public Instant dueAt(Priority priority) {
        if (underWay == null) {
            return due[priority.ordinal()];
        }
        if (pending == null) {
            return Instants.NEVER;
        }
        if (priority == underWay) {
            return Instants.max(underWaySince, clearAt());
        }
        // A waiting command lends its priority to the job that is in its way.
        return priority == Priority.COMMAND ? Instants.max(due[priority.ordinal()], clearAt()) : Instants.NEVER;
    }

    @Override
    public @Nullable Transaction take(Priority priority) {
        if (underWay == null) {
            begin(priority);
        }
        return clearAt().isAfter(line.now()) ? null : takePending();
    }

    private Instant clearAt() {
        Transaction next = pending;
        return next == null ? Instants.LONG_AGO : line.clearFor(displayId, next);
    }

    private void begin(Priority priority) {
        Job first = Collections.min(jobs(), Comparator.comparing(job -> dueAt(job, priority)));
        if (dueAt(first, priority).isAfter(due[priority.ordinal()])) {
            // What was due has been withdrawn.
            jobEnded();
            return;
        }
        // Once begun, a job is finished ahead of other polls.
        underWay = Instants.min(priority, Priority.READ_BACK);
        underWaySince = due[priority.ordinal()];
        Consumer<Throwable> report = failure -> {
            logger.warn("Unexpected failure while talking to a display", failure);
            pausedUntil.put(first, now().plus(PAUSE_AFTER_FAILURE));
        };
        Job.attempt(() -> Job.attempt(() -> first.run(priority), report).thenRun(this::end), report);
    }

    private Instant dueAt(Job job, Priority priority) {
        return Instants.max(job.wantsTurnAt(priority), pausedUntil.getOrDefault(job, Instants.LONG_AGO));
    }

    private void end() {
        underWay = null;
        jobEnded();
    }

    private @Nullable Transaction takePending() {
        Transaction transaction = pending;
        pending = null;
        return transaction;
    }
}
