package org.openhab.binding.prodisplay.tool.simulator;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;
import org.openhab.binding.prodisplay.tool.simulator.wire.Telnet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves a simulated chain on a loopback port, with no thread but the loop's. */
@NonNullByDefault
public final class TcpServer implements AutoCloseable {
    private static final Duration REBIND_PAUSE = Duration.ofMillis(200);

    private final Logger logger = LoggerFactory.getLogger(TcpServer.class);
    private final EventLoop loop;
    private final SimulatedChain chain;
    private final String host;
    private final int port;
    private final @Nullable PortLock lock;
    private final Runnable follower = this::followChain;
    private final List<Client> clients = new CopyOnWriteArrayList<>();
    private final AtomicInteger accepted = new AtomicInteger();
    private volatile ServerSocketChannel listener;
    private volatile boolean closed;

    /**
     * Listens by the time it returns.
     *
     * @param loop the chain's scheduler
     * @param port 0 for any free one
     */
    public TcpServer(EventLoop loop, SimulatedChain chain, int port) throws IOException {
        this(loop, chain, port, null);
    }

    /** @param lock what asks each client for a PIN or a password; null for a display without either */
    public TcpServer(EventLoop loop, SimulatedChain chain, int port, @Nullable PortLock lock) throws IOException {
        this(loop, chain, new Endpoint(Loopback.HOST, port), lock);
    }

    /** @param endpoint an address that begins with 127, and a port */
    public TcpServer(EventLoop loop, SimulatedChain chain, Endpoint endpoint, @Nullable PortLock lock)
            throws IOException {
        host = endpoint.host();
        this.lock = lock;
        this.loop = loop;
        this.chain = chain;
        listener = bind(host, endpoint.port());
        port = listener.socket().getLocalPort();
        chain.addServer(follower);
        loop.execute(this::followChain);
    }

    public int port() {
        return port;
    }

    public Endpoint endpoint() {
        return new Endpoint(host, port);
    }

    public int acceptedConnections() {
        return accepted.get();
    }

    public int openConnections() {
        return clients.size();
    }

    @Override
    public void close() {
        closed = true;
        chain.removeServer(follower);
        Loopback.closeQuietly(listener);
        loop.execute(() -> {
            // The loop may have bound the port anew meanwhile.
            Loopback.closeQuietly(listener);
            clients.forEach(Client::hangUp);
        });
    }

    private static ServerSocketChannel bind(String host, int port) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(new InetSocketAddress(host, port));
            channel.configureBlocking(false);
            return channel;
        } catch (IOException | IllegalArgumentException e) {
            channel.close();
            throw e;
        }
    }

    /** A port that is closed in the simulation is closed for real. */
    private void followChain() {
        if (closed || !chain.isReachable()) {
            Loopback.closeQuietly(listener);
            return;
        }
        try {
            if (!listener.isOpen()) {
                listener = bind(host, port);
            }
            loop.register(listener, SelectionKey.OP_ACCEPT, this::accept);
        } catch (IOException e) {
            logger.debug("The simulator cannot listen on port {} yet: {}", port, e.getMessage());
            loop.schedule(loop.now().plus(REBIND_PAUSE), follower);
        }
    }

    private void accept() {
        try {
            SocketChannel channel = listener.accept();
            if (channel != null) {
                accepted.incrementAndGet();
                new Client(channel).start();
            }
        } catch (IOException e) {
            logger.debug("The simulator cannot accept on port {}: {}", port, e.getMessage());
        }
    }

    private final class Client implements Connection.Peer {
        private final SocketChannel channel;
        private final ByteBuffer buffer = ByteBuffer.allocate(256);
        private final Connection connection = chain.connect(this);
        private @Nullable Telnet telnet;
        private PortLock.@Nullable Session secured;

        Client(SocketChannel channel) {
            this.channel = channel;
        }

        void start() {
            clients.add(this);
            try {
                channel.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
                loop.register(channel, SelectionKey.OP_READ, this::read);
            } catch (IOException e) {
                hangUp();
            }
            // The system has completed the handshake already, so a refusal and a hang can only be approached.
            chain.timeline().runLocked(() -> {
                PortLock portLock = lock != null ? lock : chain.lanLogin("", "").orElse(null);
                if (chain.faults().strikes(Fault.CONNECTION_REFUSED)) {
                    hangUp();
                } else if (chain.faults().strikes(Fault.CONNECTION_HANGS)) {
                    connection.goSilent();
                } else if (portLock != null) {
                    secured = portLock.accept(new BareSocket(), connection::receive, chain.timeline(), chain.faults());
                } else if (chain.faults().strikes(Fault.TELNET_MODE)) {
                    write(Telnet.NEGOTIATION);
                    telnet = new Telnet();
                }
            });
        }

        private void read() {
            try {
                int count = channel.read(buffer.clear());
                if (count < 0) {
                    hangUp();
                } else {
                    take(Bytes.copyOf(buffer.array(), 0, count));
                }
            } catch (IOException e) {
                hangUp();
            }
        }

        private void take(Bytes chunk) {
            PortLock.Session login = secured;
            Telnet session = telnet;
            if (login != null) {
                chain.timeline().runLocked(() -> login.receive(chunk));
            } else {
                connection.receive(session == null ? chunk : session.decode(chunk));
            }
        }

        @Override
        public void write(Bytes bytes) {
            PortLock.Session login = secured;
            Telnet session = telnet;
            if (login != null) {
                login.send(bytes);
            } else {
                writeBare(session == null ? bytes : session.encode(bytes));
            }
        }

        /** What a client leaves unread beyond the system's buffer is lost, as on a serial line. */
        private void writeBare(Bytes bytes) {
            try {
                channel.write(ByteBuffer.wrap(bytes.toArray()));
            } catch (IOException e) {
                hangUp();
            }
        }

        @Override
        public void hangUp() {
            connection.close();
            clients.remove(this);
            Loopback.closeQuietly(channel);
        }

        /** The socket below TLS. */
        private final class BareSocket implements Connection.Peer {
            @Override
            public void write(Bytes bytes) {
                writeBare(bytes);
            }

            @Override
            public void hangUp() {
                Client.this.hangUp();
            }
        }
    }
}
