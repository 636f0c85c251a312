package org.openhab.binding.prodisplay.tool.simulator.protocol.nec;

import java.time.Duration;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

/** Parses {@code 01 '0' address '0' type len len 02 message 03 bcc 0D}. */
@NonNullByDefault
final class NecParser implements RequestParser {

    private static final int HEADER = 7;
    private static final Pattern START = Pattern.compile("\\x010[*1-:A-\\xA4]0[ACE]\\p{XDigit}{2}\\x02");
    private static final Pattern PARAMETER_MESSAGE = Pattern.compile("C\\p{XDigit}{4}|E\\p{XDigit}{8}");
    private static final Pattern COMMAND_MESSAGE = Pattern.compile("A(\\p{XDigit}{2})+");
    /** The commands that have an index, or in the case of C203 a second code. */
    private static final Set<Integer> INDEXED = Set.of(0xC203, 0xC220, 0xC22A, 0xCA01, 0xCA02, 0xCA0B, 0xCA0F);
    /** No frame says whether a command reads. */
    private static final Set<Integer> READING = Set.of(0x07, 0xB1, 0x01D6, 0xC211, 0xC216, 0xC217, 0xC221, 0xC23D,
            0xCA32, 0xC22000, 0xC22A02, 0xCA0102, 0xCA0200, 0xCA0B00, 0xCA0B02, 0xCA0F00);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    @Override
    public int frameSize(Bytes bytes, int start) {
        if (bytes.at(start) != 1) {
            return NO_FRAME;
        }
        String head = bytes.slice(start, Math.min(bytes.size(), start + HEADER + 1)).latin1();
        Matcher header = START.matcher(head);
        if (!header.matches()) {
            return header.hitEnd() ? INCOMPLETE : NO_FRAME;
        }
        int length = Integer.parseInt(head.substring(5, HEADER), 16);
        return length < 2 ? NO_FRAME : HEADER + length + 2;
    }

    @Override
    public RequestFrame parse(Bytes frame) {
        int end = frame.size();
        int id = frame.at(2) == '*' ? NecFormat.ALL : frame.at(2) - 'A' + 1;
        String message = (char) frame.at(4) + frame.slice(HEADER + 1, end - 3).latin1();
        boolean isCommand = COMMAND_MESSAGE.matcher(message).matches();
        if (!isCommand && !PARAMETER_MESSAGE.matcher(message).matches()) {
            return new RequestFrame(id, Request.set(NecFormat.COMMAND), frame, false);
        }
        Bytes content = Bytes.fromHex(message.substring(1));
        Request request = isCommand ? command(content)
                : new Request(frame.at(4) == 'C' ? Request.Kind.GET : Request.Kind.SET,
                        Octets.number(content.slice(0, 2)), content.from(2));
        return new RequestFrame(id, request, frame, frame.at(end - 3) == 3 && frame.at(end - 1) == '\r'
                && frame.at(end - 2) == Octets.xor(frame.slice(1, end - 2)));
    }

    @Override
    public boolean timesOutAfter(Duration pause) {
        return pause.compareTo(TIMEOUT) >= 0;
    }

    private static Request command(Bytes content) {
        int size = Math.min(content.size(),
                content.size() > 2 && INDEXED.contains(Octets.number(content.slice(0, 2))) ? 3 : 2);
        int code = Octets.number(content.slice(0, size));
        return new Request(READING.contains(code) ? Request.Kind.GET : Request.Kind.SET, NecFormat.COMMAND | code,
                content.from(size));
    }
}
