package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/** A simulated chain's end of one connection, with the faults that connections have. */
@NonNullByDefault
public final class Connection {
    private static final Bytes PORT_IN_USE = Bytes.ascii("Port already in use\r\n");

    private final Host chain;
    private final Timeline timeline;
    private final Faults faults;
    private final Peer peer;
    private final boolean isNetwork;
    private final Map<RequestParser, RequestBuffer> buffers = new HashMap<>();
    private final Instant openedAt;
    private Instant lastUsed;
    private Bytes held = Bytes.EMPTY;
    private long deliveries;
    private boolean open = true;
    private boolean silent;
    private boolean watchingIdleness;

    /** The binding's end, or the socket or pty that leads to it. */
    public interface Peer {
        void write(Bytes bytes);

        void hangUp();
    }

    /** The chain's side. */
    public interface Host {
        void received(Bytes chunk, Connection from);

        void closed(Connection connection);
    }

    public Connection(Host chain, Peer peer, Timeline timeline, Faults faults, boolean isNetwork) {
        this.chain = chain;
        this.peer = peer;
        this.timeline = timeline;
        this.faults = faults;
        this.isNetwork = isNetwork;
        openedAt = timeline.now();
        lastUsed = openedAt;
    }

    /** The peer hears nothing before this has returned. */
    public void start() {
        if (isNetwork && faults.strikes(Fault.CLOSED_AT_ONCE)) {
            goSilent();
            timeline.soon(() -> {
                if (open) {
                    peer.write(PORT_IN_USE);
                    hangUp();
                }
            });
        }
    }

    /** Takes bytes from the peer. */
    public void receive(Bytes chunk) {
        synchronized (timeline) {
            lastUsed = timeline.now();
            if (!isNetwork && faults.strikes(Fault.ADAPTER_UNPLUGGED)) {
                timeline.soon(this::hangUp);
                return;
            }
            if (isNetwork && (faults.strikes(Fault.HALF_OPEN) || isIgnoredAsOld())) {
                goSilent();
            }
            if (open && !silent) {
                chain.received(chunk, this);
            }
        }
    }

    /** The sink gets each request that this parser finds, and how many bytes of the chunk it took to complete it. */
    public void parse(RequestParser parser, Bytes chunk, ObjIntConsumer<RequestFrame> sink) {
        Objects.requireNonNull(buffers.computeIfAbsent(parser, RequestBuffer::new)).feed(chunk, timeline.now(), sink);
    }

    /** The peer has closed its end. */
    public void close() {
        synchronized (timeline) {
            open = false;
            chain.closed(this);
        }
    }

    public void hangUp() {
        if (open) {
            close();
            peer.hangUp();
        }
    }

    public void goSilent() {
        silent = true;
    }

    public boolean isOpen() {
        return open;
    }

    public void deliver(Burst burst) {
        // Only one reply waits at a time, or none would ever arrive while requests keep coming.
        boolean waits = !burst.hold().isZero() && held.isEmpty();
        held = held.plus(burst.bytes());
        if (!waits) {
            flush(burst.endsReply());
            return;
        }
        long deliveriesNow = deliveries;
        timeline.after(burst.hold(), () -> {
            if (deliveries == deliveriesNow) {
                flush(true);
            }
        });
    }

    public void watchIdleness() {
        if (open && !watchingIdleness && isNetwork && faults.isOn(Fault.CLOSED_WHEN_IDLE)) {
            watchingIdleness = true;
            Instant seen = lastUsed;
            timeline.at(seen.plus(faults.duration(Fault.CLOSED_WHEN_IDLE)), () -> checkIdleness(seen));
        }
    }

    private void checkIdleness(Instant seen) {
        watchingIdleness = false;
        if (lastUsed.equals(seen)) {
            lastUsed = timeline.now();
            if (!silent && faults.strikes(Fault.CLOSED_WHEN_IDLE)) {
                hangUp();
            }
        }
        watchIdleness();
    }

    private void flush(boolean endsReply) {
        Bytes bytes = held;
        held = Bytes.EMPTY;
        deliveries++;
        if (open && !silent) {
            boolean closes = endsReply && isNetwork && faults.strikes(Fault.CLOSED_AFTER_REPLY);
            // As on a real socket, what the peer sends in return for this reply is already too late.
            silent = closes;
            peer.write(bytes);
            if (closes) {
                hangUp();
            }
        }
    }

    private boolean isIgnoredAsOld() {
        return !lastUsed.isBefore(openedAt.plus(faults.duration(Fault.OLD_CONNECTION_IGNORED)))
                && faults.strikes(Fault.OLD_CONNECTION_IGNORED);
    }
}
