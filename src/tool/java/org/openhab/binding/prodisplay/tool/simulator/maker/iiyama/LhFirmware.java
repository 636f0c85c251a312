package org.openhab.binding.prodisplay.tool.simulator.maker.iiyama;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Power;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.a6.A6Format;

/** The simulated iiyama ProLite LH5554UHS. Its name, and that it answers only power in standby, are assumptions. */
@NonNullByDefault
public final class LhFirmware extends Firmware {
    private static final int SCHEDULE_SIZE = 8;
    private static final int LAST_SOURCE = 0x19;
    private static final Set<Integer> PLAYERS = Set.of(0x10, 0x16, 0x17);

    private final SchedulePages schedules = new SchedulePages(Bytes.of(0, 24, 60, 24, 60, 0, 0, 0));
    private final Cell volume;
    private Bytes volumeLimits = Bytes.of(0, 100);

    public LhFirmware(Hardware hardware) {
        super(hardware, new A6Format(false, false, true));
        command(0x18, 1, Intent.POWER_OFF, () -> power.switchOff(Power.State.STANDBY));
        command(0x18, 2, Intent.POWER_ON, power::switchOn);
        command(0x19, Intent.READ, data -> Reply.report(power.reportsOn() ? 2 : 1));
        inStandby(0x18, 0x19);

        topic(Topic.INPUT);
        Cell input = setting(0xAC, 0xAD, oneOf(0x0D, 0x05, 0x06, 0x07, 0x08, 0x0A, 0x0B, 0x0C, 0x0E, 0x0F, 0x10, 0x11,
                0x13, 0x16, 0x17, 0x18, 0x19));
        command(0xAD, Intent.READ, data -> Reply.report(input.get(), 0, 1, 0));

        topic(Topic.SOUND);
        volume = level(30);
        volume.onChange(this::limitVolume);
        shortenable(0x44, 0x45, 1, volume, level(30));
        setting(0x42, 0x43, range(0, 10, 5), range(0, 10, 5)); // treble, bass
        command(0xB8, Intent.WRITE, this::writeVolumeLimits);

        definePicture();
        defineSystem();
    }

    @Override
    public void switchedOn() {
        if (volumeLimits.size() > 2) {
            volume.set(volumeLimits.at(2));
        }
    }

    private void definePicture() {
        topic(Topic.PICTURE);
        shortenable(0x32, 0x33, 5, level(70), level(50), level(50), level(50), level(50), level(50), range(1, 5, 3));
        setting(0x34, 0x35, oneOf(1, 0, 3, 4, 5, 6, 9, 0x0A, 0x0D, 0x12)); // colour temperature
        setting(0x36, 0x37, Stream.generate(() -> range(0, 255, 128)).limit(6).toArray(Cell[]::new));

        topic(Topic.SCREEN);
        setting(0x3A, 0x3B, range(0, 6, 3)); // picture format
        command(0x70, 0x40, Intent.WRITE, () -> Reply.DONE); // auto adjust
    }

    private void defineSystem() {
        topic(Topic.OTHER);
        setting(0x1A, 0x1B, oneOf(1, 2, 3, 4, 7)); // keypad lock
        setting(0x1C, 0x1D, range(1, 7, 1)); // remote lock
        setting(0xA3, 0xA4, range(0, 2, 2)); // power at cold start
        setting(0xB2, 0xB1, range(0, 0x5B, 0)); // pixel shift
        setting(0xC1, 0xC0, range(0, 0x11, 0)); // language

        reading(0x0F, sensor(0xFFFF, 412)); // operating hours
        command(0x15, Intent.READ, data -> Reply.text(hardware.serialNumber()));
        modelName(0xA1, 0, "LH5554UHS", name -> name);
        command(0xA1, 1, Intent.READ, () -> Reply.text("1.00"));
        command(0xA1, 2, Intent.READ, () -> Reply.text("2023-08-01"));
        command(0xA2, 0, Intent.READ, () -> Reply.text("3.2"));
        command(0xA2, 1, Intent.READ, () -> Reply.text("SIMULATED"));
        command(0xA2, 2, Intent.READ, () -> Reply.text("1.0"));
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

    private Reply writeVolumeLimits(Bytes data) {
        if (data.size() < 3 || data.at(0) > data.at(2) || data.at(2) > data.at(1) || data.at(1) > 100) {
            return Reply.INVALID;
        }
        volumeLimits = data;
        limitVolume();
        return Reply.DONE;
    }

    private void limitVolume() {
        volume.set(Math.max(volumeLimits.at(0), Math.min(volumeLimits.at(1), volume.get())));
    }

    private Reply writeSchedule(Bytes data) {
        if (data.size() < SCHEDULE_SIZE || !SchedulePages.exists(data.at(0) >> 4) || (data.at(0) & 0x0F) > 1
                || !isTimeOrNone(data, 1) || !isTimeOrNone(data, 3) || data.at(5) > LAST_SOURCE || data.at(7) > 7
                || data.at(7) == 0 && PLAYERS.contains(data.at(5))) {
            return Reply.INVALID;
        }
        int page = data.at(0) >> 4;
        int enabled = data.at(0) & 1;
        // It takes a page's content only while that is written as disabled.
        Bytes content = enabled == 1 ? schedules.get(page) : data.slice(0, SCHEDULE_SIZE);
        return schedules.put(page, content.with(0, Bytes.of(enabled)));
    }

    private static boolean isTimeOrNone(Bytes data, int offset) {
        return data.at(offset) <= 24 && data.at(offset + 1) <= 60;
    }
}
