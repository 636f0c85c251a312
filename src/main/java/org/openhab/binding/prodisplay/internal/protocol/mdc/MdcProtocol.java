package org.openhab.binding.prodisplay.internal.protocol.mdc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
import org.openhab.binding.prodisplay.internal.protocol.Session;

/**
 * Samsung's Multiple Display Control: {@code AA command id length data.. sum}. No data reads, and data writes.
 * <p>
 * A sub-command is the low byte of the opcode, so {@code C881} is command C8 with 81 ahead of the data.
 */
@NonNullByDefault
public final class MdcProtocol extends Protocol {
    public static final Protocol INSTANCE = new MdcProtocol();
    /** Power, volume, mute and input in one. */
    public static final Request STATUS_READ = Request.get(0x00);
    public static final Request POWER_READ = Request.get(0x11);

    static final int HEADER = 0xAA;
    static final int ACK = 'A';
    static final int NAK = 'N';
    static final int MAX_DATA = 255;

    private static final Set<Integer> WITH_SUB_COMMANDS = Set.of(0x1A, 0x1B, 0x1C, 0x21, 0x50, 0x8C, 0xC0, 0xC6, 0xC7,
            0xC8, 0xC9, 0xCA, 0xD0, 0xD2, 0xFE);
    /** The one read that takes data, which is an index. */
    private static final int GET_HOLIDAY = 0xA9;
    /** The one write that takes none. It has an LED wall test its diodes. */
    private static final int RECHECK_LEDS = 0xD087;

    private MdcProtocol() {
        super("MDC", new Ids(0, 0xFD, 0xFE, false), Coding.BYTE, Checksum.PRESENT);
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        int opcode = request.opcode();
        Bytes data = (opcode > 0xFF ? Bytes.of(opcode & 0xFF) : Bytes.EMPTY).plus(request.data()).atMost(MAX_DATA);
        Bytes body = Bytes.of(commandOf(opcode), displayId, data.size()).plus(data);
        return Bytes.of(HEADER).plus(body).plus(Bytes.of(sum(body)));
    }

    @Override
    public Optional<Session> openSession(Session.Link link) {
        return Optional.of(new MdcSession(link));
    }

    @Override
    public Decoder newDecoder() {
        return new MdcDecoder();
    }

    /** The opcode of a reply is the bare command, and its data is ACK or NAK and then the values. */
    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        if (reply.opcode() != commandOf(request.opcode())) {
            return null;
        }
        Bytes values = reply.data().from(1);
        if (reply.data().at(0) == NAK) {
            // A refusal does not repeat the sub-command.
            return new Outcome(Outcome.Kind.REFUSED, values);
        }
        if (request.opcode() > 0xFF) {
            if (values.isEmpty() || values.at(0) != (request.opcode() & 0xFF)) {
                return null;
            }
            values = values.from(1);
        }
        return request.isRead() ? Outcome.report(values) : new Outcome(Outcome.Kind.DONE, values);
    }

    /** Not every display has the status. It keeps the power reads apart, a run of which can be a write to a Philips. */
    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(STATUS_READ, POWER_READ);
    }

    /** A sub-command may end the opcode or start the data. */
    @Override
    public Request parseRaw(String kind, String opcodeText, String dataText, IntPredicate isKnownRead) {
        boolean joined = opcodeText.matches("\\p{XDigit}{4}");
        int opcode = joined ? Integer.parseInt(opcodeText, 16) : RawRequest.opcodeByte(opcodeText);
        Bytes data = RawRequest.data(dataText, MAX_DATA - (joined ? 1 : 0));
        if (joined && !WITH_SUB_COMMANDS.contains(opcode >> 8)) {
            throw new InvalidValueException("The opcode", opcodeText, "one byte, as this command has no sub-commands");
        }
        if (WITH_SUB_COMMANDS.contains(opcode) && !data.isEmpty()) {
            opcode = opcode << 8 | data.at(0);
            data = data.from(1);
        }
        boolean reads = opcode == GET_HOLIDAY || data.isEmpty() && opcode != RECHECK_LEDS;
        Request.Kind actual = reads ? Request.Kind.GET : Request.Kind.SET;
        // The kind is not sent, so a get with data would be obeyed as a write.
        if (!kind.isEmpty() && RawRequest.kind(kind) != actual) {
            throw new InvalidValueException("The kind", kind,
                    reads ? "get, as the display takes this for a read" : "set, as the display takes this for a write");
        }
        return new Request(actual, opcode, data);
    }

    static int sum(Bytes body) {
        return IntStream.range(0, body.size()).map(body::at).sum() & 0xFF;
    }

    private static int commandOf(int opcode) {
        return opcode > 0xFF ? opcode >> 8 : opcode;
    }
}
