package org.openhab.binding.prodisplay.tool.simulator.protocol.lg;

import java.util.HexFormat;
import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Builds {@code a 01 OK01x}. */
@NonNullByDefault
public final class LgFormat implements WireFormat {
    private static final RequestParser PARSER = new LgParser();

    /** The opcode of two letters. */
    public static int code(String letters) {
        return letters.charAt(0) * 0x100 + letters.charAt(1);
    }

    @Override
    public RequestParser parser() {
        return PARSER;
    }

    @Override
    public boolean marksReads() {
        return true;
    }

    @Override
    public int lowestId() {
        return 1;
    }

    @Override
    public int highestId() {
        return 1000;
    }

    @Override
    public boolean isBroadcast(int addressedId) {
        return addressedId == 0;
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
        return Bytes.ascii("%c %02x %s%sx".formatted(request.opcode() & 0xFF, displayId,
                reply.isReport() || reply.isDone() ? "OK" : "NG",
                isSerialNumber ? data.text() : HexFormat.of().formatHex(data.toArray())));
    }

    @Override
    public Bytes acknowledgement(int displayId, Faults faults) {
        return Bytes.EMPTY;
    }

    @Override
    public Bytes otherValue(Bytes data) {
        int last = data.size() - 1;
        return last < 0 ? data : data.with(last, Bytes.of(data.at(last) ^ 1));
    }

    /** There is no checksum, so only a byte that is no longer text shows its damage. */
    @Override
    public Bytes damage(Bytes frame, Random random) {
        int index = random.nextInt(frame.size());
        return frame.with(index, Bytes.of(frame.at(index) ^ 0x80));
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.ascii("v %02x OK373".formatted(displayId));
    }
}
