package org.openhab.binding.prodisplay.tool.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.transport.Await;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.internal.transport.SerialTransport;
import org.openhab.binding.prodisplay.internal.transport.TcpTransport;
import org.openhab.binding.prodisplay.internal.transport.TransportDriver;
import org.openhab.binding.prodisplay.internal.transport.WakeOnLan;

@Timeout(60)
class ServersTest {
    private static final Bytes REQUEST = Bytes.fromHex("A6 01 00 00 00 03 01 19 BC");
    private static final Bytes REPLY = Bytes.fromHex("21 01 00 00 04 01 19 02 3E");

    private final EventLoop loop = new EventLoop();

    @AfterEach
    void closeLoop() {
        loop.close();
    }

    @Test
    void oneThreadServesManyChains() throws Exception {
        List<TransportDriver> drivers = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            drivers.add(driver(new TcpServer(loop, chain(Hookup.LAN), 0)).connect());
        }

        drivers.forEach(driver -> driver.send(REQUEST));

        for (TransportDriver driver : drivers) {
            assertThat(driver.read(REPLY.size())).isEqualTo(REPLY);
        }
    }

    @Test
    void portClosesInStandbyAndWakeOnLanOpensIt() throws Exception {
        SimulatedChain chain = chain(Hookup.LAN);
        chain.faults().on(Fault.STANDBY_PORT_CLOSED).lasting(Fault.STANDBY_PORT_CLOSED, Duration.ZERO);
        BlockingQueue<String> power = new LinkedBlockingQueue<>();
        SimulatedDisplay display = chain.display(1).onValueChanged((channel, value) -> power.add(value));
        try (TcpServer server = new TcpServer(loop, chain, 0);
                WakeOnLanListener listener = new WakeOnLanListener(loop, 0, List.of(chain))) {
            TransportDriver driver = driver(server).connect();
            assertAnswers(driver);

            display.remote(Channels.POWER, "OFF");
            assertThat(driver.next()).isEqualTo(TransportDriver.CLOSED);
            assertThat(driver.open()).isEqualTo(Problem.of(Cause.CONNECTION_REFUSED, server.endpoint()));

            new WakeOnLan(loop).wake(display.macAddress(), listener.endpoint());
            assertThat(List.of(Await.take(power), Await.take(power))).containsExactly("OFF", "ON");
            assertAnswers(driver.connect());
            assertThat(server.acceptedConnections()).isEqualTo(2);
        }
    }

    @Test
    void busyServerSaysSoAndCloses() throws Exception {
        SimulatedChain chain = chain(Hookup.DEVICE_SERVER);
        chain.faults().on(Fault.CLOSED_AT_ONCE);

        try (TcpServer server = new TcpServer(loop, chain, 0);
                Socket socket = new Socket(Loopback.HOST, server.port())) {
            socket.setSoTimeout(15_000);
            assertThat(socket.getInputStream().readAllBytes()).asString().isEqualTo("Port already in use\r\n");
        }
    }

    @Test
    void telnetServerNegotiatesAndTakesFfForACommand() throws Exception {
        SimulatedChain chain = chain(Hookup.DEVICE_SERVER);
        chain.faults().on(Fault.TELNET_MODE);

        try (TcpServer server = new TcpServer(loop, chain, 0);
                Socket socket = new Socket(Loopback.HOST, server.port())) {
            assertExchange(socket, "", "FF FB 03 FF FD 03 FF FB 01 FF FE 01 FF FD 00 FF FB 00");
            // Colour gains of 1, 255 and 2, with an option and a subnegotiation amid the frame.
            assertExchange(socket, "A6 01 FF FD 03 00 00 00 06 FF FA 2C FF FF FF F0 01 66 01 FF FF 02 3A",
                    "21 01 00 00 04 01 66 00 43");
            // A single FF takes the next byte with it.
            assertExchange(socket, "A6 01 00 00 00 03 01 FF 19 67 C2", "21 01 00 00 06 01 67 01 FF FF 02 BC");
        }
    }

    @Test
    void connectionClosesAfterItsReply() throws Exception {
        SimulatedChain chain = chain(Hookup.LAN);
        chain.faults().on(Fault.CLOSED_AFTER_REPLY);
        TransportDriver driver = driver(new TcpServer(loop, chain, 0)).connect();

        assertAnswers(driver);

        assertThat(driver.next()).isEqualTo(TransportDriver.CLOSED);
    }

    @Test
    @EnabledOnOs({ OS.LINUX, OS.MAC })
    void ptyComesBackUnderItsSymlink(@TempDir Path directory) throws Exception {
        SimulatedChain chain = chain(Hookup.SERIAL);
        try (PtyServer server = new PtyServer(chain, directory.resolve("adapter"))) {
            TransportDriver driver = new TransportDriver(loop, new SerialTransport(loop, server.path(), 9600))
                    .connect();
            assertAnswers(driver);

            chain.faults().on(Fault.ADAPTER_UNPLUGGED);
            assertThat(driver.next()).isEqualTo(TransportDriver.CLOSED);
            assertThat(driver.open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, server.path()));

            chain.faults().off(Fault.ADAPTER_UNPLUGGED);
            assertAnswers(driver.connect());
            driver.close();
        }
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs({ OS.LINUX, OS.MAC })
    void symlinkNeverReplacesAFile(@TempDir Path directory) throws Exception {
        Path file = Files.writeString(directory.resolve("notes"), "keep");

        assertThatThrownBy(() -> new PtyServer(chain(Hookup.SERIAL), file))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(file).hasContent("keep");
    }

    private static void assertExchange(Socket socket, String sent, String expected) throws IOException {
        socket.setSoTimeout(15_000);
        socket.getOutputStream().write(Bytes.fromHex(sent).toArray());
        assertThat(Bytes.copyOf(socket.getInputStream().readNBytes(Bytes.fromHex(expected).size())))
                .hasToString(expected);
    }

    private static void assertAnswers(TransportDriver driver) throws InterruptedException {
        driver.send(REQUEST);
        assertThat(driver.read(REPLY.size())).isEqualTo(REPLY);
    }

    private SimulatedChain chain(Hookup hookup) {
        SimulatedChain chain = new SimulatedChain(loop, hookup, 1);
        chain.add(Makers.catalogue().byId("agneovo-tbx2201"), 1);
        return chain;
    }

    private TransportDriver driver(TcpServer server) {
        return new TransportDriver(loop, new TcpTransport(loop, server.endpoint(), Duration.ofSeconds(15)));
    }
}
