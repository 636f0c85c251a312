package org.openhab.binding.prodisplay.tool.simulator.protocol;

import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;

/** All that differs between protocols on the wire. The faults are built from these parts. */
@NonNullByDefault
public abstract class WireFormat {
    private final RequestParser parser;
    private final Addressing addressing;

    protected WireFormat(RequestParser parser, Addressing addressing) {
        this.parser = parser;
        this.addressing = addressing;
    }

    public final RequestParser parser() {
        return parser;
    }

    public final Addressing addressing() {
        return addressing;
    }

    /** The frame of a reply, which may repeat any part of its request. Applies the faults of this protocol alone. */
    public abstract Bytes encode(int displayId, Request request, Reply reply, Faults faults);

    /** How many bytes at the start of a reply only say that the rest will follow. */
    public int interimSize(Bytes reply) {
        return 0;
    }

    /** The start of a frame that promises more bytes than the next true frame has. */
    public abstract Bytes falseHeader(int displayId);

    /** What this display makes of a frame, where displays on one wire differ in that; null if it is not meant. */
    public @Nullable RequestFrame interpret(RequestFrame frame) {
        return frame;
    }

    /** Whether a frame says that it is a read, so that a read and a write can share an opcode. */
    public boolean marksReads() {
        return true;
    }

    public boolean answersBroadcast(int displayId) {
        return false;
    }

    /** An acknowledgement that names no request, or nothing if the protocol has none. */
    public Bytes acknowledgement(int displayId, Faults faults) {
        return Bytes.EMPTY;
    }

    /** What tells of a change made with the remote, or nothing if the protocol has no such frame. */
    public Bytes notification(int displayId, Request read, Reply report) {
        return Bytes.EMPTY;
    }

    /** The data of a report, changed to another value of the same form. */
    public Bytes otherValue(Bytes data) {
        return Octets.flipped(data, 0, 1);
    }

    /** The frame with a fault that a careful reader can detect. */
    public Bytes damage(Bytes frame, Random random) {
        return Octets.flipped(frame, random.nextInt(frame.size()), 1 << random.nextInt(Byte.SIZE));
    }
}
