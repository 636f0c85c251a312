package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;

/** Something that a user has asked of a display, from then until it has succeeded or failed. */
@NonNullByDefault
public abstract sealed class Command<T> permits SetCommand, Command.Get, Command.Action {
    public static final String CLOSED = "the display was removed or reconfigured";

    /** Reads one channel now. */
    public static final class Get extends Command<String> {
        final Control control;

        public Get(Control control, Instant givenAt) {
            super(givenAt);
            this.control = control;
        }
    }

    /** Runs an action's procedure. */
    public static final class Action<T> extends Command<T> {
        final Procedure<T> procedure;

        public Action(Procedure<T> procedure, Instant givenAt) {
            super(givenAt);
            this.procedure = procedure;
        }

        CompletableFuture<@Nullable Void> perform(Requester requester) {
            return procedure.steps().apply(requester).thenAccept(result()::complete);
        }
    }

    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final Instant givenAt;
    private Instant notBefore;
    private boolean running;
    private int misses;

    Command(Instant givenAt) {
        this.givenAt = givenAt;
        notBefore = givenAt;
    }

    CompletableFuture<T> result() {
        return result;
    }

    Instant givenAt() {
        return givenAt;
    }

    Instant notBefore() {
        return notBefore;
    }

    void postpone(Instant until) {
        notBefore = until;
    }

    boolean isRunning() {
        return running;
    }

    /** Open, and not being worked on. */
    boolean isIdle() {
        return !running && !isDone();
    }

    void setRunning(boolean running) {
        this.running = running;
    }

    /** Counts a request that went unanswered, and returns how many have. */
    int countMiss() {
        return ++misses;
    }

    boolean isDone() {
        return result.isDone();
    }

    public void fail(String reason) {
        result.completeExceptionally(new DisplayException(reason));
    }
}
