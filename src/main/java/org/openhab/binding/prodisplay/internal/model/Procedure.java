package org.openhab.binding.prodisplay.internal.model;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What an action does with a display. Its input was checked when it was made, and it is run once at most.
 *
 * @param isRaw whether the user wrote its request, which then belongs to no model's table
 */
@NonNullByDefault
public record Procedure<T>(Effect effect, Function<Requester, CompletableFuture<T>> steps, boolean isRaw) {
    public Procedure(Effect effect, Function<Requester, CompletableFuture<T>> steps) {
        this(effect, steps, false);
    }

    /** What has to be read again afterwards. */
    public enum Effect {
        NONE,
        SETTINGS,
        /** Settings and properties. */
        EVERYTHING,
        /** The display restarts, and is expected to be silent for a while. */
        RESTART,
        /** The display switches off. */
        POWER_OFF
    }
}
