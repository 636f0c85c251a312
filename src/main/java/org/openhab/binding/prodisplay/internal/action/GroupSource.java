package org.openhab.binding.prodisplay.internal.action;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;

/** What the actions need of the handler of {@code all-displays}. */
@NonNullByDefault
public interface GroupSource extends FailureSource {

    /** Empty while the Thing is disposed, or its configuration or its bridge's is bad. */
    Optional<DisplayGroup> group();
}
