package org.openhab.binding.prodisplay.internal.model.option;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;

/** An option that is named by a number, spelt the same way on every model. */
@NonNullByDefault
public record Quantity(String value, String label) implements Option {
    private static final int MINUTE = 60;

    public static Option kelvin(int kelvin) {
        return new Quantity(kelvin + "K", kelvin + " Kelvin");
    }

    /** In minutes where it is whole ones. */
    public static Option seconds(int seconds) {
        return seconds % MINUTE == 0 ? minutes(seconds / MINUTE) : new Quantity(seconds + "_S", seconds + " Seconds");
    }

    public static Option minutes(int minutes) {
        return new Quantity(minutes + "_MIN", minutes + (minutes == 1 ? " Minute" : " Minutes"));
    }

    public static Option hours(int hours) {
        return new Quantity(hours + "_H", hours + (hours == 1 ? " Hour" : " Hours"));
    }

    public static Option ratio(int width, int height) {
        return new Quantity(width + "_" + height, width + " by " + height);
    }

    public static Option resolution(int width, int height) {
        return new Quantity(width + "X" + height, width + " by " + height);
    }

    public static Option gamma(String exponent) {
        return new Quantity(exponent, "Gamma " + exponent);
    }

    public static Option version(String number) {
        return new Quantity(number, "Version " + number);
    }

    /** The options for evenly spaced numbers, from the first to the last. */
    public static Option[] series(int first, int last, int step, IntFunction<Option> option) {
        return IntStream.iterate(first, number -> number <= last, number -> number + step).mapToObj(option)
                .toArray(Option[]::new);
    }
}
