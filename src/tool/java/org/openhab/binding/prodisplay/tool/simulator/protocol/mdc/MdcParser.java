package org.openhab.binding.prodisplay.tool.simulator.protocol.mdc;

import java.time.Duration;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

/** Parses {@code AA command id length data.. sum}. A sub-command becomes the low byte of the opcode. */
@NonNullByDefault
final class MdcParser implements RequestParser {
    private static final int HEAD = 4;
    private static final int OLD_ID_0 = 0xFF;
    private static final Duration MAX_PAUSE = Duration.ofMillis(100);
    private static final Set<Integer> MENUS = Set.of(0x1A, 0x1B, 0x1C, 0x21, 0x50, 0x8C, 0xC0, 0xC6, 0xC7, 0xC8, 0xC9,
            0xCA, 0xD0, 0xD2, 0xFE);

    @Override
    public int frameSize(Bytes bytes, int start) {
        if (bytes.at(start) != 0xAA) {
            return NO_FRAME;
        }
        return bytes.size() < start + HEAD ? INCOMPLETE : HEAD + bytes.at(start + 3) + 1;
    }

    @Override
    public RequestFrame parse(Bytes frame) {
        int last = frame.size() - 1;
        int opcode = frame.at(1);
        Bytes data = frame.slice(HEAD, last);
        if (MENUS.contains(opcode) && !data.isEmpty()) {
            opcode = opcode << 8 | data.at(0);
            data = data.from(1);
        }
        Request request = data.isEmpty() ? Request.get(opcode) : Request.set(opcode, data);
        return new RequestFrame(frame.at(2) == OLD_ID_0 ? 0 : frame.at(2), request, frame,
                Octets.sum(frame.slice(1, last)) == frame.at(last));
    }

    /** Assumed, since an AA in another protocol's bytes would otherwise swallow the requests that follow. */
    @Override
    public boolean timesOutAfter(Duration pause) {
        return pause.compareTo(MAX_PAUSE) > 0;
    }
}
