package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Hears about a bridge. Called on the scheduler's thread, so it must not block. */
@NonNullByDefault
public interface ChainListener {
    void statusChanged(Status status);

    /** The link works and none of the displays does, so a scan should look for what is there instead. */
    default void scanIsDue() {
    }

    /** {@link ScanAccess#answersAs} has changed. */
    default void othersAnswer() {
    }

    /** Called once at most: the line cannot carry the polling that this parameter asks for. */
    default void overloaded(Parameter interval, Duration configured, Duration reached) {
    }
}
