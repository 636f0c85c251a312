package org.openhab.binding.prodisplay.tool.simulator.firmware;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;
import org.openhab.binding.prodisplay.tool.simulator.Faults;

/** What the firmware of one simulated display runs on. */
@NonNullByDefault
public record Hardware(int displayId, MacAddress macAddress, Power power, WallClock clock, WriteQueue writes,
        Faults faults) {

    public String serialNumber() {
        return "SIM%011X".formatted(macAddress.value() & 0x3FF_FFFF);
    }
}
