package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule.Days;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.SlotSchedules;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Samsung's timers: on time and its flag, off time and its flag, days, volume, input, holidays. Newer displays have
 * the days twice, for on and for off, so a timer is read before it is written.
 */
@NonNullByDefault
final class SamsungSchedules extends SlotSchedules {
    private static final List<Integer> OPCODES = List.of(0xA4, 0xA5, 0xA6, 0xAB, 0xAC, 0xAD, 0xAE);
    private static final int ON = 0;
    private static final int OFF = 4;
    private static final int DAYS = 8;
    private static final int OFF_DAYS = 10;
    private static final int SHORT = 13;
    private static final int LONG = 15;
    /** Volume, input and holidays. */
    private static final int TAIL = 3;
    private static final int NO_INPUT = 0;
    /** Stands where a timer has no time. */
    private static final LocalTime NO_TIME = LocalTime.MIDNIGHT;
    /** By code. The next code takes its days from a mask. */
    private static final List<Days> REPEATS = List.of(Days.ONCE, Days.DAILY,
            Days.weekly(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), Days.weekly(DayOfWeek.MONDAY, DayOfWeek.SATURDAY),
            Days.weekly(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));

    SamsungSchedules(Codes<Input> inputs) {
        super(inputs, NO_INPUT);
    }

    @Override
    public Procedure<Schedule> write(int slot, boolean enabled, String on, String off, String days, String input) {
        return fitted(super.write(slot, enabled, on, off, days, input));
    }

    @Override
    public Procedure<Schedule> clear(int slot) {
        return fitted(super.clear(slot));
    }

    @Override
    protected Request readRequest(int slot) {
        return Request.get(OPCODES.get(slot - 1));
    }

    @Override
    protected Schedule decode(int slot, Bytes report) {
        boolean switchesOn = checked(report).at(ON + TwelveHours.SIZE) == 1;
        boolean switchesOff = report.at(OFF + TwelveHours.SIZE) == 1;
        boolean enabled = switchesOn || switchesOff;
        Optional<LocalTime> on = TwelveHours.at(report, ON)
                .filter(time -> enabled ? switchesOn : !NO_TIME.equals(time));
        Optional<LocalTime> off = TwelveHours.at(report, OFF)
                .filter(time -> enabled ? switchesOff : !NO_TIME.equals(time));
        if (on.isEmpty() && off.isEmpty()) {
            return Schedule.empty(slot);
        }
        int at = on.isEmpty() && report.size() == LONG ? OFF_DAYS : DAYS;
        Days days = report.at(at) < REPEATS.size() ? REPEATS.get(report.at(at))
                : new Days(daysOf(report.at(at + 1), Schedules::fromSunday), true);
        return new Schedule(slot, enabled, on, off, days, inputOf(report.at(report.size() - 2)));
    }

    /** Gives the times, the days and the input, which {@link #fit} then lays over the timer. */
    @Override
    protected List<Request> writeRequests(Schedule schedule) {
        Days days = schedule.days();
        if (!days.weekly() && !Days.ONCE.equals(days)) {
            throw new InvalidValueException("A schedule of this model that runs ONCE cannot name days");
        }
        if (!schedule.enabled() && List.of(schedule.on(), schedule.off()).contains(Optional.of(NO_TIME))) {
            throw new InvalidValueException("A disabled schedule of this model cannot keep the time 00:00");
        }
        Bytes repeat = REPEATS.contains(days) ? Bytes.of(REPEATS.indexOf(days), 0)
                : Bytes.of(REPEATS.size(), maskOf(days, Schedules::fromSunday));
        return List.of(Request.set(OPCODES.get(schedule.slot() - 1), flagged(schedule.on(), schedule.enabled())
                .plus(flagged(schedule.off(), schedule.enabled())).plus(repeat).plus(Bytes.of(inputCode(schedule)))));
    }

    private static Bytes flagged(Optional<LocalTime> time, boolean enabled) {
        return TwelveHours.bytesOf(time.isPresent() ? time.get() : NO_TIME)
                .plus(Bytes.of(enabled && time.isPresent() ? 1 : 0));
    }

    /** Keeps the timer's length, volume and holidays, and its input unless one is given. */
    private static Bytes fit(Bytes wanted, Bytes held) {
        Bytes tail = checked(held).from(held.size() - TAIL);
        int input = wanted.at(OFF_DAYS);
        return wanted.slice(0, OFF_DAYS).plus(held.size() == LONG ? wanted.slice(DAYS, OFF_DAYS) : Bytes.EMPTY)
                .plus(input == NO_INPUT ? tail : tail.with(1, Bytes.of(input)));
    }

    private static Procedure<Schedule> fitted(Procedure<Schedule> plain) {
        return new Procedure<>(plain.effect(), requester -> plain.steps().apply(new Fitting(requester)));
    }

    private static Bytes checked(Bytes report) {
        if (report.size() != SHORT && report.size() != LONG) {
            throw Steps.senseless(report);
        }
        return report;
    }

    /** Reads each timer before it writes it. */
    private record Fitting(Requester display) implements Requester {
        @Override
        public CompletableFuture<Outcome> send(Request request) {
            return read(Request.get(request.opcode()))
                    .thenCompose(held -> display.send(Request.set(request.opcode(), fit(request.data(), held))));
        }

        @Override
        public CompletableFuture<Outcome> sendUnanswered(Request request) {
            return display.sendUnanswered(request);
        }

        @Override
        public CompletableFuture<Bytes> read(Request request) {
            return display.read(request);
        }
    }
}
