package org.openhab.binding.prodisplay.tool.simulator.protocol;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * Recognises the requests of one protocol, with none of the binding's own code. It is given every byte on the wire,
 * those of other protocols too. It has no state, and the displays that parse alike share one.
 */
@NonNullByDefault
public interface RequestParser {
    int INCOMPLETE = 0;
    int NO_FRAME = -1;

    /** The size of the frame that begins at {@code start}, which may not all be there; or one of the constants. */
    int frameSize(Bytes bytes, int start);

    /** The opcode may be wider than a byte, and so hold a message type or a sub-command. */
    RequestFrame parse(Bytes frame);

    /** Whether a pause this long discards an unfinished frame, which is how one without a start byte recovers. */
    default boolean timesOutAfter(Duration pause) {
        return false;
    }
}
