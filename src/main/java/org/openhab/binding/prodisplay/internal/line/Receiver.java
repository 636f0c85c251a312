package org.openhab.binding.prodisplay.internal.line;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;

/** Decodes what arrives in every protocol that the line has used, since a scan or a model check tries several. */
@NonNullByDefault
final class Receiver {
    private final Map<Protocol, Consumer<Bytes>> feeds = new LinkedHashMap<>();
    private final TrafficLog trafficLog;
    private final BiConsumer<Reply, Bytes> onReply;
    private @Nullable Protocol lastAsked;

    Receiver(TrafficLog trafficLog, BiConsumer<Reply, Bytes> onReply) {
        this.trafficLog = trafficLog;
        this.onReply = onReply;
    }

    /** Listens for a protocol from its first request on. */
    void expect(Protocol protocol) {
        lastAsked = protocol;
        feeds.computeIfAbsent(protocol, this::newFeed);
    }

    void feed(Bytes chunk) {
        feeds.values().forEach(feed -> feed.accept(chunk));
    }

    /** Drops half-received frames, which a new connection will not finish. */
    void reset() {
        feeds.replaceAll((protocol, old) -> newFeed(protocol));
    }

    private Consumer<Bytes> newFeed(Protocol protocol) {
        Decoder decoder = protocol.newDecoder();
        Decoder.Sink sink = new Decoder.Sink() {
            @Override
            public void reply(Reply reply, Bytes frame) {
                onReply.accept(reply, frame);
            }

            @Override
            public void damaged(Bytes frame) {
                if (protocol.equals(lastAsked)) {
                    trafficLog.note(LineEvent.Kind.DAMAGED, protocol, Reply.UNKNOWN_SENDER, frame, null, null);
                }
            }
        };
        return chunk -> decoder.feed(chunk, sink);
    }
}
