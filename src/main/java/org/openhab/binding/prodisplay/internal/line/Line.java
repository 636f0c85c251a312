package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.ReplyMatcher.Match;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Relay;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;

/**
 * Gives the transport to one transaction at a time. It moves on once the reply is in or overdue; an overdue
 * transaction stays open until its timeout. Lives on the scheduler's thread.
 */
@NonNullByDefault
public final class Line {
    /** A reply that has begun to arrive is not talked over. */
    private static final Duration BETWEEN_BYTES = Duration.ofMillis(25);
    /** Lets a frame that nobody answers leave the wire and be acted on. */
    private static final Duration UNANSWERED_HOLD = Duration.ofMillis(30);

    /**
     * Someone who wants turns on the line. The line holds no queue: it asks for a request at the moment it can send
     * one, so nothing goes stale while it waits.
     */
    public interface Client {
        /** When a turn of this priority is wanted. Asked before every transaction on the line, so it must be cheap. */
        Instant dueAt(Priority priority);

        /** Uses a turn. Null passes, which is allowed only if that changes what is due. */
        @Nullable
        Transaction take(Priority priority);

        /**
         * A frame from this client's display that no open request was waiting for. A notification that names no sender
         * goes to every client.
         *
         * @param isLateAnswer whether it answers a request that has timed out, and so shows that the display listens
         */
        default void onUnasked(Reply reply, boolean isLateAnswer) {
        }

        /** Whether its display is known not to answer at present. */
        boolean isSilent();
    }

    private enum Phase {
        AWAITING_CONNECTION,
        /** Its display has been selected, and nothing else may be sent before it. */
        SELECTED,
        SENT
    }

    /** The transaction that has the line. */
    private record Turn(Node node, Transaction transaction, Phase phase, Instant since) {
    }

    private final Scheduler scheduler;
    private final Duration timeout;
    private final List<Node> nodes = new ArrayList<>();
    private final Arbiter arbiter = new Arbiter(nodes);
    private final Matchers matchers;
    private final Selection selection = new Selection();
    /** Of all displays together. */
    private final ReplyTimes usual = new ReplyTimes();
    private final TrafficLog trafficLog;
    private final Receiver receiver;
    private final Connection connection;
    private final Alarm nextTurn;
    private final Alarm overdue;

    private @Nullable Turn turn;
    private @Nullable Protocol lastSpoken;
    private Instant overdueAt = Instants.LONG_AGO;
    private Consumer<Reply> onAnswer = reply -> {
    };
    private Instant lastReplyAt = Instants.LONG_AGO;
    private boolean garbageHeard;
    private boolean running;
    private boolean dispatchQueued;

    public Line(Transport transport, Scheduler scheduler, Duration timeout, Runnable onStatusChange) {
        this.scheduler = scheduler;
        this.timeout = timeout;
        trafficLog = new TrafficLog(scheduler);
        matchers = new Matchers(
                id -> new ReplyMatcher(new ReplyTimer(scheduler, usual, () -> onTimeout(id)), this::noteRoundTrip));
        receiver = new Receiver(trafficLog, this::onReply);
        nextTurn = new Alarm(scheduler, this::dispatch);
        overdue = new Alarm(scheduler, this::onOverdue);
        connection = new Connection(transport, scheduler, this, onStatusChange);
    }

    public void start() {
        running = true;
        connection.prepare();
    }

    /** Releases the transport. The open transactions end unanswered. */
    public void close() {
        running = false;
        nextTurn.cancel();
        connection.close();
        Turn last = turn;
        release();
        if (last != null && !last.node().matcher().isOpen()) {
            last.transaction().onOutcome().accept(Outcome.SILENCE);
        }
        matchers.expireAll();
    }

    /** @param usualTimeout what the display's model needs. The line's own timeout can only lengthen it. */
    public void join(int displayId, Duration gap, Duration usualTimeout, Client client) {
        nodes.add(new Node(displayId, gap, Instants.max(timeout, usualTimeout), client, matchers.of(displayId),
                new long[Priority.ALL.size()]));
        reconsider();
    }

