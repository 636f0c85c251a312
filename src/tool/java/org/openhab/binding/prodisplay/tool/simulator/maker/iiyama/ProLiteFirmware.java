package org.openhab.binding.prodisplay.tool.simulator.maker.iiyama;

import java.util.List;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Cell;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.SchedulePages;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Topic;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.a6.A6Format;

/** What the simulated iiyama ProLites have in common. */
@NonNullByDefault
abstract class ProLiteFirmware extends Firmware {
    static final int SCHEDULE_SIZE = 8;

    final SchedulePages schedules;

    ProLiteFirmware(Hardware hardware, Bytes blankSchedule) {
        super(hardware, new A6Format(false, false, true));
        schedules = new SchedulePages(blankSchedule);
        powerCommands(0x18, 0x19);
        command(0x15, Intent.READ, data -> Reply.text(hardware.serialNumber()));
        command(0x5A, Intent.WRITE, this::writeSchedule);
        command(0x5B, Intent.READ, schedules::report);
    }

    /** The model's own checks of a write that is well formed. */
    abstract boolean takesSchedule(Bytes data);

    /** The first is HDMI1. */
    final void inputs(int first, int... others) {
        topic(Topic.INPUT);
        Cell input = setting(0xAC, 0xAD, oneOf(first, others));
        command(0xAD, Intent.READ, data -> Reply.report(input.get(), 0, 1, 0));
    }

    /** A frame of which some firmwares know only the first few fields. */
    final void shortenable(int setCode, int getCode, int shortSize, Cell... content) {
        List<Cell> all = List.of(content);
        Supplier<List<Cell>> known = () -> hardware.faults().holds(Fault.SHORT_REPORTS) ? all.subList(0, shortSize)
                : all;
        command(setCode, Intent.WRITE, data -> write(known.get(), data));
        command(getCode, Intent.READ, data -> Reply.report(encode(known.get())));
    }

    private Reply writeSchedule(Bytes data) {
        if (data.size() < SCHEDULE_SIZE || !SchedulePages.startsWithPageAndTimes(data) || data.at(7) > 7
                || !takesSchedule(data)) {
            return Reply.INVALID;
        }
        int page = data.at(0) >> 4;
        int enabled = data.at(0) & 1;
        // An LH takes a page's content only while that is written as disabled, and a TFxx39 is assumed to as well.
        Bytes content = enabled == 1 ? schedules.get(page) : data.slice(0, SCHEDULE_SIZE);
        return schedules.put(page, content.with(0, Bytes.of(enabled)));
    }
}
