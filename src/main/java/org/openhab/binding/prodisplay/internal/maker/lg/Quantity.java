package org.openhab.binding.prodisplay.internal.maker.lg;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;

/** An option that is a number with a unit, spelt as the shared ones are. */
@NonNullByDefault
record Quantity(String value, String label) implements Option {
    static Option kelvin(int kelvin) {
        return new Quantity(kelvin + "K", kelvin + " Kelvin");
    }

    static Option seconds(int seconds) {
        return new Quantity(seconds + "_S", seconds + " Seconds");
    }

    static Option minutes(int minutes) {
        return new Quantity(minutes + "_MIN", minutes + (minutes == 1 ? " Minute" : " Minutes"));
    }
}
