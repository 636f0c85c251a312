package org.openhab.binding.prodisplay.tool.simulator.protocol.nec;

import java.util.Locale;
import java.util.function.IntUnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Addressing;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Octets;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.protocol.WireFormat;

/** Builds {@code 01 '0' '0' address type len len 02 message 03 bcc 0D}. */
@NonNullByDefault
public final class NecFormat extends WireFormat {

    /** Added to the code of a command, which may be that of a parameter too. */
    public static final int COMMAND = 1 << 24;

    static final int ALL = 0;

    private static final RequestParser PARSER = new NecParser();
    private static final String NULL_MESSAGE = "BE";

    private final IntUnaryOperator maximum;

    /** @param maximum of a parameter, which every reply about it repeats */
    public NecFormat(IntUnaryOperator maximum) {
        super(PARSER, new Addressing(1, 100, ALL));
        this.maximum = maximum;
    }

    @Override
    public Bytes encode(int displayId, Request request, Reply reply, Faults faults) {
        if (reply.kind() == Reply.Kind.BUSY || reply.kind() == Reply.Kind.INVALID) {
            return frame(displayId, 'B', NULL_MESSAGE);
        }
        boolean good = reply.isReport() || reply.isDone();
        if ((request.opcode() & COMMAND) != 0) {
            return frame(displayId, 'B', commandReply(request, reply.data(), good));
        }
        // A write is answered with the value that was asked for, whatever became of it.
        Bytes value = Octets.padded(request.isRead() ? reply.data() : request.data(), 2);
        return frame(displayId, request.isRead() ? 'D' : 'F', "%s%04X00%04X%s".formatted(good ? "00" : "01",
                request.opcode(), maximum.applyAsInt(request.opcode()), hex(value)));
    }

    @Override
    public Bytes otherValue(Bytes data) {
        return Octets.flipped(data, Math.min(1, data.size() - 1), 1);
    }

    @Override
    public Bytes falseHeader(int displayId) {
        return Bytes.of(1, '0', '0', 'A' - 1 + displayId, 'B', 'F', '0', 2);
    }

    /** A command without a result code can only be turned down with the null message. */
    private static String commandReply(Request request, Bytes report, boolean good) {
        String result = good ? "00" : "01";
        String asked = hex(request.data());
        int code = request.opcode() & ~COMMAND;
        return switch (code) {
            case 0x0C -> result + "0C";
            case 0x01D6 -> "02" + result + "D6000004" + (good ? hex(report) : "0000");
            case 0xC203D6 -> result + "C203D6" + asked;
            case 0xC212, 0xC222, 0xC23E -> "%X".formatted(code + 0x100) + result + asked;
            case 0xCA33 -> "CB33" + result;
            case 0xCA0102, 0xCA0103, 0xCA0B01, 0xCA0B03, 0xCA0F00 ->
                "%X".formatted(code + 0x1_0000) + result + hex(report);
            case 0xCA0200 -> "CB02" + result + "00" + report.text();
            case 0xC22A02 -> "C32A" + (good ? "00" : "FF") + "02" + hex(report);
            default -> !good ? NULL_MESSAGE : switch (code) {
                case 0x07 -> "4E" + hex(report);
                case 0xB1 -> "A1" + hex(report);
                case 0xC210 -> "C310" + hex(Octets.padded(request.data(), 2));
                default -> "%X".formatted(code + (code > 0xFFFF ? 0x1_0000 : 0x100)) + hex(report);
            };
        };
    }

    private static String hex(Bytes data) {
        return Octets.hex(data).toUpperCase(Locale.ROOT);
    }

    private static Bytes frame(int displayId, char type, String message) {
        Bytes checked = Bytes.of('0', '0', 'A' - 1 + displayId, type)
                .plus(Bytes.ascii("%02X\2%s\3".formatted(message.length() + 2, message)));
        return Bytes.of(1).plus(checked).plus(Bytes.of(Octets.xor(checked), '\r'));
    }
}
