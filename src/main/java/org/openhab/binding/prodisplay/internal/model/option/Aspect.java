package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways to fit a picture to the screen, besides a {@link Quantity#ratio}. */
@NonNullByDefault
public enum Aspect implements NamedOption {
    NORMAL,
    AUTO_ZOOM,
    WIDE,
    UNSCALED,
    CUSTOM,
    DYNAMIC,
    ZOOM
}
