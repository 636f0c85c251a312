package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * Bytes that a simulated display sends in one go.
 *
 * @param ready when the first of them could go onto the wire
 * @param hold how long they wait to be delivered with the next burst
 * @param endsFrame whether they end a frame, or the rest is still to come
 * @param endsReply whether nothing more follows for this request
 */
@NonNullByDefault
public record Burst(Instant ready, Bytes bytes, Duration hold, boolean endsFrame, boolean endsReply) {

    public static Burst of(Instant ready, Bytes bytes) {
        return new Burst(ready, bytes, Duration.ZERO, true, false);
    }

    public static Burst piece(Instant ready, Bytes bytes) {
        return new Burst(ready, bytes, Duration.ZERO, false, false);
    }

    /**
     * What is left after a collision. The highest bit is set, so no byte is text or a line's end. The lowest bit flips
     * once in a frame, so neither a sum nor an XOR can come out right by chance.
     */
    Burst garbled(Random random) {
        int[] values = new int[bytes.size()];
        for (int i = 0; i < values.length; i++) {
            int lowestBit = bytes.at(i) & 1 ^ (endsFrame && i == values.length - 1 ? 1 : 0);
            values[i] = 0x80 | random.nextInt(0x40) << 1 | lowestBit;
        }
        return new Burst(ready, Bytes.of(values), hold, endsFrame, endsReply);
    }
}
