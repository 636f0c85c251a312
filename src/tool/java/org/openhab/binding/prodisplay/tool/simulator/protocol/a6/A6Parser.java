package org.openhab.binding.prodisplay.tool.simulator.protocol.a6;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

/** Parses {@code A6 id 00 00 00 len 01 opcode data.. xor}. */
@NonNullByDefault
final class A6Parser implements RequestParser {
    private static final int HEAD = 7;
    private static final int MAX_BODY = 39;

    @Override
    public int frameSize(Bytes bytes, int start) {
        if (bytes.at(start) != 0xA6) {
            return NO_FRAME;
        }
        if (bytes.size() < start + HEAD) {
            return INCOMPLETE;
        }
        int length = bytes.at(start + 5);
        boolean fits = bytes.at(start + 2) == 0 && bytes.at(start + 6) == 1 && length >= 3 && length <= MAX_BODY;
        return fits ? 6 + length : NO_FRAME;
    }

    @Override
    public RequestFrame parse(Bytes frame) {
        Request request = Request.set(frame.at(HEAD), frame.slice(HEAD + 1, frame.size() - 1));
        return new RequestFrame(frame.at(1), request, frame, Octets.xor(frame) == 0);
    }
}
