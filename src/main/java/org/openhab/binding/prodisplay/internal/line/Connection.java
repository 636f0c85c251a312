package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a transport open: reopens it on demand, backs off while that fails, and replaces a stale connection. */
@NonNullByDefault
final class Connection implements Transport.Listener {
    private static final Duration SECOND_CHANCE = Duration.ofMillis(250);
    private static final Duration MIN_BACK_OFF = Duration.ofSeconds(1);
    private static final Duration MAX_BACK_OFF = Duration.ofSeconds(8);
    /** A connection that has never carried a reply gets this long, since its display may be slow rather than deaf. */
    private static final Duration UNPROVEN_LIFE = Duration.ofSeconds(8);
    private static final Duration UNPROVEN_LIFE_OF_A_PORT = Duration.ofSeconds(30);
    private static final Duration SINGLE_USE_SPELL = Duration.ofMinutes(10);
    private static final int MISSES_UNTIL_STALE = 2;
    private static final int SIGHTINGS_UNTIL_SINGLE_USE = 2;

    private enum State {
        CLOSED,
        OPENING,
        /** Between a first failure and the second chance, which is too early to tell anyone. */
        PAUSED,
        OPEN
    }

    private final Logger logger = LoggerFactory.getLogger(Connection.class);
    private final Transport transport;
    private final Scheduler scheduler;
    private final Line line;
    private final Runnable onStatusChange;
    private final Alarm retry;
    private final Alarm proven;

    private State state = State.CLOSED;
    private Status status = Status.UNKNOWN;
    private int failures;
    private Instant failedAt = Instants.LONG_AGO;
    private Instant retryAt = Instants.LONG_AGO;
    private Instant openedAt = Instants.LONG_AGO;
    private int answers;
    private int misses;
    private int closedAtOnce;
    private boolean heardBytes;
    private boolean used;
    private boolean closesAfterReply;
    private int singleUseSightings;
    private Instant singleUseUntil = Instants.LONG_AGO;

    Connection(Transport transport, Scheduler scheduler, Line line, Runnable onStatusChange) {
        this.transport = transport;
        this.scheduler = scheduler;
        this.line = line;
        this.onStatusChange = onStatusChange;
        retry = new Alarm(scheduler, this::open);
        proven = new Alarm(scheduler, this::prove);
    }

    Status status() {
        return status;
    }

    boolean isOpen() {
        return state == State.OPEN;
    }

    /** Gets ready for a request. Returns false while that is under way; if true, the link is open or given up on. */
    boolean prepare() {
        Instant now = scheduler.now();
        if (state == State.OPEN && (closesAfterReply && used || answers > 0 && now.isBefore(singleUseUntil))) {
            close();
        }
        if (state == State.CLOSED && !now.isBefore(retryAt)) {
            open();
        }
        return state == State.OPEN || state == State.CLOSED;
    }

    /** Goes on from {@link #prepare} once the request's protocol is known, which may have to log in first. */
    boolean prepareFor(Protocol protocol) {
        Transport.Readiness readiness = transport.prepareFor(protocol);
        closesAfterReply = protocol.closesAfterReply() && transport.greeter(List.of(protocol)).isPresent();
        if (readiness == Transport.Readiness.LOGGING_IN) {
            state = State.OPENING;
        } else if (readiness == Transport.Readiness.NEEDS_NEW_CONNECTION) {
            closedAtOnce = 0;
            open();
        }
        return state != State.OPENING;
    }

    /** Whether the far end sent something and hung up, as a display does that wants another protocol's login. */
    boolean wasTurnedAway() {
        return closedAtOnce > 0 && heardBytes;
    }

    /** Cuts the back-off short, because a user is waiting. */
    void reconnectSoon() {
        if (state == State.CLOSED && scheduler.now().isBefore(retryAt)) {
            retryAt(failedAt.plus(MIN_BACK_OFF));
        }
    }

    void send(Bytes frame) {
        used = true;
        transport.send(frame);
    }

    void answered() {
        answers++;
        misses = 0;
        failures = 0;
        prove();
    }

