package org.openhab.binding.prodisplay.tool.simulator.maker.samsung;

import java.util.function.BiFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.mdc.MdcFormat;

/** Lets the replies of a simulated Samsung differ from its true values, as those of the real ones do. */
@NonNullByDefault
final class SamsungFormat extends MdcFormat {
    private static final int NAME = 0x67;

    private BiFunction<Request, Reply, Reply> quirks = (request, reply) -> reply;

    void useQuirks(BiFunction<Request, Reply, Reply> newQuirks) {
        quirks = newQuirks;
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        Bytes frame = super.encode(displayId, request, quirks.apply(request, reply), faults);
        // A new name is acknowledged with a wrong checksum.
        return request.opcode() == NAME && reply.isDone() ? Octets.flipped(frame, frame.size() - 1, 1) : frame;
    }
}
