package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Runs the procedure of an action, once. */
@NonNullByDefault
final class ActionTask<T> extends Task<T> {
    private static final Duration ASK_AGAIN_AFTER = Duration.ofSeconds(1);

    private final Procedure<T> procedure;

    ActionTask(DisplayController display, Procedure<T> procedure) {
        super(display);
        this.procedure = procedure;
    }

    @Override
    Instant dueAt() {
        return dueWhenReady(false);
    }

    /** A procedure holds the requests of the Thing's own model. Only a raw request is the user's own. */
    @Override
    boolean adaptTo(Model model) {
        return context.usesOwnModel() || RawSyntax.ACTION.equals(procedure.name());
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
            return procedure.steps().apply(context.requester).thenAccept(result()::complete)
                    .whenComplete((done, failure) -> followUp(failure == null));
        });
    }

    private void followUp(boolean succeeded) {
        boolean mayHaveWorked = succeeded || !context.reachability.isAnswering();
        if (procedure.effect() != Procedure.Effect.NONE) {
            display.followUp(mayHaveWorked ? procedure.effect() : Procedure.Effect.SETTINGS);
        }
    }
}
