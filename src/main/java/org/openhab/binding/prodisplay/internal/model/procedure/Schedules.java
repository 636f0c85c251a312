package org.openhab.binding.prodisplay.internal.model.procedure;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Capability;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule.Days;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** Checks, writes and confirms a model's on and off timers. Bad input throws {@link InvalidValueException}. */
@NonNullByDefault
public abstract class Schedules implements Capability {
    public static final Bounds SLOTS = new Bounds(1, 7);

    private final Codes<Input> inputs;
    private final int lastInputCode;

    protected Schedules(Codes<Input> inputs, int lastInputCode) {
        this.inputs = inputs;
        this.lastInputCode = lastInputCode;
    }

    public abstract Procedure<Schedule> read(int slot);

    public abstract Procedure<List<Schedule>> readAll();

    /** Returns the schedule as read back. A blank time does not switch, and a blank input is the last one. */
    public abstract Procedure<Schedule> write(int slot, boolean enabled, String on, String off, String days,
            String input);

    public abstract Procedure<Schedule> clear(int slot);

    /** Whether the slots are a list, whose later schedules move up when one is cleared. */
    public boolean closesGaps() {
        return false;
    }

    public Schedule parse(int slot, boolean enabled, String on, String off, String days, String input) {
        check(slot);
        Schedule wanted = new Schedule(slot, enabled, ScheduleText.time("The on time", on),
                ScheduleText.time("The off time", off), ScheduleText.days(days), parseInput(input));
        if (wanted.on().equals(wanted.off())) {
            throw new InvalidValueException("A schedule needs an on time, an off time, or both at different times");
        }
        return wanted;
    }

    protected static void check(int slot) {
        if (!SLOTS.contains(slot)) {
            throw new InvalidValueException("The slot", Integer.toString(slot), SLOTS.toString());
        }
    }

    private String parseInput(String text) {
        return Typed.tidy(text).isEmpty() ? ""
                : inputs.parse(text, Coding.BYTE)
                        .orElseThrow(() -> new InvalidValueException("The input", text, inputs + ", or nothing"));
    }

    protected int inputCode(Schedule schedule) {
        return schedule.input().isEmpty() ? lastInputCode : inputs.codeOf(schedule.input());
    }

    protected String inputOf(int code) {
        return code == lastInputCode ? "" : inputs.valueOf(code);
    }

    /** The hour and minute at an offset, or none if they are not a time of day. */
    protected static Optional<LocalTime> timeAt(Bytes report, int offset) {
        int hour = report.at(offset);
        int minute = report.at(offset + 1);
        return hour < 24 && minute < 60 ? Optional.of(LocalTime.of(hour, minute)) : Optional.empty();
    }

    protected static Bytes bytesOf(Optional<LocalTime> time, Bytes none) {
        return time.isPresent() ? Bytes.of(time.get().getHour(), time.get().getMinute()) : none;
    }

    /** The bit of a day in a week that starts on Sunday. */
    protected static int fromSunday(DayOfWeek day) {
        return day.getValue() % 7;
    }

    protected static int maskOf(Days days, ToIntFunction<DayOfWeek> bit) {
        return days.days().stream().mapToInt(day -> 1 << bit.applyAsInt(day)).sum();
    }

    protected static Set<DayOfWeek> daysOf(int mask, ToIntFunction<DayOfWeek> bit) {
        return Stream.of(DayOfWeek.values()).filter(day -> (mask >> bit.applyAsInt(day) & 1) != 0)
                .collect(Collectors.toSet());
    }
}
