package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Finds out which of its model's protocols a display speaks, for as long as it has answered in none. */
@NonNullByDefault
final class ProtocolSearch implements Job {
    private final DisplayContext context;
    private final Runnable onFound;
    private Instant lastRound;

    ProtocolSearch(DisplayContext context, Runnable onFound) {
        this.context = context;
        this.onFound = onFound;
        lastRound = context.now();
    }

    /** One round follows each miss, so a silent display is asked no more often in one protocol than in the other. */
    @Override
    public Instant wantsTurnAt(Priority priority) {
        boolean wanted = priority == Priority.READ_BACK && context.variants.size() > 1
                && !context.reachability.wasEverHeard() && context.reachability.hasMissedSince(lastRound);
        return wanted ? lastRound : Instants.NEVER;
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        List<Model> variants = context.variants;
        Model other = variants.get((variants.indexOf(context.configured()) + 1) % variants.size());
        return context.requester.probingIn(other.protocol()).send(other.table().powerRead()).thenAccept(outcome -> {
            lastRound = context.now().plusNanos(1);
            if (!outcome.isMiss()) {
                context.speak(other);
                onFound.run();
            }
        });
    }
}
