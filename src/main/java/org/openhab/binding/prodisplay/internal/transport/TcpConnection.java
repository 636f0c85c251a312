package org.openhab.binding.prodisplay.internal.transport;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One established connection, until either end closes it. */
@NonNullByDefault
final class TcpConnection {
    /** A peer that leaves this much unread, beyond what the system buffers, is taken to be gone. */
    static final int MAX_UNSENT_BYTES = 4096;

    private final Logger logger = LoggerFactory.getLogger(TcpConnection.class);
    private final EventLoop loop;
    private final SelectionKey key;
    private final SocketChannel channel;
    private final String name;
    private final Transport.Listener listener;
    private Bytes unsent = Bytes.EMPTY;
    private boolean closedByOwner;

    TcpConnection(EventLoop loop, SelectionKey key, String name, Transport.Listener listener) {
        this.loop = loop;
        this.key = key;
        this.name = name;
        this.listener = listener;
        channel = (SocketChannel) key.channel();
        key.interestOps(SelectionKey.OP_READ).attach((Runnable) this::serve);
    }

    void send(Bytes frame) {
        if (channel.isOpen()) {
            unsent = unsent.plus(frame);
            write();
        }
    }

    void close() {
        closedByOwner = true;
        loop.closeQuietly(channel);
    }

    private void serve() {
        if (key.isWritable()) {
            write();
        }
        if (key.isValid() && key.isReadable()) {
            read();
        }
    }

    private void write() {
        try {
            unsent = unsent.from(channel.write(ByteBuffer.wrap(unsent.toArray())));
            key.interestOps(SelectionKey.OP_READ | (unsent.isEmpty() ? 0 : SelectionKey.OP_WRITE));
            if (unsent.size() > MAX_UNSENT_BYTES) {
                lose("the far end does not read");
            }
        } catch (IOException e) {
            lose(e.getMessage());
        }
    }

    /** Reads once per round of the loop, so that an endless stream leaves the other connections their turn. */
    private void read() {
        ByteBuffer buffer = loop.readBuffer();
        try {
            int count = channel.read(buffer);
            if (count < 0) {
                lose("closed by the far end");
            } else if (count > 0) {
                listener.received(Bytes.copyOf(buffer.array(), 0, count));
            }
        } catch (IOException e) {
            lose(e.getMessage());
        }
    }

    private void lose(@Nullable String reason) {
        logger.debug("Lost the connection to {}: {}", name, reason);
        loop.closeQuietly(channel);
        loop.execute(() -> {
            if (!closedByOwner) {
                listener.closed();
            }
        });
    }
}
