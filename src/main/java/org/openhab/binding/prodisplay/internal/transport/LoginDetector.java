package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Login;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs in with TLS and a PIN on a connection whose very first bytes are a login's greeting, and leaves any other one
 * plain. A connection with a login counts as open only once the PIN is accepted.
 */
@NonNullByDefault
public final class LoginDetector implements Transport {
    /** For the handshake, and again for the verdict. Generous, since a PIN without a verdict is not sent again. */
    static final Duration LOGIN_TIMEOUT = Duration.ofSeconds(10);
    /** How long a display is left alone that wants a PIN when there is none. It may then have stopped wanting one. */
    static final Duration PAUSE_WITHOUT_PIN = Duration.ofMinutes(1);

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

    private enum Phase {
        DIALLING,
        AWAITING_GREETING,
        /** Open and plain, but a greeting may still come. */
        PRESUMED_PLAIN,
        PLAIN,
        HANDSHAKE,
        AWAITING_VERDICT,
        LOGGED_IN,
        ENDED
    }

    private final Logger logger = LoggerFactory.getLogger(LoginDetector.class);
    private final Scheduler scheduler;
    private final Transport tcp;
    private final Login login;
    private final @Nullable Pin pin;
    private final PinGuard guard;
    private @Nullable Connection connection;
    private LastStart lastStart = LastStart.UNKNOWN;
    private Instant pausedUntil = Instants.LONG_AGO;

    public LoginDetector(Scheduler scheduler, Transport tcp, Login login, Optional<Pin> pin, PinGuard guard) {
        this.scheduler = scheduler;
        this.tcp = tcp;
        this.login = login;
        this.pin = pin.isPresent() ? pin.get() : null;
        this.guard = guard;
    }

    @Override
    public void open(Listener listener) {
        close();
        Connection next = new Connection(listener);
        connection = next;
        Problem refusal = scheduler.now().isBefore(pausedUntil) ? problem(Cause.PIN_MISSING)
                : guard.refusalOf(name(), pin);
        if (refusal == null) {
            tcp.open(next);
        } else {
            scheduler.execute(() -> next.failed(refusal));
        }
    }

