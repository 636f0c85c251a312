package org.openhab.binding.prodisplay.tool.simulator.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ids that a display can have, and the one that addresses all displays. */
@NonNullByDefault
public record Addressing(int lowestId, int highestId, int broadcastId) {
}
