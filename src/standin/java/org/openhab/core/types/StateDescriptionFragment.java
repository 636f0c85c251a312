package org.openhab.core.types;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

@NonNullByDefault
public interface StateDescriptionFragment {

    /** Null if nothing at all is set. */
    @Nullable
    StateDescription toStateDescription();
}
