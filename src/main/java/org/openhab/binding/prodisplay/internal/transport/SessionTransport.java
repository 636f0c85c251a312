package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Session;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the {@link Session} of the protocol that is spoken on a TCP connection. A connection with a login counts as open
 * only once that is accepted. A protocol whose greeting has come keeps the port, and its login then carries the probes
 * of other protocols too.
 */
@NonNullByDefault
public final class SessionTransport implements Transport {
    /** For the handshake, and again for the verdict. Generous, since a PIN without a verdict is held back. */
    static final Duration LOGIN_TIMEOUT = Duration.ofSeconds(10);
    private static final int MAX_GREETING = 256;

    /** How the far end last began, which decides how long its greeting is waited for. */
    enum LastStart {
        UNKNOWN(Duration.ofSeconds(2)),
        PLAIN(Duration.ofMillis(250)),
        GREETS(Duration.ofSeconds(5));

        final Duration timeout;

        LastStart(Duration timeout) {
            this.timeout = timeout;
        }
    }

    private enum Greeting {
        ABSENT,
        INCOMPLETE,
        COMPLETE
    }

    private enum Phase {
        DIALLING,
        AWAITING_GREETING,
        /** Open without a login, though a greeting may still come. */
        PLAIN,
        HANDSHAKE,
        LOGGING_IN,
        LOGGED_IN,
        ENDED
    }

    private final Logger logger = LoggerFactory.getLogger(SessionTransport.class);
    private final Scheduler scheduler;
    private final Transport tcp;
    private final Credentials credentials;
    private final LoginGuard guard;
    /** The latest one, also after its end. */
    private @Nullable Connection connection;
    private Optional<Protocol> spoken = Optional.empty();
    private LastStart lastStart = LastStart.UNKNOWN;

    public SessionTransport(Scheduler scheduler, Transport tcp, Credentials credentials, LoginGuard guard) {
        this.scheduler = scheduler;
        this.tcp = tcp;
        this.credentials = credentials;
        this.guard = guard;
    }

    @Override
    public void open(Listener listener) {
        close();
        Connection next = new Connection(listener);
        connection = next;
        spoken.ifPresent(next::adopt);
        guard.refusalOf(name(), credentials, scheduler.now())
                .ifPresentOrElse(refusal -> scheduler.execute(() -> next.failed(refusal)), () -> tcp.open(next));
    }

    @Override
    public Readiness prepareFor(Protocol protocol) {
        if (lastStart == LastStart.GREETS || spoken.equals(Optional.of(protocol))) {
            return Readiness.READY;
        }
        spoken = Optional.of(protocol);
        Connection current = connection;
        return current != null && current.adopt(protocol) ? current.restart() : Readiness.READY;
    }

    @Override
    public Optional<Protocol> greeter(List<Protocol> candidates) {
        Connection current = connection;
        if (lastStart == LastStart.GREETS) {
            return spoken.filter(candidates::contains);
        }
        return candidates.stream().filter(protocol -> current != null && current.beganAs(protocol)).findFirst();
    }

    @Override
    public void send(Bytes frame) {
        Connection current = connection;
        if (current != null) {
            current.sendRequest(frame);
        }
    }

    @Override
    public void close() {
        Connection current = connection;
        if (current != null) {
            current.end();
        }
    }

    @Override
    public boolean isNetwork() {
        return tcp.isNetwork();
    }

    @Override
    public String name() {
        return tcp.name();
    }

    private final class Connection implements Listener, Session.Link {
        private final Listener listener;
        private final Alarm timeout = new Alarm(scheduler, this::onTimeout);
        private Phase phase = Phase.DIALLING;
        private Optional<Protocol> owner = Optional.empty();
        private Optional<Session> session = Optional.empty();
        private Bytes firstBytes = Bytes.EMPTY;
        /** Whether a request has left in plain, which a login would take for a part of itself. */
        private boolean used;
        private @Nullable Tls tls;
        private Runnable afterHandshake = this::accept;
        private boolean silenceAccepts;

