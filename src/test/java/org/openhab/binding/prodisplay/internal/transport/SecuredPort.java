package org.openhab.binding.prodisplay.internal.transport;

import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** The port of a simulated chain in memory, with a lock that a test can put on and take off. */
final class SecuredPort implements Transport {
    PortLock lock;
    String name;
    int connections;
    /** What was sent on a connection with a lock before its greeting. */
    Bytes early = Bytes.EMPTY;

    private final Scheduler clock;
    private final SimulatedChain wire;
    private final Transport inner;
    private Link link;

    SecuredPort(Scheduler clock, SimulatedChain wire) {
        this.clock = clock;
        this.wire = wire;
        inner = wire.transport();
        name = inner.name();
    }

    @Override
    public void open(Listener listener) {
        connections++;
        link = new Link(listener);
        inner.open(link);
    }

    @Override
    public void send(Bytes frame) {
        Link current = link;
        if (current == null || current.session == null) {
            inner.send(frame);
        } else {
            early = current.greeted ? early : early.plus(frame);
            current.later(() -> current.session.receive(frame));
        }
    }

    @Override
    public void close() {
        link = null;
        inner.close();
    }

    /** As a display does whose network settings have changed. */
    void drop() {
        link.hangUp();
    }

    @Override
    public boolean isNetwork() {
        return true;
    }

    @Override
    public String name() {
        return name;
    }

    private final class Link implements Listener, Connection.Peer {
        private final Listener client;
        private PortLock.Session session;
        private boolean greeted;

        Link(Listener client) {
            this.client = client;
        }

        @Override
        public void opened() {
            if (lock != null) {
                session = lock.accept(this, inner::send, new Timeline(clock, 1), wire.faults());
            }
            client.opened();
        }

        @Override
        public void failed(Problem problem) {
            client.failed(problem);
        }

        @Override
        public void received(Bytes chunk) {
            if (session == null) {
                client.received(chunk);
            } else {
                session.send(chunk);
            }
        }

        @Override
        public void closed() {
            hangUp();
        }

        @Override
        public void write(Bytes bytes) {
            later(() -> {
                greeted = true;
                client.received(bytes);
            });
        }

        @Override
        public void hangUp() {
            later(() -> {
                close();
                client.closed();
            });
        }

        private void later(Runnable step) {
            clock.schedule(clock.now().plusMillis(1), () -> {
                if (equals(link)) {
                    step.run();
                }
            });
        }
    }
}
