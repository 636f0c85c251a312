package org.openhab.binding.prodisplay.internal.protocol.mdc;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes {@code AA FF id length A|N command values.. sum}. */
@NonNullByDefault
final class MdcDecoder implements Decoder {
    private static final int REPLY = 0xFF;
    private static final int ID = 2;
    private static final int LENGTH = 3;
    private static final int VERDICT = 4;
    private static final int COMMAND = 5;
    private static final int VALUES = 6;
    /** The bytes that the length does not count. */
    private static final int FRAMING = 5;

    private final Window window = new Window(FRAMING + MdcProtocol.MAX_DATA);

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        int end = window.size();
        for (int start = end - VALUES - 1; start >= 0; start--) {
            if (!isHeader(start) || window.at(start + LENGTH) + FRAMING != end - start) {
                continue;
            }
            Bytes frame = window.slice(start, end);
            int last = frame.size() - 1;
            if (MdcProtocol.sum(frame.slice(1, last)) == frame.at(last)) {
                // The rest stays: had a cut-off frame passed its checksum by chance, it holds the next one's start.
                window.dropFirst(start + 1);
                sink.reply(new Reply(MdcProtocol.INSTANCE, frame.at(ID), frame.at(COMMAND),
                        Bytes.of(frame.at(VERDICT)).plus(frame.slice(VALUES, last))), frame);
                return;
            }
            sink.damaged(frame);
        }
    }

    private boolean isHeader(int start) {
        return window.at(start) == MdcProtocol.HEADER && window.at(start + 1) == REPLY
                && (window.at(start + VERDICT) == MdcProtocol.ACK || window.at(start + VERDICT) == MdcProtocol.NAK);
    }
}
