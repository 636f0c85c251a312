package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** A display's LAN port or a serial device server, reached without a thread of its own. */
@NonNullByDefault
public final class TcpTransport implements Transport {
    private final EventLoop loop;
    private final Endpoint endpoint;
    private final Duration connectTimeout;
    private @Nullable TcpDialer dialer;
    private @Nullable TcpConnection connection;

    /** @param connectTimeout for all addresses of the host together, from when its name has resolved */
    public TcpTransport(EventLoop loop, Endpoint endpoint, Duration connectTimeout) {
        this.loop = loop;
        this.endpoint = endpoint;
        this.connectTimeout = connectTimeout;
    }

    @Override
    public void open(Listener listener) {
        close();
        TcpDialer attempt = new TcpDialer(loop, endpoint, connectTimeout, key -> {
            connection = new TcpConnection(loop, key, name(), listener);
            listener.opened();
        }, listener::failed);
        dialer = attempt;
        attempt.start();
    }

    @Override
    public void send(Bytes frame) {
        TcpConnection current = connection;
        if (current != null) {
            current.send(frame);
        }
    }

    @Override
    public void close() {
        TcpDialer attempt = dialer;
        if (attempt != null) {
            attempt.stop();
        }
        TcpConnection current = connection;
        if (current != null) {
            current.close();
        }
        dialer = null;
        connection = null;
    }

    @Override
    public boolean isNetwork() {
        return true;
    }

    @Override
    public String name() {
        return endpoint.toString();
    }
}
