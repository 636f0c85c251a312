package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The words of a login that a display begins by greeting, and in which it takes a PIN inside TLS. */
@NonNullByDefault
public interface Login {

    /** What a display makes of a PIN. */
    enum Verdict {
        /** More bytes are needed. */
        PENDING,
        ACCEPTED,
        WRONG,
        BLOCKED,
        NOT_UNDERSTOOD
    }

    /** The very first bytes of a connection on which the display expects TLS. */
    Bytes greeting();

    Bytes encode(String pin);

    /** @param answer all that the display has sent since the PIN */
    Verdict verdict(Bytes answer);
}
