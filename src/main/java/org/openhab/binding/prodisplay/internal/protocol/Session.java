package org.openhab.binding.prodisplay.internal.protocol;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;

/**
 * A protocol's login on one TCP connection. It starts only if the display greets, so a display without a login and a
 * serial device server are left plain. It has no I/O and no clock: its {@link Link} sends, encrypts and times it out.
 */
@NonNullByDefault
public interface Session {

    /** The connection, and what its bridge was given to log in with. */
    interface Link {
        Optional<String> pin();

        /** Empty if there is none. */
        String user();

        /** Empty if there is none. */
        String password();

        /** Encrypts all further traffic, and runs the next step once the handshake is done. */
        void startTls(Runnable next);

        void send(Bytes data);

        /** Sends a secret. Unless the display then accepts it, it is held back, since wrong ones lock a display. */
        void sendSecret(Bytes secret);

        /** Requests may be sent from now on. */
        void accept();

        /** The same after this time, unless the login has ended by then. */
        void acceptIn(Duration time);

        /** Closes the connection, and gives the bridge this status. */
        void refuse(Cause cause);
    }

    /** Whether the first request waits for the greeting. If not, a greeting costs a second connection. */
    default boolean expectsGreeting() {
        return true;
    }

    /** What the first bytes of a connection begin with, one character for each. */
    Pattern greeting();

    /** @param firstBytes hold a complete greeting */
    void start(Bytes firstBytes);

    /** Takes all that arrives after the greeting, and returns the part that is for the protocol's decoder. */
    Bytes receive(Bytes data);

    /** Hears that the display has closed the connection before the login was over. */
    default void closedEarly() {
    }

    /** A request's frame as it is sent after the login. */
    default Bytes wrap(Bytes frame) {
        return frame;
    }
}
