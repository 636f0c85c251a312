package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** Drives a transport on its loop, and lets a test wait for what its listener hears. */
public final class TransportDriver implements Transport.Listener {
    public static final String OPENED = "opened";
    public static final String CLOSED = "closed";

    private final Scheduler loop;
    private final Transport transport;
    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();

    public TransportDriver(Scheduler loop, Transport transport) {
        this.loop = loop;
        this.transport = transport;
    }

    public Transport transport() {
        return transport;
    }

    /** Returns {@link #OPENED} or the problem. */
    public Object open() throws InterruptedException {
        Await.run(loop, () -> transport.open(this));
        return next();
    }

    public TransportDriver connect() throws InterruptedException {
        assertThat(open()).isEqualTo(OPENED);
        return this;
    }

    public void send(Bytes frame) {
        Await.run(loop, () -> transport.send(frame));
    }

    public void close() {
        Await.run(loop, transport::close);
    }

    public Object next() throws InterruptedException {
        return Await.take(events);
    }

    public Bytes read(int size) throws InterruptedException {
        return Await.take(events, size);
    }

    /** What was heard and not yet taken, once the loop has run all that it was given. */
    public List<Object> rest() {
        return Await.on(loop, () -> List.copyOf(events));
    }

    @Override
    public void opened() {
        events.add(OPENED);
    }

    @Override
    public void failed(Problem problem) {
        events.add(problem);
    }

    @Override
    public void received(Bytes chunk) {
        events.add(chunk);
    }

    @Override
    public void closed() {
        events.add(CLOSED);
    }
}
