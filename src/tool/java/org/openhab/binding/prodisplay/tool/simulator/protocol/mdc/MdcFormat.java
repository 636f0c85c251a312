package org.openhab.binding.prodisplay.tool.simulator.protocol.mdc;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Builds {@code AA FF id length A|N command values.. sum}. */
@NonNullByDefault
public class MdcFormat extends WireFormat {
    private static final RequestParser PARSER = new MdcParser();
    /** The only error code that has been captured. */
    private static final int ERROR = 0x01;

    public MdcFormat() {
        super(PARSER, new Addressing(0, 253, 0xFE));
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        int opcode = request.opcode();
        Bytes command = opcode > 0xFF ? Octets.word(opcode) : Bytes.of(opcode);
        Bytes content = reply.isReport() || reply.isDone()
                ? Bytes.of('A').plus(command).plus(reply.isReport() ? reply.data() : request.data())
                : Bytes.of('N', command.at(0), ERROR);
        // The longest write has no room to be repeated in full.
        content = content.slice(0, Math.min(content.size(), 0xFF));
        Bytes body = Bytes.of(0xFF, displayId, content.size()).plus(content);
        return Bytes.of(0xAA).plus(body).plus(Bytes.of(Octets.sum(body)));
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.of(0xAA, 0xFF, displayId, 0xF0, 'A');
    }
}
