package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a display is asked or told, apart from its id.
 *
 * @param opcode as wide as its protocol needs, which also decides whether a sub-command is part of it or of the data
 */
@NonNullByDefault
public record Request(Kind kind, int opcode, Bytes data) {

    /** Decides which reply belongs to the request, also where it is not on the wire. */
    public enum Kind {
        GET,
        SET
    }

    public static Request get(int opcode, int... data) {
        return new Request(Kind.GET, opcode, Bytes.of(data));
    }

    public static Request get(int opcode, Bytes data) {
        return new Request(Kind.GET, opcode, data);
    }

    public static Request set(int opcode, int... data) {
        return new Request(Kind.SET, opcode, Bytes.of(data));
    }

    public static Request set(int opcode, Bytes data) {
        return new Request(Kind.SET, opcode, data);
    }

    public boolean isRead() {
        return kind == Kind.GET;
    }
}