        Connection(Listener listener) {
            this.listener = listener;
        }

        /** Returns whether the protocol has a login. If not, the earlier session still looks out for its greeting. */
        boolean adopt(Protocol protocol) {
            Optional<Session> own = protocol.openSession(this);
            if (own.isPresent()) {
                owner = Optional.of(protocol);
                session = own;
            }
            return own.isPresent();
        }

        boolean beganAs(Protocol protocol) {
            return protocol.openSession(this).filter(own -> greetingOf(own) == Greeting.COMPLETE).isPresent();
        }

        /** Lets a session that was adopted after the connection had opened begin as it would have then. */
        Readiness restart() {
            Greeting greeting = findGreeting();
            if (phase != Phase.PLAIN || used) {
                return greeting == Greeting.COMPLETE ? Readiness.NEEDS_NEW_CONNECTION : Readiness.READY;
            }
            if (greeting == Greeting.ABSENT || greeting == Greeting.INCOMPLETE && !expectsGreeting()) {
                return Readiness.READY;
            }
            awaitGreeting();
            scheduler.execute(() -> received(Bytes.EMPTY));
            return Readiness.LOGGING_IN;
        }

        void sendRequest(Bytes frame) {
            if (phase == Phase.LOGGED_IN) {
                send(session.orElseThrow().wrap(frame));
            } else if (phase == Phase.PLAIN) {
                used = true;
                send(frame);
            }
        }

        void end() {
            Tls encrypted = tls;
            if (encrypted != null) {
                encrypted.close();
            }
            tls = null;
            phase = Phase.ENDED;
            timeout.cancel();
            tcp.close();
        }

        @Override
        public void opened() {
            if (expectsGreeting()) {
                awaitGreeting();
            } else {
                openPlain();
            }
        }

        @Override
        public void failed(Problem problem) {
            if (phase != Phase.ENDED) {
                end();
                listener.failed(problem);
            }
        }

        @Override
        public void received(Bytes chunk) {
            Tls encrypted = tls;
            if (encrypted != null) {
                decrypt(encrypted, chunk);
            } else if (phase == Phase.AWAITING_GREETING || phase == Phase.PLAIN) {
                lookForGreeting(chunk);
            } else {
                deliver(chunk);
            }
        }

        @Override
        public void closed() {
            if (phase == Phase.LOGGING_IN) {
                session.orElseThrow().closedEarly();
            }
            lose("the connection was closed");
        }

        @Override
        public Optional<String> pin() {
            return credentials.pin();
        }

        @Override
        public String user() {
            return credentials.user();
        }

        @Override
        public String password() {
            return credentials.password();
        }

        @Override
        public void startTls(Runnable next) {
            phase = Phase.HANDSHAKE;
            afterHandshake = next;
            Tls encrypted = new Tls(AnyCertificate.clientEngine(), tcp::send);
            tls = encrypted;
            encrypted.start();
            loseIfOver(encrypted);
        }

        @Override
        public void send(Bytes data) {
            Tls encrypted = tls;
            if (encrypted == null) {
                tcp.send(data);
            } else {
                encrypted.send(data);
            }
        }

        @Override
        public void sendSecret(Bytes secret) {
            // Beforehand, so that every way of ending without a verdict counts as an attempt.
            guard.noteSent(scheduler.now());
            timeout.setIn(LOGIN_TIMEOUT);
            send(secret);
        }

        @Override
        public void accept() {
            guard.noteAccepted();
            timeout.cancel();
            phase = Phase.LOGGED_IN;
            logger.debug("Logged in to {}", name());
            listener.opened();
        }

        @Override
        public void acceptIn(Duration time) {
            silenceAccepts = true;
            timeout.setIn(time);
        }

        @Override
        public void refuse(Cause cause) {
            guard.noteRefused(cause, scheduler.now());
            failed(Problem.of(cause, name()));
        }

