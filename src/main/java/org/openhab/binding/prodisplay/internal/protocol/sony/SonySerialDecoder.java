package org.openhab.binding.prodisplay.internal.protocol.sony;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/** Decodes {@code 70 status sum} and {@code 70 00 len data sum}. No report is so long that 70 could be its length. */
@NonNullByDefault
final class SonySerialDecoder implements Decoder {
    private static final int START = 0x70;
    private static final int HIGHEST_STATUS = 4;
    private static final int STATUS_SIZE = 3;

    private final Window window = new Window(48);

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        int end = window.size();
        for (int start = 0; start <= end - STATUS_SIZE; start++) {
            int status = window.at(start + 1);
            boolean isStatus = end - start == STATUS_SIZE && status <= HIGHEST_STATUS;
            boolean isReport = status == 0 && window.at(start + 2) > 1
                    && window.at(start + 2) == end - start - STATUS_SIZE;
            if (window.at(start) == START && (isStatus || isReport)
                    && SonySerialProtocol.sum(window.slice(start, end - 1)) == window.at(end - 1)) {
                Bytes data = isStatus ? Bytes.EMPTY : window.slice(start + STATUS_SIZE, end - 1);
                sink.reply(new Reply(SonySerialProtocol.INSTANCE, 1, Reply.NO_OPCODE, Bytes.of(status).plus(data)),
                        window.slice(start, end));
                return;
            }
        }
    }
}
