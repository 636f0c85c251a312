package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** What a decoder finds in some chunks. */
public final class Decoded implements Decoder.Sink {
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

    /** The replies in bytes that must hold no damage. */
    public static List<Reply> repliesIn(Protocol protocol, Bytes bytes) {
        Decoded decoded = of(protocol, List.of(bytes));
        assertThat(decoded.damaged).as("damaged frames").isEmpty();
        return decoded.replies;
    }

    /** Fails unless the frame is one reply from this display. */
    public static Reply replyFrom(int displayId, Protocol protocol, Bytes frame) {
        List<Reply> replies = repliesIn(protocol, frame);
        assertThat(replies).extracting(Reply::displayId).containsExactly(displayId);
        return replies.get(0);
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
