package org.openhab.binding.prodisplay.internal.protocol.a6;

import java.util.List;
import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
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
 * {@code A6 id 00 00 00 len 01 opcode data.. xor}. A status frame has opcode 00, which names no request, or on some
 * models the request's, which makes it look like a report of one byte.
 */
@NonNullByDefault
public final class A6Protocol extends Protocol {
    public static final Protocol INSTANCE = new A6Protocol();

    private static final int DONE = 0;
    private static final int FIRST_REFUSAL = 3;
    private static final int LAST_REFUSAL = 4;

    private A6Protocol() {
        super("binary", Ids.upTo(255), Coding.BYTE, Checksum.PRESENT);
    }

    @Override
    public String id() {
        return "a6";
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        Bytes body = Bytes.of(0xA6, displayId, 0, 0, 0, request.data().size() + 3, 1, request.opcode())
                .plus(request.data().atMost(RawRequest.MAX_DATA));
        return body.plus(Bytes.of(body.xor()));
    }

    @Override
    public Decoder newDecoder() {
        return new A6Decoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        Bytes data = reply.data();
        if (reply.namesNoRequest()) {
            // Some displays acknowledge a read before they report.
            return request.isRead() && data.at(0) == DONE ? null : status(data);
        }
        if (reply.opcode() != request.opcode()) {
            return null;
        }
        return !request.isRead() && isOneByte(data, DONE, LAST_REFUSAL) ? status(data) : Outcome.report(data);
    }

    @Override
    public boolean isProvisional(Reply reply) {
        return reply.namesNoRequest() || isOneByte(reply.data(), DONE, DONE)
                || isOneByte(reply.data(), FIRST_REFUSAL, LAST_REFUSAL);
    }

    @Override
    public boolean resemblesRefusal(Outcome outcome) {
        return outcome.isReport() && isOneByte(outcome.data(), FIRST_REFUSAL, LAST_REFUSAL);
    }

    /** A report may be a repeated one. It does not repeat a selector either, so it could be for the read before. */
    @Override
    public int readsToConfirm(Request read, boolean first) {
        return first && read.data().isEmpty() ? 1 : 2;
    }

    /** The power read that all models but Planar know, and Planar's. */
    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(Request.get(0x19), Request.get(0xA4));
    }

    @Override
    public Request parseRaw(String kind, String opcodeText, String dataText, IntPredicate isKnownRead) {
        int opcode = RawRequest.opcodeByte(opcodeText);
        Bytes data = RawRequest.data(dataText);
        // A set takes any reply, but would mistake a report of 0 to 4 for a status.
        return new Request(RawRequest.kind(kind, isKnownRead.test(opcode)), opcode, data);
    }

    private static Outcome status(Bytes data) {
        return new Outcome(data.at(0) == DONE ? Outcome.Kind.DONE
                : data.at(0) < FIRST_REFUSAL ? Outcome.Kind.OUT_OF_RANGE : Outcome.Kind.REFUSED, data);
    }

    private static boolean isOneByte(Bytes data, int lowest, int highest) {
        return data.size() == 1 && data.at(0) >= lowest && data.at(0) <= highest;
    }
}
