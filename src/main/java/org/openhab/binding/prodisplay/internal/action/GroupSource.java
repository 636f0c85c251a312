package org.openhab.binding.prodisplay.internal.action;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;

/** What the actions need of a group's handler. */
@NonNullByDefault
public interface GroupSource extends MemberSource {

    /** Empty while the Thing is disposed, or its configuration or its bridge's is bad. */
    Optional<DisplayGroup> group();
}
