package org.openhab.binding.prodisplay.tool.simulator.protocol.sicp;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

/**
 * Parses {@code size id body.. xor}. Only a display knows whether the body starts with a group, so the request's opcode
 * is the body's first byte until {@link SicpFormat#interpret} has seen it.
 */
@NonNullByDefault
final class SicpParser implements RequestParser {
    private static final int SHORTEST = 4;
    private static final int LONGEST = 0x28;
    /** The manual gives no time, but has a controller repeat its request after half a second. */
    private static final Duration TIMEOUT = Duration.ofMillis(200);

    @Override
    public int frameSize(Bytes bytes, int start) {
        int size = bytes.at(start);
        return size >= SHORTEST && size <= LONGEST ? size : NO_FRAME;
    }

    @Override
    public RequestFrame parse(Bytes frame) {
        return new RequestFrame(frame.at(1), Request.set(frame.at(2), frame.slice(3, frame.size() - 1)), frame,
                Octets.xor(frame) == 0);
    }

    @Override
    public boolean timesOutAfter(Duration pause) {
        return pause.compareTo(TIMEOUT) >= 0;
    }
}
