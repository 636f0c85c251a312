package org.openhab.binding.prodisplay.internal.maker.philips;

import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.value.Codes;

/** A color temperature among the options of a choice. */
@NonNullByDefault
record Kelvin(int degrees) implements Option {
    /** Every step of 100 K, with its number of hundreds as its code. */
    static Codes<Kelvin> inHundreds(int first, int last) {
        return Codes.from(first,
                IntStream.rangeClosed(first, last).mapToObj(code -> new Kelvin(code * 100)).toArray(Kelvin[]::new));
    }

    @Override
    public String value() {
        return degrees + "K";
    }

    @Override
    public String label() {
        return degrees + " Kelvin";
    }
}
