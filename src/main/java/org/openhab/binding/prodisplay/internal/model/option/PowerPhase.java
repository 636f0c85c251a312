package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The values of {@code power-state}. */
@NonNullByDefault
public enum PowerPhase implements NamedOption {
    OFF,
    WARMING_UP,
    ON,
    COOLING_DOWN
}
