package org.openhab.binding.prodisplay.tool.simulator.maker.ifp;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.a6.A6Format;

/** The simulated IFP6504E-AE. */
@NonNullByDefault
public final class IfpFirmware extends Firmware {

    public IfpFirmware(Hardware hardware) {
        super(hardware, new A6Format(true, false, true));
        definePower();
        definePicture();

        topic(Topic.INPUT);
        Cell input = oneOf(0x0D, 0x06, 0x0F, 0x14, 0x2C, 0x30, 0x31, 0x32, 0x33);
        setting(0xAC, 0xAD, input, oneOf(0), oneOf(0), oneOf(0));

        topic(Topic.SOUND);
        Cell volume = setting(0x44, 0x45, level(30));
        Cell mute = setting(0xE0, 0xE1, flag(false));

        topic(Topic.OTHER);
        setting(0xC1, 0xC0, oneOf(0, 9)); // language
        setting(0x1C, 0x1D, oneOf(1, 2)); // remote lock
        setting(0x1A, 0x1B, oneOf(1, 2)); // key lock
        command(0xFD, 0xA3, Intent.KEY, () -> volume.step(1));
        command(0xFD, 0xA4, Intent.KEY, () -> volume.step(-1));
        command(0xFD, 0xA5, Intent.KEY, mute::toggle);
        menuKeys(0xFD, 0xA1, 0xA2, 0xA6, 0xA7, 0xA8, 0xA9, 0xB1, 0xB2);
        command(0xA2, 0, Intent.READ, () -> Reply.text("201911152025"));
        modelName(0xA2, 1, "IFP6504E-AE");
    }

    private void definePower() {
        command(0xA8, 0, Intent.POWER_OFF, power::standBy);
        command(0xA8, 1, Intent.POWER_ON, power::switchOn);
        command(0xA9, Intent.READ, data -> Reply.report(power.reportsOn() ? 1 : 0));
        command(0x18, 1, Intent.DESTRUCTIVE, power::cutOff);
        // This is the deep power state, and a display that answers at all has that on.
        command(0x19, Intent.READ, data -> Reply.report(2));
        inStandby(0xA8, 0xA9, 0x18, 0x19);
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        Cell contrast = setting(0x6A, 0x6B, level(50));
        Cell brightness = setting(0x68, 0x69, level(50));
        Cell backlight = setting(0x30, 0x31, level(70));
        pictureMode(setting(0xD0, 0xD1, range(0, 3, 0)), contrast, brightness, backlight);
        setting(0x34, 0x35, oneOf(4, 3, 6)); // colour temperature
        setting(0x3A, 0x3B, oneOf(6, 0)); // aspect ratio
    }
}
