package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/** The least that talks to a line: a blocking socket that sends one request and waits for its reply. */
@NonNullByDefault
final class PlainClient implements AutoCloseable {
    private static final int TIMEOUT_MILLIS = 10_000;

    private final Socket socket = new Socket();
    private final Decoder decoder = Workload.MODEL.protocol().newDecoder();
    private final byte[] buffer = new byte[256];

    PlainClient(Endpoint endpoint) throws IOException {
        socket.connect(new InetSocketAddress(endpoint.host(), endpoint.port()), TIMEOUT_MILLIS);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(TIMEOUT_MILLIS);
    }

    void exchange(int displayId, Request request) throws IOException {
        socket.getOutputStream().write(Workload.MODEL.protocol().encode(displayId, request).toArray());
        List<Bytes> frames = new ArrayList<>();
        Decoder.Sink sink = new Decoder.Sink() {
            @Override
            public void reply(Reply reply, Bytes frame) {
                frames.add(frame);
            }

            @Override
            public void damaged(Bytes frame) {
                frames.add(frame);
            }
        };
        while (frames.isEmpty()) {
            int count = socket.getInputStream().read(buffer);
            if (count < 0) {
                throw new EOFException("the simulator closed the connection");
            }
            decoder.feed(Bytes.copyOf(buffer, 0, count), sink);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
