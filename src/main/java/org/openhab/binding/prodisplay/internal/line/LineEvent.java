package org.openhab.binding.prodisplay.internal.line;

import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * One thing that happened on the wire.
 *
 * @param at on the scheduler's clock
 * @param request what was sent, answered or missed; null for a stray or damaged frame
 * @param reply null unless a frame was understood
 */
@NonNullByDefault
public record LineEvent(Instant at, Kind kind, Protocol protocol, int displayId, Bytes frame, @Nullable Request request,
        @Nullable Reply reply) {

    /** The kinds of event. */
    public enum Kind {
        SENT,
        REPLY,
        /** The reply will take a while. */
        INTERIM,
        /** A good frame that answered nothing. */
        STRAY,
        NOTIFICATION,
        DAMAGED,
        TIMEOUT
    }
}
