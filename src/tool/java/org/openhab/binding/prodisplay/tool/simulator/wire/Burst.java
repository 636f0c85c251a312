package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * Bytes that a simulated display sends in one go.
 *
 * @param ready when the first of them could go onto the wire
 * @param hold how long they wait to be delivered with the next burst
 * @param endsReply whether nothing more follows for this request
 */
@NonNullByDefault
public record Burst(Instant ready, Bytes bytes, Duration hold, boolean endsReply) {

    public static Burst of(Instant ready, Bytes bytes) {
        return new Burst(ready, bytes, Duration.ZERO, false);
    }
}
