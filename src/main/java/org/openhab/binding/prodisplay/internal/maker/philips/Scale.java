package org.openhab.binding.prodisplay.internal.maker.philips;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;

/** Turns one field between the table's 0 to 100 and the signed range that a Phoenix 2.0 has for it. */
@NonNullByDefault
final class Scale {
    private static final int PERCENT = 100;

    private final Bounds range;
    /** Several percentages share a step. Its report gives the one that was asked for, so that it confirms the write. */
    private int asked;

    Scale(int min, int max) {
        range = new Bounds(min, max);
    }

    /** A byte that is no percentage is a neighbour's that had no meaning, and stays as it is. */
    int toDisplay(int percent) {
        if (percent > PERCENT) {
            return percent;
        }
        asked = percent;
        return stepOf(percent) & 0xFF;
    }

    boolean isExceededBy(int code) {
        return (byte) code > range.max();
    }

    int fromDisplay(int code) {
        int step = (byte) code;
        if (!range.contains(step)) {
            return code;
        }
        return step == stepOf(asked) ? asked : ((step - range.min()) * PERCENT + span() / 2) / span();
    }

    private int stepOf(int percent) {
        return range.min() + (percent * span() + PERCENT / 2) / PERCENT;
    }

    private int span() {
        return range.max() - range.min();
    }
}
