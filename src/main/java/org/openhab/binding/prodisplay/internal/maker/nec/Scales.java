package org.openhab.binding.prodisplay.internal.maker.nec;

import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.value.Codes;

/** Choices whose options are evenly spaced numbers. */
@NonNullByDefault
final class Scales {

    private static final int WARMEST = 2600;
    private static final int COOLEST = 10_000;
    private static final int KELVIN_STEP = 100;

    private record Step(String value, String label) implements Option {
    }

    private Scales() {
    }

    static Codes<Option> kelvins() {
        return Codes.from(0, IntStream.iterate(WARMEST, kelvin -> kelvin <= COOLEST, kelvin -> kelvin + KELVIN_STEP)
                .mapToObj(kelvin -> new Step(kelvin + "K", kelvin + " Kelvin")).toArray(Option[]::new));
    }

    /** Times whose codes count their steps. */
    static Codes<Option> seconds(int step, int longest) {
        return Codes.from(1,
                IntStream.rangeClosed(1, longest / step).mapToObj(code -> time(code * step)).toArray(Option[]::new));
    }

    static Codes<Option> sentInSeconds(int shortest, int step, int longest) {
        return IntStream.iterate(shortest, seconds -> seconds <= longest, seconds -> seconds + step)
                .mapToObj(seconds -> Codes.codes(time(seconds), seconds)).reduce(Codes::and).orElseThrow();
    }

    private static Option time(int seconds) {
        int minutes = seconds / 60;
        return seconds % 60 != 0 ? new Step(seconds + "_S", seconds + " Seconds")
                : new Step(minutes + "_MIN", minutes + (minutes == 1 ? " Minute" : " Minutes"));
    }
}
