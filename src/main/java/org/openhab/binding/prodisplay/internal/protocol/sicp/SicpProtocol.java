package org.openhab.binding.prodisplay.internal.protocol.sicp;

import java.util.List;
import java.util.Set;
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
 * {@code size id group opcode data.. xor} in both directions, or the same without the group byte: a bare frame.
 * No frame says which it is, so a reply is read in the layout of the request, whose opcode carries that as a flag.
 * <p>
 * The group is always 00. A display that expects bare frames takes that for opcode 00, which sets nothing. A bare frame
 * is not harmless in the other layout, where its opcode is a group and its data an opcode.
 */
@NonNullByDefault
public final class SicpProtocol extends Protocol {
    public static final Protocol INSTANCE = new SicpProtocol();

    /** How a power request ends that drew a bare status, without being sure to be understood as a bare request. */
    public static final Outcome EXPECTS_BARE = new Outcome(Outcome.Kind.REFUSED, Bytes.of(0));

    private static final int OPCODE = 0xFF;
    private static final int BARE = 0x100;
    /** Marks a bare request to a display that may expect the group byte. */
    private static final int TENTATIVE = 0x200;
    /** Keeps a request of {@code sendRaw} from being taken for one of a table, and translated. */
    private static final int RAW = 0x400;

    private static final int SET_POWER = 0x18;
    private static final int GET_POWER = 0x19;

    public static final Request POWER_READ = Request.get(GET_POWER);
    /** To be sent only after {@link #POWER_READ} has drawn no power report. */
    public static final Request BARE_PROBE = Request.get(GET_POWER | BARE | TENTATIVE);

    private static final int STATUS = 0x00;
    private static final int DONE = 0x06;
    private static final Set<Integer> STATUSES = Set.of(DONE, 0x15, 0x18);
    /**
     * Power, firmware upgrade, clearing storage, factory reset, restart, screenshot and admin menu may need no data.
     */
    private static final Set<Integer> ACTING_ALONE = Set.of(SET_POWER, 0x20, 0x2E, 0x56, 0x57, 0x58, 0x73);
    private static final int MAX_DATA = 35;

    private SicpProtocol() {
        super("SICP", Ids.upTo(255), Coding.BYTE, Checksum.PRESENT);
    }

    /** The same request without the group byte. */
    public static Request bare(Request request) {
        return new Request(request.kind(), request.opcode() | BARE, request.data());
    }

    /** The data is all between the id and the checksum, since only the request tells where the opcode is. */
    static Reply reply(int displayId, Bytes body) {
        boolean isStatus = isStatus(body) || isStatus(body.from(1));
        return new Reply(INSTANCE, displayId, isStatus ? Reply.NO_OPCODE : body.at(body.size() > 2 ? 1 : 0), body);
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        Bytes command = Bytes.of(request.opcode() & OPCODE).plus(request.data().atMost(MAX_DATA));
        Bytes frame = frame(displayId, has(request, BARE) ? command : Bytes.of(0).plus(command));
        // To a display in group 25 the probe's checksum is an opcode. A surplus 00 takes its place where that matters.
        return has(request, TENTATIVE) && ACTING_ALONE.contains(frame.at(frame.size() - 1))
                ? frame(displayId, command.plus(Bytes.of(STATUS)))
                : frame;
    }

    @Override
    public Decoder newDecoder() {
        return new SicpDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        int opcode = request.opcode() & OPCODE;
        boolean concernsPower = !has(request, RAW) && (opcode == GET_POWER || opcode == SET_POWER);
        if (concernsPower && isStatus(reply.data()) && (!has(request, BARE) || has(request, TENTATIVE))) {
            return EXPECTS_BARE;
        }
        // The group of a reply is the display's own, whatever was sent.
        Bytes command = reply.data().from(has(request, BARE) ? 0 : 1);
        Bytes data = command.from(1);
        if (isStatus(command)) {
            if (data.at(0) != DONE) {
                return new Outcome(Outcome.Kind.REFUSED, data);
            }
            return request.isRead() ? null : new Outcome(Outcome.Kind.DONE, data);
        }
        // An echo, also that of an earlier request, is no longer than the request. A power report settles the layout,
        // and a longer one is some reply of group 25.
        boolean fits = opcode == GET_POWER ? data.size() == 1 : data.size() > request.data().size();
        return command.at(0) == opcode && fits ? Outcome.report(data) : null;
    }

    @Override
    public boolean isProvisional(Reply reply) {
        return reply.namesNoRequest();
    }

    /** A report may be a repeated one. It does not repeat a selector either, so it could be for the read before. */
    @Override
    public int readsToConfirm(Request read, boolean first) {
        return first && read.data().isEmpty() ? 1 : 2;
    }

    /** Another protocol's bytes pass for a size and swallow the first read. The wait for its reply clears them. */
    @Override
    public List<Request> probes(boolean outOfStep) {
        return outOfStep ? List.of(POWER_READ, POWER_READ, BARE_PROBE) : List.of(POWER_READ, BARE_PROBE);
    }

    @Override
    public Request parseRaw(String kind, String opcodeText, String dataText, IntPredicate isKnownRead) {
        int opcode = RawRequest.opcodeByte(opcodeText);
        Bytes data = RawRequest.data(dataText, MAX_DATA);
        // A set takes a report too.
        return new Request(RawRequest.kind(kind, isKnownRead.test(opcode)), opcode | RAW, data);
    }

    @Override
    public String opcodeText(int opcode) {
        return "%02X".formatted(opcode & OPCODE);
    }

    private static boolean has(Request request, int flag) {
        return (request.opcode() & flag) != 0;
    }

    private static boolean isStatus(Bytes command) {
        return command.size() == 2 && command.at(0) == STATUS && STATUSES.contains(command.at(1));
    }

    private static Bytes frame(int displayId, Bytes body) {
        Bytes start = Bytes.of(body.size() + 3, displayId).plus(body);
        return start.plus(Bytes.of(start.xor()));
    }
}
