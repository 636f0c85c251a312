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
public interface Protocol {
    /** Such as {@code binary}, for messages. */
    String name();

    /** As a model file names it. */
    default String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How the parameter {@code protocol} names it, on a model that has several. */
    default String variantName() {
        return name().toUpperCase(Locale.ROOT);
    }

    default int lowestId() {
        return 1;
    }

    int highestId();

    /** Addresses every display at once. */
    int broadcastId();

    default boolean answersBroadcast() {
        return false;
    }

    /** How a number is written, unless a table says otherwise. */
    default Coding coding() {
        return Coding.BYTE;
    }

    /** The request that reads a setting whose report has this many bytes. */
    default Request read(int opcode, Bytes selector, int reportSize) {
        return Request.get(opcode, selector);
    }

    /** @throws IllegalArgumentException if no frame holds the id or the data */
    Bytes encode(int displayId, Request request);

    /** Goes before the first frame of a connection, or after another protocol, to end what a display may hold. */
    default Bytes clearLine() {
        return Bytes.EMPTY;
    }

    /** Whether a late reply to the earlier request could pass for the reply to the next, which then has to wait. */
    default boolean mayConfuse(Request earlier, Request next) {
        return false;
    }

    /** The login that a display may ask for on a TCP connection. Called once for each connection. */
    default Optional<Session> openSession(Session.Link link) {
        return Optional.empty();
    }

    /** Whether a display that greets may close the connection after each reply. Each request then gets a new one. */
    default boolean closesAfterReply() {
        return false;
    }

    /** Whether a write may be acknowledged with its own frame, which then is no echo of the line. */
    default boolean acknowledgesByEcho() {
        return false;
    }

    /** Present if no frame holds an id, and the first display passes requests on to the one that was selected. */
    default Optional<Relay> relay() {
        return Optional.empty();
    }

    Decoder newDecoder();

    /** What the reply says about the request, or null if it cannot belong to it. */
    @Nullable
    Outcome match(Request request, Reply reply);

    /** Whether a report may still follow this reply to a read, and replace it. */
    default boolean isProvisional(Reply reply) {
        return false;
    }

    /** Whether some displays refuse a read with this very report. */
    default boolean resemblesRefusal(Outcome outcome) {
        return false;
    }

    default boolean hasChecksum() {
        return true;
    }

    /** How many reads must agree before a first value, or a changed one, is believed. */
    default int readsToConfirm(Request read, boolean first) {
        return 1;
    }

    /** How long a display must be left alone after this request, if longer than its usual gap. */
    default Duration pauseAfter(Request request) {
        return Duration.ZERO;
    }

    /**
     * The fewest harmless reads that draw a reply from any display of this protocol.
     *
     * @param outOfStep whether the display may hold bytes of another protocol, which it has to get rid of first
     */
    List<Request> probes(boolean outOfStep);

    /**
     * The request that the inputs of {@code sendRaw} stand for.
     *
     * @param isKnownRead tells the opcodes that the model reads with
     * @throws InvalidValueException if no frame can be made of them
     */
    Request parseRaw(String kind, String opcode, String data, IntPredicate isKnownRead);

    /** As the manuals and {@code sendRaw} write it. */
    default String opcodeText(int opcode) {
        return "%02X".formatted(opcode);
    }

    default boolean hasId(int displayId) {
        return displayId >= lowestId() && displayId <= highestId();
    }
}
