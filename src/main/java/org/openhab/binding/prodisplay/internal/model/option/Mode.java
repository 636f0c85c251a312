package org.openhab.binding.prodisplay.internal.model.option;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways and strengths in which a function can run. */
@NonNullByDefault
public enum Mode implements NamedOption {
    OFF,
    ON,
    AUTO,
    MANUAL,
    LOW,
    MEDIUM,
    HIGH,
    FAILOVER,
    STANDBY,
    LAST_STATE,
    STANDARD,
    BODY_DETECTION
}
