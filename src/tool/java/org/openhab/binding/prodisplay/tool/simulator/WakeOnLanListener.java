package org.openhab.binding.prodisplay.tool.simulator;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;
import org.openhab.binding.prodisplay.internal.transport.Waker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes the magic packets that reach a loopback port on to simulated chains. */
@NonNullByDefault
public final class WakeOnLanListener implements AutoCloseable {
    private static final int MAC_SIZE = 6;
    private static final Pattern MAGIC_PACKET = Pattern.compile("f{12}(.{12})\\1{15}");

    private final Logger logger = LoggerFactory.getLogger(WakeOnLanListener.class);
    private final EventLoop loop;
    private final DatagramChannel channel;
    private final List<Waker> chains;
    private final Endpoint endpoint;

    /** @param port 0 for any free one */
    public WakeOnLanListener(EventLoop loop, int port, List<? extends Waker> chains) throws IOException {
        this.loop = loop;
        this.chains = List.copyOf(chains);
        channel = DatagramChannel.open();
        try {
            channel.bind(new InetSocketAddress(Loopback.HOST, port)).configureBlocking(false);
        } catch (IOException | IllegalArgumentException e) {
            channel.close();
            throw e;
        }
        endpoint = new Endpoint(Loopback.HOST, channel.socket().getLocalPort());
        loop.execute(this::listen);
    }

    /** The value for {@code wakeAddress}. */
    public Endpoint endpoint() {
        return endpoint;
    }

    @Override
    public void close() {
        loop.execute(() -> Loopback.closeQuietly(channel));
    }

    private void listen() {
        try {
            loop.register(channel, SelectionKey.OP_READ, this::receive);
        } catch (IOException e) {
            logger.debug("The simulator cannot listen for Wake-on-LAN: {}", e.getMessage());
        }
    }

    private void receive() {
        ByteBuffer packet = ByteBuffer.allocate(17 * MAC_SIZE);
        try {
            channel.receive(packet);
        } catch (IOException e) {
            logger.debug("The simulator cannot receive Wake-on-LAN: {}", e.getMessage());
        }
        Matcher magic = MAGIC_PACKET.matcher(HexFormat.of().formatHex(packet.array(), 0, packet.position()));
        if (magic.matches()) {
            MacAddress display = new MacAddress(Long.parseLong(Objects.requireNonNull(magic.group(1)), 16));
            chains.forEach(chain -> chain.wake(display, endpoint));
        }
    }
}
