package org.openhab.binding.prodisplay.tool.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;
import org.openhab.binding.prodisplay.tool.simulator.wire.Connection;

/** Serves a simulated chain on a pty, as a USB adapter that can be unplugged. */
@NonNullByDefault
public final class PtyServer implements AutoCloseable {
    private final SimulatedChain chain;
    private final Timeline timeline;
    private final @Nullable Path symlink;
    private final Runnable follower = this::followChain;
    private @Nullable Adapter adapter;
    private Path device = Path.of("");
    private boolean closed;

    public PtyServer(SimulatedChain chain) throws IOException {
        this(chain, null);
    }

    /** @param symlink a name that leads to the pty while it is plugged in, whichever device that is */
    public PtyServer(SimulatedChain chain, @Nullable Path symlink) throws IOException {
        if (chain.hookup() != Hookup.SERIAL) {
            throw new IllegalArgumentException("A pty serves a chain with the hookup SERIAL");
        }
        this.chain = chain;
        this.symlink = symlink;
        timeline = chain.timeline();
        synchronized (timeline) {
            adapter = new Adapter();
        }
        chain.addServer(follower);
    }

    /** The value for {@code serialPort}: the symlink if there is one, else the device, which replugging may change. */
    public String path() {
        synchronized (timeline) {
            Path link = symlink;
            return (link == null ? device : link).toString();
        }
    }

    @Override
    public void close() {
        synchronized (timeline) {
            closed = true;
            chain.removeServer(follower);
            followChain();
        }
    }

    private void followChain() {
        synchronized (timeline) {
            boolean plugged = !closed && chain.isReachable();
            Adapter current = adapter;
            if (current != null && !plugged) {
                current.hangUp();
            } else if (current == null && plugged) {
                try {
                    adapter = new Adapter();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    private static void link(Path link, Path target) throws IOException {
        // Only a link that a killed simulator left behind is replaced.
        if (Files.isSymbolicLink(link) && Files.readSymbolicLink(link).toString().matches("/dev/(pts/|ttys)\\d+")) {
            Files.delete(link);
        }
        Files.createSymbolicLink(link, target);
    }

    private final class Adapter implements Connection.Peer {
        private final Pty pty = new Pty(chunk -> timeline.soon(() -> receive(chunk)));
        private final Connection connection;

        Adapter() throws IOException {
            device = pty.path();
            Path link = symlink;
            if (link != null) {
                try {
                    link(link, device);
                } catch (IOException e) {
                    pty.close();
                    throw e;
                }
            }
            connection = chain.connect(this);
        }

        private void receive(Bytes chunk) {
            connection.receive(chunk);
        }

        @Override
        public void write(Bytes bytes) {
            pty.write(bytes);
        }

        @Override
        public void hangUp() {
            adapter = null;
            connection.close();
            Path link = symlink;
            try {
                if (link != null) {
                    Files.deleteIfExists(link);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } finally {
                pty.close();
            }
            // A fault that struck only this once leaves the adapter to come back.
            chain.reviewSoon();
        }
    }
}