    public void leave(Client client) {
        nodes.removeIf(node -> node.client().equals(client));
    }

    /** When no late reply to an earlier request can pass for the reply to this one any more. */
    public Instant clearFor(int displayId, Transaction next) {
        return matchers.of(displayId).clearFor(next);
    }

    /** To be called whenever a client wants something new. */
    public void reconsider() {
        if (!dispatchQueued) {
            dispatchQueued = true;
            scheduler.execute(() -> {
                dispatchQueued = false;
                dispatch();
            });
        }
    }

    /** Tries a connection that is down again soon, whatever the back-off says. */
    public void reconnectSoon() {
        if (running) {
            connection.reconnectSoon();
        }
    }

    /** For when the transport's settings have changed. */
    public void reopen() {
        if (running) {
            connection.close();
            connection.prepare();
        }
    }

    public Instant now() {
        return scheduler.now();
    }

    public Status status() {
        return connection.status();
    }

    public TrafficLog trafficLog() {
        return trafficLog;
    }

    /** Tells the listener of each answer from now on, a late one too, in place of any earlier listener. */
    public void onAnswer(Consumer<Reply> listener) {
        onAnswer = listener;
    }

    /** When any display last answered a request, in time or late. */
    public Instant lastReplyAt() {
        return lastReplyAt;
    }

    /** How long the line is taken by one probe of every silent display. */
    public Duration silentRound() {
        return nodes.stream().filter(node -> node.client().isSilent())
                .map(node -> node.matcher().timer.overdueAfter(true)).reduce(Duration.ZERO, Duration::plus);
    }

    public boolean hasAnsweringClient() {
        return nodes.stream().anyMatch(node -> !node.client().isSilent());
    }

    private void dispatch() {
        Turn current = turn;
        if (running && current == null) {
            giveTurn();
        } else if (current != null && current.phase() == Phase.AWAITING_CONNECTION && connection.prepare()) {
            send(current.node(), current.transaction());
        } else if (current != null && current.phase() == Phase.SELECTED) {
            sendToSelected(current);
        }
    }

    private void giveTurn() {
        Arbiter.Turn next = arbiter.next(scheduler.now(), trafficLog.usualRoundTrip());
        Node node = next.node();
        if (node == null) {
            nextTurn.setFor(next.at());
        } else if (connection.prepare()) {
            arbiter.taken(node, next.priority());
            trafficLog.noteTurn(next.priority());
            Transaction transaction = node.client().take(next.priority());
            if (transaction == null) {
                reconsider();
            } else {
                send(node, transaction);
            }
        }
    }

    private void send(Node node, Transaction transaction) {
        if (!connection.prepareFor(transaction.protocol())) {
            turn = new Turn(node, transaction, Phase.AWAITING_CONNECTION, scheduler.now());
            return;
        }
        if (!connection.isOpen()) {
            release();
            // A scan has to go on until it reaches the protocol whose login the far end wants.
            boolean wrongProtocol = transaction.waitFor() == Transaction.Wait.SCAN && connection.wasTurnedAway();
            transaction.onOutcome().accept(wrongProtocol ? Outcome.SILENCE : Outcome.NO_CONNECTION);
            return;
        }
        selection.prepare(transaction).ifPresentOrElse(first -> select(node, transaction, first),
                () -> encodeAndTransmit(node, transaction));
    }

    /** The transaction keeps the line, and is sent only if its display has confirmed that it is selected. */
    private void select(Node node, Transaction transaction, Request first) {
        encodeAndTransmit(node, transaction.after(first, outcome -> {
            if (running && turn == null && Selection.allows(transaction, outcome)) {
                turn = new Turn(node, transaction, Phase.SELECTED, scheduler.now());
            } else {
                transaction.onOutcome().accept(outcome.isMiss() ? outcome : Outcome.SILENCE);
            }
        }));
    }

