package org.openhab.binding.prodisplay.internal.protocol.ascii;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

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

/**
 * {@code len id id type code value.. CR}, acknowledged by {@code +} or {@code -}. It has no checksum. An opcode is the
 * code, whose type is {@code g} or {@code s}, or else {@link #typed}.
 */
@NonNullByDefault
public final class AsciiProtocol extends Protocol {
    public static final Protocol INSTANCE = new AsciiProtocol();

    /** The data that stands for each sign, which reports and {@code sendRaw} show. */
    static final Bytes PLUS = Bytes.of(0);
    static final Bytes MINUS = Bytes.of(3);
    static final int MIN_DIGITS = 3;

    /** Display 01 answers a broadcast. To a model without one, 99 is an id like any other. */
    private AsciiProtocol() {
        super("ASCII", Ids.upTo(99).answeringBroadcast(99), Coding.THREE_DIGITS, Checksum.NONE);
    }

    /** The opcode of a command that has a type of its own. Its report names only the code. */
    public static int typed(char type, char code) {
        return type << Byte.SIZE | code;
    }

    /** A get without a selector carries as many zeros as its report has digits. */
    @Override
    public Request read(int opcode, Bytes selector, int reportSize) {
        return Request.get(opcode, selector.isEmpty() ? Bytes.ascii("0".repeat(reportSize)) : selector);
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        Bytes body = Bytes.ascii(String.format(Locale.ROOT, "%02d", displayId)).atMost(2)
                .plus(Bytes.of(typeOf(request), codeOf(request))).plus(request.data().atMost(RawRequest.MAX_DATA))
                .plus(Bytes.of('\r'));
        return Bytes.of('0' + body.size()).plus(body);
    }

    @Override
    public Decoder newDecoder() {
        return new AsciiDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        if (!reply.namesNoRequest()) {
            // After a write, it is a report that the remote caused, of a setting whose get and set share their code.
            return request.isRead() && reply.opcode() == codeOf(request) ? Outcome.report(reply.data()) : null;
        }
        if (MINUS.equals(reply.data())) {
            return new Outcome(Outcome.Kind.REFUSED, MINUS);
        }
        return request.isRead() ? null : new Outcome(Outcome.Kind.DONE, PLUS);
    }

    @Override
    public boolean isProvisional(Reply reply) {
        return reply.namesNoRequest();
    }

    /** Nothing else gives a damaged digit away. */
    @Override
    public int readsToConfirm(Request read, boolean first) {
        return first ? 2 : 3;
    }

    /** Bytes without a CR run on into the next frame and spoil it. */
    @Override
    public List<Request> probes(boolean outOfStep) {
        return Collections.nCopies(outOfStep ? 2 : 1, read('l', Bytes.EMPTY, MIN_DIGITS));
    }

    @Override
    public Request parseRaw(String kindText, String opcodeText, String dataText, IntPredicate isKnownRead) {
        int opcode = RawRequest.opcodeByte(opcodeText);
        Bytes data = RawRequest.data(dataText);
        Request.Kind kind = RawRequest.kind(kindText);
        if (data.size() >= MIN_DIGITS) {
            return new Request(kind, opcode, data);
        }
        if (kind == Request.Kind.SET || !data.isEmpty()) {
            throw new InvalidValueException("The data", dataText,
                    "at least three bytes in hex, such as 30 37 36 for the value 076");
        }
        return read(opcode, data, MIN_DIGITS);
    }

    private static int typeOf(Request request) {
        int own = request.opcode() >> Byte.SIZE;
        return own != 0 ? own : request.isRead() ? 'g' : 's';
    }

    private static int codeOf(Request request) {
        return request.opcode() & 0xFF;
    }
}