    @Override
    public void send(Bytes frame) {
        Connection current = connection;
        if (current != null) {
            current.send(frame);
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

    private Problem problem(Cause cause) {
        return Problem.of(cause, name());
    }

    private final class Connection implements Listener {
        private final Listener listener;
        private final Alarm timeout = new Alarm(scheduler, this::waitedInVain);
        private Phase phase = Phase.DIALLING;
        /** The greeting or the verdict, as far as it has come. */
        private Bytes heard = Bytes.EMPTY;
        private @Nullable Tls tls;

        Connection(Listener listener) {
            this.listener = listener;
        }

        void send(Bytes frame) {
            if (phase == Phase.LOGGED_IN) {
                Objects.requireNonNull(tls).send(frame);
            } else if (phase == Phase.PLAIN || phase == Phase.PRESUMED_PLAIN) {
                tcp.send(frame);
            }
        }

        void end() {
            Tls session = tls;
            if (session != null) {
                session.close();
            }
            tls = null;
            phase = Phase.ENDED;
            timeout.cancel();
            tcp.close();
        }

        @Override
        public void opened() {
            if (pin == null && lastStart != LastStart.GREETS) {
                presumePlain();
            } else {
                phase = Phase.AWAITING_GREETING;
                timeout.setIn(lastStart.timeout);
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
            Tls session = tls;
            if (session != null) {
                decrypt(session, chunk);
            } else if (phase == Phase.PLAIN) {
                listener.received(chunk);
            } else {
                lookForGreeting(chunk);
            }
        }

        @Override
        public void closed() {
            lose("the connection was closed");
        }

        private void presumePlain() {
            timeout.cancel();
            phase = Phase.PRESUMED_PLAIN;
            listener.opened();
            if (phase != Phase.ENDED && !heard.isEmpty()) {
                listener.received(heard);
            }
        }

        private void lookForGreeting(Bytes chunk) {
            Bytes greeting = login.greeting();
            Bytes start = heard.plus(chunk);
            int size = Math.min(start.size(), greeting.size());
            boolean fits = start.slice(0, size).equals(greeting.slice(0, size));
            if (fits && size == greeting.size()) {
                greeted();
                return;
            }
            if (!fits && phase == Phase.AWAITING_GREETING) {
                presumePlain();
            }
            heard = start;
            if (phase == Phase.PRESUMED_PLAIN) {
                if (!fits) {
                    phase = Phase.PLAIN;
                    lastStart = LastStart.PLAIN;
                }
                // Even what may yet become a greeting, so that no reply waits.
                listener.received(chunk);
            }
        }

        private void greeted() {
            lastStart = LastStart.GREETS;
            if (pin == null) {
                pausedUntil = scheduler.now().plus(PAUSE_WITHOUT_PIN);
            }
            if (phase == Phase.PRESUMED_PLAIN) {
                // What has left in plain would be read as a part of the login, so that needs a new connection.
                end();
                listener.closedUnused();
            } else if (pin == null) {
                failed(problem(Cause.PIN_MISSING));
            } else {
                phase = Phase.HANDSHAKE;
                heard = Bytes.EMPTY;
                timeout.setIn(LOGIN_TIMEOUT);
                Tls session = new Tls(AnyCertificate.clientEngine(), tcp::send);
                tls = session;
                session.start();
                loseIfOver(session);
            }
        }

        private void decrypt(Tls session, Bytes chunk) {
            Bytes data = session.receive(chunk);
            if (phase == Phase.HANDSHAKE && session.isEstablished() && session.ending() == null) {
                sendPin(session);
            } else if (phase == Phase.AWAITING_VERDICT) {
                heard = heard.plus(data);
                judge();
            } else if (phase == Phase.LOGGED_IN && !data.isEmpty()) {
                listener.received(data);
            }
            loseIfOver(session);
        }

        private void sendPin(Tls session) {
            // Beforehand, so that every way of ending without a verdict counts as an attempt.
            guard.forbid(problem(Cause.PIN_UNCONFIRMED));
            phase = Phase.AWAITING_VERDICT;
            timeout.setIn(LOGIN_TIMEOUT);
            session.send(Objects.requireNonNull(pin).encodeFor(login));
        }

        private void judge() {
            switch (login.verdict(heard)) {
                case ACCEPTED -> {
                    guard.allow();
                    timeout.cancel();
                    phase = Phase.LOGGED_IN;
                    logger.debug("Logged in to {}", name());
                    listener.opened();
                }
                case WRONG -> refuse(Cause.PIN_WRONG);
                case BLOCKED -> refuse(Cause.PIN_BLOCKED);
                // The answer is not quoted, since it might repeat the PIN.
                case NOT_UNDERSTOOD -> refuse(Cause.PIN_UNCONFIRMED);
                default -> {
                    // More is to come.
                }
            }
        }

        private void refuse(Cause cause) {
            guard.forbid(problem(cause));
            failed(problem(cause));
        }

        private void waitedInVain() {
            if (phase == Phase.AWAITING_GREETING) {
                presumePlain();
            } else {
                lose("no answer");
            }
        }

        private void loseIfOver(Tls session) {
            String ending = session.ending();
            if (ending != null && phase != Phase.ENDED) {
                logger.debug("The TLS session with {} has ended: {}", name(), ending);
                lose(ending);
            }
        }

        private void lose(String reason) {
            if (phase == Phase.AWAITING_GREETING) {
                // The line knows what to make of a connection that closes at once.
                presumePlain();
            }
            if (phase == Phase.HANDSHAKE) {
                failed(Problem.of(Cause.TLS_FAILED, name(), reason));
            } else if (phase == Phase.AWAITING_VERDICT) {
                refuse(Cause.PIN_UNCONFIRMED);
            } else if (phase != Phase.ENDED) {
                end();
                listener.closed();
            }
        }
    }
}
