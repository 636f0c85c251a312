package org.openhab.binding.prodisplay.tool.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.internal.transport.Waker;
import org.openhab.binding.prodisplay.tool.simulator.file.FileTable;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Firmware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Hardware;
import org.openhab.binding.prodisplay.tool.simulator.firmware.Port;
import org.openhab.binding.prodisplay.tool.simulator.maker.Catalogue;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Burst;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;
import org.openhab.binding.prodisplay.tool.simulator.wire.Wire;

/** Simulated displays that share one wire. Its public methods may be called from any thread. */
@NonNullByDefault
public final class SimulatedChain implements Waker {
    public static final int UNLIMITED_BAUD_RATE = Wire.UNLIMITED;

    /** Locally administered, so never that of a real device. Its last two bits are left for ids above 255. */
    private static final long MAC_PREFIX = 0x02_50_44L << 24;
    /** Requests that would wait longer than this for the wire overflow its buffer. */
    private static final Duration MAX_BACKLOG = Duration.ofSeconds(5);
    private static final Duration CLOSING_DELAY = Duration.ofMillis(100);
    private static final int GARBAGE_SIZE = 32;

    private final Timeline timeline;
    private final Hookup hookup;
    private final long seed;
    private final Faults faults;
    private final Wire wire;
    private final List<SimulatedDisplay> displays = new CopyOnWriteArrayList<>();
    private final List<Connection> connections = new CopyOnWriteArrayList<>();
    private final List<Runnable> servers = new CopyOnWriteArrayList<>();
    private final List<Consumer<Bytes>> replyListeners = new CopyOnWriteArrayList<>();
    private final Set<RequestParser> parsers = new LinkedHashSet<>();
    private final Connection.Host host = new Connection.Host() {
        @Override
        public void received(Bytes chunk, Connection from) {
            carry(chunk, from);
        }

        @Override
        public void closed(Connection connection) {
            connections.remove(connection);
        }
    };
    private volatile int tcpPort;
    private Duration thinkTime = Duration.ofMillis(10);
    private boolean sendingGarbage;

    /** @param seed decides all chance, and the MAC addresses */
    public SimulatedChain(Scheduler scheduler, Hookup hookup, long seed) {
        this.hookup = hookup;
        this.seed = seed;
        timeline = new Timeline(scheduler, seed);
        wire = new Wire(timeline);
        faults = new Faults(timeline, null, this::reviewSoon);
    }

    /** Adds a display that is on, shows HDMI1 and has its volume at 30%. */
    public SimulatedDisplay add(Model model, int id) {
        return add(model, id,
                hardware -> model.capability(Origin.class).isPresent()
                        ? FileTable.firmware(model, hardware, inJava -> Catalogue.firmware(inJava, hardware))
                        : Catalogue.firmware(model, hardware));
    }

    /** For another member of the model's family than the usual one. */
    public SimulatedDisplay add(Model model, int id, Function<Hardware, Firmware> firmware) {
        synchronized (timeline) {
            if (hasId(id)) {
                throw new IllegalArgumentException("The simulated chain already has id " + id);
            }
            MacAddress macAddress = new MacAddress(MAC_PREFIX | (id & 0x300) << 16 | (seed & 0xFFFF) << 8 | id & 0xFF);
            SimulatedDisplay display = new SimulatedDisplay(model, id, macAddress, this, firmware);
            displays.add(display);
            parsers.add(display.parser());
            return display;
        }
    }

    public List<SimulatedDisplay> displays() {
        return List.copyOf(displays);
    }

    public SimulatedDisplay display(int id) {
        return displays.stream().filter(display -> display.id() == id).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The simulated chain has no id " + id));
    }

    /** What the LAN port of the first display asks of a client, with this account or with none. */
    public Optional<PortLock> lanLogin(String user, String password) {
        return hookup == Hookup.LAN ? displays.stream().findFirst().flatMap(first -> first.lanLogin(user, password))
                : Optional.empty();
    }

    Hookup hookup() {
        return hookup;
    }

    /** The faults of the link, and those that all displays share. */
    public Faults faults() {
        return faults;
    }

    /** Switches off the faults of the chain and of each display. */
    public void clearAllFaults() {
        faults.clear();
        displays.forEach(display -> display.faults().clear());
    }

    /** 9600 by default; may be {@link #UNLIMITED_BAUD_RATE}. */
    public SimulatedChain baudRate(int baudRate) {
        if (baudRate < 0) {
            throw new IllegalArgumentException("A baud rate cannot be " + baudRate);
        }
        timeline.runLocked(() -> wire.baudRate(baudRate));
        return this;
    }

    /** The port in the name of the transport that needs no socket; by default that of the first display's model. */
    public SimulatedChain tcpPort(int port) {
        tcpPort = port;
        return this;
    }

    int tcpPort() {
        return tcpPort > 0 ? tcpPort
                : displays.stream().limit(1).map(first -> first.model().variant()).filter(Variant::hasPort)
                        .mapToInt(Variant::port).findFirst().orElse(5000);
    }

    boolean understands(int sendersBaudRate) {
        synchronized (timeline) {
            return wire.understands(sendersBaudRate);
        }
    }

    /** The time from the end of a request to the start of its reply; 10 ms by default. */
    public SimulatedChain thinkTime(Duration time) {
        timeline.runLocked(() -> thinkTime = time);
        return this;
    }

