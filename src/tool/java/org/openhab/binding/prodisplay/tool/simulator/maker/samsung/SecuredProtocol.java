package org.openhab.binding.prodisplay.tool.simulator.maker.samsung;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.transport.Tls;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;
import org.openhab.binding.prodisplay.tool.simulator.wire.SelfSigned;

/**
 * The lock that Samsung's Secured Protocol puts on a LAN port. No source says how many wrong PINs block it, or for how
 * long: here it is three in a row, and for good.
 */
@NonNullByDefault
public final class SecuredProtocol implements PortLock {
    private static final int WRONG_PINS_UNTIL_BLOCKED = 3;

    private final SelfSigned key = new SelfSigned();
    private final AtomicInteger attempts = new AtomicInteger();
    private final Bytes pin;
    private int wrongInARow;

    public SecuredProtocol(String pin) {
        this.pin = Bytes.ascii(pin);
    }

    /** How many PINs have arrived, right or wrong. */
    public int attempts() {
        return attempts.get();
    }

    @Override
    public Session accept(Connection.Peer client, Consumer<Bytes> requests, Timeline timeline, Faults faults) {
        TlsSession session = new TlsSession(client, requests, faults);
        if (faults.strikes(Fault.GREETING_LATE)) {
            timeline.after(faults.duration(Fault.GREETING_LATE), session::greet);
        } else {
            session.greet();
        }
        return session;
    }

    private String checkPin(Bytes given) {
        attempts.incrementAndGet();
        if (wrongInARow >= WRONG_PINS_UNTIL_BLOCKED) {
            return "FAIL:0x02";
        }
        wrongInARow = given.equals(pin) ? 0 : wrongInARow + 1;
        return wrongInARow == 0 ? "PASS" : "FAIL:0x01";
    }

    /** The display's end of one connection. */
    private final class TlsSession implements Session {
        private final Connection.Peer client;
        private final Consumer<Bytes> requests;
        private final Faults faults;
        private final Tls tls;
        /** What came before the greeting waits in the socket, and then spoils the handshake. */
        private Bytes early = Bytes.EMPTY;
        private boolean greeted;
        private boolean loggedIn;

        TlsSession(Connection.Peer client, Consumer<Bytes> requests, Faults faults) {
            this.client = client;
            this.requests = requests;
            this.faults = faults;
            tls = new Tls(key.serverEngine(), client::write);
        }

        @Override
        public void receive(Bytes chunk) {
            if (!greeted) {
                early = early.plus(chunk);
                return;
            }
            Bytes data = tls.receive(chunk);
            if (!data.isEmpty() && loggedIn) {
                requests.accept(data);
            } else if (!data.isEmpty()) {
                logIn(data);
            }
            if (tls.ending() != null) {
                client.hangUp();
            }
        }

        @Override
        public void send(Bytes reply) {
            if (loggedIn) {
                tls.send(reply);
            }
        }

        private void greet() {
            greeted = true;
            client.write(Bytes.ascii("MDCSTART<<TLS>>"));
            tls.start();
            receive(early);
        }

        /** The PIN has no end mark, so it is whatever comes in one piece. */
        private void logIn(Bytes given) {
            String verdict = checkPin(given);
            if (faults.strikes(Fault.VERDICT_LOST)) {
                client.hangUp();
                return;
            }
            tls.send(Bytes.ascii("MDCAUTH<<" + verdict + ">>"));
            loggedIn = "PASS".equals(verdict);
            if (!loggedIn) {
                tls.close();
            }
        }
    }
}
