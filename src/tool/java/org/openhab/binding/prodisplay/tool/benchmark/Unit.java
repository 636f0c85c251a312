package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a figure counts, and how it is printed. */
@NonNullByDefault
enum Unit {
    COUNT("%.0f"),
    PERCENT("%.1f%%"),
    PER_SECOND("%.1f/s"),
    RATIO("%.2f x"),
    KILOBYTES("%.0f KB"),
    MICROSECONDS_PER_SECOND("%.0f us/s"),
    /** Printed in seconds when long. Infinite for something that did not happen. */
    MILLISECONDS("%.0f ms");

    private static final double SECONDS_FROM = 2000;

    private final String pattern;

    Unit(String pattern) {
        this.pattern = pattern;
    }

    static double millis(Duration duration) {
        return duration.toNanos() / 1e6;
    }

    static double millisBetween(Instant start, Instant end) {
        return millis(Duration.between(start, end));
    }

    String format(double value) {
        if (!Double.isFinite(value)) {
            return this == MILLISECONDS ? "never" : "unknown";
        }
        return this == MILLISECONDS && value >= SECONDS_FROM ? String.format(Locale.ROOT, "%.1f s", value / 1000)
                : String.format(Locale.ROOT, pattern, value);
    }
}
