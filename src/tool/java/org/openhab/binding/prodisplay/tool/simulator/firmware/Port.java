package org.openhab.binding.prodisplay.tool.simulator.firmware;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The socket by which a request enters a simulated display. */
@NonNullByDefault
public enum Port {
    RS232,
    LAN
}
