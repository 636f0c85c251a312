package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Sends requests to one display over the line, and reads a surprising report again before it is believed. */
@NonNullByDefault
final class LineRequester implements Requester {
    /** A value that differs at every read, as a sensor's may, is believed after this many if it has a checksum. */
    private static final int MAX_READS = 6;

    /** What all requesters for one display share, whichever dialect they speak. */
    private static final class Peer {
        final Map<String, Dialect> dialects = new HashMap<>(2);
        Instant lastRefusal = Instants.LONG_AGO;
        boolean isLeftAlone;
    }

    private final JobRunner runner;
    private final Supplier<Protocol> protocol;
    private final Supplier<Transaction.Wait> waitFor;
    private final Consumer<Outcome> observer;
    private final Supplier<@Nullable Model> model;
    private final int tries;
    private final Peer peer;

    private LineRequester(JobRunner runner, Supplier<Protocol> protocol, Supplier<Transaction.Wait> waitFor,
            Consumer<Outcome> observer, Supplier<@Nullable Model> model, int tries, Peer peer) {
        this.runner = runner;
        this.protocol = protocol;
        this.waitFor = waitFor;
        this.observer = observer;
        this.model = model;
        this.tries = tries;
        this.peer = peer;
    }

    /** For the display of a Thing, in the dialect of the model that is in use. */
    static LineRequester of(JobRunner runner, Supplier<Model> model, Reachability reachability) {
        return new LineRequester(runner, () -> model.get().protocol(),
                () -> reachability.expectsSilence() ? Transaction.Wait.PROBE : Transaction.Wait.FULL,
                reachability::noteOutcome, model::get, Task.MAX_TRIES, new Peer());
    }

    /** For a display that may not be there. From its first reply on, it gets the full timeout. */
    static LineRequester probing(JobRunner runner, Protocol protocol, Transaction.Wait untilHeard) {
        AtomicBoolean unheard = new AtomicBoolean(true);
        return new LineRequester(runner, () -> protocol, () -> unheard.get() ? untilHeard : Transaction.Wait.FULL,
                outcome -> unheard.compareAndSet(true, outcome.isMiss()), () -> null, 1, new Peer());
    }

    @Override
    public Requester speaking(Model other) {
        return new LineRequester(runner, protocol, waitFor, observer, () -> other, tries, peer);
    }

    /** For when the display may have been swapped, or what it refused may have been refused for standby. */
    void forgetDialect() {
        peer.dialects.clear();
    }

    /** While so, nothing is sent, and every request ends as if the display were silent. */
    void leaveAlone(boolean alone) {
        peer.isLeftAlone = alone;
    }

    /** When a request was last refused or ignored, even if a dialect made nothing of that. */
    Instant lastRefusal() {
        return peer.lastRefusal;
    }

    /** Probes the same id in any protocol, without affecting whether the display counts as reachable. */
    Requester probingIn(Protocol other) {
        return probing(runner, other, Transaction.Wait.SCAN);
    }

    @Override
    public CompletableFuture<Outcome> send(Request request) {
        return inDialect(request, this::transmit);
    }

    @Override
    public CompletableFuture<Outcome> sendUnanswered(Request request) {
        return inDialect(request, each -> runner.send(protocol.get(), each, Transaction.Wait.NONE, false))
                .thenApply(outcome -> {
                    if (outcome.isMiss()) {
                        throw outcome.asFailure();
                    }
                    return outcome;
                });
    }

    @Override
    public CompletableFuture<Bytes> read(Request request) {
        return read(request, tries);
    }

    /** @param wire takes what the dialect makes of the request, and usually hands it to {@link #transmit} */
    CompletableFuture<Outcome> inDialect(Request request, Dialect.Sender wire) {
        Model spoken = model.get();
        Dialect dialect = spoken == null ? Dialect.NONE
                : Objects.requireNonNull(peer.dialects.computeIfAbsent(spoken.id(), id -> spoken.newDialect()));
        return dialect.send(request, wire).thenApply(outcome -> {
            observer.accept(outcome);
            return outcome;
        });
    }

    /** Sends a request as it is. */
    CompletableFuture<Outcome> transmit(Request request) {
        if (peer.isLeftAlone) {
            return CompletableFuture.completedFuture(Outcome.SILENCE);
        }
        return runner.send(protocol.get(), request, waitFor.get(), false).thenApply(outcome -> {
            if (!outcome.isAccepted()) {
                peer.lastRefusal = runner.now();
            }
            return outcome;
        });
    }

    /** The outcome is never a reply, since one display cannot answer for all. */
    CompletableFuture<Outcome> broadcast(Request request) {
        return runner.send(protocol.get(), request,
                protocol.get().ids().broadcastIsAnswered() ? Transaction.Wait.PROBE : Transaction.Wait.NONE, true)
                .thenApply(outcome -> outcome.kind() == Outcome.Kind.NO_CONNECTION ? outcome : Outcome.SENT);
    }

    /** Reads something that is not polled, so that no later read would correct it. */
    CompletableFuture<Outcome> readOnce(Request request) {
        return readUntil(request, report -> false, Math.min(2, protocol.get().readsToConfirm(request, false)),
                List.of());
    }

    /**
     * Reads again if the report is a surprise and the protocol asks for that, at no cost while nothing changes.
     *
     * @param first whether there is no earlier report
     * @param expected recognises the last report, or a change that was just asked for
     */
    CompletableFuture<Outcome> readConfirmed(Request request, boolean first, Predicate<Bytes> expected) {
        return readUntil(request, expected, protocol.get().readsToConfirm(request, first), List.of());
    }

    private CompletableFuture<Bytes> read(Request request, int triesLeft) {
        return readOnce(request).thenCompose(outcome -> {
            if (outcome.isMiss() && triesLeft > 1) {
                return read(request, triesLeft - 1);
            }
            if (!outcome.isReport()) {
                throw outcome.asFailure();
            }
            return CompletableFuture.completedFuture(outcome.data());
        });
    }

    private CompletableFuture<Outcome> readUntil(Request request, Predicate<Bytes> expected, int agreeing,
            List<Outcome> earlier) {
        return send(request).thenCompose(outcome -> {
            List<Outcome> all = Stream.concat(earlier.stream(), Stream.of(outcome)).toList();
            if (!outcome.isReport() || expected.test(outcome.data())
                    || Collections.frequency(all, outcome) == agreeing) {
                return CompletableFuture.completedFuture(outcome);
            }
            return all.size() < MAX_READS ? readUntil(request, expected, agreeing, all)
                    : CompletableFuture.completedFuture(protocol.get().hasChecksum() ? outcome : Outcome.SILENCE);
        });
    }
}