    private void sendToSelected(Turn selected) {
        if (!connection.isOpen()) {
            abandonSelection();
        } else if (scheduler.now().isBefore(selected.node().readyAt())) {
            nextTurn.setFor(selected.node().readyAt());
        } else {
            encodeAndTransmit(selected.node(), selected.transaction());
        }
    }

    /** A selection may not outlast its connection. */
    private void abandonSelection() {
        Turn current = turn;
        if (current != null && current.phase() == Phase.SELECTED) {
            release();
            current.transaction().onOutcome().accept(Outcome.SILENCE);
        }
    }

    private void encodeAndTransmit(Node node, Transaction transaction) {
        Bytes frame;
        try {
            frame = transaction.protocol().encode(transaction.displayId(), transaction.request());
        } catch (RuntimeException e) {
            release();
            transaction.onFailure().accept(e);
            return;
        }
        transmit(node, transaction, frame);
    }

    private void transmit(Node node, Transaction transaction, Bytes encoded) {
        accountForGarbage();
        Bytes frame = transaction.protocol().equals(lastSpoken) ? encoded
                : transaction.protocol().clearLine().plus(encoded);
        lastSpoken = transaction.protocol();
        receiver.expect(transaction.protocol(), frame, scheduler.now());
        turn = new Turn(node, transaction, Phase.SENT, scheduler.now());
        connection.send(frame);
        trafficLog.note(LineEvent.Kind.SENT, transaction, frame, null);
        overdueAt = transaction.waitFor() == Transaction.Wait.NONE ? scheduler.now().plus(UNANSWERED_HOLD)
                : node.matcher().open(new ReplyMatcher.Sent(transaction, scheduler.now()), node.timeout());
        overdue.setFor(overdueAt);
    }

    /** An attempt to open the connection has ended, either way. */
    void onAttemptEnded() {
        lastSpoken = null;
        receiver.reset();
        abandonSelection();
        reconsider();
    }

    void onChunk(Bytes chunk) {
        receiver.feed(chunk);
        Turn current = turn;
        Instant nextByte = scheduler.now().plus(BETWEEN_BYTES);
        if (current != null && current.node().matcher().isOpen() && nextByte.isAfter(overdueAt)) {
            overdueAt = nextByte;
            overdue.setFor(overdueAt);
        }
    }

    private void onReply(Reply reply, Bytes frame) {
        if (reply.kind() == Reply.Kind.NOTIFICATION) {
            trafficLog.noteStray(LineEvent.Kind.NOTIFICATION, reply.protocol(), frame, reply);
            clientsOf(node -> node.displayId() == reply.displayId() || reply.displayId() == Reply.UNKNOWN_SENDER)
                    .forEach(client -> client.onUnasked(reply, false));
            return;
        }
        if (reply.kind() == Reply.Kind.INTERIM) {
            onInterim(reply, frame);
            return;
        }
        ReplyMatcher sender = senderOf(reply);
        Match match = sender == null ? Match.NONE : sender.match(reply, matchers.isAmbiguous(reply));
        if (match != Match.NONE) {
            lastReplyAt = scheduler.now();
            onAnswer.accept(reply);
        }
        if (sender == null || match == Match.NONE || match == Match.LATE) {
            trafficLog.noteStray(LineEvent.Kind.STRAY, reply.protocol(), frame, reply);
            clientsOf(node -> node.displayId() == reply.displayId())
                    .forEach(client -> client.onUnasked(reply, match == Match.LATE));
        } else {
            connection.answered();
            selection.noteAnswer(reply);
            trafficLog.note(LineEvent.Kind.REPLY, sender.latest().transaction(), frame, reply);
            if (match == Match.PROVISIONAL) {
                releaseIfHeldBy(sender);
                sender.timer.awaitCorrection();
            } else if (match == Match.FINAL) {
                releaseIfHeldBy(sender);
                sender.finish();
            }
        }
        reconsider();
    }

