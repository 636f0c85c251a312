package org.openhab.binding.prodisplay.tool.simulator;

import java.time.Duration;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;

/** A transport to a simulated chain on the same scheduler, which fails in the ways that the real ones do. */
@NonNullByDefault
final class MemoryTransport implements Transport {
    private static final String HOST = "simulated.invalid";

    private final SimulatedChain chain;
    private final Timeline timeline;
    private @Nullable Connection connection;
    private long closings;
    private int baudRate = 9600;

    MemoryTransport(SimulatedChain chain) {
        this.chain = chain;
        timeline = chain.timeline();
    }

    @Override
    public void open(Listener listener) {
        close();
        unlessClosedAfter(Duration.ZERO, () -> attempt(listener));
    }

    @Override
    public void send(Bytes frame) {
        Connection current = connection;
        if (current != null && (isNetwork() || chain.understands(baudRate))) {
            current.receive(frame);
        }
    }

    @Override
    public void close() {
        closings++;
        Connection current = connection;
        connection = null;
        if (current != null) {
            current.close();
        }
    }

    @Override
    public boolean isNetwork() {
        return chain.hookup().isNetwork();
    }

    @Override
    public OptionalInt baudRate() {
        return isNetwork() ? OptionalInt.empty() : OptionalInt.of(baudRate);
    }

    @Override
    public void setBaudRate(int newRate) {
        baudRate = newRate;
    }

    @Override
    public String name() {
        return isNetwork() ? HOST + ":" + chain.tcpPort() : "/dev/simulated";
    }

    private void attempt(Listener listener) {
        Faults faults = chain.faults();
        if (!isNetwork()) {
            if (faults.strikes(Fault.ADAPTER_UNPLUGGED)) {
                listener.failed(Problem.of(Cause.PORT_NOT_FOUND, name()));
            } else {
                connect(listener);
            }
        } else if (faults.strikes(Fault.NAME_NOT_RESOLVING)) {
            listener.failed(Problem.of(Cause.UNKNOWN_HOST, HOST));
        } else if (faults.strikes(Fault.CONNECTION_HANGS)) {
            unlessClosedAfter(faults.duration(Fault.CONNECTION_HANGS),
                    () -> listener.failed(Problem.of(Cause.HOST_UNREACHABLE, name())));
        } else if (!chain.isReachable() || faults.strikes(Fault.CONNECTION_REFUSED)) {
            listener.failed(Problem.of(Cause.CONNECTION_REFUSED, name()));
        } else {
            connect(listener);
        }
    }

    private void connect(Listener listener) {
        connection = chain.connect(new Connection.Peer() {
            @Override
            public void write(Bytes bytes) {
                listener.received(bytes);
            }

            @Override
            public void hangUp() {
                connection = null;
                listener.closed();
            }
        });
        listener.opened();
    }

    private void unlessClosedAfter(Duration delay, Runnable step) {
        long closingsNow = closings;
        timeline.after(delay, () -> {
            if (closings == closingsNow) {
                step.run();
            }
        });
    }
}
