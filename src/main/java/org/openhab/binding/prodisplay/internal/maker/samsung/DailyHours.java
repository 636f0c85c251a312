package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** A start and an end on each day, such as {@code 08:00-18:30}. */
@NonNullByDefault
final class DailyHours extends Phrase {
    private static final Pattern FORM = Pattern.compile(TwelveHours.TYPED + " ?- ?" + TwelveHours.TYPED);

    DailyHours() {
        super(2 * TwelveHours.SIZE, "two times, such as 08:00-18:30");
    }

    @Override
    @Nullable
    Bytes bytesOf(String text) {
        Matcher times = FORM.matcher(text);
        return !times.matches() ? null
                : TwelveHours.bytesOf(TwelveHours.parse(times.group(1)))
                        .plus(TwelveHours.bytesOf(TwelveHours.parse(times.group(2))));
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        Optional<LocalTime> start = TwelveHours.at(bytes, 0);
        Optional<LocalTime> end = TwelveHours.at(bytes, TwelveHours.SIZE);
        return start.isPresent() && end.isPresent() ? start.get() + "-" + end.get() : null;
    }
}
