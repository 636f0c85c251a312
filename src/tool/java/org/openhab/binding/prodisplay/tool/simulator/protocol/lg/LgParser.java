package org.openhab.binding.prodisplay.tool.simulator.protocol.lg;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

/** Parses {@code ka 01 ff} CR. All since the last CR is one request, so foreign bytes spoil the one that follows. */
@NonNullByDefault
final class LgParser implements RequestParser {
    private static final Pattern REQUEST = Pattern
            .compile("\n?([a-z]{2}) (\\p{XDigit}{1,3})((?: \\p{XDigit}{1,2}){1,40})\r");
    private static final int BUFFER_SIZE = 256;
    private static final int NOBODY = -1;

    @Override
    public int frameSize(Bytes bytes, int start) {
        for (int end = start; end < Math.min(bytes.size(), start + BUFFER_SIZE); end++) {
            if (bytes.at(end) == '\r') {
                return end + 1 - start;
            }
        }
        return bytes.size() - start < BUFFER_SIZE ? INCOMPLETE : NO_FRAME;
    }

    /** Whatever ends in FF is passed on as a read. Only the firmware knows whether it is one. */
    @Override
    public RequestFrame parse(Bytes frame) {
        Matcher line = REQUEST.matcher(frame.latin1());
        if (!line.matches()) {
            return new RequestFrame(NOBODY, Request.set(0), frame, false);
        }
        Bytes data = Bytes
                .of(Stream.of(line.group(3).strip().split(" ")).mapToInt(hex -> Integer.parseInt(hex, 16)).toArray());
        Request.Kind kind = data.at(data.size() - 1) == 0xFF ? Request.Kind.GET : Request.Kind.SET;
        return new RequestFrame(Integer.parseInt(line.group(2), 16),
                new Request(kind, LgFormat.code(line.group(1)), data), frame, true);
    }
}
