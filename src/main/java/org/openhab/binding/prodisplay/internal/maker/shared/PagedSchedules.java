package org.openhab.binding.prodisplay.internal.maker.shared;

import java.time.DayOfWeek;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule.Days;
import org.openhab.binding.prodisplay.internal.model.procedure.SlotSchedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Schedules as the binary models keep them: page and state, on time, off time, input, days. */
@NonNullByDefault
public class PagedSchedules extends SlotSchedules {
    private static final int SIZE = 7;
    private static final int WEEKLY = 1;
    protected static final Bytes NO_TIME = Bytes.of(24, 60);

    private final int setOpcode;
    private final int getOpcode;

    public PagedSchedules(int setOpcode, int getOpcode, Codes<Input> inputs) {
        super(inputs, 0);
        this.setOpcode = setOpcode;
        this.getOpcode = getOpcode;
    }

    @Override
    protected Request readRequest(int slot) {
        return Request.get(getOpcode, slot);
    }

    @Override
    protected Schedule decode(int slot, Bytes report) {
        // The manuals report only the state here, but a page that is given has to be the right one.
        int page = Steps.atLeast(SIZE, report).at(0) >> 4;
        if (page != 0 && page != slot) {
            throw Steps.senseless(report);
        }
        if (report.slice(0, SIZE).equals(Bytes.of(page << 4).plus(Bytes.zeros(SIZE - 1)))) {
            return Schedule.empty(slot);
        }
        Days days = new Days(daysOf(report.at(6), DayOfWeek::getValue), (report.at(6) & WEEKLY) != 0);
        return new Schedule(slot, (report.at(0) & 1) != 0, timeAt(report, 1), timeAt(report, 3), days,
                inputOf(report.at(5)));
    }

    @Override
    protected List<Request> writeRequests(Schedule schedule) {
        return List.of(request(schedule, schedule.enabled(), NO_TIME, Bytes.EMPTY));
    }

    /** For a display that takes new times only while the page is disabled, and has a playlist tag at the end. */
    protected List<Request> disabledFirst(Schedule schedule, Bytes noTime) {
        Bytes noTag = Bytes.of(0);
        Request disabled = request(schedule, false, noTime, noTag);
        return schedule.enabled() ? List.of(disabled, request(schedule, true, noTime, noTag)) : List.of(disabled);
    }

    private Request request(Schedule schedule, boolean enabled, Bytes noTime, Bytes tail) {
        int days = maskOf(schedule.days(), DayOfWeek::getValue) | (schedule.days().weekly() ? WEEKLY : 0);
        return Request.set(setOpcode,
                Bytes.of(schedule.slot() << 4 | (enabled ? 1 : 0)).plus(bytesOf(schedule.on(), noTime))
                        .plus(bytesOf(schedule.off(), noTime)).plus(Bytes.of(inputCode(schedule), days)).plus(tail));
    }
}
