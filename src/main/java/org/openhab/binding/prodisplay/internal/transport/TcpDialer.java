package org.openhab.binding.prodisplay.internal.transport;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt to connect, which resolves the host and tries its addresses in turn. */
@NonNullByDefault
final class TcpDialer implements HostLookup.Client {
    private final Logger logger = LoggerFactory.getLogger(TcpDialer.class);
    private final EventLoop loop;
    private final Endpoint endpoint;
    private final Duration timeout;
    private final Consumer<SelectionKey> onConnected;
    private final Consumer<Problem> onFailed;
    private final Alarm addressTimeout;
    private final Deque<InetAddress> untried = new ArrayDeque<>();
    private Instant deadline = Instants.NEVER;
    private Cause cause = Cause.UNKNOWN_HOST;
    private @Nullable SocketChannel connecting;
    private boolean stopped;

    TcpDialer(EventLoop loop, Endpoint endpoint, Duration timeout, Consumer<SelectionKey> onConnected,
            Consumer<Problem> onFailed) {
        this.loop = loop;
        this.endpoint = endpoint;
        this.timeout = timeout;
        this.onConnected = onConnected;
        this.onFailed = onFailed;
        addressTimeout = new Alarm(loop, this::tryNextAddress);
    }

    void start() {
        loop.hosts().lookUp(endpoint.host(), this);
    }

    void stop() {
        stopped = true;
        addressTimeout.cancel();
        loop.hosts().forget(endpoint.host(), this);
        abandonAddress();
    }

    @Override
    public void resolved(List<InetAddress> addresses) {
        if (stopped) {
            return;
        }
        deadline = loop.now().plus(timeout);
        untried.addAll(addresses);
        cause = addresses.isEmpty() ? Cause.UNKNOWN_HOST : Cause.HOST_UNREACHABLE;
        tryNextAddress();
    }

    private void tryNextAddress() {
        abandonAddress();
        if (untried.isEmpty()) {
            stop();
            onFailed.accept(Problem.of(cause, cause == Cause.UNKNOWN_HOST ? endpoint.host() : endpoint));
            return;
        }
        // Each gets its share of the time, so that one that hangs does not hide one that works.
        addressTimeout.setIn(Duration.between(loop.now(), deadline).dividedBy(untried.size()));
        InetSocketAddress address = new InetSocketAddress(untried.remove(), endpoint.port());
        try {
            SocketChannel channel = SocketChannel.open();
            connecting = channel;
            channel.configureBlocking(false);
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
            channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
            if (channel.connect(address)) {
                finishConnecting(channel);
            } else {
                loop.register(channel, SelectionKey.OP_CONNECT, () -> finishConnecting(channel));
            }
        } catch (IOException | IllegalArgumentException e) {
            addressFailed(e);
        }
    }

    private void finishConnecting(SocketChannel channel) {
        try {
            if (channel.finishConnect()) {
                SelectionKey key = loop.register(channel, 0, this::stop);
                connecting = null;
                stop();
                onConnected.accept(key);
            }
        } catch (IOException e) {
            addressFailed(e);
        }
    }

    private void addressFailed(Exception failure) {
        logger.debug("Cannot connect to {}: {}", endpoint, failure.getMessage());
        // The system's own time-out is a ConnectException too.
        if (failure instanceof ConnectException && !String.valueOf(failure.getMessage()).contains("timed out")) {
            cause = Cause.CONNECTION_REFUSED;
        }
        tryNextAddress();
    }

    private void abandonAddress() {
        SocketChannel channel = connecting;
        connecting = null;
        if (channel != null) {
            loop.closeQuietly(channel);
        }
    }
}
