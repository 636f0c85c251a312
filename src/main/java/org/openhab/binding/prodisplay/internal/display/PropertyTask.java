package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Property;

/** Reads one property now, for someone who cannot wait for the {@link PropertyReader}. */
@NonNullByDefault
final class PropertyTask extends Task<String> {
    private final Property property;

    PropertyTask(DisplayController display, Property property) {
        super(display, false);
        this.property = property;
    }

    @Override
    Instant dueAt() {
        return dueWhenReady(true);
    }

    @Override
    CompletableFuture<@Nullable Void> step() {
        return context.requester.readOnce(property.read()).thenAccept(outcome -> {
            String value = property.valueIn(outcome);
            if (value != null) {
                result().complete(value);
            } else if (!outcome.isMiss() || power.state().isStandby() || countMiss() >= MAX_TRIES) {
                fail(outcome.kind().words());
            }
        });
    }
}