    /**
     * A half-open connection, or a serial port whose settings another program has changed, looks like a silent display.
     * Only opening it again tells them apart.
     */
    void missed(Instant sentAt) {
        if (isOpen() && !sentAt.isBefore(openedAt) && ++misses >= MISSES_UNTIL_STALE
                && (answers > 0 || isOlderThan(transport.isNetwork() ? UNPROVEN_LIFE : UNPROVEN_LIFE_OF_A_PORT))) {
            logger.debug("Reopening the silent connection to {}", transport.name());
            noteHowItEnded();
            close();
            // At once, since a slow display's reply may still be on its way.
            open();
        }
    }

    void close() {
        retry.cancel();
        proven.cancel();
        transport.close();
        state = State.CLOSED;
    }

    private void open() {
        retry.cancel();
        state = State.OPENING;
        transport.open(this);
    }

    @Override
    public void opened() {
        state = State.OPEN;
        openedAt = scheduler.now();
        heardBytes = false;
        used = false;
        answers = 0;
        misses = 0;
        // A password may be checked with each request, so that only an answer shows it to be right by now.
        if (closedAtOnce > 0) {
            proven.setIn(MIN_BACK_OFF);
        } else if (!status.isCausedBy(Cause.PASSWORD_WRONG)) {
            setStatus(Status.ONLINE);
        }
        line.onAttemptEnded();
    }

    private void prove() {
        closedAtOnce = 0;
        proven.cancel();
        setStatus(Status.ONLINE);
    }

    @Override
    public void failed(Problem problem) {
        backOff();
        // Refusals and timeouts alternate while a display boots; the first of them stays the status.
        boolean sameTrouble = status.isCausedBy(Cause.Kind.PEER) && problem.cause().kind() == Cause.Kind.PEER
                && closedAtOnce == 0;
        closedAtOnce = 0;
        if (state == State.CLOSED && !sameTrouble) {
            setStatus(Status.offline(problem));
        }
        line.onAttemptEnded();
    }

    @Override
    public void received(Bytes chunk) {
        heardBytes = true;
        line.onChunk(chunk);
    }

    @Override
    public void closed() {
        state = State.CLOSED;
        noteHowItEnded();
        boolean rejected = answers == 0 && !isOlderThan(MIN_BACK_OFF);
        if (!rejected) {
            failures = 0;
        }
        if (rejected || !transport.isNetwork()) {
            backOff();
        }
        proven.cancel();
        if (rejected && transport.isNetwork() && ++closedAtOnce > 1) {
            setStatus(Status.offline(Problem.of(Cause.CONNECTION_CLOSED, transport.name())));
        }
        // A display may close a used connection just as a request leaves. Only a read is safe to repeat then.
        line.onDropped(request -> answers > 0 && request.isRead());
    }

    @Override
    public void closedUnused() {
        proven.cancel();
        open();
        line.onDropped(request -> true);
    }

    /** Some displays close or ignore a connection after one reply. A new one for each request then loses nothing. */
    private void noteHowItEnded() {
        if (answers > 1) {
            singleUseSightings = 0;
        } else if (answers == 1 && transport.isNetwork() && ++singleUseSightings >= SIGHTINGS_UNTIL_SINGLE_USE) {
            singleUseUntil = scheduler.now().plus(SINGLE_USE_SPELL);
        }
    }

    private void backOff() {
        failures++;
        failedAt = scheduler.now();
        boolean secondChance = failures == 1 && status.isOnline();
        state = secondChance ? State.PAUSED : State.CLOSED;
        Duration doubled = MIN_BACK_OFF.multipliedBy(1L << Math.min(failures - 1, 10));
        retryAt(failedAt.plus(secondChance ? SECOND_CHANCE : Instants.min(doubled, MAX_BACK_OFF)));
    }

    private void retryAt(Instant when) {
        retryAt = when;
        retry.setFor(when);
    }

    private boolean isOlderThan(Duration age) {
        return scheduler.now().isAfter(openedAt.plus(age));
    }

    private void setStatus(Status changed) {
        if (!changed.equals(status)) {
            logger.debug("{} is {} {}", transport.name(), changed.state(), changed.text());
            status = changed;
            onStatusChange.run();
        }
    }
}
