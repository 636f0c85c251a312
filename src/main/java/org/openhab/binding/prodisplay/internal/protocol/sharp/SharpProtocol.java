package org.openhab.binding.prodisplay.internal.protocol.sharp;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.openhab.binding.prodisplay.internal.protocol.Relay;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.Session;

/**
 * Sharp's own protocol: four letters, four characters and CR, answered by a line of {@code OK}, {@code ERR} or a bare
 * value. No reply names its request, and no request its display.
 */
@NonNullByDefault
public final class SharpProtocol extends Protocol implements Relay {
    public static final SharpProtocol INSTANCE = new SharpProtocol();

    /** Makes a read take any text for its report. One without data takes only a number. */
    public static final Bytes ASKS_FOR_TEXT = Bytes.ascii("????");

    /** Marks the opcode of a raw request, which no dialect may change. */
    private static final int VERBATIM = 1 << 24;
    private static final Request POWER_READ = Request.get(opcode("POWR"));
    private static final int SELECT = opcode("IDSL");
    private static final Set<String> REFUSALS = Set.of("ERR", "LOCKED", "UNSELECTED");
    /** The manuals ask for 10 s or more, and a driver gives power and input 20. */
    private static final Duration AFTER_WAIT = Duration.ofSeconds(20);

    private SharpProtocol() {
        super("Sharp", Ids.upTo(255), Coding.FOUR_DIGITS, Checksum.NONE);
    }

    public static int opcode(String letters) {
        return Mnemonic.LETTERS_AND_DIGITS.opcode(letters);
    }

    public static boolean isVerbatim(Request request) {
        return (request.opcode() & VERBATIM) != 0;
    }

    /** Shorter data is filled with spaces on the right, as the televisions want it. */
    @Override
    public Bytes encode(int displayId, Request request) {
        Bytes data = request.isRead() && request.data().isEmpty() ? ASKS_FOR_TEXT : request.data();
        return Bytes
                .ascii("%s%-4s\r".formatted(opcodeText(request.opcode()), data.atMost(RawRequest.MAX_DATA).latin1()));
    }

    /** The power read need not wait: after a miss, only the last reply to it counts. */
    @Override
    public boolean mayConfuse(Request earlier, Request next) {
        return earlier.kind() == next.kind() && earlier.opcode() != next.opcode() && !POWER_READ.equals(next)
                && earlier.opcode() != SELECT;
    }

    @Override
    public Optional<Session> openSession(Session.Link link) {
        return Optional.of(new SharpSession(link));
    }

    @Override
    public Optional<Relay> relay() {
        return Optional.of(this);
    }

    @Override
    public Request selection(int displayId) {
        return Request.set(SELECT, coding().write(displayId));
    }

    @Override
    public Request deselection() {
        return POWER_READ;
    }

    /** An id that nobody has draws WAIT and then nothing, which must not hold the chain up for long. */
    @Override
    public Duration timeAfterInterim(Request request) {
        return request.opcode() == SELECT || request.isRead() ? Duration.ZERO : AFTER_WAIT;
    }

    @Override
    public Decoder newDecoder() {
        return new SharpDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        String text = reply.data().latin1();
        if (REFUSALS.contains(text)) {
            return new Outcome(Outcome.Kind.REFUSED, reply.data());
        }
        if ("OK".equals(text)) {
            return request.isRead() ? null : new Outcome(Outcome.Kind.DONE, Bytes.EMPTY);
        }
        boolean fits = POWER_READ.equals(request) ? text.matches("0*\\d")
                : !request.data().isEmpty() || text.matches("-?\\d+");
        return request.isRead() && fits ? Outcome.report(reply.data()) : null;
    }

    /** Nothing else gives away a damaged digit, or the report of another read. */
    @Override
    public int readsToConfirm(Request read, boolean first) {
        return 2;
    }

    /** Bytes of another protocol spoil the probe, but its refusal is a reply too. */
    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(POWER_READ);
    }

    @Override
    public Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead) {
        int code = RawRequest.fourLetters(opcode);
        Bytes given = RawRequest.text(data, RawRequest.MAX_DATA);
        boolean asks = given.isEmpty() || ASKS_FOR_TEXT.equals(given);
        if (opcodeText(code).matches("IDSL|IDLK") || data.endsWith("+")) {
            throw new InvalidValueException("That would direct requests to other displays. Use their Things.");
        }
        // A zero is no read: it resets, or steps the input.
        if (RawRequest.kind(kind, asks) == Request.Kind.GET != asks) {
            throw new InvalidValueException("The data", data, "none for get, and a value such as 0030 for set");
        }
        return asks ? Request.get(VERBATIM | code, ASKS_FOR_TEXT) : Request.set(VERBATIM | code, given);
    }

    @Override
    public String opcodeText(int opcode) {
        return Mnemonic.LETTERS_AND_DIGITS.command(opcode & ~VERBATIM);
    }
}
