package org.openhab.binding.prodisplay.internal.model.procedure;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One of a display's timers for switching itself on and off, in one form for all models.
 *
 * @param slot counts from 1
 * @param input the published spelling of the input to start with, or empty for the last one
 */
@NonNullByDefault
public record Schedule(int slot, boolean enabled, Optional<LocalTime> on, Optional<LocalTime> off, Days days,
        String input) {

    public static Schedule empty(int slot) {
        return new Schedule(slot, false, Optional.empty(), Optional.empty(), Days.ONCE, "");
    }

    public boolean isEmpty() {
        return on.isEmpty() && off.isEmpty();
    }

    /** {@code 08:00}, or empty if it does not switch on. */
    public String onText() {
        return on.isPresent() ? on.get().toString() : "";
    }

    /** {@code 18:30}, or empty if it does not switch off. */
    public String offText() {
        return off.isPresent() ? off.get().toString() : "";
    }

    /** {@code MON-FRI}, or empty for an empty slot. */
    public String daysText() {
        return isEmpty() ? "" : days.toString();
    }

    /** Such as {@code 1: MON-FRI, on 08:00, off 18:30, input HDMI1}. */
    @Override
    public String toString() {
        return slot + ": " + summary();
    }

    /** What {@link #toString} has after the slot. */
    public String summary() {
        if (isEmpty()) {
            return "empty";
        }
        return days + on.map(time -> ", on " + time).orElse("") + off.map(time -> ", off " + time).orElse("")
                + (input.isEmpty() ? "" : ", input " + input) + (enabled ? "" : ", disabled");
    }

    /**
     * The days on which a schedule runs.
     *
     * @param weekly false if it runs only once on each of the days, or once at all if there are none
     */
    public record Days(Set<DayOfWeek> days, boolean weekly) {
        public static final Days ONCE = new Days(Set.of(), false);
        public static final Days DAILY = new Days(EnumSet.allOf(DayOfWeek.class), true);

        private static final int MIN_RANGE = 3;

        public Days {
            days = Set.copyOf(days);
            weekly = weekly && !days.isEmpty();
        }

        public static Days weekly(DayOfWeek first, DayOfWeek last) {
            return new Days(EnumSet.range(first, last), true);
        }

        /** {@code DAILY}, {@code MON-FRI}, {@code SAT,SUN}, {@code ONCE} or {@code ONCE MON,WED}. */
        @Override
        public String toString() {
            if (equals(DAILY)) {
                return "DAILY";
            }
            List<String> parts = new ArrayList<>();
            List<String> run = new ArrayList<>();
            for (DayOfWeek day : DayOfWeek.values()) {
                if (days.contains(day)) {
                    run.add(day.name().substring(0, 3));
                }
                if (!days.contains(day) || day == DayOfWeek.SUNDAY) {
                    parts.addAll(run.size() < MIN_RANGE ? run : List.of(run.get(0) + "-" + run.get(run.size() - 1)));
                    run.clear();
                }
            }
            return ((weekly ? "" : "ONCE ") + String.join(",", parts)).strip();
        }
    }
}
