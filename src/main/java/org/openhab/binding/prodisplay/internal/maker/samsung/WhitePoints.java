package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.value.Codes;

/** The codes of the white points, which are hundreds of Kelvin. */
@NonNullByDefault
final class WhitePoints {
    private WhitePoints() {
    }

    static Codes<Option> codes() {
        Codes<Option> codes = Codes.codes(Quantity.kelvin(2800), 28);
        for (int hundreds = 30; hundreds <= 160; hundreds += 5) {
            codes = codes.and(Quantity.kelvin(hundreds * 100), hundreds);
        }
        // Older displays report 5000 to 15000 K as 0 to 10, and the three below that as the last codes.
        return codes.and(Codes.from(0, Quantity.series(5000, 15_000, 1000, Quantity::kelvin)))
                .and(Codes.from(0xFD, Quantity.kelvin(2800), Quantity.kelvin(3000), Quantity.kelvin(4000)));
    }
}
