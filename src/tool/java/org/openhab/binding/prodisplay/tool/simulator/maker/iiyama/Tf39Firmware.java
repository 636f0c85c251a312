package org.openhab.binding.prodisplay.tool.simulator.maker.iiyama;

import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Port;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

/** The simulated iiyama ProLite TFxx39, by the test notes of its manual where they differ from the value lists. */
@NonNullByDefault
public final class Tf39Firmware extends ProLiteFirmware {
    private static final Set<Integer> SCHEDULE_SOURCES = Set.of(0x00, 0x05, 0x06, 0x0A, 0x0D);

    public Tf39Firmware(Hardware hardware) {
        super(hardware, Bytes.zeros(SCHEDULE_SIZE));
        inputs(0x0D, 0x05, 0x06, 0x0A);

        definePicture();
        defineSound();
        defineMenu();
        defineSystem();
    }

    @Override
    public boolean isSilentInThisStandby() {
        return power.wasSwitchedByRemote();
    }

    @Override
    boolean takesSchedule(Bytes data) {
        return SchedulePages.isTime(data.at(1), data.at(2)) && SchedulePages.isTime(data.at(3), data.at(4))
                && SCHEDULE_SOURCES.contains(data.at(5));
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        Cell brightness = level(50);
        Cell color = level(50);
        Cell contrast = level(50);
        Cell sharpness = range(0, 63, 32);
        shortenable(0x32, 0x33, 5, brightness, color, contrast, sharpness, level(50), level(50), range(1, 5, 3));
        Cell backlight = setting(0x38, 0x39, level(70));
        pictureMode(setting(0x3C, 0x3D, range(0, 3, 0)), brightness, color, contrast, sharpness, backlight);
        setting(0x34, 0x35, range(0, 3, 1)); // colour temperature
        List<Cell> gains = List.of(range(0, 255, 128), range(0, 255, 128), range(0, 255, 128));
        command(0x36, Intent.WRITE, data -> data.size() < 6 ? Reply.INVALID : write(gains, data));
        command(0x37, Intent.READ, data -> Reply.report(encode(gains).plus(Bytes.zeros(3))));
        setting(0x3E, 0x3F, flag(false)); // adaptive contrast

        topic(Topic.SCREEN);
        setting(0x3A, 0x3B, range(0, 4, 0)); // picture format
        setting(0x71, 0x72, level(50)); // VGA clock
        setting(0x73, 0x74, range(0, 63, 32)); // VGA phase
        setting(0x75, 0x76, level(50)); // VGA horizontal position
        setting(0x77, 0x78, level(50)); // VGA vertical position
        command(0x70, 0x40, Intent.WRITE, () -> Reply.DONE); // auto adjust
    }

    private void defineSound() {
        topic(Topic.SOUND);
        Cell volume = level(30);
        shortenable(0x44, 0x45, 1, volume, level(30));
        command(0x46, Intent.KEY, data -> volume.step(1));
        command(0x47, Intent.KEY, data -> volume.step(-1));
        setting(0x48, 0x49, flag(false)); // mute
        setting(0x42, 0x43, range(0, 10, 5), range(0, 10, 5), range(0, 66, 33)); // treble, bass, balance
        setting(0x40, 0x41, range(0, 4, 0)); // audio source
        setting(0x50, 0x51, flag(false)); // speaker or line out
    }

    private void defineMenu() {
        topic(Topic.OTHER);
        setting(0x1A, 0x1B, range(1, 4, 1)); // key lock
        setting(0x30, 0x31, flag(false)); // auto search
        setting(0x5C, 0x5D, flag(false)); // clock display
        setting(0xC1, 0xC0, oneOf(0, 1, 3, 4, 5, 6, 7, 0x11)); // language
        setting(0xC2, 0xC3, range(0, 2, 0)); // full wash
        setting(0xC4, 0xC5, flag(false)); // dot wash
        setting(0xC6, 0xC7, range(0, 2, 0)); // power save
        setting(0xD0, 0xD1, flag(true)); // DisplayPort version
        setting(0xD2, 0xD3, flag(true)); // touch
        setting(0xD4, 0xD5, range(0, 2, 0)); // touch mode
        setting(0xD6, 0xD7, flag(true)); // info box
        setting(0xD8, 0xD9, flag(false)); // menu rotation
        setting(0xDA, 0xDB, flag(true)); // logo
        setting(0xDC, 0xDD, range(0, 2, 0)); // fan
    }

    private void defineSystem() {
        command(0x01, Intent.DESTRUCTIVE, data -> resetAll());
        command(0x02, Intent.DESTRUCTIVE, data -> reset(Topic.SOUND));
        command(0x03, Intent.DESTRUCTIVE, data -> reset(Topic.PICTURE));
        reading(0x0F, sensor(0xFFFF, 30)); // operating hours
        modelName(0xA1, 0, "PL3239 ");
        command(0xA1, 1, Intent.READ, () -> Reply.text("0.02.02"));
    }

    private Reply resetAll() {
        reset(Topic.values());
        schedules.clear();
        listenOnlyTo(Port.LAN);
        return Reply.SILENCE;
    }
}