    /** How long the wire has carried bytes, or a display has thought about its reply, so far. */
    public Duration busyTime() {
        synchronized (timeline) {
            return wire.busyTime(timeline.now());
        }
    }

    /** How often a display has sent while another was sending, which garbles the bytes of both. */
    public long collisions() {
        synchronized (timeline) {
            return wire.collisions();
        }
    }

    /** The listener hears on the scheduler's thread of each piece of a reply, just before it is passed on. */
    public void onReply(Consumer<Bytes> listener) {
        replyListeners.add(listener);
    }

    /** A new transport to this chain that needs no socket, for code that runs on the chain's scheduler. */
    public Transport transport() {
        return new MemoryTransport(this);
    }

    @Override
    public void wake(MacAddress macAddress, Endpoint destination) {
        timeline.runLocked(() -> displays.stream().filter(display -> display.macAddress().equals(macAddress))
                .forEach(SimulatedDisplay::wakeOnLan));
    }

    Timeline timeline() {
        return timeline;
    }

    boolean hasId(int id) {
        return displays.stream().anyMatch(display -> display.id() == id);
    }

    /** Whether the port is there to be opened. */
    boolean isReachable() {
        synchronized (timeline) {
            if (faults.isAlwaysOn(hookup.isNetwork() ? Fault.CONNECTION_REFUSED : Fault.ADAPTER_UNPLUGGED)) {
                return false;
            }
            return hookup != Hookup.LAN || displays.isEmpty() || displays.get(0).isLanPortOpen();
        }
    }

    /** The server hears on the scheduler's thread whenever {@link #isReachable} may have changed. */
    void addServer(Runnable server) {
        servers.add(server);
    }

    void removeServer(Runnable server) {
        servers.remove(server);
    }

    Connection connect(Connection.Peer peer) {
        synchronized (timeline) {
            Connection connection = new Connection(host, peer, timeline, faults, hookup.isNetwork());
            connections.add(connection);
            connection.start();
            reviewSoon();
            return connection;
        }
    }

    /** Sends a report that nobody asked for. */
    void push(int displayId, Bytes report) {
        wire.carryReply(displayId, Burst.of(timeline.now(), report), this::deliverToAll);
    }

    void reviewSoon() {
        timeline.soon(this::review);
    }

    /** A display that closes its port on power-off still gets its acknowledgement out. */
    void reviewAfterReply() {
        if (hookup == Hookup.LAN) {
            timeline.after(thinkTime.plus(CLOSING_DELAY), this::review);
        }
    }

    private void review() {
        servers.forEach(Runnable::run);
        if (!isReachable()) {
            connections.forEach(Connection::hangUp);
        }
        connections.forEach(Connection::watchIdleness);
        if (!sendingGarbage) {
            sendGarbage();
        }
    }

    private void sendGarbage() {
        sendingGarbage = !connections.isEmpty() && faults.isOn(Fault.ENDLESS_GARBAGE);
        if (sendingGarbage) {
            if (faults.strikes(Fault.ENDLESS_GARBAGE)) {
                wire.carryNoise(Burst.of(timeline.now(), timeline.randomBytes(GARBAGE_SIZE)), this::deliverToAll);
            }
            // Replies get the pauses, and garbage waits for them, so that no backlog grows.
            timeline.at(Instants.max(timeline.now(), wire.repliesFreeAt()).plusMillis(1), this::sendGarbage);
        }
    }

    /** Every protocol's parser sees all the bytes, so that one's request can be noise or a request to another. */
    private void carry(Bytes chunk, Connection from) {
        Instant now = timeline.now();
        if (wire.requestsFreeAt().isBefore(now.plus(MAX_BACKLOG))) {
            Instant start = wire.carryRequest(now, chunk.size());
            parsers.forEach(parser -> from.parse(parser, chunk, (frame, end) -> {
                Instant arrival = start.plus(wire.timeFor(end));
                timeline.at(arrival, () -> dispatch(parser, frame, arrival, from));
            }));
        }
    }

    /** Times are the planned ones, so that timers that fire late in real time do not add up. */
    private void dispatch(RequestParser parser, RequestFrame frame, Instant arrival, Connection from) {
        Instant ready = arrival.plus(thinkTime);
        Port port = hookup == Hookup.LAN ? Port.LAN : Port.RS232;
        for (SimulatedDisplay display : displays) {
            if (port == Port.LAN && display.faults().strikes(Fault.LAN_CONTROL_NOT_SELECTED)) {
                return;
            }
            // Asked first, because the request that closes the port has come in while it was open.
            boolean portClosed = port == Port.LAN && !display.isLanPortOpen();
            display.receive(parser, frame, port, arrival, ready, burst -> {
                wire.occupy(arrival, ready);
                timeline.at(burst.ready(),
                        () -> wire.carryReply(display.id(), burst, arrived -> deliver(arrived, from)));
            });
            if (portClosed || port == Port.LAN && faults.strikes(Fault.NO_RELAY)) {
                return;
            }
            port = Port.RS232;
        }
    }

    private void deliverToAll(Burst burst) {
        connections.forEach(connection -> connection.deliver(burst));
    }

    private void deliver(Burst burst, Connection asker) {
        replyListeners.forEach(listener -> listener.accept(burst.bytes()));
        if (asker.isOpen()) {
            asker.deliver(burst);
        } else if (hookup != Hookup.LAN && !connections.isEmpty()) {
            // A serial line knows no connections: whoever listens now gets the reply.
            connections.get(connections.size() - 1).deliver(burst);
        }
    }
}
