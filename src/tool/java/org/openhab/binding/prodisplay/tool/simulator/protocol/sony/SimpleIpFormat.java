package org.openhab.binding.prodisplay.tool.simulator.protocol.sony;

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

/** Sony's frames of 24 bytes. The firmware gets a number as one byte, and an input as two. */
@NonNullByDefault
public final class SimpleIpFormat extends WireFormat {
    private static final RequestParser PARSER = new Parser();
    private static final int SIZE = 24;

    public SimpleIpFormat() {
        super(PARSER, new Addressing(1, 1, 0));
    }

    public static int code(String letters) {
        return Mnemonic.LETTERS_AND_DIGITS.opcode(letters);
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        return frame('A', request.opcode(), reply);
    }

    @Override
    public Bytes notification(int displayId, Request read, Reply report) {
        return frame('N', read.opcode(), report);
    }

    private static Bytes frame(char type, int opcode, Reply reply) {
        Bytes data = reply.data();
        String value = !reply.isReport() ? (reply.isDone() ? "0" : "F").repeat(16)
                : data.size() == 1 ? "%016d".formatted(data.at(0))
                        : data.size() == 2 ? "%08d%08d".formatted(data.at(0), data.at(1))
                                : "%-16s".formatted(data.latin1()).replace(' ', '#');
        return Bytes.ascii("*S" + type + Mnemonic.LETTERS_AND_DIGITS.command(opcode) + value + "\n");
    }

    @Override
    public Bytes damage(Bytes frame, Random random) {
        return Octets.flipped(frame, random.nextInt(frame.size()), 0x80);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.ascii("*SAVOLU00");
    }

    private static final class Parser implements RequestParser {
        private static final Pattern REQUEST = Pattern.compile("\\*S([CE])([A-Z]{4})([ -~]{16})\n");

        @Override
        public int frameSize(Bytes bytes, int start) {
            Matcher frame = REQUEST.matcher(bytes.slice(start, Math.min(bytes.size(), start + SIZE)).latin1());
            return frame.matches() ? SIZE : frame.hitEnd() ? INCOMPLETE : NO_FRAME;
        }

        @Override
        public RequestFrame parse(Bytes frame) {
            String letters = frame.slice(3, 7).latin1();
            String value = frame.slice(7, SIZE - 1).latin1();
            Bytes data = Bytes.EMPTY;
            if ("INPT".equals(letters) && value.matches("(0{6}\\d\\d){2}")) {
                data = Bytes.of(Integer.parseInt(value.substring(0, 8)), Integer.parseInt(value.substring(8)));
            } else if (value.matches("0{13}[01]\\d\\d")) {
                data = Bytes.of(Integer.parseInt(value));
            }
            return new RequestFrame(1,
                    new Request(frame.at(2) == 'E' ? Request.Kind.GET : Request.Kind.SET, code(letters), data), frame,
                    true);
        }
    }
}
