package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;

/** Carries one request at a time over a transport and pairs it with its reply. Lives on the scheduler's thread. */
@NonNullByDefault
public final class Line {
    private static final Duration PROBE_WAIT = Duration.ofMillis(500);
    /** Lets a frame that nobody answers leave the wire and be acted on. */
    private static final Duration UNANSWERED_HOLD = Duration.ofMillis(30);

    /** The transaction that has the line. */
    private static final class Flight {
        final Node node;
        final Transaction transaction;
        @Nullable
        Instant sentAt;
        @Nullable
        Outcome distrusted;

        Flight(Node node, Transaction transaction) {
            this.node = node;
            this.transaction = transaction;
        }
    }

    private final Scheduler scheduler;
    private final Duration timeout;
    private final Arbiter arbiter = new Arbiter();
    private final TrafficLog trafficLog;
    private final Receiver receiver;
    private final Connection connection;
    private final Alarm nextTurn;
    private final Alarm deadline;

    private @Nullable Flight flight;
    private Instant lastBusy = Instants.LONG_AGO;
    private boolean running;
    private boolean dispatchQueued;

    public Line(Transport transport, Scheduler scheduler, Duration timeout, Runnable onStatusChange) {
        this.scheduler = scheduler;
        this.timeout = timeout;
        trafficLog = new TrafficLog(scheduler);
        receiver = new Receiver(trafficLog, this::onReply);
        nextTurn = new Alarm(scheduler, this::dispatch);
        deadline = new Alarm(scheduler, this::onDeadline);
        connection = new Connection(transport, scheduler, new Connection.Listener() {
            @Override
            public void attemptEnded() {
                receiver.reset();
                reconsider();
            }

            @Override
            public void received(Bytes chunk) {
                receiver.feed(chunk);
            }

            @Override
            public void dropped(boolean hadWorked) {
                onDropped(hadWorked);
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

    /** Releases the transport. The transaction in flight, if any, ends unanswered. */
    public void close() {
        running = false;
        nextTurn.cancel();
        connection.close();
        Flight last = flight;
        if (last != null) {
            release(last);
            last.transaction.onOutcome().accept(Outcome.SILENCE);
        }
    }

    public Node join(int displayId, Duration gap, Client client) {
        Node node = new Node(displayId, gap, client, scheduler);
        // Its display may just have answered someone else, such as a scan.
        node.pauseFrom(lastBusy, Duration.ZERO);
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

    /** Tries a link that is down again soon, whatever the back-off says. */
    public void hurry() {
        if (running) {
            connection.hurry();
        }
    }

    public Status status() {
        return connection.status();
    }

    public TrafficLog trafficLog() {
        return trafficLog;
    }

    public int silentClients() {
        return (int) arbiter.nodes().stream().filter(node -> node.client().isSilent()).count();
    }

    public boolean hasAnsweringClient() {
        return silentClients() < arbiter.nodes().size();
    }

    private void dispatch() {
        Flight current = flight;
        if (!running || current != null && current.sentAt != null) {
            return;
        }
        if (current != null) {
            if (connection.prepare()) {
                send(current);
            }
            return;
        }
        Arbiter.Turn turn = arbiter.next(scheduler.now(), trafficLog.usualRoundTrip());
        Node node = turn.node();
        if (node == null) {
            nextTurn.setFor(turn.at());
        } else if (connection.prepare()) {
            give(node, turn.priority());
        }
    }

    private void give(Node node, Priority priority) {
        arbiter.taken(node, priority);
        Transaction transaction = node.client().take(priority);
        if (transaction == null) {
            reconsider();
            return;
        }
        Flight next = new Flight(node, transaction);
        flight = next;
        send(next);
    }

    private void send(Flight current) {
        Transaction transaction = current.transaction;
        if (!connection.isOpen()) {
            release(current);
            transaction.onOutcome().accept(Outcome.NO_CONNECTION);
            return;
        }
        Bytes frame = transaction.protocol().encode(transaction.displayId(), transaction.request());
        receiver.expect(transaction.protocol());
        current.sentAt = scheduler.now();
        connection.send(frame);
        trafficLog.note(LineEvent.Kind.SENT, transaction.protocol(), transaction.displayId(), frame,
                transaction.request(), null);
        deadline.setIn(switch (transaction.waitFor()) {
            case FULL -> current.node.waitOfAtLeast(timeout);
            case PROBE -> current.node.waitOfAtLeast(Instants.min(timeout, PROBE_WAIT));
            case NONE -> UNANSWERED_HOLD;
        });
    }

    private void onReply(Reply reply, Bytes frame) {
        Flight current = flight;
        Outcome outcome = current == null || current.sentAt == null ? null : current.transaction.match(reply);
        if (current == null || outcome == null) {
            trafficLog.note(LineEvent.Kind.STRAY, reply.protocol(), reply.displayId(), frame, null, reply);
            arbiter.nodes().stream().filter(node -> node.displayId() == reply.displayId()).toList()
                    .forEach(node -> node.onStrayReply(reply));
            return;
        }
        Request request = current.transaction.request();
        trafficLog.note(LineEvent.Kind.REPLY, current.transaction.protocol(), current.transaction.displayId(), frame,
                request, reply);
        if (request.isRead() && current.distrusted == null && current.node.distrusts(reply, outcome)) {
            current.distrusted = outcome;
            return;
        }
        Duration roundTrip = release(current);
        trafficLog.noteRoundTrip(roundTrip);
        connection.answered();
        current.node.answered(current.transaction, outcome, roundTrip,
                request.isRead() && reply.protocol().isProvisional(reply));
    }

    private void onDeadline() {
        Flight current = Objects.requireNonNull(flight);
        Transaction transaction = current.transaction;
        Outcome distrusted = current.distrusted;
        Instant sentAt = scheduler.now().minus(release(current));
        if (transaction.waitFor() == Transaction.Wait.NONE) {
            transaction.onOutcome().accept(Outcome.SENT);
        } else if (distrusted != null) {
            connection.answered();
            current.node.settledFor(transaction, distrusted);
        } else {
            trafficLog.note(LineEvent.Kind.TIMEOUT, transaction.protocol(), transaction.displayId(), Bytes.EMPTY,
                    transaction.request(), null);
            // One dead display among living ones says nothing about the connection.
            if (!current.node.client().isSilent() || !hasAnsweringClient()) {
                connection.missed();
            }
            current.node.missed(transaction, sentAt);
        }
    }

    private void onDropped(boolean hadWorked) {
        Flight current = flight;
        if (current != null && current.sentAt != null) {
            if (hadWorked && current.transaction.request().isRead()) {
                // The display closed a used connection just as the request left. Only a read is safe to repeat.
                deadline.cancel();
                current.sentAt = null;
            } else {
                onDeadline();
            }
        }
        reconsider();
    }

    /** Frees the line, and returns how long it was taken. */
    private Duration release(Flight current) {
        flight = null;
        deadline.cancel();
        reconsider();
        Instant sentAt = current.sentAt;
        if (sentAt == null) {
            return Duration.ZERO;
        }
        lastBusy = scheduler.now();
        for (Node node : arbiter.nodes()) {
            Transaction transaction = current.transaction;
            if (transaction.displayId() == node.displayId() || transaction.isBroadcast()) {
                node.pauseFrom(lastBusy, transaction.protocol().pauseAfter(transaction.request()));
            }
        }
        Duration taken = Duration.between(sentAt, lastBusy);
        trafficLog.noteBusy(taken);
        return taken;
    }

    /**
     * Someone who wants turns on the line. The line holds no queue: it asks for a request at the moment it can send
     * one,
     * so nothing goes stale while it waits.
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
}
