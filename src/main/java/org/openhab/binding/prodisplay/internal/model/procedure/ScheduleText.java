package org.openhab.binding.prodisplay.internal.model.procedure;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule.Days;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** Reads the times and days of a schedule as people write them. */
@NonNullByDefault
final class ScheduleText {
    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(:00)?");
    private static final String ONCE = "ONCE";
    private static final int MIN_NAME = 2;

    private ScheduleText() {
    }

    static Optional<LocalTime> time(String what, String text) {
        String tidy = Typed.tidy(text);
        if (tidy.isEmpty()) {
            return Optional.empty();
        }
        Matcher time = TIME.matcher(tidy);
        if (!time.matches()) {
            throw new InvalidValueException(what, text, "00:00..23:59, or nothing");
        }
        return Optional.of(LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2))));
    }

    static Days days(String text) {
        String words = Typed.tidy(text).toUpperCase(Locale.ROOT).replaceAll(" ?[-\u2013] ?", "-").replace("EVERY DAY",
                "DAILY");
        List<String> parts = List.of(words.split("[, ]+"));
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : parts) {
            if (!ONCE.equals(part)) {
                days.addAll(daysOf(part).orElseThrow(() -> notDays(text)));
            }
        }
        if (parts.isEmpty()) {
            throw notDays(text);
        }
        return new Days(days, !parts.contains(ONCE));
    }

    private static InvalidValueException notDays(String text) {
        return new InvalidValueException("The days", text,
                "MON to SUN as a list (MON,WED) or range (MON-FRI), DAILY, WEEKDAYS, WEEKEND, ONCE");
    }

    private static Optional<List<DayOfWeek>> daysOf(String part) {
        String[] ends = switch (part) {
            case "DAILY", "EVERYDAY" -> new String[] { "MON", "SUN" };
            case "WEEKDAYS" -> new String[] { "MON", "FRI" };
            case "WEEKEND", "WEEKENDS" -> new String[] { "SAT", "SUN" };
            default -> part.split("-", 2);
        };
        return day(ends[0]).flatMap(first -> day(ends[ends.length - 1]).map(last -> range(first, last)));
    }

    private static Optional<DayOfWeek> day(String name) {
        return Stream.of(DayOfWeek.values()).filter(day -> name.length() >= MIN_NAME && day.name().startsWith(name))
                .findFirst();
    }

    /** May wrap around the weekend, as in {@code FRI-MON}. */
    private static List<DayOfWeek> range(DayOfWeek first, DayOfWeek last) {
        return IntStream.rangeClosed(0, Math.floorMod(last.ordinal() - first.ordinal(), 7)).mapToObj(first::plus)
                .toList();
    }
}
