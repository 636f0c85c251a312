package org.openhab.binding.prodisplay.internal.backup;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** A schedule as a line of a backup: {@code schedule-1 MON-FRI, on 08:00, off 18:30, input HDMI1}. */
@NonNullByDefault
final class ScheduleLine {
    private static final String EMPTY = "empty";
    private static final Pattern NAME = Pattern.compile("SCHEDULE(\\d{1,3})");
    private static final Pattern VALUE = Pattern.compile(
            "(?<days>.+?)(?: on (?<on>\\S+))?(?: off (?<off>\\S+))?(?: input (?<input>.+?))?(?<disabled> disabled)?",
            Pattern.CASE_INSENSITIVE);

    private ScheduleLine() {
    }

    static String name(int slot) {
        return "schedule-" + slot;
    }

    /** Empty unless this is the name of a schedule. */
    static Optional<Integer> slot(String name) {
        return Optional.of(NAME.matcher(Typed.key(name))).filter(Matcher::matches)
                .map(match -> Integer.parseInt(match.group(1)));
    }

    /** @throws InvalidValueException if it is not in form, or the model cannot hold it */
    static Schedule parse(Schedules schedules, int slot, String value) {
        Schedule schedule = Schedule.empty(slot);
        if (!EMPTY.equalsIgnoreCase(value)) {
            Matcher parts = VALUE.matcher(Typed.tidy(value.replace(',', ' ')));
            if (!parts.matches()) {
                throw new InvalidValueException(name(slot), value, "empty, or such as MON-FRI, on 08:00, off 18:30");
            }
            schedule = schedules.parse(slot, parts.group("disabled") == null, part(parts, "on"), part(parts, "off"),
                    part(parts, "days"), part(parts, "input"));
        }
        // Making the procedure checks it against the model.
        storing(schedules, slot, schedule);
        return schedule;
    }

    static Procedure<Schedule> storing(Schedules schedules, int slot, Schedule schedule) {
        return schedule.isEmpty() ? schedules.clear(slot)
                : schedules.write(slot, schedule.enabled(), schedule.onText(), schedule.offText(), schedule.daysText(),
                        schedule.input());
    }

    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }
}
