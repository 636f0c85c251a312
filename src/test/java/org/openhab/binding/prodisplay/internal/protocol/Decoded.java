package org.openhab.binding.prodisplay.internal.protocol;

import java.util.ArrayList;
import java.util.List;

/** What a decoder finds in some chunks. */
final class Decoded implements Decoder.Sink {
    final List<Reply> replies = new ArrayList<>();
    final List<Bytes> frames = new ArrayList<>();
    final List<Bytes> damaged = new ArrayList<>();

    static Decoded of(Protocol protocol, List<Bytes> chunks) {
        Decoded decoded = new Decoded();
        Decoder decoder = protocol.newDecoder();
        chunks.forEach(chunk -> decoder.feed(chunk, decoded));
        return decoded;
    }

    static Decoded of(Protocol protocol, String hex) {
        return of(protocol, List.of(Bytes.fromHex(hex)));
    }

    @Override
    public void reply(Reply reply, Bytes frame) {
        replies.add(reply);
        frames.add(frame);
    }

    @Override
    public void damaged(Bytes frame) {
        damaged.add(frame);
    }
}
