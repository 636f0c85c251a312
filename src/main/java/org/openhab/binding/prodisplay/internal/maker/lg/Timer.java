package org.openhab.binding.prodisplay.internal.maker.lg;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;

/**
 * One entry of a display's list of on times, or of off times.
 *
 * @param index its place in the list, from 1
 * @param input the published spelling, or empty
 */
@NonNullByDefault
record Timer(boolean switchesOn, int index, Schedule.Days days, LocalTime time, String input) {
    /** The days of the repeat codes, from 1. */
    private static final List<Schedule.Days> REPEATS = List.of(Schedule.Days.ONCE, Schedule.Days.DAILY,
            Schedule.Days.weekly(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
            Schedule.Days.weekly(DayOfWeek.MONDAY, DayOfWeek.SATURDAY),
            Schedule.Days.weekly(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY), every(DayOfWeek.SUNDAY),
            every(DayOfWeek.MONDAY), every(DayOfWeek.TUESDAY), every(DayOfWeek.WEDNESDAY), every(DayOfWeek.THURSDAY),
            every(DayOfWeek.FRIDAY), every(DayOfWeek.SATURDAY));
    private static final int DELETE = 0xE0;
    private static final int SIZE = 3;

    private static Schedule.Days every(DayOfWeek day) {
        return Schedule.Days.weekly(day, day);
    }

    static Request read(boolean switchesOn, int index) {
        return Request.get(opcode(switchesOn), Commands.READ_TIMER + index, Commands.READ, Commands.READ);
    }

    /** @throws InvalidValueException if no repeat code has these days */
    static Request add(boolean switchesOn, Schedule.Days days, LocalTime time) {
        if (!REPEATS.contains(days)) {
            throw new InvalidValueException("The days", days.toString(),
                    "one day, DAILY, MON-FRI, MON-SAT, WEEKEND, ONCE");
        }
        return Request.set(opcode(switchesOn), REPEATS.indexOf(days) + 1, time.getHour(), time.getMinute());
    }

    /** Empty for an unused entry. Some models repeat the index before the repeat code, hour and minute. */
    static Optional<Timer> decode(boolean switchesOn, int index, Bytes report) {
        Bytes entry = Steps.atLeast(SIZE, report).from(report.size() - SIZE);
        if (entry.at(0) == 0 || entry.at(0) == Commands.READ) {
            return Optional.empty();
        }
        if (entry.at(0) > REPEATS.size() || entry.at(1) >= 24 || entry.at(2) >= 60) {
            throw Steps.senseless(report);
        }
        return Optional.of(
                new Timer(switchesOn, index, REPEATS.get(entry.at(0) - 1), LocalTime.of(entry.at(1), entry.at(2)), ""));
    }

    private static int opcode(boolean switchesOn) {
        return Commands.opcode(switchesOn ? "fd" : "fe");
    }

    Request delete() {
        return Request.set(opcode(switchesOn), DELETE + index, Commands.READ, Commands.READ);
    }

    Timer startingWith(String startInput) {
        return new Timer(switchesOn, index, days, time, startInput);
    }

    boolean isAt(boolean on, Schedule.Days onDays, LocalTime atTime) {
        return switchesOn == on && days.equals(onDays) && time.equals(atTime);
    }
}
