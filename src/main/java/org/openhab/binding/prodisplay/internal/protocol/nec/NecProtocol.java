package org.openhab.binding.prodisplay.internal.protocol.nec;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Ids;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.RawRequest;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** NEC's external control: {@code 01 '0' id '0' type len len 02 message 03 bcc 0D}, with the message in hex digits. */
@NonNullByDefault
public final class NecProtocol extends Protocol {

    public static final Protocol INSTANCE = new NecProtocol();

    static final int SOH = 0x01;
    static final int STX = 0x02;
    static final int ETX = 0x03;
    static final int CR = 0x0D;
    static final int ADDRESS_OF_ID_0 = 0x40;

    private static final int ADDRESS_OF_ALL = '*';
    private static final Outcome BUSY = new Outcome(Outcome.Kind.BUSY, Bytes.EMPTY);
    private static final Duration AFTER_POWER = Duration.ofSeconds(15);
    private static final Duration AFTER_A_NEW_PICTURE = Duration.ofSeconds(10);
    /** Besides those of the tables, the other factory reset and the inputs of the other pictures. */
    private static final Set<Integer> SLOW_WRITES = Set.of(Opcodes.INPUT, Opcodes.EXTENDED_INPUT, Opcodes.AUTO_SETUP,
            Opcodes.RESET, Opcodes.SECOND_PICTURE_INPUT, 0x0004, 0x0273, 0x110E, 0x1110, 0x1111);
    private static final Pattern RAW_OPCODE = Pattern.compile("(?:0X)?((?:[0-9A-F]{2}){1,3})");
    /** The commands whose first byte belongs to the opcode. */
    private static final Set<String> INDEXED = Set.of("C203", "C220", "C22A", "CA01", "CA02", "CA0B", "CA0F");

    /** The manuals do not say whether a broadcast is answered, and some displays have a menu item for it. */
    private NecProtocol() {
        super("NEC", Ids.upTo(100).answeringBroadcast(0), Coding.WORD, Checksum.PRESENT);
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        if (displayId != ids().broadcast() && !ids().contains(displayId)) {
            throw new IllegalArgumentException(displayId + " is no id of this protocol");
        }
        int address = displayId == ids().broadcast() ? ADDRESS_OF_ALL : ADDRESS_OF_ID_0 + displayId;
        int type = Opcodes.isCommand(request.opcode()) ? 'A' : request.isRead() ? 'C' : 'E';
        String message = Opcodes.digits(request.opcode()) + hex(request.data().atMost(RawRequest.MAX_DATA));
        Bytes checked = Bytes.of('0', address, '0', type).plus(Bytes.ascii("%02X".formatted(message.length() + 2)))
                .plus(Bytes.of(STX)).plus(Bytes.ascii(message)).plus(Bytes.of(ETX));
        return Bytes.of(SOH).plus(checked).plus(Bytes.of(checked.xor(), CR));
    }

    @Override
    public Decoder newDecoder() {
        return new NecDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        if (reply.namesNoRequest()) {
            return BUSY;
        }
        return Opcodes.isCommand(request.opcode()) ? Replies.ofCommand(request, reply)
                : Replies.ofParameter(request, reply);
    }

    @Override
    public Duration pauseAfter(Request request) {
        if (request.opcode() == Opcodes.WRITE_POWER) {
            return AFTER_POWER;
        }
        return !request.isRead() && SLOW_WRITES.contains(request.opcode()) ? AFTER_A_NEW_PICTURE : Duration.ZERO;
    }

    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(Request.get(Opcodes.READ_POWER));
    }

    /** Four digits are a parameter, unless they are 01D6 or start with C. Any other opcode is a command. */
    @Override
    public Request parseRaw(String kind, String opcodeText, String dataText, IntPredicate isKnownRead) {
        Matcher typed = RAW_OPCODE.matcher(opcodeText.toUpperCase(Locale.ROOT).replaceAll("[ -]", ""));
        if (!typed.matches()) {
            throw new InvalidValueException("The opcode", opcodeText,
                    "a parameter such as 0062, or a command such as B1, C217 or CA0B00");
        }
        String digits = Objects.requireNonNull(typed.group(1));
        Bytes data = RawRequest.data(dataText);
        if (INDEXED.contains(digits) && !data.isEmpty()) {
            digits += hex(data.slice(0, 1));
            data = data.from(1);
        }
        int code = Integer.parseInt(digits, 16);
        if (digits.length() == 4 && !digits.startsWith("C") && (Opcodes.COMMAND | code) != Opcodes.READ_POWER) {
            return parameter(kind, code, data, dataText);
        }
        int opcode = Opcodes.COMMAND | code;
        if (!Opcodes.digits(opcode).equals(digits)) {
            throw new InvalidValueException("The opcode", opcodeText, "a command without leading zeros");
        }
        return new Request(RawRequest.kind(kind, isKnownRead.test(opcode)), opcode, data);
    }

    @Override
    public String opcodeText(int opcode) {
        return Opcodes.digits(opcode);
    }

    static String hex(Bytes data) {
        return data.toString().replace(" ", "");
    }

    private static Request parameter(String kind, int opcode, Bytes data, String dataText) {
        boolean isRead = RawRequest.kind(kind, data.isEmpty()) == Request.Kind.GET;
        if (isRead != data.isEmpty() || data.size() > 2) {
            throw new InvalidValueException("The data", dataText,
                    "nothing to get a parameter, and its value in one or two bytes to set it");
        }
        return isRead ? Request.get(opcode) : Request.set(opcode, Bytes.zeros(2 - data.size()).plus(data));
    }
}
