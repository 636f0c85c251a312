package org.openhab.binding.prodisplay.internal.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Hears about a display, or about all displays as one. Called on the scheduler's thread, so it must not block. */
@NonNullByDefault
public interface DisplayListener {
    DisplayListener NONE = new DisplayListener() {
    };

    /**
     * Called when a value changes, and also after each command, whether or not it took effect.
     *
     * @param value in its published spelling, or null if there is no true value to give
     */
    default void stateChanged(Channel channel, @Nullable String value) {
    }

    default void statusChanged(Status status) {
    }

    default void triggered(Event event) {
    }

    default void propertyChanged(String name, String value) {
    }
}
