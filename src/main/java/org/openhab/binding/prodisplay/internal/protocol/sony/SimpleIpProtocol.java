package org.openhab.binding.prodisplay.internal.protocol.sony;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Ids;
import org.openhab.binding.prodisplay.internal.protocol.Mnemonic;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.RawRequest;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * Sony's Simple IP control: {@code *S}, a type, four letters, 16 characters and LF. Numbers are bytes in a request or a
 * report, as on RS232: an input has two, its kind and its number. Data of 16 bytes is the characters themselves.
 */
@NonNullByDefault
public final class SimpleIpProtocol extends Protocol {
    public static final Protocol INSTANCE = new SimpleIpProtocol();

    static final int VALUE_SIZE = 16;

    private static final int POWER = opcode("POWR");
    private static final int INPUT = opcode("INPT");
    private static final String DONE = "0".repeat(VALUE_SIZE);
    private static final Pattern ONE_NUMBER = Pattern.compile("0{13}(\\d{3})");
    private static final Pattern TWO_NUMBERS = Pattern.compile("0{5}(\\d{3})0{5}(\\d{3})");

    /** Changes are read twice also because a late or repeated "done" looks like a change to 0. */
    private SimpleIpProtocol() {
        super("Sony-IP", Ids.ONE_DISPLAY, Coding.BYTE, Checksum.NONE);
    }

    public static int opcode(String letters) {
        return Mnemonic.LETTERS_AND_DIGITS.opcode(letters);
    }

    /** The data of a request whose parameter is text. */
    public static Bytes text(String text) {
        return Bytes.ascii(text + "#".repeat(VALUE_SIZE - text.length()));
    }

    @Override
    public String variantName() {
        return "IP";
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        Bytes data = request.data();
        String value = switch (data.size()) {
            case 0 -> text("").latin1();
            case 1 -> String.format(Locale.ROOT, "%016d", data.at(0));
            case 2 -> String.format(Locale.ROOT, "%08d%08d", data.at(0), data.at(1));
            case VALUE_SIZE -> data.latin1();
            default -> throw new IllegalArgumentException("No frame holds the data " + data);
        };
        return Bytes.ascii("*S" + (request.isRead() ? 'E' : 'C') + opcodeText(request.opcode()) + value + "\n");
    }

    /** "Done" and the value 0 are the same frame. */
    @Override
    public boolean mayConfuse(Request earlier, Request next) {
        return earlier.opcode() == next.opcode() && !earlier.isRead() && next.isRead();
    }

    @Override
    public Decoder newDecoder() {
        return new SimpleIpDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        String value = reply.data().latin1();
        if (reply.opcode() != request.opcode()) {
            return null;
        }
        if (value.matches("F+|N+")) {
            return new Outcome(Outcome.Kind.REFUSED, reply.data());
        }
        if (!request.isRead()) {
            return DONE.equals(value) ? new Outcome(Outcome.Kind.DONE, Bytes.EMPTY) : null;
        }
        Matcher numbers = (request.opcode() == INPUT ? TWO_NUMBERS : ONE_NUMBER).matcher(value);
        if (!numbers.matches()) {
            // Text answers only a read that carried text. To any other it is a damaged number.
            return request.data().isEmpty() ? null : Outcome.report(reply.data());
        }
        int[] codes = IntStream.rangeClosed(1, numbers.groupCount()).map(i -> Integer.parseInt(numbers.group(i)))
                .toArray();
        return IntStream.of(codes).allMatch(code -> code <= 0xFF) ? Outcome.report(Bytes.of(codes)) : null;
    }

    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(Request.get(POWER));
    }

    @Override
    public Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead) {
        int code = RawRequest.fourLetters(opcode);
        String value = RawRequest.text(data, VALUE_SIZE).latin1();
        return new Request(RawRequest.kind(kind, value.isEmpty()), code,
                value.matches("\\d+") ? Bytes.ascii(DONE.substring(value.length()) + value) : text(value));
    }

    @Override
    public String opcodeText(int opcode) {
        return Mnemonic.LETTERS_AND_DIGITS.command(opcode);
    }
}
