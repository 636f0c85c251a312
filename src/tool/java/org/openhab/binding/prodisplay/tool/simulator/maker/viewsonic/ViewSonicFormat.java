package org.openhab.binding.prodisplay.tool.simulator.maker.viewsonic;

import java.util.Random;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.ascii.AsciiFormat;

/** Adds the three forms in which ViewSonics send text. */
@NonNullByDefault
final class ViewSonicFormat extends AsciiFormat {
    private static final int TEXT_SIZE = 27;

    ViewSonicFormat() {
        super(98);
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        int code = request.opcode();
        if (!reply.isReport() || "145678".indexOf(code) < 0) {
            return super.encode(displayId, request, reply, faults);
        }
        Bytes text = reply.data();
        if (faults.holds(Fault.NUMBERED_TEXT) && code <= '5') {
            return numbered(displayId, code, code == '1' ? Bytes.ascii("00").plus(text) : Octets.padded(text, 12));
        }
        if (faults.holds(Fault.SPLIT_TEXT) && (code == '4' || code == '5')) {
            return plain(displayId, code, code == '4' ? Octets.padded(text, 12) : Bytes.fromHex(text.text()));
        }
        return frame(displayId, Bytes.of('r', code).plus(Octets.padded(text, TEXT_SIZE))).with(0, Bytes.of('2'));
    }

    /** Any three bytes are a MAC address's half, so in a run of frames the type is what shows damage. */
    @Override
    public Bytes damage(Bytes frame, Random random) {
        boolean isRun = frame.at(0) == '8' && frame.size() > 9;
        return isRun ? Octets.flipped(frame, 3, 0x80) : super.damage(frame, random);
    }

    /** The last character of a MAC address has to stay a hex digit. */
    @Override
    public Bytes otherValue(Bytes data) {
        int last = data.size() - 1;
        return last >= 0 && data.at(last) > '9' ? data.with(last, Bytes.of('0')) : super.otherValue(data);
    }

    private static Bytes numbered(int displayId, int code, Bytes text) {
        return IntStream.range(0, text.size() / 2)
                .mapToObj(i -> frame(displayId, Bytes.of('r', code, '1' + i).plus(text.slice(2 * i, 2 * i + 2))))
                .reduce(Bytes.EMPTY, Bytes::plus);
    }

    private static Bytes plain(int displayId, int code, Bytes content) {
        return IntStream.range(0, content.size() / 3)
                .mapToObj(i -> frame(displayId, Bytes.of('r', code).plus(content.slice(3 * i, 3 * i + 3))))
                .reduce(Bytes.EMPTY, Bytes::plus);
    }
}
