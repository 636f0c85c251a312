package org.openhab.binding.prodisplay.internal.maker.samsung;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.value.Recoded;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * A value in some bits of a report's first byte.
 * <p>
 * Fields at one offset count as one value and overwrite each other. So each of these has an offset of its own behind
 * the report, where a value that is being written stands as a whole byte.
 */
@NonNullByDefault
final class Bits extends Recoded {
    private final Codec whole;
    private final int shift;
    private final int mask;

    Bits(Codec whole, int shift, int mask) {
        super(whole, whole.width());
        this.whole = whole;
        this.shift = shift;
        this.mask = mask;
    }

    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        Bytes written = whole.bytesIn(report, offset);
        if (written != null && whole.decode(written) != null) {
            return written;
        }
        return report.isEmpty() ? null : Bytes.of(report.at(0) >> shift & mask);
    }

    @Override
    public Bytes encode(String value) {
        return whole.encode(value);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return whole.decode(bytes);
    }
}
