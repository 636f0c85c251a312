package org.openhab.binding.prodisplay.tool.simulator.maker.iiyama;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Port;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Power;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.a6.A6Format;

/** The simulated iiyama ProLite TFxx39, by the test notes of its manual where they differ from the value lists. */
@NonNullByDefault
public final class IiyamaFirmware extends Firmware {
    private static final int SCHEDULE_SIZE = 8;
    private static final Set<Integer> SCHEDULE_SOURCES = Set.of(0x00, 0x05, 0x06, 0x0A, 0x0D);

    private final SchedulePages schedules = new SchedulePages(Bytes.zeros(SCHEDULE_SIZE));

    public IiyamaFirmware(Hardware hardware) {
        super(hardware, new A6Format(false, false, true));
        command(0x18, 1, Intent.POWER_OFF, () -> power.switchOff(Power.State.STANDBY));
        command(0x18, 2, Intent.POWER_ON, power::switchOn);
        command(0x19, Intent.READ, data -> Reply.report(power.reportsOn() ? 2 : 1));
        inStandby(0x18, 0x19);

        topic(Topic.INPUT);
        Cell input = setting(0xAC, 0xAD, oneOf(0x0D, 0x05, 0x06, 0x0A));
        command(0xAD, Intent.READ, data -> Reply.report(input.get(), 0, 1, 0));

        definePicture();
        defineSound();
        defineMenu();
        defineSystem();
    }

    @Override
    public boolean isSilentInThisStandby() {
        return power.wasSwitchedByRemote();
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
        command(0x15, Intent.READ, data -> Reply.text(hardware.serialNumber()));
        modelName(0xA1, 0, "PL3239 ", name -> name);
        command(0xA1, 1, Intent.READ, () -> Reply.text("0.02.02"));
        command(0x5A, Intent.WRITE, this::writeSchedule);
        command(0x5B, Intent.READ, schedules::report);
    }

    /** A frame of which some firmwares know only the first few fields. */
    private void shortenable(int setCode, int getCode, int shortSize, Cell... content) {
        List<Cell> all = List.of(content);
        Supplier<List<Cell>> known = () -> hardware.faults().holds(Fault.SHORT_REPORTS) ? all.subList(0, shortSize)
                : all;
        command(setCode, Intent.WRITE, data -> write(known.get(), data));
        command(getCode, Intent.READ, data -> Reply.report(encode(known.get())));
    }

    private Reply writeSchedule(Bytes data) {
        if (data.size() < SCHEDULE_SIZE || !SchedulePages.exists(data.at(0) >> 4) || (data.at(0) & 0x0F) > 1
                || !SchedulePages.isTime(data.at(1), data.at(2)) || !SchedulePages.isTime(data.at(3), data.at(4))
                || !SCHEDULE_SOURCES.contains(data.at(5)) || data.at(7) > 7) {
            return Reply.INVALID;
        }
        int page = data.at(0) >> 4;
        int enabled = data.at(0) & 1;
        // Sibling displays take a page's content only while it is written as disabled.
        Bytes content = enabled == 1 ? schedules.get(page) : data.slice(0, SCHEDULE_SIZE);
        return schedules.put(page, content.with(0, Bytes.of(enabled)));
    }

    private Reply resetAll() {
        reset(Topic.values());
        schedules.clear();
        listenOnlyTo(Port.LAN);
        return Reply.SILENCE;
    }
}
