package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.time.Duration;
import java.time.Instant;
import java.util.function.ObjIntConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

/** What one parser has not yet made a request of, on one connection. */
@NonNullByDefault
final class RequestBuffer {
    private final RequestParser parser;
    private Bytes pending = Bytes.EMPTY;
    private Instant lastFed = Instants.LONG_AGO;

    RequestBuffer(RequestParser parser) {
        this.parser = parser;
    }

    /** The sink gets each request, and how many bytes of the chunk it took to complete it. */
    void feed(Bytes chunk, Instant now, ObjIntConsumer<RequestFrame> sink) {
        if (!pending.isEmpty() && parser.timesOutAfter(Duration.between(lastFed, now))) {
            pending = Bytes.EMPTY;
        }
        lastFed = now;
        Bytes bytes = pending.plus(chunk);
        int start = 0;
        while (start < bytes.size()) {
            int size = parser.frameSize(bytes, start);
            if (size == RequestParser.NO_FRAME) {
                start++;
            } else if (size == RequestParser.INCOMPLETE || start + size > bytes.size()) {
                break;
            } else {
                RequestFrame frame = parser.parse(bytes.slice(start, start + size));
                start += size;
                sink.accept(frame, Math.max(0, start - pending.size()));
            }
        }
        pending = bytes.from(start);
    }
}
