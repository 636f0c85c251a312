package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A good frame from a display. Only its protocol knows what the opcode and the data say. */
@NonNullByDefault
public record Reply(Protocol protocol, int displayId, int opcode, Bytes data) {
    /** The id of a reply that names no sender. */
    public static final int UNKNOWN_SENDER = -1;
    /** The opcode of a reply that names no request, and so may belong to an earlier one. */
    public static final int NO_OPCODE = -1;

    public boolean namesNoRequest() {
        return opcode == NO_OPCODE;
    }
}
