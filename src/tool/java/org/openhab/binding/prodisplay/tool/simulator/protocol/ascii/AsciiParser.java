package org.openhab.binding.prodisplay.tool.simulator.protocol.ascii;

import static org.openhab.binding.prodisplay.tool.simulator.protocol.ascii.AsciiFormat.HEAD;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

/** Parses {@code len id id type code value.. CR}. The types {@code A} and {@code a} are the high byte of the opcode. */
@NonNullByDefault
final class AsciiParser implements RequestParser {
    private static final int MAX_DIGITS = 5;

    @Override
    public int frameSize(Bytes bytes, int start) {
        if (bytes.at(start) < '8' || bytes.at(start) > 'D') {
            return NO_FRAME;
        }
        if (bytes.size() < start + HEAD) {
            return INCOMPLETE;
        }
        if (!isDigit(bytes.at(start + 1)) || !isDigit(bytes.at(start + 2)) || "sgAa".indexOf(bytes.at(start + 3)) < 0) {
            return NO_FRAME;
        }
        // A payload that may hold a CR ends by its size.
        int payload = AsciiFormat.binaryPayloadSize(bytes.at(start + 4));
        for (int size = HEAD + payload; size <= HEAD + Math.max(payload, MAX_DIGITS); size++) {
            if (start + size >= bytes.size()) {
                return INCOMPLETE;
            }
            if (bytes.at(start + size) == '\r') {
                return size + 1;
            }
        }
        return NO_FRAME;
    }

    @Override
    public RequestFrame parse(Bytes frame) {
        int type = frame.at(3);
        int opcode = type == 'g' || type == 's' ? frame.at(4) : type << 8 | frame.at(4);
        Request request = new Request(type == 'g' || type == 'a' ? Request.Kind.GET : Request.Kind.SET, opcode,
                frame.slice(HEAD, frame.size() - 1));
        return new RequestFrame((frame.at(1) - '0') * 10 + frame.at(2) - '0', request, frame, true);
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }
}
