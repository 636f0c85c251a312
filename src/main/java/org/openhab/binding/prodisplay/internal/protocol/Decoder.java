package org.openhab.binding.prodisplay.internal.protocol;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Finds replies in a stream that arrives in arbitrary chunks, in constant memory. */
@NonNullByDefault
public interface Decoder {

    /** Receives what a decoder finds. */
    interface Sink {
        /** @param frame the reply as it was on the wire */
        void reply(Reply reply, Bytes frame);

        void damaged(Bytes frame);
    }

    void take(int next, Sink sink);

    default void feed(Bytes chunk, Sink sink) {
        for (int i = 0; i < chunk.size(); i++) {
            take(chunk.at(i), sink);
        }
    }
}
