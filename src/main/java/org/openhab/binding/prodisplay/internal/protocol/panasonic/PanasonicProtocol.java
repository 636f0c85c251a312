package org.openhab.binding.prodisplay.internal.protocol.panasonic;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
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
import org.openhab.binding.prodisplay.internal.protocol.Session;

/**
 * Panasonic's commands as on RS232: STX, three letters, perhaps a colon and a parameter, and ETX. An opcode holds
 * the letters, and those of any sub-command. {@link PanasonicSession} carries the same frames over LAN.
 */
@NonNullByDefault
public final class PanasonicProtocol extends Protocol {
    public static final Protocol INSTANCE = new PanasonicProtocol();

    /** Written with 1 or 0, for the commands PON and POF. */
    public static final int POWER = opcode("PON");

    static final char STX = 0x02;
    static final char ETX = 0x03;
    static final int LETTERS = 3;

    private static final Bytes OFF = Bytes.ascii("0");

    private PanasonicProtocol() {
        super("Panasonic", Ids.ONE_DISPLAY, Coding.THREE_DIGITS, Checksum.NONE);
    }

    /** @param command such as {@code QPW} or {@code QPC:BLT} */
    public static int opcode(String command) {
        return Mnemonic.LETTERS.opcode(command.replace(":", ""));
    }

    static Bytes frame(String text) {
        return Bytes.copyOf((STX + text + ETX).getBytes(StandardCharsets.ISO_8859_1));
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        String text = textOf(request);
        if (!text.matches("[ -~]+")) {
            throw new IllegalArgumentException("No frame holds the data " + request.data());
        }
        return frame(text);
    }

    private String textOf(Request request) {
        if (request.opcode() == POWER) {
            return OFF.equals(request.data()) ? "POF" : "PON";
        }
        String command = opcodeText(request.opcode());
        return command + (command.length() == LETTERS && !request.data().isEmpty() ? ":" : "")
                + request.data().latin1();
    }

    @Override
    public Optional<Session> openSession(Session.Link link) {
        return Optional.of(new PanasonicSession(link));
    }

    /** Half of the series do. It also ties each reply of Protocol 2, which names no request, to its own. */
    @Override
    public boolean closesAfterReply() {
        return true;
    }

    @Override
    public boolean acknowledgesByEcho() {
        return true;
    }

    @Override
    public Decoder newDecoder() {
        return new PanasonicDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        if (reply.namesNoRequest()) {
            return new Outcome(switch (reply.data().latin1()) {
                case "ERR2" -> Outcome.Kind.OUT_OF_RANGE;
                case "ERR4" -> Outcome.Kind.BUSY;
                default -> Outcome.Kind.REFUSED;
            }, reply.data());
        }
        String sent = textOf(request);
        if (reply.opcode() != opcode(sent.substring(0, LETTERS))) {
            return null;
        }
        if (!request.isRead()) {
            return new Outcome(Outcome.Kind.DONE, Bytes.EMPTY);
        }
        String subCommand = sent.substring(Math.min(sent.length(), LETTERS + 1));
        return reply.data().size() > subCommand.length() && reply.data().latin1().startsWith(subCommand)
                ? Outcome.report(reply.data().from(subCommand.length()))
                : null;
    }

    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(Request.get(opcode("QPW")));
    }

    /** Every read begins with Q, and nothing else does. */
    @Override
    public Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead) {
        String command = opcode.toUpperCase(Locale.ROOT);
        if (!command.matches("[A-Z]{3}(:[A-Z]{3})?")) {
            throw new InvalidValueException("The opcode", opcode,
                    "three letters or twice three, such as QPW or QPC:BLT");
        }
        boolean reads = command.startsWith("Q");
        Request request = new Request(RawRequest.kind(kind, reads), opcode(command),
                RawRequest.text(data, RawRequest.MAX_DATA));
        if (request.isRead() != reads) {
            throw new InvalidValueException("The kind", kind, (reads ? "get" : "set") + ", for " + command);
        }
        return request;
    }

    @Override
    public String opcodeText(int opcode) {
        String letters = Mnemonic.LETTERS.command(opcode);
        return letters.length() > LETTERS ? letters.substring(0, LETTERS) + ":" + letters.substring(LETTERS) : letters;
    }
}
