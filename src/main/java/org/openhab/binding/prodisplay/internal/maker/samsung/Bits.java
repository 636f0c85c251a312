package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Domain;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * A value in some bits of a report's first byte.
 * <p>
 * Fields at one offset count as one value and overwrite each other. So each of these has an offset of its own behind
 * the report, where a value that is being written stands as a whole byte.
 */
@NonNullByDefault
record Bits(Domain whole, int shift, int mask) implements Domain {
    @Override
    public @Nullable Bytes bytesIn(Bytes report, int offset) {
        Bytes written = whole.bytesIn(report, offset);
        if (written != null && whole.decode(written) != null) {
            return written;
        }
        return report.size() == 0 ? null : Bytes.of(report.at(0) >> shift & mask);
    }

    @Override
    public int width() {
        return whole.width();
    }

    @Override
    public @Nullable String parse(String text) {
        return whole.parse(text);
    }

    @Override
    public Bytes encode(String value) {
        return whole.encode(value);
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return whole.decode(bytes);
    }

    @Override
    public @Nullable String step(String value, int direction) {
        return whole.step(value, direction);
    }

    @Override
    public String describe() {
        return whole.describe();
    }

    @Override
    public Optional<Bounds> bounds() {
        return whole.bounds();
    }
}
