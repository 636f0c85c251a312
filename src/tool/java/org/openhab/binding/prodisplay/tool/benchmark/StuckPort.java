package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/** A loopback port to which connections never complete, because its queue is full and nobody accepts. */
@NonNullByDefault
final class StuckPort implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final int STUCK_AFTER_MILLIS = 300;
    private static final int MAX_QUEUE = 200;

    private final ServerSocket listener = new ServerSocket();
    private final List<Socket> queued = new ArrayList<>();

    StuckPort() throws IOException {
        listener.bind(new InetSocketAddress(HOST, 0), 1);
        try {
            fillQueue();
        } catch (IOException e) {
            close();
            throw new IOException("this system cannot make a loopback connection hang: " + e.getMessage(), e);
        }
    }

    Endpoint endpoint() {
        return new Endpoint(HOST, listener.getLocalPort());
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : queued) {
            socket.close();
        }
        listener.close();
    }

    private void fillQueue() throws IOException {
        while (queued.size() < MAX_QUEUE) {
            Socket socket = new Socket();
            queued.add(socket);
            try {
                socket.connect(listener.getLocalSocketAddress(), STUCK_AFTER_MILLIS);
            } catch (SocketTimeoutException e) {
                return;
            }
        }
        throw new IOException("the queue does not fill");
    }
}
