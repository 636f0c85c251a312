package org.openhab.binding.prodisplay.internal.protocol;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** Everything that differs between wire formats. Each is one object without state, I/O or a clock. */
@NonNullByDefault
public abstract class Protocol {
    /** Whether a damaged frame can be told from a good one. */
    protected enum Checksum {
        PRESENT,
        NONE
    }

    private final String name;
    private final Ids ids;
    private final Coding coding;
    private final Checksum checksum;

    protected Protocol(String name, Ids ids, Coding coding, Checksum checksum) {
        this.name = name;
        this.ids = ids;
        this.coding = coding;
        this.checksum = checksum;
    }

    /** Such as {@code binary}, for messages. */
    public String name() {
        return name;
    }

    public Ids ids() {
        return ids;
    }

    /** How a number is written, unless a table says otherwise. */
    public Coding coding() {
        return coding;
    }

    public boolean hasChecksum() {
        return checksum == Checksum.PRESENT;
    }

    /** As a model file names it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How the parameter {@code protocol} names it, on a model that has several. */
    public String variantName() {
        return name().toUpperCase(Locale.ROOT);
    }

    /** The request that reads a setting whose report has this many bytes. */
    public Request read(int opcode, Bytes selector, int reportSize) {
        return Request.get(opcode, selector);
    }

    /** @throws IllegalArgumentException if no frame holds the id or the data */
    public abstract Bytes encode(int displayId, Request request);

    /** Goes before the first frame of a connection, or after another protocol, to end what a display may hold. */
    public Bytes clearLine() {
        return Bytes.EMPTY;
    }

    /** Whether a late reply to the earlier request could pass for the reply to the next, which then has to wait. */
    public boolean mayConfuse(Request earlier, Request next) {
        return false;
    }

    /** The login that a display may ask for on a TCP connection. Called once for each connection. */
    public Optional<Session> openSession(Session.Link link) {
        return Optional.empty();
    }

    /** Whether a display that greets may close the connection after each reply. Each request then gets a new one. */
    public boolean closesAfterReply() {
        return false;
    }

    /** Whether a write may be acknowledged with its own frame, which then is no echo of the line. */
    public boolean acknowledgesByEcho() {
        return false;
    }

    /** Present if no frame holds an id, and the first display passes requests on to the one that was selected. */
    public Optional<Relay> relay() {
        return Optional.empty();
    }

    public abstract Decoder newDecoder();

    /** What the reply says about the request, or null if it cannot belong to it. */
    public abstract @Nullable Outcome match(Request request, Reply reply);

    /** Whether a report may still follow this reply to a read, and replace it. */
    public boolean isProvisional(Reply reply) {
        return false;
    }

    /** Whether some displays refuse a read with this very report. */
    public boolean resemblesRefusal(Outcome outcome) {
        return false;
    }

    /**
     * How many reads must agree before a first value, or a changed one, is believed. Without a checksum, nothing else
     * gives a damaged digit away.
     */
    public int readsToConfirm(Request read, boolean first) {
        return hasChecksum() || first ? 1 : 2;
    }

    /** How long a display must be left alone after this request, if longer than its usual gap. */
    public Duration pauseAfter(Request request) {
        return Duration.ZERO;
    }

    /**
     * The fewest harmless reads that draw a reply from any display of this protocol.
     *
     * @param outOfStep whether the display may hold bytes of another protocol, which it has to get rid of first
     */
    public abstract List<Request> probes(boolean outOfStep);

    /**
     * The request that the inputs of {@code sendRaw} stand for.
     *
     * @param isKnownRead tells the opcodes that the model reads with
     * @throws InvalidValueException if no frame can be made of them
     */
    public abstract Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead);

    /** As the manuals and {@code sendRaw} write it. */
    public String opcodeText(int opcode) {
        return "%02X".formatted(opcode);
    }
}
