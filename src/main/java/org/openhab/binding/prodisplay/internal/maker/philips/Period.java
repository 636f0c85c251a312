package org.openhab.binding.prodisplay.internal.maker.philips;

import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.value.Codes;

/** A time among the options of a choice, spelt in minutes where it is whole ones. */
@NonNullByDefault
record Period(int seconds) implements Option {
    private static final int MINUTE = 60;

    /** OFF as code 0, and then the multiples of a step, each with its factor as its code. */
    static Codes<Option> offOrMultiples(int stepSeconds, int count) {
        return Codes.from(0,
                Stream.<Option> concat(Stream.of(Mode.OFF),
                        IntStream.rangeClosed(1, count).mapToObj(factor -> new Period(factor * stepSeconds)))
                        .toArray(Option[]::new));
    }

    @Override
    public String value() {
        return seconds % MINUTE == 0 ? seconds / MINUTE + "_MIN" : seconds + "_S";
    }

    @Override
    public String label() {
        if (seconds % MINUTE != 0) {
            return seconds + " Seconds";
        }
        return seconds == MINUTE ? "1 Minute" : seconds / MINUTE + " Minutes";
    }
}
