package org.openhab.binding.prodisplay.tool.simulator.protocol.ascii;

import java.util.Locale;
import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Builds {@code len id id type code value.. CR}. */
@NonNullByDefault
public class AsciiFormat extends WireFormat {
    /** The bytes before the value. */
    static final int HEAD = 5;

    private static final Bytes CR = Bytes.of('\r');
    private static final RequestParser PARSER = new AsciiParser();

    public AsciiFormat(int highestId) {
        super(PARSER, new Addressing(1, highestId, 99));
    }

    /** A number as it goes on the wire, with leading zeros. */
    public static Bytes digits(int value, int count) {
        return Bytes.ascii(String.format(Locale.ROOT, "%0" + count + "d", value));
    }

    /** The size of the payload if that is binary, else 0. */
    public static int binaryPayloadSize(int code) {
        return switch (code) {
            case 0x20 -> 15;
            case 0xE0, 0xE1 -> 9;
            default -> 0;
        };
    }

    @Override
    public boolean answersBroadcast(int displayId) {
        return displayId == 1;
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        if (!reply.isReport()) {
            return sign(displayId, reply.isDone() ? '+' : '-', faults);
        }
        boolean changed = binaryPayloadSize(request.opcode()) == 0 && faults.strikes(Fault.DIGIT_CHANGED);
        return frame(displayId,
                Bytes.of('r', request.opcode() & 0xFF).plus(changed ? otherValue(reply.data()) : reply.data()));
    }

    @Override
    public Bytes acknowledgement(int displayId, Faults faults) {
        return sign(displayId, '+', faults);
    }

    @Override
    public Bytes otherValue(Bytes data) {
        return Octets.flipped(data, data.size() - 1, 1);
    }

    @Override
    public Bytes damage(Bytes frame, Random random) {
        // There is no checksum, so only a byte that must be a digit, a sign or the type shows its damage.
        boolean hasDigits = frame.size() > HEAD + 1 && binaryPayloadSize(frame.at(HEAD - 1)) == 0;
        int index = hasDigits ? HEAD + random.nextInt(frame.size() - HEAD - 1) : Math.min(3, frame.size() - 2);
        return Octets.flipped(frame, index, 0x80);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return frame(displayId, Bytes.of('r', 0x20).plus(Bytes.zeros(binaryPayloadSize(0x20)))).slice(0, HEAD);
    }

    private static Bytes sign(int displayId, char sign, Faults faults) {
        return faults.strikes(Fault.BARE_SIGNS) ? Bytes.of(sign).plus(CR) : frame(displayId, Bytes.of(sign));
    }

    protected static Bytes frame(int displayId, Bytes body) {
        return Bytes.of('0' + 3 + body.size(), '0' + displayId / 10, '0' + displayId % 10).plus(body).plus(CR);
    }
}
