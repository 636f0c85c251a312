package org.openhab.binding.prodisplay.internal.maker.iiyama;

import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Mode;
import org.openhab.binding.prodisplay.internal.model.value.Codes;

/** How often an LH shifts its picture. */
@NonNullByDefault
record ShiftInterval(int seconds) implements Option {
    private static final int STEP = 10;
    private static final int STEPS = 90;
    private static final int MINUTE = 60;

    /** Off, then steps of ten seconds, then automatic. */
    static Codes<Option> codes() {
        Option[] steps = IntStream.rangeClosed(1, STEPS).mapToObj(step -> new ShiftInterval(step * STEP))
                .toArray(Option[]::new);
        return Codes.<Option> codes(Mode.OFF, 0).and(Mode.AUTO, STEPS + 1).and(Codes.from(1, steps));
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
