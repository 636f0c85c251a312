package org.openhab.binding.prodisplay.internal.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;

import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.slf4j.LoggerFactory;

/** A TCP service on a loopback address: a decoy, or a relay to a simulated chain. */
public final class Service implements AutoCloseable {

    /** What the service does with one connection. */
    public interface Handler {
        void serve(InputStream in, OutputStream out) throws IOException;
    }

    public static final Handler SILENT = (in, out) -> in.transferTo(OutputStream.nullOutputStream());
    public static final Handler ECHO = InputStream::transferTo;
    public static final Handler HANGING_UP = (in, out) -> out.close();

    private final ServerSocket server = new ServerSocket();

    public Service(String host, int port, Handler handler) throws IOException {
        server.bind(new InetSocketAddress(host, port));
        inBackground(() -> {
            while (!server.isClosed()) {
                Socket socket = server.accept();
                inBackground(() -> {
                    try (socket) {
                        socket.setTcpNoDelay(true);
                        handler.serve(socket.getInputStream(), socket.getOutputStream());
                    }
                });
            }
        });
    }

    /** Says the same to everything. */
    public static Handler saying(byte[] reply) {
        return (in, out) -> {
            do {
                out.write(reply);
            } while (in.read(new byte[64]) >= 0);
        };
    }

    public static Handler relayTo(Endpoint target) {
        return (in, out) -> {
            try (Socket socket = new Socket(target.host(), target.port())) {
                socket.setTcpNoDelay(true);
                inBackground(() -> socket.getInputStream().transferTo(out));
                in.transferTo(socket.getOutputStream());
            }
        };
    }

    public int port() {
        return server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException e) {
                LoggerFactory.getLogger(Service.class).debug("Closed: {}", e.getMessage());
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
