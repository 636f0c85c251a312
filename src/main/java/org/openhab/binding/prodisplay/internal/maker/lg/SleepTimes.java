package org.openhab.binding.prodisplay.internal.maker.lg;

import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.option.Quantity;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** The minutes that the sleep timer takes, where an unknown code has no number. */
@NonNullByDefault
final class SleepTimes extends Choice {
    private static final Codes<Option> TIMES = Codes.from(0, IntStream.of(0, 10, 20, 30, 60, 90, 120, 180, 240)
            .mapToObj(minutes -> new Quantity(Integer.toString(minutes), minutes + " Minutes")).toArray(Option[]::new));

    SleepTimes() {
        super(Coding.BYTE, TIMES);
    }

    /** Also with the unit, as a state is printed. */
    @Override
    public @Nullable String parse(String text) {
        return super.parse(text.replaceFirst("(?i)\\s*min\\s*$", ""));
    }

    @Override
    protected @Nullable String valueOf(int code) {
        return TIMES.optionOf(code).map(Option::value).orElse(null);
    }
}
