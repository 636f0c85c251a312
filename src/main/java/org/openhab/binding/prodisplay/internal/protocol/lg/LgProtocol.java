package org.openhab.binding.prodisplay.internal.protocol.lg;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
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

/**
 * {@code ka 01 ff} CR, answered by {@code a 01 OK01x} or {@code a 01 NG..x}. There is no checksum, and a reply names
 * only the second letter of its request.
 */
@NonNullByDefault
public final class LgProtocol extends Protocol {
    public static final Protocol INSTANCE = new LgProtocol();
    /** Every refusal, since none says why. */
    public static final Outcome NG = new Outcome(Outcome.Kind.REFUSED, Bytes.ascii("NG"));

    private static final HexFormat HEX = HexFormat.of();
    private static final Pattern HEX_PAIRS = Pattern.compile("(\\p{XDigit}{2})+");
    private static final Pattern ONE_BYTE = Pattern.compile("0*(\\p{XDigit}{1,2})");
    private static final int VERDICT_SIZE = 2;
    /** A sub-command and its value. What follows, such as the seconds of a clock, need not come back unchanged. */
    private static final int REPEATED_BYTES = 2;
    private static final Duration AFTER_RESET = Duration.ofSeconds(3);

    /** Some models answer a broadcast, and their replies must not be talked over. */
    private LgProtocol() {
        super("LG", Ids.upTo(1000).answeringBroadcast(0), Coding.BYTE, Checksum.NONE);
    }

    @Override
    public Request read(int opcode, Bytes selector, int reportSize) {
        return Request.get(opcode, selector.plus(Bytes.of(Commands.READ)));
    }

    @Override
    public Bytes encode(int displayId, Request request) {
        if (displayId != ids().broadcast() && !ids().contains(displayId)) {
            throw new IllegalArgumentException("No frame holds the id " + displayId);
        }
        return Bytes.ascii("%s %02x %s\r".formatted(Commands.letters(request.opcode()), displayId,
                HEX.withDelimiter(" ").formatHex(request.data().atMost(RawRequest.MAX_DATA).toArray())));
    }

    /** A display takes all since the last CR for one request. */
    @Override
    public Bytes clearLine() {
        return Bytes.of('\r');
    }

    /**
     * Requests about one setting may follow each other: an acknowledgement repeats its value, and a value that may be
     * old is read again. Nothing reads a key back, so the same key twice has to wait too.
     */
    @Override
    public boolean mayConfuse(Request earlier, Request next) {
        return Commands.replyLetter(earlier.opcode()) == Commands.replyLetter(next.opcode())
                && (!Commands.subject(earlier).equals(Commands.subject(next))
                        || Commands.is(next, "mc") && earlier.data().equals(next.data()));
    }

    @Override
    public Decoder newDecoder() {
        return new LgDecoder();
    }

    @Override
    public @Nullable Outcome match(Request request, Reply reply) {
        if (reply.opcode() != Commands.replyLetter(request.opcode())) {
            return null;
        }
        if (reply.data().slice(0, VERDICT_SIZE).equals(NG.data())) {
            return NG;
        }
        Bytes text = reply.data().from(VERDICT_SIZE);
        Bytes data = Commands.is(request, "fy") ? text : bytesOf(request, text.text());
        if ((request.opcode() & Commands.VERBATIM) != 0 && !request.isRead()) {
            // Nothing is known of what such a write is answered with.
            return new Outcome(Outcome.Kind.DONE, data == null ? text : data);
        }
        if (data == null || !repeats(request, data)) {
            return null;
        }
        return request.isRead() ? Outcome.report(data) : new Outcome(Outcome.Kind.DONE, data);
    }

    private static @Nullable Bytes bytesOf(Request request, String text) {
        Matcher number = ONE_BYTE.matcher(text);
        if (number.matches() && (text.length() == 1 || Commands.hasOneValue(request))) {
            return Bytes.of(Integer.parseInt(number.group(1), 16));
        }
        // The hours are a number with as many digits as it needs.
        String digits = Commands.is(request, "dl") && text.length() % 2 == 1 ? "0" + text : text;
        return HEX_PAIRS.matcher(digits).matches() ? Bytes.fromHex(digits) : null;
    }

    private static boolean repeats(Request request, Bytes data) {
        int size = !request.isRead() ? Math.min(request.data().size(), REPEATED_BYTES)
                : Commands.hasSubCommand(request) ? 1 : 0;
        return data.size() >= size && data.slice(0, size).equals(request.data().slice(0, size));
    }

    /** Nothing else gives a damaged digit away. */
    @Override
    public int readsToConfirm(Request read, boolean first) {
        return first ? 2 : 3;
    }

    @Override
    public Duration pauseAfter(Request request) {
        return Commands.is(request, "fk") ? AFTER_RESET : Duration.ZERO;
    }

    /** One is enough, because {@link #clearLine} goes before it. */
    @Override
    public List<Request> probes(boolean outOfStep) {
        return List.of(Commands.read("ka"));
    }

    @Override
    public Request parseRaw(String kindText, String opcodeText, String dataText, IntPredicate isKnownRead) {
        String letters = opcodeText.toLowerCase(Locale.ROOT);
        if (!letters.matches("[a-z]{2}")) {
            throw new InvalidValueException("The opcode", opcodeText, "two letters, such as ka");
        }
        int opcode = Commands.opcode(letters);
        Bytes given = RawRequest.data(dataText);
        Bytes data = given.isEmpty() ? Bytes.of(Commands.READ) : given;
        Request.Kind kind = kindText.isEmpty() ? assumedKind(letters, data, isKnownRead.test(opcode))
                : RawRequest.kind(kindText);
        if (kind == Request.Kind.GET && Commands.writes(letters, data)) {
            throw new InvalidValueException(
                    "%s %s is no read. To write it, give the kind set".formatted(letters, data));
        }
        if (kind == Request.Kind.SET && given.isEmpty()) {
            throw new InvalidValueException("The data", dataText, "at least one byte in hex, such as 01");
        }
        return new Request(kind, Commands.VERBATIM | opcode, data);
    }

    private static Request.Kind assumedKind(String letters, Bytes data, boolean isPolled) {
        if (Commands.surelyReads(letters, data, isPolled)) {
            return Request.Kind.GET;
        }
        if (Commands.endsInRead(data)) {
            throw new InvalidValueException(
                    "%s %s looks like a read but may write. Give the kind, get or set".formatted(letters, data));
        }
        return Request.Kind.SET;
    }

    /** One letter for a reply. */
    @Override
    public String opcodeText(int opcode) {
        return opcode > 0xFF ? Commands.letters(opcode) : Character.toString(opcode);
    }
}
