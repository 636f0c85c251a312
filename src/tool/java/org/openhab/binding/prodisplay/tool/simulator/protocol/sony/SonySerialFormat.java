package org.openhab.binding.prodisplay.tool.simulator.protocol.sony;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Sony's RS232 frames. */
@NonNullByDefault
public final class SonySerialFormat extends WireFormat {
    private static final RequestParser PARSER = new Parser();
    /** Stands for the function of a frame whose sum is wrong. */
    private static final int UNREADABLE = 0x100;

    public SonySerialFormat() {
        super(PARSER, new Addressing(1, 1, 0));
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        Bytes body = switch (reply.kind()) {
            case REPORT -> Bytes.of(0x70, 0, reply.data().size() + 1).plus(reply.data());
            case DONE -> Bytes.of(0x70, 0);
            case TOO_HIGH -> Bytes.of(0x70, 1);
            case TOO_LOW -> Bytes.of(0x70, 2);
            default -> Bytes.of(0x70, request.opcode() == UNREADABLE ? 4 : 3);
        };
        return body.plus(Bytes.of(Octets.sum(body)));
    }

    @Override
    public Bytes otherValue(Bytes data) {
        return Octets.flipped(data, data.size() - 1, 1);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.of(0x70, 0, 0x10);
    }

    private static final class Parser implements RequestParser {
        private static final int READ = 0x83;
        private static final int WRITE = 0x8C;
        private static final int MAX_LENGTH = 8;

        @Override
        public int frameSize(Bytes bytes, int start) {
            if (bytes.at(start) != READ && bytes.at(start) != WRITE) {
                return NO_FRAME;
            }
            if (start + 4 > bytes.size()) {
                return INCOMPLETE;
            }
            int length = bytes.at(start) == READ ? 2 : bytes.at(start + 3);
            return bytes.at(start + 1) == 0 && length > 0 && length <= MAX_LENGTH ? 4 + length : NO_FRAME;
        }

        @Override
        public RequestFrame parse(Bytes frame) {
            int last = frame.size() - 1;
            boolean intact = Octets.sum(frame.slice(0, last)) == frame.at(last);
            int function = intact ? frame.at(2) : UNREADABLE;
            return new RequestFrame(1,
                    frame.at(0) == READ ? Request.get(function) : Request.set(function, frame.slice(4, last)), frame,
                    intact);
        }
    }
}
