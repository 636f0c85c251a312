package org.openhab.binding.prodisplay.tool.simulator.maker.samsung;

import java.util.function.BiFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.mdc.MdcFormat;

/** Lets a simulated Samsung say something other than the truth, as the real ones do. */
@NonNullByDefault
final class SamsungFormat extends MdcFormat {
    private static final int NAME = 0x67;

    private BiFunction<Request, Reply, Reply> wording = (request, reply) -> reply;

    void wordWith(BiFunction<Request, Reply, Reply> newWording) {
        wording = newWording;
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        Bytes frame = super.encode(displayId, request, wording.apply(request, reply), faults);
        int last = frame.size() - 1;
        // A new name is acknowledged with a wrong checksum.
        return request.opcode() == NAME && reply.isDone() ? frame.with(last, Bytes.of(frame.at(last) ^ 1)) : frame;
    }
}
