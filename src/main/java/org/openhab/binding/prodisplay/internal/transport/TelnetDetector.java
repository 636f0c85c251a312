package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/**
 * Speaks Telnet on a connection whose very first bytes are a Telnet negotiation, and leaves any other one raw. It never
 * asks, because a display would get the question.
 */
@NonNullByDefault
public final class TelnetDetector implements Transport {
    /** How long after connecting a frame with FF waits to learn how it must be sent. Other frames need not know. */
    static final Duration GREETING_TIMEOUT = Duration.ofMillis(250);
    private static final int GREETING_SIZE = 3;

    private final Scheduler scheduler;
    private final Transport tcp;
    private @Nullable Connection connection;
    private boolean wasRaw;

    public TelnetDetector(Scheduler scheduler, Transport tcp) {
        this.scheduler = scheduler;
        this.tcp = tcp;
    }

    @Override
    public void open(Listener listener) {
        close();
        Connection next = new Connection(listener);
        connection = next;
        tcp.open(next);
    }

    @Override
    public Readiness prepareFor(Protocol protocol) {
        return tcp.prepareFor(protocol);
    }

    @Override
    public Optional<Protocol> greeter(List<Protocol> candidates) {
        return tcp.greeter(candidates);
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
        connection = null;
        if (current != null) {
            current.release();
        }
        tcp.close();
    }

    @Override
    public boolean isNetwork() {
        return tcp.isNetwork();
    }

    @Override
    public String name() {
        return tcp.name();
    }

    private final class Connection implements Listener {
        private final Listener listener;
        private final Alarm holding = new Alarm(scheduler, this::release);
        private Instant holdUntil = Instants.LONG_AGO;
        private Bytes held = Bytes.EMPTY;
        private Bytes first = Bytes.EMPTY;
        private boolean decided;
        private @Nullable Telnet telnet;

        Connection(Listener listener) {
            this.listener = listener;
        }

        void send(Bytes frame) {
            Telnet current = telnet;
            if (!held.isEmpty() || scheduler.now().isBefore(holdUntil) && holdsIac(frame)) {
                held = held.plus(frame);
                holding.setFor(holdUntil);
            } else {
                tcp.send(current == null ? frame : current.encode(frame));
            }
        }

        void release() {
            holding.cancel();
            holdUntil = Instants.LONG_AGO;
            Bytes frames = held;
            held = Bytes.EMPTY;
            if (!frames.isEmpty()) {
                send(frames);
            }
        }

        @Override
        public void opened() {
            holdUntil = wasRaw ? Instants.LONG_AGO : scheduler.now().plus(GREETING_TIMEOUT);
            listener.opened();
        }

        @Override
        public void failed(Problem problem) {
            listener.failed(problem);
        }

        @Override
        public void received(Bytes chunk) {
            Bytes data = decided ? decode(chunk) : decide(chunk);
            if (!data.isEmpty()) {
                listener.received(data);
            }
        }

        @Override
        public void closed() {
            holding.cancel();
            listener.closed();
        }

        @Override
        public void closedUnused() {
            holding.cancel();
            listener.closedUnused();
        }

        private Bytes decide(Bytes chunk) {
            Bytes start = first.plus(chunk);
            boolean greeting = Telnet.mayBeGreeting(start);
            if (greeting && start.size() < GREETING_SIZE) {
                first = start;
                return Bytes.EMPTY;
            }
            decided = true;
            wasRaw = !greeting;
            if (greeting) {
                Telnet started = new Telnet(tcp::send);
                telnet = started;
                started.start();
            }
            Bytes data = decode(start);
            release();
            return data;
        }

        private Bytes decode(Bytes chunk) {
            Telnet current = telnet;
            if (current == null) {
                return chunk;
            }
            Bytes data = current.decode(chunk);
            if (current.isViolated()) {
                // The greeting was noise on a raw line.
                telnet = null;
            }
            return data;
        }

        private boolean holdsIac(Bytes frame) {
            return IntStream.range(0, frame.size()).anyMatch(i -> frame.at(i) == Telnet.IAC);
        }
    }
}
