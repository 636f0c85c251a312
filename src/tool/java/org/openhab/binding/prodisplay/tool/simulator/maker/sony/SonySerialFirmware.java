package org.openhab.binding.prodisplay.tool.simulator.maker.sony;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.sony.SonySerialFormat;

/** A simulated BRAVIA on RS232. It takes ON in standby until it is told not to. */
@NonNullByDefault
public final class SonySerialFirmware extends Firmware {

    public SonySerialFirmware(Hardware hardware) {
        super(hardware, new SonySerialFormat());
        Cell wakes = flag(true);
        writing(0x01, Intent.PREPARE, wakes);
        command(0x00, 0, Intent.POWER_OFF, power::standBy);
        command(0x00, 1, Intent.POWER_ON, () -> wakes.get() == 1 ? power.switchOn() : Reply.REFUSED);
        command(GET, Intent.READ, data -> Reply.report(power.reportsOn() ? 1 : 0));
        inStandby(0x00, GET);

        topic(Topic.INPUT);
        setting(0x02, GET | 0x02, oneOf(4, 2, 3, 5, 7), range(1, 5, 1));
        topic(Topic.SOUND);
        setting(0x05, GET | 0x05, oneOf(1), level(30));
        setting(0x06, GET | 0x06, oneOf(1), flag(false));
        topic(Topic.OTHER);
        menuKeys(0x67, 0x01, 0x97);
    }
}
