package org.openhab.binding.prodisplay.tool.simulator.protocol.sharp;

import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Mnemonic;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Sharp's lines, as one display of a chain hears them. The first has no id of its own, as from the factory. */
@NonNullByDefault
public final class SharpFormat extends WireFormat {
    private static final RequestParser PARSER = new Parser();
    private static final int FIRST = 1;
    private static final String WAIT = "WAIT\r\n";
    private static final Set<Integer> SLOW_WRITES = Set.of(code("POWR"), code("INPS"), code("WIDE"));

    private final boolean saysWait;
    private int selected = FIRST;

    /** @param saysWait as the monitors do, and the televisions do not */
    public SharpFormat(boolean saysWait) {
        super(PARSER, new Addressing(FIRST, 255, 0));
        this.saysWait = saysWait;
    }

    public static int code(String letters) {
        return Mnemonic.LETTERS_AND_DIGITS.opcode(letters);
    }

    /** IDSL goes to the display that it names, and so does the one request after it. */
    @Override
    public @Nullable RequestFrame interpret(RequestFrame frame) {
        String data = frame.request().data().text();
        boolean selects = frame.request().opcode() == code("IDSL") && data.matches("\\d+");
        int addressee = selects ? Integer.parseInt(data) : selected;
        selected = selects ? addressee : FIRST;
        return new RequestFrame(addressee, frame.request(), frame.bytes(), frame.intact());
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        boolean waits = displayId != FIRST || saysWait && reply.isDone() && SLOW_WRITES.contains(request.opcode());
        return Bytes
                .ascii((waits ? WAIT : "") + (reply.isReport() ? reply.data().latin1() : reply.isDone() ? "OK" : "ERR")
                        + (displayId == FIRST ? "" : " %03d".formatted(displayId)) + "\r\n");
    }

    @Override
    public int interimSize(Bytes reply) {
        return reply.latin1().startsWith(WAIT) ? WAIT.length() : 0;
    }

    @Override
    public Bytes otherValue(Bytes data) {
        return Octets.flipped(data, data.size() - 1, 1);
    }

    /** In the last character before the line end, since a damaged WAIT or LF would cost nothing. */
    @Override
    public Bytes damage(Bytes frame, Random random) {
        return Octets.flipped(frame, frame.size() - 3, 0x80);
    }

    /** A line has no header. */
    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.ascii("\r\n");
    }

    /** All since the last CR is one request, so foreign bytes spoil the one that follows. */
    private static final class Parser implements RequestParser {
        private static final Pattern REQUEST = Pattern.compile("\n?([A-Z][A-Z0-9]{3})([ -~]{4})\r");
        private static final int BUFFER_SIZE = 256;

        @Override
        public int frameSize(Bytes bytes, int start) {
            int end = bytes.slice(start, Math.min(bytes.size(), start + BUFFER_SIZE)).latin1().indexOf('\r');
            return end >= 0 ? end + 1 : bytes.size() - start < BUFFER_SIZE ? INCOMPLETE : NO_FRAME;
        }

        @Override
        public RequestFrame parse(Bytes frame) {
            Matcher line = REQUEST.matcher(frame.latin1());
            if (!line.matches()) {
                return new RequestFrame(FIRST, Request.set(0), frame, false);
            }
            int opcode = code(Objects.requireNonNull(line.group(1)));
            Bytes data = frame.slice(line.start(2), line.end(2));
            return new RequestFrame(FIRST,
                    "????".equals(data.latin1()) ? Request.get(opcode) : Request.set(opcode, data), frame, true);
        }
    }
}
