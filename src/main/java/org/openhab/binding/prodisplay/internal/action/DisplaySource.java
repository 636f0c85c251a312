package org.openhab.binding.prodisplay.internal.action;

import java.time.ZonedDateTime;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;

/** What the actions need of a display's handler. */
@NonNullByDefault
public interface DisplaySource extends MemberSource {

    /** Empty while the Thing is disposed, or its configuration or its bridge's is bad. */
    Optional<Display> display();

    /** The present time in openHAB's time zone. */
    ZonedDateTime localTime();
}
