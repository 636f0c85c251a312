package org.openhab.binding.prodisplay.tool.simulator.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** What a simulated display has to say, before it is framed. */
@NonNullByDefault
public record Reply(Kind kind, Bytes data) {
    public static final Reply DONE = of(Kind.DONE);
    public static final Reply REFUSED = of(Kind.REFUSED);
    public static final Reply BUSY = of(Kind.BUSY);
    public static final Reply INVALID = of(Kind.INVALID);
    public static final Reply SILENCE = of(Kind.SILENCE);

    public enum Kind {
        REPORT,
        DONE,
        TOO_HIGH,
        TOO_LOW,
        /** An unknown command, or one that is not possible now. */
        REFUSED,
        /** Not now, because it is still starting. */
        BUSY,
        /** Data that the command does not take, or a wrong checksum. */
        INVALID,
        SILENCE
    }

    public static Reply of(Kind kind) {
        return new Reply(kind, Bytes.EMPTY);
    }

    public static Reply report(Bytes data) {
        return new Reply(Kind.REPORT, data);
    }

    public static Reply report(int... data) {
        return report(Bytes.of(data));
    }

    public static Reply text(String text) {
        return report(Bytes.ascii(text));
    }

    public boolean isReport() {
        return kind == Kind.REPORT;
    }

    public boolean isDone() {
        return kind == Kind.DONE;
    }
}