        private boolean expectsGreeting() {
            return lastStart == LastStart.GREETS || session.filter(Session::expectsGreeting).isPresent();
        }

        private void awaitGreeting() {
            phase = Phase.AWAITING_GREETING;
            timeout.setIn(lastStart.timeout);
        }

        private void openPlain() {
            timeout.cancel();
            phase = Phase.PLAIN;
            listener.opened();
            if (phase != Phase.ENDED && !firstBytes.isEmpty()) {
                listener.received(firstBytes);
            }
        }

        private void lookForGreeting(Bytes chunk) {
            if (firstBytes.size() < MAX_GREETING) {
                firstBytes = firstBytes.plus(chunk);
            }
            Greeting greeting = findGreeting();
            if (greeting == Greeting.COMPLETE && phase == Phase.PLAIN) {
                end();
                listener.closedUnused();
            } else if (greeting == Greeting.COMPLETE) {
                phase = Phase.LOGGING_IN;
                timeout.setIn(LOGIN_TIMEOUT);
                session.orElseThrow().start(firstBytes);
            } else if (phase == Phase.PLAIN) {
                // Even what may yet become a greeting, so that no reply waits.
                listener.received(chunk);
            } else if (greeting == Greeting.ABSENT || firstBytes.size() >= MAX_GREETING) {
                openPlain();
            }
        }

        /** Also notes the result for the next connection. */
        private Greeting findGreeting() {
            Greeting greeting = session.isPresent() ? greetingOf(session.get()) : Greeting.INCOMPLETE;
            if (greeting == Greeting.COMPLETE) {
                lastStart = LastStart.GREETS;
                spoken = owner;
            } else if (greeting == Greeting.ABSENT) {
                lastStart = LastStart.PLAIN;
            }
            return greeting;
        }

        private Greeting greetingOf(Session candidate) {
            Matcher greeting = candidate.greeting().matcher(firstBytes.latin1());
            return greeting.lookingAt() ? Greeting.COMPLETE : greeting.hitEnd() ? Greeting.INCOMPLETE : Greeting.ABSENT;
        }

        private void decrypt(Tls encrypted, Bytes chunk) {
            Bytes data = encrypted.receive(chunk);
            if (phase == Phase.HANDSHAKE && encrypted.isEstablished() && encrypted.ending() == null) {
                phase = Phase.LOGGING_IN;
                afterHandshake.run();
            } else {
                deliver(data);
            }
            loseIfOver(encrypted);
        }

        private void deliver(Bytes data) {
            Bytes replies = phase == Phase.LOGGING_IN || phase == Phase.LOGGED_IN ? session.orElseThrow().receive(data)
                    : Bytes.EMPTY;
            if (phase == Phase.LOGGED_IN && !replies.isEmpty()) {
                listener.received(replies);
            }
        }

        private void onTimeout() {
            if (phase == Phase.AWAITING_GREETING) {
                openPlain();
            } else if (silenceAccepts) {
                accept();
            } else {
                lose("no answer");
            }
        }

        private void loseIfOver(Tls encrypted) {
            String ending = encrypted.ending();
            if (ending != null && phase != Phase.ENDED) {
                logger.debug("The TLS session with {} has ended: {}", name(), ending);
                lose(ending);
            }
        }

        private void lose(String reason) {
            if (phase == Phase.AWAITING_GREETING) {
                // The line knows what to make of a connection that closes at once.
                openPlain();
            }
            if (phase == Phase.HANDSHAKE) {
                failed(Problem.of(Cause.TLS_FAILED, name(), reason));
            } else if (phase == Phase.LOGGING_IN) {
                failed(guard.refusalOf(name(), credentials, scheduler.now())
                        .orElseGet(() -> Problem.of(Cause.CONNECTION_CLOSED, name())));
            } else if (phase != Phase.ENDED) {
                end();
                listener.closed();
            }
        }
    }
}
