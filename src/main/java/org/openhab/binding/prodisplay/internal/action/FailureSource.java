package org.openhab.binding.prodisplay.internal.action;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.FailedCommand;

/** A handler that remembers why a command failed. */
@NonNullByDefault
public interface FailureSource {
    /** Empty until a command has failed. */
    Optional<FailedCommand> lastFailure();
}
