package org.openhab.binding.prodisplay.internal.transport;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/**
 * A way to exchange bytes with displays, which can be opened again after it has closed. No method blocks. All calls,
 * in both directions, are made on the scheduler's thread.
 */
@NonNullByDefault
public interface Transport {

    /** Hears of one attempt to open, never from within a call to the transport, and nothing after {@link #close}. */
    interface Listener {
        void opened();

        /** The attempt failed or timed out, and the transport is closed. */
        void failed(Problem problem);

        void received(Bytes chunk);

        /** The far end closed the open connection, or the device vanished. The transport is closed. */
        void closed();

        /**
         * The far end has acted on nothing that was sent on this connection, and another attempt to open will deal with
         * the reason. The transport is closed.
         */
        default void closedUnused() {
            closed();
        }
    }

    /** What has to happen before a protocol can be spoken. */
    enum Readiness {
        READY,
        /** A login has begun on the open connection. The listener hears its end as that of an attempt to open. */
        LOGGING_IN,
        /** The latest connection began with this protocol's greeting, but has been used or closed since. */
        NEEDS_NEW_CONNECTION
    }

    void open(Listener listener);

    /** Names the protocol of the next request. Called while the transport is open or closed, never while it opens. */
    default Readiness prepareFor(Protocol protocol) {
        return Readiness.READY;
    }

    /** The one among these protocols whose greeting the far end has begun a connection with. */
    default Optional<Protocol> greeter(List<Protocol> candidates) {
        return Optional.empty();
    }

    /** Sends a frame on the open transport. A failure is reported as {@link Listener#closed}. */
    void send(Bytes frame);

    /** Releases the socket or port, or gives up the attempt to open it. Does nothing if closed. */
    void close();

    /** True for TCP, where a connection can go stale and a new one is cheap. */
    boolean isNetwork();

    /** Empty where this end does not set the speed of the wire. */
    default OptionalInt baudRate() {
        return OptionalInt.empty();
    }

    /** Takes effect when the transport is next opened. Only for one that has a baud rate. */
    default void setBaudRate(int baudRate) {
        throw new UnsupportedOperationException(name() + " has no baud rate");
    }

    /** The port or {@code host:port}, for messages. */
    String name();
}
