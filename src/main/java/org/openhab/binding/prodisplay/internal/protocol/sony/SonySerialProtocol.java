package org.openhab.binding.prodisplay.internal.protocol.sony;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
 * Sony's RS232: the write {@code 8C 00 function len data sum} and the read {@code 83 00 function FF FF sum}. No reply
 * names its request. The data of a reply is its status, and then that of a report.
 */
@NonNullByDefault
public final class SonySerialProtocol extends Protocol {
    public static final Protocol INSTANCE = new SonySerialProtocol();

    private static final Request POWER_READ = Request.get(0x00);
    private static final int VOLUME = 0x05;
    private static final Set<Integer> OF_TWO_BYTES = Set.of(0x02, VOLUME, 0x06);

    private SonySerialProtocol() {
        super("Sony-serial", Ids.ONE_DISPLAY, Coding.BYTE, Checksum.PRESENT);
    }

    static int sum(Bytes bytes) {
        return IntStream.range(0, bytes.size()).map(bytes::at).sum() & 0xFF;
    }

    @Override
    public String variantName() {
        return "SERIAL";
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        Bytes data = request.data().atMost(RawRequest.MAX_DATA);
        Bytes body = request.isRead() ? Bytes.of(0x83, 0, request.opcode(), 0xFF, 0xFF)
                : Bytes.of(0x8C, 0, request.opcode(), data.size() + 1).plus(data);
        return body.plus(Bytes.of(sum(body)));
    }

    /** The power read need not wait, since no other report is as short as its own. */
    @Override
    public boolean mayConfuse(Request earlier, Request next) {
        return earlier.kind() == next.kind() && earlier.opcode() != next.opcode() && !POWER_READ.equals(next)
                && !POWER_READ.equals(earlier);
    }

    @Override
    public Decoder newDecoder() {
        return new SonySerialDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        return switch (reply.data().at(0)) {
            case 0 -> succeeded(request, reply.data().from(1));
            case 1, 2 -> request.isRead() ? null : new Outcome(Outcome.Kind.OUT_OF_RANGE, reply.data());
            case 3 -> new Outcome(Outcome.Kind.REFUSED, reply.data());
            // The request arrived damaged, as the first one does at a display that has slept.
            default -> Outcome.DAMAGED;
        };
    }

    private static @Nullable Outcome succeeded(Request request, Bytes data) {
        if (!request.isRead()) {
            return data.isEmpty() ? new Outcome(Outcome.Kind.DONE, data) : null;
        }
        if (request.opcode() == VOLUME && data.size() == 1 && data.at(0) > 1) {
            // One driver knows a volume without the 01 before it. A 0 or a 1 could be a late power report.
            return Outcome.report(Bytes.of(1).plus(data));
        }
        boolean fits = POWER_READ.equals(request) ? data.size() == 1
                : OF_TWO_BYTES.contains(request.opcode()) ? data.size() == 2 : !data.isEmpty();
        return fits ? Outcome.report(data) : null;
    }

    /** A report that comes twice would pass for that of the next read. */
    @Override
    public int readsToConfirm(Request read, boolean first) {
        return first || POWER_READ.equals(read) ? 1 : 2;
    }

    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(POWER_READ, POWER_READ);
    }

    @Override
    public Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead) {
        Bytes bytes = RawRequest.data(data);
        return new Request(RawRequest.kind(kind, bytes.isEmpty()), RawRequest.opcodeByte(opcode), bytes);
    }
}
