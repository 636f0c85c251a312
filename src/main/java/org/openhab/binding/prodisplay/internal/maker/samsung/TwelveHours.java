package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.time.LocalTime;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** A time of day as hour from 1 to 12, minute, and 1 for AM or 0 for PM. */
@NonNullByDefault
final class TwelveHours {
    static final int SIZE = 3;
    /** A regular expression for a typed time, as one group. */
    static final String TYPED = "((?:[01]?\\d|2[0-3]):[0-5]\\d)";

    private static final int AM = 1;

    private TwelveHours() {
    }

    /** @param text matches {@link #TYPED} */
    static LocalTime parse(String text) {
        String[] parts = text.split(":");
        return LocalTime.of(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    static Bytes bytesOf(LocalTime time) {
        return Bytes.of((time.getHour() + 11) % 12 + 1, time.getMinute(), time.getHour() < 12 ? AM : 0);
    }

    /** None if the bytes are not a time, as in a timer that was never set. */
    static Optional<LocalTime> at(Bytes report, int offset) {
        int hour = report.at(offset);
        int minute = report.at(offset + 1);
        int half = report.at(offset + 2);
        return hour < 1 || hour > 12 || minute > 59 || half > AM ? Optional.empty()
                : Optional.of(LocalTime.of(hour % 12 + (half == AM ? 0 : 12), minute));
    }
}
