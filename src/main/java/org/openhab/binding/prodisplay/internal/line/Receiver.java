package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Decodes what arrives in each protocol that was lately asked in, and tells when bytes make no frame. */
@NonNullByDefault
final class Receiver {
    /** Longer than any late reply. A decoder that listened for good would find frames in other protocols' bytes. */
    private static final Duration LISTEN_FOR = Duration.ofSeconds(10);
    /** A line end or padding after a frame is no garbage. */
    private static final int MIN_GARBAGE = 3;
    private static final int UNDECODED_KEPT = 64;

    private final class Listening implements Decoder.Sink {
        private final Protocol protocol;
        private Decoder decoder;
        private Instant askedAt = Instants.LONG_AGO;

        Listening(Protocol protocol) {
            this.protocol = protocol;
            decoder = protocol.newDecoder();
        }

        @Override
        public void reply(Reply reply, Bytes frame) {
            undecoded = Bytes.EMPTY;
            // In some protocols the echo of a request is a good frame.
            if (!frame.equals(lastSent) || protocol.acknowledgesByEcho()) {
                onReply.accept(reply, frame);
            }
        }

        @Override
        public void damaged(Bytes frame) {
            if (protocol.equals(lastAsked)) {
                trafficLog.noteStray(LineEvent.Kind.DAMAGED, protocol, frame, null);
            }
        }
    }

    private final Map<Protocol, Listening> protocols = new LinkedHashMap<>();
    private final TrafficLog trafficLog;
    private final BiConsumer<Reply, Bytes> onReply;
    private @Nullable Protocol lastAsked;
    private Bytes lastSent = Bytes.EMPTY;
    private Bytes undecoded = Bytes.EMPTY;

    Receiver(TrafficLog trafficLog, BiConsumer<Reply, Bytes> onReply) {
        this.trafficLog = trafficLog;
        this.onReply = onReply;
    }

    void expect(Protocol protocol, Bytes request, Instant now) {
        lastAsked = protocol;
        lastSent = request;
        Objects.requireNonNull(protocols.computeIfAbsent(protocol, Listening::new)).askedAt = now;
        protocols.values().removeIf(each -> now.isAfter(each.askedAt.plus(LISTEN_FOR)));
    }

    void feed(Bytes chunk) {
        if (undecoded.size() < UNDECODED_KEPT) {
            undecoded = undecoded.plus(chunk.slice(0, Math.min(chunk.size(), UNDECODED_KEPT)));
        }
        protocols.values().forEach(each -> each.decoder.feed(chunk, each));
    }

    /** Whether bytes have come since the last call that are neither a frame nor the echo of the request. */
    boolean takeGarbage() {
        boolean garbage = undecoded.size() >= MIN_GARBAGE && !undecoded.equals(lastSent);
        undecoded = Bytes.EMPTY;
        return garbage;
    }

    /** Drops half-received frames, which a new connection will not finish. */
    void reset() {
        undecoded = Bytes.EMPTY;
        protocols.values().forEach(each -> each.decoder = each.protocol.newDecoder());
    }
}
