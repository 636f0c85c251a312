package org.openhab.binding.prodisplay.tool.simulator.protocol.a6;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Builds {@code 21 id 00 00 len 01 opcode data.. xor}. */
@NonNullByDefault
public class A6Format extends WireFormat {
    private static final RequestParser PARSER = new A6Parser();

    private final boolean acknowledgementEchoes;
    private final boolean refusalEchoes;
    private final boolean tellsLimits;

    /**
     * @param acknowledgementEchoes whether an acknowledgement carries its request's opcode instead of 00
     * @param refusalEchoes the same for a refusal
     * @param tellsLimits whether a value out of range gets status 01 or 02 instead of 04
     */
    public A6Format(boolean acknowledgementEchoes, boolean refusalEchoes, boolean tellsLimits) {
        super(PARSER, new Addressing(1, 255, 0));
        this.acknowledgementEchoes = acknowledgementEchoes;
        this.refusalEchoes = refusalEchoes;
        this.tellsLimits = tellsLimits;
    }

    @Override
    public boolean marksReads() {
        return false;
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        if (reply.isReport()) {
            return frame(displayId, request.opcode(), reply.data(), lengthTooSmallBy(request, faults));
        }
        boolean echoes = (reply.isDone() ? acknowledgementEchoes : refusalEchoes)
                || faults.strikes(Fault.STATUS_ECHOES_OPCODE);
        return frame(displayId, echoes ? request.opcode() : 0, Bytes.of(status(reply)), 0);
    }

    /** With opcode 00 on every model: with an echoed one it would be a report of 0 to any reader. */
    @Override
    public Bytes acknowledgement(int displayId, Faults faults) {
        return encode(displayId, Request.set(0), Reply.DONE, faults);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.of(0x21, displayId, 0, 0, 0x27, 1);
    }

    /** For a model that gets the length of a report wrong. */
    protected int lengthTooSmallBy(Request read, Faults faults) {
        return 0;
    }

    private int status(Reply reply) {
        return switch (reply.kind()) {
            case DONE -> 0;
            case TOO_HIGH -> tellsLimits ? 1 : 4;
            case TOO_LOW -> tellsLimits ? 2 : 4;
            case REFUSED, BUSY -> 3;
            default -> 4;
        };
    }

    private static Bytes frame(int displayId, int opcode, Bytes data, int lengthTooSmallBy) {
        Bytes body = Bytes.of(0x21, displayId, 0, 0, data.size() + 3 - lengthTooSmallBy, 1, opcode).plus(data);
        return body.plus(Bytes.of(Octets.xor(body)));
    }
}
