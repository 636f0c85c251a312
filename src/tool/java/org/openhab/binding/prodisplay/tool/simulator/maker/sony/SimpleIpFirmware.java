package org.openhab.binding.prodisplay.tool.simulator.maker.sony;

import static org.openhab.binding.prodisplay.tool.simulator.protocol.sony.SimpleIpFormat.code;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.sony.SimpleIpFormat;

/** A simulated BRAVIA on its LAN port. */
@NonNullByDefault
public final class SimpleIpFirmware extends Firmware {

    public SimpleIpFirmware(Hardware hardware) {
        super(hardware, new SimpleIpFormat());
        command(code("POWR"), 0, Intent.POWER_OFF, power::standBy);
        command(code("POWR"), 1, Intent.POWER_ON, power::switchOn);
        command(GET | code("POWR"), Intent.READ, data -> Reply.report(power.reportsOn() ? 1 : 0));
        command(GET | code("MADR"), Intent.READ, data -> Reply.text(hardware.macAddress().toString().replace(":", "")));
        inStandby(code("POWR"), GET | code("POWR"), GET | code("MADR"));

        topic(Topic.INPUT);
        setting(code("INPT"), GET | code("INPT"), oneOf(1, 3, 4, 5, 6), range(1, 4, 1));
        topic(Topic.SOUND);
        Cell volume = setting(code("VOLU"), GET | code("VOLU"), level(30));
        Cell mute = setting(code("AMUT"), GET | code("AMUT"), flag(false));
        topic(Topic.OTHER);
        setting(code("PMUT"), GET | code("PMUT"), flag(false));

        menuKeys(code("IRCC"), 6, 7, 8, 9, 10, 11, 12, 13, 101);
        command(code("IRCC"), 30, Intent.KEY, () -> volume.step(1));
        command(code("IRCC"), 31, Intent.KEY, () -> volume.step(-1));
        command(code("IRCC"), 32, Intent.KEY, mute::toggle);
    }
}