    /** The display says that the answer will follow, which lengthens the wait for it. */
    private void onInterim(Reply reply, Bytes frame) {
        Turn current = turn;
        Relay relay = reply.protocol().relay().orElse(null);
        if (current != null && relay != null && current.node().matcher().isUnanswered()
                && current.transaction().protocol().equals(reply.protocol())) {
            current.node().matcher().timer.allow(
                    Instants.max(current.node().timeout(), relay.timeAfterInterim(current.transaction().request())));
            trafficLog.note(LineEvent.Kind.INTERIM, current.transaction(), frame, reply);
        }
    }

    /** A copy, since a client may leave when it is called. */
    private List<Client> clientsOf(Predicate<Node> wanted) {
        return nodes.stream().filter(wanted).map(node -> node.client()).toList();
    }

    private @Nullable ReplyMatcher senderOf(Reply reply) {
        Turn current = turn;
        if (current != null && current.transaction().isBroadcast() && current.transaction().match(reply) != null) {
            return current.node().matcher();
        }
        return matchers.senderOf(reply, holder());
    }

    private @Nullable Node holder() {
        Turn current = turn;
        return current == null ? null : current.node();
    }

    private void noteRoundTrip(Duration roundTrip) {
        usual.add(roundTrip);
        trafficLog.noteRoundTrip(roundTrip);
    }

    private void onOverdue() {
        Turn current = Objects.requireNonNull(turn);
        accountForGarbage();
        release();
        if (current.transaction().waitFor() == Transaction.Wait.NONE) {
            current.transaction().onOutcome().accept(Outcome.SENT);
        }
    }

    private void onTimeout(int displayId) {
        ReplyMatcher matcher = matchers.of(displayId);
        accountForGarbage();
        releaseIfHeldBy(matcher);
        if (matcher.isUnanswered()) {
            ReplyMatcher.Sent sent = matcher.latest();
            trafficLog.note(LineEvent.Kind.TIMEOUT, sent.transaction(), Bytes.EMPTY, null);
            // One dead display among answering ones says nothing about the connection.
            boolean wasAnswering = nodes.stream()
                    .anyMatch(node -> node.displayId() == displayId && !node.client().isSilent());
            if (!lastReplyAt.isAfter(sent.at()) && (wasAnswering || !hasAnsweringClient())
                    && sent.transaction().waitFor() != Transaction.Wait.SWEEP) {
                connection.missed(sent.at());
            }
        }
        reconsider();
        matcher.expire();
    }

    /** Whether bytes have ever come that made no frame. */
    public boolean hasHeardGarbage() {
        return garbageHeard;
    }

    private void accountForGarbage() {
        if (receiver.takeGarbage()) {
            garbageHeard = true;
            matchers.noteGarbage(holder());
        }
    }

    /** @param mayBeRepeated tells whether the request that was under way can safely be sent again */
    void onDropped(Predicate<Request> mayBeRepeated) {
        Turn current = turn;
        if (current != null && current.node().matcher().isUnanswered()) {
            // What a server says before it closes is no damaged reply.
            receiver.reset();
            if (mayBeRepeated.test(current.transaction().request())) {
                current.node().matcher().withdraw();
                release();
                turn = new Turn(current.node(), current.transaction(), Phase.AWAITING_CONNECTION, scheduler.now());
            } else {
                onTimeout(current.node().displayId());
            }
        }
        reconsider();
    }

    private void releaseIfHeldBy(ReplyMatcher matcher) {
        Turn current = turn;
        if (current != null && matcher.equals(current.node().matcher())) {
            release();
        }
    }

    private void release() {
        Turn current = turn;
        turn = null;
        overdue.cancel();
        reconsider();
        if (current != null && current.phase() == Phase.SENT) {
            matchers.pauseAfter(current.transaction(), current.node().matcher());
            trafficLog.noteBusy(Duration.between(current.since(), scheduler.now()));
        }
    }
}
