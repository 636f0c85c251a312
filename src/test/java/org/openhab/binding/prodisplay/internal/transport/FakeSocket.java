package org.openhab.binding.prodisplay.internal.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Stands in for TCP below a Telnet transport, and for the line above it. */
final class FakeSocket implements Transport, Transport.Listener {
    static final String CLOSED_UNUSED = "closed unused";

    /** What the line has heard, apart from data. */
    final List<Object> events = new ArrayList<>();
    Listener above;
    boolean isOpen;
    private Bytes sent = Bytes.EMPTY;
    private Bytes delivered = Bytes.EMPTY;

    void connect(Transport transport) {
        transport.open(this);
        above.opened();
    }

    void arrives(String hex) {
        above.received(Bytes.fromHex(hex));
    }

    void trickles(String hex) {
        Stream.of(hex.split(" ")).forEach(this::arrives);
    }

    /** What has gone to the server since the last call. */
    String sent() {
        String hex = sent.toString();
        sent = Bytes.EMPTY;
        return hex;
    }

    String delivered() {
        return delivered.toString();
    }

    @Override
    public void open(Listener listener) {
        above = listener;
        isOpen = true;
    }

    @Override
    public void send(Bytes frame) {
        sent = sent.plus(frame);
    }

    @Override
    public void close() {
        isOpen = false;
    }

    @Override
    public boolean isNetwork() {
        return true;
    }

    @Override
    public String name() {
        return "server.test:7000";
    }

    @Override
    public void opened() {
        events.add(TransportDriver.OPENED);
    }

    @Override
    public void failed(Problem problem) {
        events.add(problem);
    }

    @Override
    public void received(Bytes chunk) {
        delivered = delivered.plus(chunk);
    }

    @Override
    public void closedUnused() {
        events.add(CLOSED_UNUSED);
    }

    @Override
    public void closed() {
        events.add(TransportDriver.CLOSED);
    }
}
