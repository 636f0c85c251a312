package org.openhab.binding.prodisplay.internal.maker.nec;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.model.value.Recoded;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Whole hours, from a count of minutes in two words. No one reply holds both, so {@link NecDialect} joins them. */
@NonNullByDefault
final class OperatingTime extends Recoded {

    static final int HIGH_WORD = 0x11FE;
    static final int LOW_WORD = 0x11FF;
    /** All that older displays have. */
    static final int HALF_HOURS = 0x00FF;
    /** The minutes follow the value and the maximum of the reply that came last. */
    static final int OFFSET = 4;

    OperatingTime() {
        super(new Range(Coding.WORD, new Bounds(0, 200_000), ItemType.HOURS.unit()), Integer.BYTES);
    }

    /** The reply with the minutes added. */
    static Outcome report(Outcome last, long minutes) {
        return Outcome.report(last.data().with(OFFSET, bytesOf(minutes)));
    }

    @Override
    public Bytes encode(String value) {
        return bytesOf(Duration.ofHours(Integer.parseInt(value)).toMinutes());
    }

    @Override
    public @Nullable String decode(Bytes bytes) {
        return parse(Long.toString(Duration.ofMinutes(new BigInteger(1, bytes.toArray()).longValue()).toHours()));
    }

    private static Bytes bytesOf(long minutes) {
        return Bytes.copyOf(ByteBuffer.allocate(Integer.BYTES).putInt((int) minutes).array());
    }
}
