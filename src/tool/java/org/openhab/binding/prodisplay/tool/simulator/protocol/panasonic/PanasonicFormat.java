package org.openhab.binding.prodisplay.tool.simulator.protocol.panasonic;

import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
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

/** Panasonic's frames on RS232. The firmware gets PON and POF as one command with the data 1 and 0. */
@NonNullByDefault
public final class PanasonicFormat extends WireFormat {
    private static final RequestParser PARSER = new Parser();

    public PanasonicFormat() {
        super(PARSER, new Addressing(1, 1, 0));
    }

    public static int code(String letters) {
        return Mnemonic.LETTERS.opcode(letters.replace(":", ""));
    }

    /** The letter Q says so. */
    @Override
    public boolean marksReads() {
        return false;
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        String letters = Mnemonic.LETTERS.command(request.opcode());
        String text = switch (reply.kind()) {
            case REPORT -> letters.substring(0, 3) + ":" + letters.substring(3) + reply.data().latin1();
            case DONE -> "PON".equals(letters) && "0".equals(request.data().latin1()) ? "POF" : letters.substring(0, 3);
            default -> "ER401";
        };
        return Bytes.ascii("\2" + text + "\3");
    }

    @Override
    public Bytes otherValue(Bytes data) {
        return Octets.flipped(data, data.size() - 1, 1);
    }

    @Override
    public Bytes damage(Bytes frame, Random random) {
        return Octets.flipped(frame, random.nextInt(frame.size()), 0x80);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.ascii("\2QAV:0");
    }

    private static final class Parser implements RequestParser {
        private static final Pattern FRAME = Pattern.compile("\\x02[ -~]{0,48}\\x03");
        private static final Pattern COMMAND = Pattern.compile("((?:VPC|QPC|QST|QSS):[A-Z]{3}|[A-Z]{3}(?=:|$)):?(.*)");

        @Override
        public int frameSize(Bytes bytes, int start) {
            Matcher frame = FRAME.matcher(bytes.slice(start, Math.min(bytes.size(), start + 64)).latin1());
            return frame.lookingAt() ? frame.end() : frame.hitEnd() ? INCOMPLETE : NO_FRAME;
        }

        @Override
        public RequestFrame parse(Bytes frame) {
            Matcher command = COMMAND.matcher(frame.slice(1, frame.size() - 1).latin1());
            if (!command.matches()) {
                return new RequestFrame(1, Request.set(0), frame, false);
            }
            String letters = Objects.requireNonNull(command.group(1));
            Request request = letters.matches("PO[NF]")
                    ? Request.set(code("PON"), Bytes.ascii("PON".equals(letters) ? "1" : "0"))
                    : new Request(letters.startsWith("Q") ? Request.Kind.GET : Request.Kind.SET, code(letters),
                            Bytes.ascii(Objects.requireNonNull(command.group(2))));
            return new RequestFrame(1, request, frame, true);
        }
    }
}
