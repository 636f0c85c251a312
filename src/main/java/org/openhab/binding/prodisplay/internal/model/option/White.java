package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The color temperatures that have a name in place of their {@link Quantity#kelvin}. */
@NonNullByDefault
public enum White implements NamedOption {
    COOL,
    NEUTRAL,
    WARM,
    NATIVE,
    CUSTOM,
    CUSTOM2
}
