package org.openhab.binding.prodisplay.tool.simulator.protocol;

import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;

/** All that differs between protocols on the wire. The faults are built from these parts. */
@NonNullByDefault
public interface WireFormat {
    RequestParser parser();

    /** What this display makes of a frame, where displays on one wire differ in that; null if it is not meant. */
    default @Nullable RequestFrame interpret(RequestFrame frame) {
        return frame;
    }

    /** Whether a frame says that it is a read, so that a read and a write can share an opcode. */
    boolean marksReads();

    int lowestId();

    int highestId();

    boolean isBroadcast(int addressedId);

    default boolean answersBroadcast(int displayId) {
        return false;
    }

    /** The frame of a reply, which may repeat any part of its request. Applies the faults of this protocol alone. */
    Bytes encode(int displayId, Request request, Reply reply, Faults faults);

    /** An acknowledgement that names no request, or nothing if the protocol has none. */
    Bytes acknowledgement(int displayId, Faults faults);

    /** The data of a report, changed to another value of the same form. */
    default Bytes otherValue(Bytes data) {
        return data.size() == 0 ? data : data.with(0, Bytes.of(data.at(0) ^ 1));
    }

    /** The frame with a fault that a careful reader can detect. */
    default Bytes damage(Bytes frame, Random random) {
        int index = random.nextInt(frame.size());
        return frame.with(index, Bytes.of(frame.at(index) ^ 1 << random.nextInt(Byte.SIZE)));
    }

    /** The start of a frame that promises more bytes than the next true frame has. */
    Bytes falseHeader(int displayId);
}
