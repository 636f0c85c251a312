package org.openhab.binding.prodisplay.internal.maker.benq;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule.Days;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.SlotSchedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** BenQ's timers: flags and number, days, on time, off time, input, and two reserved bytes. */
@NonNullByDefault
final class BenqSchedules extends SlotSchedules {
    private static final int SIZE = 9;
    private static final int ENABLED = 0x40;
    private static final int SWITCHES_ON = 0x20;
    private static final int SWITCHES_OFF = 0x10;
    private static final int NUMBER = 0x0F;
    private static final int EVERY_DAY = 0x80;
    private static final int LAST_INPUT = 0xFF;
    private static final Bytes NO_TIME = Bytes.zeros(2);

    private final int opcode;

    BenqSchedules(int opcode, Codes<Input> inputs) {
        super(inputs, LAST_INPUT);
        this.opcode = opcode;
    }

    @Override
    protected Request readRequest(int slot) {
        return Request.get(opcode, Bytes.zeros(SIZE).with(0, Bytes.of(slot)));
    }

    @Override
    protected Schedule decode(int slot, Bytes report) {
        int flags = Steps.atLeast(SIZE, report).at(0);
        if ((flags & NUMBER) != slot) {
            throw Steps.senseless(report);
        }
        if ((flags & ~NUMBER) == 0) {
            return Schedule.empty(slot);
        }
        Days days = (report.at(1) & EVERY_DAY) != 0 ? Days.DAILY
                : new Days(daysOf(report.at(1), Schedules::fromSunday), true);
        return new Schedule(slot, (flags & ENABLED) != 0, timeAt(report, 2).filter(on -> (flags & SWITCHES_ON) != 0),
                timeAt(report, 4).filter(off -> (flags & SWITCHES_OFF) != 0), days, inputOf(report.at(6)));
    }

    @Override
    protected List<Request> writeRequests(Schedule schedule) {
        if (!schedule.isEmpty() && !schedule.days().weekly()) {
            throw new InvalidValueException("A schedule of this model repeats every week, and cannot run ONCE");
        }
        int flags = schedule.slot() | (schedule.enabled() ? ENABLED : 0) | (schedule.on().isPresent() ? SWITCHES_ON : 0)
                | (schedule.off().isPresent() ? SWITCHES_OFF : 0);
        int days = maskOf(schedule.days(), Schedules::fromSunday)
                | (Days.DAILY.equals(schedule.days()) ? EVERY_DAY : 0);
        return List.of(Request.set(opcode, Bytes.of(flags, days).plus(bytesOf(schedule.on(), NO_TIME))
                .plus(bytesOf(schedule.off(), NO_TIME)).plus(Bytes.of(inputCode(schedule), 0, 0))));
    }
}
