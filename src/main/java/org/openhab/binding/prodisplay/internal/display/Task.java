package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.RefusalCheck;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Something that a user has asked of a display, from then until it has succeeded or failed. */
@NonNullByDefault
abstract class Task<T> {
    static final String CLOSED = "the display was removed or reconfigured";
    static final String IN_STANDBY = "the display is in standby";
    /** A command given this long before power ON still belongs to the scene. */
    private static final Duration HOLD = Duration.ofSeconds(5);
    static final int MAX_TRIES = 3;

    final DisplayController display;
    final DisplayContext context;
    final PowerController power;
    final ModelCheck check;

    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final Instant givenAt;
    private final Duration hold;
    private Instant notBefore;
    private boolean running;
    private int misses;

    /** @param waitsForPowerOn whether it is held for a moment in standby, as part of a scene */
    Task(DisplayController display, boolean waitsForPowerOn) {
        hold = waitsForPowerOn ? HOLD : Duration.ZERO;
        this.display = display;
        context = display.context;
        power = display.power;
        check = display.check;
        givenAt = context.now();
        notBefore = givenAt;
    }

    /** Takes the task one step further. The line may serve other displays between two steps. */
    abstract CompletableFuture<@Nullable Void> step();

    /** When the display's state allows the next step. */
    abstract Instant dueAt();

    /** Moves the task to the table of the model in use, and returns whether it means the same there. */
    boolean adaptTo(Model model) {
        return context.usesOwnModel();
    }

    /** Until when the task waits for a power ON that may follow it. */
    final Instant holdEnd() {
        return givenAt.plus(hold);
    }

    /** For a task that needs a display that is on. In standby it is tried once the hold is over. */
    Instant dueWhenReady(boolean worksInStandby) {
        if (check.isReady() || worksInStandby && check.isListeningInStandby()) {
            return notBefore;
        }
        // Not on a model whose refusal would look like a value.
        boolean worthTrying = check.isListeningInStandby() && context.model().capability(RefusalCheck.class).isEmpty();
        return worthTrying ? Instants.max(notBefore, holdEnd()) : Instants.NEVER;
    }

    CompletableFuture<@Nullable Void> run() {
        running = true;
        return Job.attempt(this::step, failure -> fail(DisplayException.reason(failure)))
                .thenRun(() -> running = false);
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

    /** Open, and between two steps. */
    boolean isIdle() {
        return !running && !isDone();
    }

    boolean isDone() {
        return result.isDone();
    }

    /** Counts a request that went unanswered, and returns how many have. */
    int countMiss() {
        return ++misses;
    }

    void fail(String reason) {
        result.completeExceptionally(new DisplayException(reason));
    }
}
