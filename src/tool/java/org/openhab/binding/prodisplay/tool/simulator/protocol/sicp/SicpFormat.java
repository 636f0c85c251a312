package org.openhab.binding.prodisplay.tool.simulator.protocol.sicp;

import java.util.function.BooleanSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Builds {@code size id group opcode data.. xor} for one display, which may do without the group byte. */
@NonNullByDefault
public final class SicpFormat extends WireFormat {
    private static final RequestParser PARSER = new SicpParser();

    private static final int ACK = 0x06;
    private static final int NACK = 0x15;
    private static final int NAV = 0x18;

    private final BooleanSupplier hasGroupByte;
    private int group = 1;

    public SicpFormat(BooleanSupplier hasGroupByte) {
        super(PARSER, new Addressing(1, 255, 0));
        this.hasGroupByte = hasGroupByte;
    }

    public int group() {
        return group;
    }

    public void joinGroup(int number) {
        group = number;
    }

    /** A frame for its group counts as a broadcast. An empty one has its checksum taken for the opcode, at worst. */
    @Override
    public @Nullable RequestFrame interpret(RequestFrame frame) {
        if (!hasGroupByte.getAsBoolean()) {
            return frame;
        }
        Bytes bytes = frame.bytes();
        int addressed = bytes.at(2);
        if (addressed != 0 && addressed != group) {
            return null;
        }
        Bytes data = bytes.size() > 4 ? bytes.slice(4, bytes.size() - 1) : Bytes.EMPTY;
        return new RequestFrame(addressed == 0 ? frame.displayId() : 0, Request.set(bytes.at(3), data), bytes,
                frame.intact());
    }

    @Override
    public boolean marksReads() {
        return false;
    }

    /** The manual has NACK for an unknown command and NAV for the rest. Here every plain refusal is a NACK. */
    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        Bytes command = switch (reply.kind()) {
            case REPORT -> Bytes.of(request.opcode()).plus(reply.data());
            case DONE -> Bytes.of(0, ACK);
            case REFUSED -> Bytes.of(0, NACK);
            default -> Bytes.of(0, NAV);
        };
        Bytes body = hasGroupByte.getAsBoolean() ? Bytes.of(group).plus(command) : command;
        Bytes start = Bytes.of(body.size() + 3, displayId).plus(body);
        return start.plus(Bytes.of(Octets.xor(start)));
    }

    @Override
    public Bytes acknowledgement(int displayId, Faults faults) {
        return encode(displayId, Request.set(0), Reply.DONE, faults);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.of(0x28, displayId, group);
    }
}
