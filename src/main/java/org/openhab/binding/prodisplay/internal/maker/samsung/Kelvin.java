package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.value.Codes;

/** A white point, whose code is its hundreds of Kelvin. */
@NonNullByDefault
record Kelvin(int hundreds) implements Option {
    static Codes<Kelvin> codes() {
        Codes<Kelvin> codes = Codes.codes(new Kelvin(28), 28);
        for (int hundreds = 30; hundreds <= 160; hundreds += 5) {
            codes = codes.and(new Kelvin(hundreds), hundreds);
        }
        // Older displays report 5000 to 15000 K as 0 to 10, and the three below that as the last codes.
        for (int code = 0; code <= 10; code++) {
            codes = codes.and(new Kelvin(50 + 10 * code), code);
        }
        return codes.and(Codes.from(0xFD, new Kelvin(28), new Kelvin(30), new Kelvin(40)));
    }

    @Override
    public String value() {
        return hundreds + "00K";
    }

    @Override
    public String label() {
        return hundreds + "00 Kelvin";
    }
}
