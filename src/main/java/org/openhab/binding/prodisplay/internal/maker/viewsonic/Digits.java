package org.openhab.binding.prodisplay.internal.maker.viewsonic;

import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.table.Row;
import org.openhab.binding.prodisplay.internal.model.table.Rows;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.model.value.Recoded;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;

/** A number in so many decimal digits, of which a minus may be the first. */
@NonNullByDefault
final class Digits extends Recoded {
    private Digits(int width, Bounds bounds, String unit) {
        super(new Range(Coding.THREE_DIGITS, bounds, unit), width);
    }

    static Row digits(Channel channel, int width, int min, int max) {
        return Rows.custom(channel, new Digits(width, new Bounds(min, max), channel.itemType().unit()));
    }

    @Override
    public Bytes encode(String value) {
        return Bytes.ascii(String.format(Locale.ROOT, "%0" + width() + "d", Integer.parseInt(value)));
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return bytes.text().matches("-?\\d+") ? parse(bytes.text()) : null;
    }

    /** A single digit shares its report with others. A longer number takes all of it, padded or not. */
    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        return width() > 1 && offset < report.size() ? report.from(offset) : super.bytesIn(report, offset);
    }
}
