package org.openhab.binding.prodisplay.internal.model;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What an action does with a display. Its input was checked when it was made, and it is run once at most.
 *
 * @param name names the action in traces and messages
 */
@NonNullByDefault
public record Procedure<T>(String name, Effect effect, Function<Requester, CompletableFuture<T>> steps) {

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
