package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.model.value.Recoded;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** Whole hours, from a count of ten minutes in two bytes or, on newer displays, three. */
@NonNullByDefault
final class PanelHours extends Recoded {
    private static final int WIDTH = 3;
    private static final int PER_HOUR = 6;
    private static final Bounds BOUNDS = new Bounds(0, 200_000);

    PanelHours() {
        super(new Range(Coding.WORD, BOUNDS, ItemType.HOURS.unit()), WIDTH);
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return offset < report.size() ? report.from(offset) : null;
    }

    @Override
    public Bytes encode(String value) {
        int count = Integer.parseInt(value) * PER_HOUR;
        return Bytes.of(count >> 16, count >> 8 & 0xFF, count & 0xFF);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        int count = 0;
        for (int i = 0; i < bytes.size(); i++) {
            count = count << 8 | bytes.at(i);
            if (!BOUNDS.contains(count / PER_HOUR)) {
                return null;
            }
        }
        return Integer.toString(count / PER_HOUR);
    }
}
