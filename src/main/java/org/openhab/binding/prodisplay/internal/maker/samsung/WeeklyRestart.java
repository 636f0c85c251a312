package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Days and a time, such as {@code MON,THU 03:00}, or OFF for no days. Unlike the timers it counts 24 hours. */
@NonNullByDefault
final class WeeklyRestart extends Phrase {
    private static final int SIZE = 3;
    /** By bit, from the lowest. */
    private static final List<String> DAYS = List.of("SUN", "SAT", "FRI", "THU", "WED", "TUE", "MON");
    private static final String DAY = "(?:" + String.join("|", DAYS) + ")";
    private static final Pattern FORM = Pattern.compile("(" + DAY + "(?:, ?" + DAY + "){0,6}) " + TwelveHours.TYPED);

    WeeklyRestart() {
        super(SIZE, "days and a time, such as MON,THU 03:00, or OFF");
    }

    @Override
    @Nullable
    Bytes bytesOf(String text) {
        String words = text.toUpperCase(Locale.ROOT);
        Matcher parts = FORM.matcher(words);
        if (!parts.matches()) {
            return OnOff.OFF.equals(words) ? Bytes.zeros(SIZE) : null;
        }
        String days = parts.group(1);
        LocalTime time = TwelveHours.parse(parts.group(2));
        return Bytes.of(DAYS.stream().filter(days::contains).mapToInt(day -> 1 << DAYS.indexOf(day)).sum(),
                time.getHour(), time.getMinute());
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        String days = IntStream.iterate(DAYS.size() - 1, bit -> bit >= 0, bit -> bit - 1)
                .filter(bit -> (bytes.at(0) >> bit & 1) != 0).mapToObj(DAYS::get).collect(Collectors.joining(","));
        if (days.isEmpty()) {
            return OnOff.OFF;
        }
        return bytes.at(1) < 24 && bytes.at(2) < 60 ? days + " " + LocalTime.of(bytes.at(1), bytes.at(2)) : null;
    }
}
