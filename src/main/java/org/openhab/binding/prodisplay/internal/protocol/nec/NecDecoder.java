package org.openhab.binding.prodisplay.internal.protocol.nec;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Window;

/**
 * Decodes {@code 01 '0' '0' id type len len 02 message 03 bcc 0D}. The check code is a raw byte that may look like any
 * of the delimiters, so only the length tells where a frame starts. A reply's opcode is its message type, and its data
 * the message as text, since a command's reply has no fixed place for what it answers.
 */
@NonNullByDefault
final class NecDecoder implements Decoder {

    private static final int ID = 3;
    private static final int TYPE = 4;
    private static final int LENGTH = 5;
    private static final int START_OF_TEXT = 7;
    /** The header, the check code and the delimiter. */
    private static final int OVERHEAD = 9;
    private static final Bytes NULL_MESSAGE = Bytes.ascii("BE");

    private final Window window = new Window(OVERHEAD + 0xFF);

    @Override
    public void take(int next, Sink sink) {
        window.add(next);
        if (next == NecProtocol.CR) {
            findFrameEndingHere(sink);
        }
    }

    private void findFrameEndingHere(Sink sink) {
        int end = window.size();
        for (int start = end - OVERHEAD - 2; start >= 0; start--) {
            if (!isHeader(start) || start + OVERHEAD + length(start) != end) {
                continue;
            }
            Bytes frame = window.slice(start, end);
            int id = frame.at(ID) - NecProtocol.ADDRESS_OF_ID_0;
            if (window.slice(start + 1, end - 1).xor() != 0 || window.at(end - 3) != NecProtocol.ETX) {
                sink.damaged(frame);
            } else if (NecProtocol.INSTANCE.ids().contains(id)) {
                Bytes message = window.slice(start + START_OF_TEXT + 1, end - 3);
                window.dropFirst(end);
                sink.reply(new Reply(NecProtocol.INSTANCE, id,
                        NULL_MESSAGE.equals(message) ? Reply.NO_OPCODE : frame.at(TYPE), message), frame);
            }
            return;
        }
    }

    private boolean isHeader(int start) {
        return window.at(start) == NecProtocol.SOH && window.at(start + 1) == '0' && window.at(start + 2) == '0'
                && window.at(start + START_OF_TEXT) == NecProtocol.STX;
    }

    /** Negative if it is no number. */
    private int length(int start) {
        return Character.digit(window.at(start + LENGTH), 16) << 4 | Character.digit(window.at(start + LENGTH + 1), 16);
    }
}
