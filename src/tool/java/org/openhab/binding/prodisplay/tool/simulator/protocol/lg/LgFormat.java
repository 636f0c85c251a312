package org.openhab.binding.prodisplay.tool.simulator.protocol.lg;

import java.util.Random;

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

/** Builds {@code a 01 OK01x}. */
@NonNullByDefault
public final class LgFormat extends WireFormat {
    private static final RequestParser PARSER = new LgParser();

    public LgFormat() {
        super(PARSER, new Addressing(1, 1000, 0));
    }

    /** The opcode of two letters. */
    public static int code(String letters) {
        return letters.charAt(0) * 0x100 + letters.charAt(1);
    }

    /** As the sets that openHAB's lgtvserial and libLGTV_serial were written for. */
    @Override
    public boolean answersBroadcast(int displayId) {
        return true;
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        Bytes data = !reply.isReport() ? request.data()
                : faults.strikes(Fault.DIGIT_CHANGED) ? otherValue(reply.data()) : reply.data();
        boolean isSerialNumber = reply.isReport() && request.opcode() == code("fy");
        String digits = data.size() == 1 && faults.holds(Fault.ONE_DIGIT) ? Integer.toHexString(data.at(0))
                : Octets.hex(data);
        return Bytes.ascii("%c %02x %s%sx".formatted(request.opcode() & 0xFF, displayId,
                reply.isReport() || reply.isDone() ? "OK" : "NG", isSerialNumber ? data.text() : digits));
    }

    @Override
    public Bytes otherValue(Bytes data) {
        return Octets.flipped(data, data.size() - 1, 1);
    }

    /** There is no checksum, so only a byte that is no longer text shows its damage. */
    @Override
    public Bytes damage(Bytes frame, Random random) {
        return Octets.flipped(frame, random.nextInt(frame.size()), 0x80);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.ascii("v %02x OK373".formatted(displayId));
    }
}
