package org.openhab.binding.prodisplay.internal.maker.lg;

import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Lets the acknowledgement, which repeats the size, confirm a wall on a display that has no read for it. */
@NonNullByDefault
final class WallReadBack implements Dialect {
    /** Enough to confirm one write. Later reads must not pass an old size off as the display's word. */
    private static final int READS_PER_WRITE = 2;

    private final LgTiling tiling;
    private boolean hasRead;
    private int acknowledged;
    private int readsLeft;

    WallReadBack(LgTiling tiling) {
        this.tiling = tiling;
    }

    /** The reads that confirm a write follow each other. */
    void noteOtherRequest() {
        if (readsLeft < READS_PER_WRITE) {
            readsLeft = 0;
        }
    }

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        return wire.send(request).thenApply(outcome -> {
            if (!request.isRead()) {
                acknowledged = request.data().at(0);
                readsLeft = outcome.kind() == Outcome.Kind.DONE ? READS_PER_WRITE : 0;
                return outcome;
            }
            hasRead |= outcome.isReport();
            if (hasRead || !outcome.isRefusal() && outcome.kind() != Outcome.Kind.SILENCE) {
                return outcome;
            }
            if (readsLeft > 0) {
                readsLeft--;
                return Outcome.report(tiling.reportAfter(acknowledged));
            }
            return outcome.isRefusal() ? Outcome.LACKING : outcome;
        });
    }
}
