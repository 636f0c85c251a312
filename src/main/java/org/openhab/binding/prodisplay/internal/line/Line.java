package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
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
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(1);

    /** What the manuals allow a display, and all that is known until one has answered. */
    private static final Duration PROBE_TIMEOUT = Duration.ofMillis(500);
    private static final Duration SCAN_TIMEOUT = Duration.ofMillis(250);
    /** Lets a frame that nobody answers leave the wire and be acted on. */
    private static final Duration UNANSWERED_HOLD = Duration.ofMillis(30);
    /** A reply that has begun to arrive is not talked over. */
    private static final Duration BETWEEN_BYTES = Duration.ofMillis(25);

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

        /** A frame from this client's display that answered nothing: late, repeated or unasked for. */
        void onStrayReply(Reply reply);

        /** Whether its display is known not to answer at present. */
        boolean isSilent();
    }

    /** The transaction that has the line. It has no time while it waits for the connection. */
    private record Turn(Node node, Transaction transaction, @Nullable Instant sentAt) {
    }

    private final Scheduler scheduler;
    private final Duration timeout;
    private final Arbiter arbiter = new Arbiter();
    /** By display id. They outlast the nodes, so that what a scan learnt serves the Thing. */
    private final Map<Integer, TransactionTracker> trackers = new HashMap<>();
    private final ReplyTimes usualReplyTimes = new ReplyTimes();
    private final TrafficLog trafficLog;
    private final Receiver receiver;
    private final Connection connection;
    private final Alarm nextTurn;
    private final Alarm overdue;

    private @Nullable Turn turn;
    private @Nullable Protocol lastSpoken;
    private Instant overdueAt = Instants.LONG_AGO;
    private Instant lastReplyAt = Instants.LONG_AGO;
    private boolean running;
    private boolean dispatchQueued;

    public Line(Transport transport, Scheduler scheduler, Duration timeout, Runnable onStatusChange) {
        this.scheduler = scheduler;
        this.timeout = timeout;
        trafficLog = new TrafficLog(scheduler);
        receiver = new Receiver(trafficLog, this::onReply);
        nextTurn = new Alarm(scheduler, this::dispatch);
        overdue = new Alarm(scheduler, this::onOverdue);
        connection = new Connection(transport, scheduler, new Connection.Listener() {
            @Override
            public void attemptEnded() {
                lastSpoken = null;
                receiver.reset();
                reconsider();
            }

            @Override
            public void received(Bytes chunk) {
                onChunk(chunk);
            }

            @Override
            public void dropped(boolean hadWorked) {
                // The display closed a used connection just as the request left. Only a read is safe to repeat.
                onDropped(request -> hadWorked && request.isRead());
            }

            @Override
            public void closedUnused() {
                onDropped(request -> true);
            }

            @Override
            public void statusChanged() {
                onStatusChange.run();
            }
        });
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
        if (last != null && last.node().tracker().open() == null) {
            last.transaction().onOutcome().accept(Outcome.SILENCE);
        }
        List.copyOf(trackers.values()).stream().filter(tracker -> tracker.open() != null)
                .forEach(TransactionTracker::expire);
    }

    /** @param usualTimeout what suits the display, which holds unless the line was given a timeout of its own */
    public Node join(int displayId, Duration gap, Duration usualTimeout, Client client) {
        Node node = new Node(displayId, gap, DEFAULT_TIMEOUT.equals(timeout) ? usualTimeout : timeout, client,
                Objects.requireNonNull(trackers.computeIfAbsent(displayId, id -> newTracker())));
        arbiter.nodes().add(node);
        reconsider();
        return node;
    }

    public void leave(Node node) {
        arbiter.nodes().remove(node);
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

    /** When any display last sent a good frame. */
    public Instant lastReplyAt() {
        return lastReplyAt;
    }

    /** How long the line is taken by one probe of every silent display. */
    public Duration silentRound() {
        return arbiter.nodes().stream().filter(node -> node.client().isSilent())
                .map(node -> overdueAfter(node.tracker(), true)).reduce(Duration.ZERO, Duration::plus);
    }

    public boolean hasAnsweringClient() {
        return arbiter.nodes().stream().anyMatch(node -> !node.client().isSilent());
    }

    private TransactionTracker newTracker() {
        return new TransactionTracker(scheduler, new TransactionTracker.Listener() {
            @Override
            public void answered(TransactionTracker tracker, Duration replyTime) {
                usualReplyTimes.add(replyTime);
                trafficLog.noteRoundTrip(replyTime);
                releaseIfHeldBy(tracker);
            }

            @Override
            public void deadlineReached(TransactionTracker tracker) {
                onDeadline(tracker);
            }
        });
    }

    private void dispatch() {
        Turn current = turn;
        if (!running || current != null && current.sentAt() != null) {
            return;
        }
        if (current != null) {
            if (connection.prepare()) {
                send(current.node(), current.transaction());
            }
            return;
        }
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
        if (!connection.isOpen()) {
            release();
            transaction.onOutcome().accept(Outcome.NO_CONNECTION);
            return;
        }
        accountForGarbage();
        Bytes frame = transaction.protocol().encode(transaction.displayId(), transaction.request());
        if (!transaction.protocol().equals(lastSpoken)) {
            frame = transaction.protocol().clearLine().plus(frame);
            lastSpoken = transaction.protocol();
        }
        receiver.expect(transaction.protocol(), frame, scheduler.now());
        turn = new Turn(node, transaction, scheduler.now());
        connection.send(frame);
        trafficLog.note(LineEvent.Kind.SENT, transaction, frame, null);
        Duration hold = UNANSWERED_HOLD;
        if (transaction.waitFor() != Transaction.Wait.NONE) {
            hold = overdueAfter(node.tracker(), transaction.request().isRead());
            node.tracker().begin(transaction,
                    transaction.waitFor() == Transaction.Wait.FULL ? node.timeout()
                            : Instants.min(timeout,
                                    transaction.waitFor() == Transaction.Wait.SCAN ? SCAN_TIMEOUT : PROBE_TIMEOUT),
                    hold);
        }
        overdueAt = scheduler.now().plus(hold);
        overdue.setFor(overdueAt);
    }

    private Duration overdueAfter(TransactionTracker tracker, boolean read) {
        return tracker.overdueAfter(read, Instants.min(usualReplyTimes.overdueAfter(PROBE_TIMEOUT), PROBE_TIMEOUT));
    }

    private void onChunk(Bytes chunk) {
        receiver.feed(chunk);
        Turn current = turn;
        Instant nextByte = scheduler.now().plus(BETWEEN_BYTES);
        if (current != null && current.node().tracker().open() != null && nextByte.isAfter(overdueAt)) {
            overdueAt = nextByte;
            overdue.setFor(overdueAt);
        }
    }

    private void onReply(Reply reply, Bytes frame) {
        TransactionTracker sender = trackers.get(reply.displayId());
        boolean ambiguous = false;
        Turn current = turn;
        if (reply.displayId() == Reply.UNKNOWN_SENDER) {
            List<TransactionTracker> waiting = trackers.values().stream().filter(each -> each.open() != null).toList();
            ambiguous = waiting.stream().filter(TransactionTracker::isUnanswered).count() > 1;
            sender = current != null ? current.node().tracker() : waiting.size() == 1 ? waiting.get(0) : null;
        } else if (current != null && current.transaction().isBroadcast()
                && current.transaction().match(reply) != null) {
            sender = current.node().tracker();
        }
        if (sender != null && reply.displayId() != Reply.UNKNOWN_SENDER) {
            lastReplyAt = scheduler.now();
        }
        TransactionTracker.Sent open = sender == null ? null : sender.open();
        if (sender == null || !sender.accepts(reply, ambiguous, () -> {
            lastReplyAt = scheduler.now();
            connection.answered();
            trafficLog.note(LineEvent.Kind.REPLY, Objects.requireNonNull(open).transaction(), frame, reply);
        })) {
            trafficLog.noteStray(LineEvent.Kind.STRAY, reply.protocol(), frame, reply);
            arbiter.nodes().stream().filter(node -> node.displayId() == reply.displayId()).toList()
                    .forEach(node -> node.client().onStrayReply(reply));
        }
        reconsider();
    }

    private void onOverdue() {
        Turn current = Objects.requireNonNull(turn);
        accountForGarbage();
        release();
        if (current.transaction().waitFor() == Transaction.Wait.NONE) {
            current.transaction().onOutcome().accept(Outcome.SENT);
        }
    }

    private void onDeadline(TransactionTracker tracker) {
        TransactionTracker.Sent sent = Objects.requireNonNull(tracker.open());
        accountForGarbage();
        releaseIfHeldBy(tracker);
        if (tracker.isUnanswered()) {
            trafficLog.note(LineEvent.Kind.TIMEOUT, sent.transaction(), Bytes.EMPTY, null);
            // One dead display among answering ones says nothing about the connection.
            boolean wasAnswering = arbiter.nodes().stream()
                    .anyMatch(node -> node.tracker().equals(tracker) && !node.client().isSilent());
            if (lastReplyAt.isBefore(sent.at().plusNanos(1)) && (wasAnswering || !hasAnsweringClient())) {
                connection.missed(sent.at());
            }
        }
        reconsider();
        tracker.expire();
    }

    /** Bytes that made no frame are a damaged reply, or two replies that ran into each other. */
    private void accountForGarbage() {
        if (receiver.takeGarbage()) {
            Turn current = turn;
            for (TransactionTracker tracker : trackers.values()) {
                if (current == null ? tracker.isUnanswered() : tracker.equals(current.node().tracker())) {
                    tracker.noteDamage();
                } else if (current != null) {
                    tracker.suspectCollision();
                }
            }
        }
    }

    private void onDropped(Predicate<Request> mayBeRepeated) {
        Turn current = turn;
        if (current != null && current.node().tracker().isUnanswered()) {
            // What a server says before it closes is no damaged reply.
            receiver.reset();
            if (mayBeRepeated.test(current.transaction().request())) {
                current.node().tracker().withdraw();
                release();
                turn = new Turn(current.node(), current.transaction(), null);
            } else {
                onDeadline(current.node().tracker());
            }
        }
        reconsider();
    }

    private void releaseIfHeldBy(TransactionTracker tracker) {
        Turn current = turn;
        if (current != null && tracker.equals(current.node().tracker())) {
            release();
        }
    }

    private void release() {
        Turn current = turn;
        Instant sentAt = current == null ? null : current.sentAt();
        turn = null;
        overdue.cancel();
        reconsider();
        if (current != null && sentAt != null) {
            Transaction transaction = current.transaction();
            Duration pause = transaction.protocol().pauseAfter(transaction.request());
            (transaction.isBroadcast() ? trackers.values() : List.of(current.node().tracker()))
                    .forEach(tracker -> tracker.pause(pause));
            trafficLog.noteBusy(Duration.between(sentAt, scheduler.now()));
        }
    }
}
