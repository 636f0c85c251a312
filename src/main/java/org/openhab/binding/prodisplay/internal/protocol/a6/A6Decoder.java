package org.openhab.binding.prodisplay.internal.protocol.a6;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.RawRequest;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes {@code 21 id 00 00 len 01 opcode data.. xor}. */
@NonNullByDefault
final class A6Decoder implements Decoder {
    private static final int HEADER = 0x21;
    private static final int ID = 1;
    private static final int LENGTH = 4;
    private static final int CONTROL = 5;
    private static final int OPCODE = 6;
    private static final int DATA = 7;
    private static final int SHORTEST = DATA + 1;

    /** The TBX manual's model name has a length two too small, with a checksum to match. */
    private static final int MISPRINTED_OPCODE = 0xA2;
    private static final int MISPRINTED_BY = 2;

    private final Window window = new Window(SHORTEST + RawRequest.MAX_DATA);

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        int end = window.size();
        for (int start = end - SHORTEST; start >= 0; start--) {
            if (!isHeader(start)) {
                continue;
            }
            int excess = end - start - CONTROL - window.at(start + LENGTH);
            int allowedExcess = window.at(start + OPCODE) == MISPRINTED_OPCODE ? MISPRINTED_BY : 0;
            if ((excess == 0 || excess == allowedExcess) && window.slice(start, end).xor() == 0) {
                Bytes data = window.slice(start + DATA, end - 1);
                int opcode = window.at(start + OPCODE);
                Reply reply = new Reply(A6Protocol.INSTANCE, window.at(start + ID),
                        opcode == 0 && data.size() == 1 ? Reply.NO_OPCODE : opcode, data);
                Bytes frame = window.slice(start, end);
                // The rest stays: had a cut-off frame passed its checksum by chance, it holds the next one's start.
                window.dropFirst(start + 1);
                sink.reply(reply, frame);
                return;
            }
            if (excess == allowedExcess) {
                sink.damaged(window.slice(start, end));
            }
        }
    }

    private boolean isHeader(int start) {
        return window.at(start) == HEADER && window.at(start + 2) == 0 && window.at(start + 3) == 0
                && window.at(start + CONTROL) == 1;
    }
}
