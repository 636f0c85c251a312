package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A good frame from a display. Only its protocol knows what the opcode and the data say. */
@NonNullByDefault
public record Reply(Kind kind, Protocol protocol, int displayId, int opcode, Bytes data) {
    /** The id of a reply that names no sender. */
    public static final int UNKNOWN_SENDER = -1;
    /** The opcode of a reply that names no request, and so may belong to an earlier one. */
    public static final int NO_OPCODE = -1;

    /** Why the display sent it. */
    public enum Kind {
        ANSWER,
        /** It only says that the answer will take a while. */
        INTERIM,
        /** The frame itself says that nobody asked for it, so it is never matched with a request. */
        NOTIFICATION
    }

    /** An answer. */
    public Reply(Protocol protocol, int displayId, int opcode, Bytes data) {
        this(Kind.ANSWER, protocol, displayId, opcode, data);
    }

    public boolean namesNoRequest() {
        return opcode == NO_OPCODE;
    }
}
