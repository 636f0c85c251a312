package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** The time and level of the bright and of the dim backlight, such as {@code 08:00 100,20:00 30}. */
@NonNullByDefault
final class LampSchedule extends Phrase {
    private static final int STEP_SIZE = TwelveHours.SIZE + 1;
    private static final int NOT_IN_USE = 0xFF;
    private static final String STEP = TwelveHours.TYPED + " (100|\\d{1,2}) ?%?";
    private static final Pattern FORM = Pattern.compile(STEP + ", ?" + STEP);

    LampSchedule() {
        super(2 * STEP_SIZE, "time and percentage of the bright and then of the dim backlight, such as "
                + "08:00 100,20:00 30. It reads OFF once the backlight has been set");
    }

    @Override
    @Nullable
    Bytes bytesOf(String text) {
        Matcher steps = FORM.matcher(text);
        return steps.matches() ? step(steps.group(1), steps.group(2)).plus(step(steps.group(3), steps.group(4))) : null;
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        int bright = bytes.at(STEP_SIZE - 1);
        int dim = bytes.at(2 * STEP_SIZE - 1);
        if (bright == NOT_IN_USE || dim == NOT_IN_USE) {
            return OnOff.OFF;
        }
        Optional<LocalTime> day = TwelveHours.at(bytes, 0);
        Optional<LocalTime> night = TwelveHours.at(bytes, STEP_SIZE);
        return day.isPresent() && night.isPresent() ? day.get() + " " + bright + "," + night.get() + " " + dim : null;
    }

    private static Bytes step(String time, String level) {
        return TwelveHours.bytesOf(TwelveHours.parse(time)).plus(Bytes.of(Integer.parseInt(level)));
    }
}
