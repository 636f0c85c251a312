package org.openhab.binding.prodisplay.internal.maker.nec;

import java.time.DayOfWeek;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.SlotSchedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/**
 * The timers in their older form: program, on time, off time, input, days, flags, picture mode and seven zeros. On a
 * display with the newer form, {@link EventTimers} stands in between, and a report is that of two events.
 */
@NonNullByDefault
final class NecSchedules extends SlotSchedules {

    static final int READ = Opcodes.COMMAND | 0xC221;
    static final int WRITE = Opcodes.COMMAND | 0xC222;
    static final int SIZE = 16;
    static final int ON_TIME = 1;
    static final int OFF_TIME = 3;
    static final int INPUT = 5;
    static final int DAYS = 6;
    static final int FLAGS = 7;
    static final int EVERY_DAY = 0x01;
    static final int EVERY_WEEK = 0x02;
    static final int ENABLED = 0x04;
    static final Bytes NO_TIME = Bytes.of(24, 60);

    NecSchedules() {
        super(NecInputs.CODES, 0);
    }

    @Override
    protected Request readRequest(int slot) {
        return Request.get(READ, slot - 1);
    }

    @Override
    protected Schedule decode(int slot, Bytes report) {
        Bytes timer = report.size() == 2 * EventTimers.SIZE ? EventTimers.asTimer(slot, report) : report;
        if (Steps.atLeast(SIZE, timer).at(0) != slot - 1) {
            throw Steps.senseless(report);
        }
        int flags = timer.at(FLAGS);
        Schedule.Days days = (flags & EVERY_DAY) != 0 ? Schedule.Days.DAILY
                : new Schedule.Days(daysOf(timer.at(DAYS), DayOfWeek::ordinal), (flags & EVERY_WEEK) != 0);
        Schedule schedule = new Schedule(slot, (flags & ENABLED) != 0, timeAt(timer, ON_TIME), timeAt(timer, OFF_TIME),
                days, inputOf(timer.at(INPUT)));
        return schedule.isEmpty() ? Schedule.empty(slot) : schedule;
    }

    @Override
    protected List<Request> writeRequests(Schedule schedule) {
        int flags = (schedule.enabled() ? ENABLED : 0) | (schedule.days().weekly() ? EVERY_WEEK : 0);
        return List.of(Request.set(WRITE,
                Bytes.zeros(SIZE).with(0, Bytes.of(schedule.slot() - 1)).with(ON_TIME, bytesOf(schedule.on(), NO_TIME))
                        .with(OFF_TIME, bytesOf(schedule.off(), NO_TIME)).with(INPUT,
                                Bytes.of(inputCode(schedule), maskOf(schedule.days(), DayOfWeek::ordinal), flags))));
    }
}
