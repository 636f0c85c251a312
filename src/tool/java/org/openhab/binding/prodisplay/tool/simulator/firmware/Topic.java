package org.openhab.binding.prodisplay.tool.simulator.firmware;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The part of a simulated display's menu that a setting belongs to, which decides what resets it. */
@NonNullByDefault
public enum Topic {
    PICTURE,
    /** Size and position of the picture. */
    SCREEN,
    SOUND,
    INPUT,
    OTHER
}
