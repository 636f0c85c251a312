package org.openhab.binding.prodisplay.internal.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends magic packets over UDP. Those for 255.255.255.255 go to the broadcast address of each interface. */
@NonNullByDefault
public final class WakeOnLan implements Waker {
    private static final String EVERYWHERE = "255.255.255.255";
    private static final Bytes PREAMBLE = Bytes.fromHex("FF FF FF FF FF FF");
    private static final int REPETITIONS = 16;
    private static final Duration BETWEEN_WARNINGS = Duration.ofHours(1);

    private final Logger logger = LoggerFactory.getLogger(WakeOnLan.class);
    private final EventLoop loop;
    private final Supplier<List<Subnet>> subnets;
    private final Map<String, Instant> nextWarnings = new HashMap<>();

    public WakeOnLan(EventLoop loop) {
        this(loop, Subnet::ofThisMachine);
    }

    WakeOnLan(EventLoop loop, Supplier<List<Subnet>> subnets) {
        this.loop = loop;
        this.subnets = subnets;
    }

    @Override
    public void wake(MacAddress display, Endpoint destination) {
        Packet packet = new Packet(this, display, destination);
        loop.execute(() -> {
            if (EVERYWHERE.equals(destination.host())) {
                // Listed anew each time, since interfaces come and go, and off the loop, since that may block.
                loop.hosts().lookUp(EVERYWHERE, name -> broadcastAddresses(subnets.get()), packet);
            } else {
                loop.hosts().lookUp(destination.host(), packet);
            }
        });
    }

    /** 255.255.255.255 itself is the last resort, because it leaves by the default route only. */
    static List<InetAddress> broadcastAddresses(List<Subnet> subnets) {
        List<InetAddress> all = subnets.stream().flatMap(each -> each.broadcastAddress().stream()).distinct().toList();
        return all.isEmpty() ? IpLiteral.parse(EVERYWHERE).stream().toList() : all;
    }

    private void send(MacAddress display, InetAddress address, int port) {
        Bytes content = PREAMBLE;
        for (int i = 0; i < REPETITIONS; i++) {
            content = content.plus(display.bytes());
        }
        try (DatagramChannel channel = DatagramChannel.open()) {
            channel.configureBlocking(false);
            channel.setOption(StandardSocketOptions.SO_BROADCAST, true);
            channel.send(ByteBuffer.wrap(content.toArray()), new InetSocketAddress(address, port));
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
            failed(display, address.getHostAddress(), String.valueOf(e.getMessage()));
        }
    }

    private void failed(MacAddress display, String host, String reason) {
        if (loop.now().isBefore(nextWarnings.getOrDefault(host, Instants.LONG_AGO))) {
            logger.debug("Cannot send Wake-on-LAN for {} to {}: {}", display, host, reason);
        } else {
            nextWarnings.put(host, loop.now().plus(BETWEEN_WARNINGS));
            logger.warn("Cannot send Wake-on-LAN for {} to {}: {}. Check the network and wakeAddress.", display, host,
                    reason);
        }
    }

    /** A record, so that repeats that wait for the same slow lookup become one. */
    private record Packet(WakeOnLan sender, MacAddress display, Endpoint destination) implements HostLookup.Client {
        @Override
        public void resolved(List<InetAddress> addresses) {
            if (addresses.isEmpty()) {
                sender.failed(display, destination.host(), "the name does not resolve");
            }
            addresses.forEach(address -> sender.send(display, address, destination.port()));
        }
    }
}
