package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Runs the procedure of an action, once. */
@NonNullByDefault
final class ActionTask<T> extends Task<T> {
    private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(1);

    private final Procedure<T> procedure;

    ActionTask(DisplayController display, Procedure<T> procedure) {
        super(display, true);
        this.procedure = procedure;
    }

    @Override
    Instant dueAt() {
        return dueWhenReady(false);
    }

    /** A procedure holds the requests of the Thing's own model. Only a raw request is the user's own. */
    @Override
    boolean adaptTo(Model model) {
        return context.usesOwnModel() || procedure.isRaw();
    }

    /** Power is read first: the display may be off by now, and an action is never sent a second time. */
    @Override
    CompletableFuture<@Nullable Void> step() {
        display.states.noteWrite();
        return power.read().thenCompose(read -> {
            boolean on = power.saysOn(read);
            if (read.isMiss() || read.kind() == Outcome.Kind.BUSY || !on && context.now().isBefore(holdEnd())) {
                postpone(context.now().plus(ASK_AGAIN_AFTER));
                return Job.done();
            }
            if (!on && procedure.effect() == Procedure.Effect.POWER_OFF) {
                throw new DisplayException(IN_STANDBY);
            }
            return perform();
        });
    }

    private CompletableFuture<@Nullable Void> perform() {
        Instant start = context.now();
        CompletableFuture<T> work = procedure.steps().apply(context.requester);
        return work.handle((value, failure) -> failure == null).thenCompose(succeeded -> {
            followUp(succeeded);
            boolean sawRefusal = !context.requester.lastRefusal().isBefore(start);
            return sawRefusal && !procedure.isRaw() && !power.state().isInTransition() ? requireStillOn(succeeded)
                    : Job.done();
        }).thenCompose(checked -> work).thenAccept(result()::complete);
    }

    /** A refusal or a silence proves nothing, not even that a schedule is empty, unless the display is on after it. */
    private CompletableFuture<@Nullable Void> requireStillOn(boolean succeeded) {
        return readPower(MAX_TRIES).thenAccept(read -> {
            if (!read.isMiss() && !power.saysOn(read) && read.kind() != Outcome.Kind.BUSY) {
                throw new DisplayException(
                        read.isReport() || power.state().isStandby() ? IN_STANDBY : read.kind().words());
            }
            if (read.isMiss() && succeeded && procedure.effect() == Procedure.Effect.NONE) {
                throw read.asFailure();
            }
        });
    }

    private CompletableFuture<Outcome> readPower(int tries) {
        return power.read().thenCompose(
                read -> read.isReport() || tries == 1 ? CompletableFuture.completedFuture(read) : readPower(tries - 1));
    }

    private void followUp(boolean succeeded) {
        boolean mayHaveWorked = succeeded || !context.reachability.isAnswering();
        if (procedure.effect() != Procedure.Effect.NONE) {
            display.followUp(mayHaveWorked ? procedure.effect() : Procedure.Effect.SETTINGS);
        }
    }
}
