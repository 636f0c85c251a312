package org.openhab.binding.prodisplay.tool.simulator;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a simulated display takes a request to mean, which need not be what its sender meant. */
@NonNullByDefault
public enum Intent {
    READ,
    /** Makes way for the next request, and changes nothing that a user sees. */
    PREPARE,
    /** Changes a setting. */
    WRITE,
    POWER_ON,
    POWER_OFF,
    /** A key press or a step, which does more each time it is repeated. */
    KEY,
    /** Erases settings or can cut the connection: resets, reboot, deep power-off, network, control port. */
    DESTRUCTIVE,
    /** Not a command of this model. */
    UNKNOWN;

    public boolean isWrite() {
        return this != READ && this != PREPARE && this != UNKNOWN;
    }
}
