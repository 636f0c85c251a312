package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.demo.LogTap;

@Timeout(60)
class WakeOnLanTest {
    private static final MacAddress DISPLAY = new MacAddress(0x0222647E2C82L);
    private static final Bytes MAGIC_PACKET = Bytes.fromHex("FF".repeat(6) + "0222647E2C82".repeat(16));

    @ParameterizedTest
    @ValueSource(strings = { "127.0.0.1", "router.test" })
    void sendsTheMagicPacketWhateverBecameOfEarlierOnes(String host) throws Exception {
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        try (EventLoop loop = new EventLoop(name -> "router.test".equals(name) ? List.of(loopback) : List.of());
                DatagramSocket display = new DatagramSocket(0, loopback)) {
            Waker waker = new WakeOnLan(loop);
            waker.wake(new MacAddress(1), new Endpoint("unknown.test", display.getLocalPort()));
            waker.wake(new MacAddress(2), new Endpoint(host, -1));
            waker.wake(DISPLAY, new Endpoint(host, display.getLocalPort()));

            assertThat(receive(display)).isEqualTo(MAGIC_PACKET);
        }
    }

    @Test
    void choosesTheBroadcastAddressOfEachInterfaceThatHasOne() throws Exception {
        List<Subnet> useless = List.of(subnet("127.1.0.1", 24, false, true), subnet("127.2.0.1", 24, true, false),
                subnet("127.3.0.1", 32, true, true), subnet("::1", 16, true, true));
        List<Subnet> all = new ArrayList<>(useless);
        all.addAll(List.of(subnet("127.4.0.1", 24, true, true), subnet("127.4.0.2", 24, true, true),
                subnet("127.5.129.1", 22, true, true)));

        assertThat(WakeOnLan.broadcastAddresses(all)).map(InetAddress::getHostAddress).containsExactly("127.4.0.255",
                "127.5.131.255");
        assertThat(WakeOnLan.broadcastAddresses(useless)).map(InetAddress::getHostAddress)
                .containsExactly("255.255.255.255");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void broadcastsOnEachInterface() throws Exception {
        List<Subnet> subnets = List.of(subnet("127.0.1.1", 24, true, true), subnet("127.0.2.1", 24, true, true));
        try (EventLoop loop = new EventLoop();
                DatagramSocket one = new DatagramSocket(0, InetAddress.getByName("127.0.1.255"));
                DatagramSocket other = new DatagramSocket(one.getLocalPort(), InetAddress.getByName("127.0.2.255"))) {
            new WakeOnLan(loop, () -> subnets).wake(DISPLAY, new Endpoint("255.255.255.255", one.getLocalPort()));

            assertThat(List.of(receive(one), receive(other))).containsOnly(MAGIC_PACKET);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = { "127.0.0.1", "unknown.test" })
    void warnsOnceOfPacketsThatCannotBeSent(String host) throws Exception {
        try (LogTap log = new LogTap(); EventLoop loop = new EventLoop(name -> List.of())) {
            Waker waker = new WakeOnLan(loop);
            for (int i = 0; i < 5; i++) {
                waker.wake(DISPLAY, new Endpoint(host, -1));
                loop.addressesOf(host).get();
            }

            assertThat(log.warnings()).singleElement().asString().contains(DISPLAY.toString(), host);
        }
    }

    @Test
    void neverBroadcastsOnTheLoopbackInterface() {
        assertThat(Subnet.ofThisMachine()).filteredOn(subnet -> subnet.address().isLoopbackAddress()).isNotEmpty()
                .allMatch(subnet -> subnet.broadcastAddress().isEmpty());
    }

    private static Subnet subnet(String address, int prefixLength, boolean isUp, boolean hasBroadcast)
            throws UnknownHostException {
        return new Subnet(InetAddress.getByName(address), prefixLength, isUp, hasBroadcast);
    }

    private static Bytes receive(DatagramSocket display) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[200], 200);
        display.setSoTimeout(20_000);
        display.receive(packet);
        return Bytes.copyOf(packet.getData(), 0, packet.getLength());
    }
}
