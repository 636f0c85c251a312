package org.openhab.binding.prodisplay.internal.transport;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** One address of one of this machine's network interfaces. */
@NonNullByDefault
record Subnet(InetAddress address, int prefixLength, boolean isUp, boolean hasBroadcast) {
    /** May block for a moment. */
    static List<Subnet> ofThisMachine() {
        try {
            return NetworkInterface.networkInterfaces().flatMap(Subnet::of).toList();
        } catch (SocketException e) {
            return List.of();
        }
    }

    private static Stream<Subnet> of(NetworkInterface adapter) {
        try {
            boolean isUp = adapter.isUp();
            boolean isShared = !adapter.isLoopback() && !adapter.isPointToPoint();
            return adapter.getInterfaceAddresses().stream()
                    .map(each -> new Subnet(each.getAddress(), each.getNetworkPrefixLength(), isUp, isShared));
        } catch (SocketException e) {
            // It has just been removed.
            return Stream.empty();
        }
    }

    /** Computed, because an interface that was set up without one, as in many containers, reports 0.0.0.0. */
    Optional<InetAddress> broadcastAddress() {
        if (!isUp || !hasBroadcast || !(address instanceof Inet4Address) || prefixLength < 1 || prefixLength > 30) {
            return Optional.empty();
        }
        int all = ByteBuffer.wrap(address.getAddress()).getInt() | -1 >>> prefixLength;
        return IpLiteral.parse((all >>> 24) + "." + (all >> 16 & 0xFF) + "." + (all >> 8 & 0xFF) + "." + (all & 0xFF));
    }
}
