package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;

class Rfc2217TransportTest {
    private static final String SERVER = "server.test:7000";
    private static final String AGREEMENT = "FF FD 00 FF FB 00 FF FD 2C";

    private final FakeScheduler clock = new FakeScheduler();
    private final FakeSocket socket = new FakeSocket();
    private final Transport transport = new Rfc2217Transport(clock, socket, 65_535);

    @BeforeEach
    void connect() {
        socket.connect(transport);
    }

    @Test
    void opensOnceTheServerHasSetItsPort() {
        assertThat(socket.sent()).isEqualTo("FF FB 00 FF FD 00 FF FB 2C");
        socket.trickles(AGREEMENT + " 48 69");
        assertThat(socket.sent()).isEqualTo("FF FA 2C 02 08 FF F0 FF FA 2C 03 01 FF F0 FF FA 2C 04 01 FF F0 "
                + "FF FA 2C 05 01 FF F0 FF FA 2C 01 00 00 FF FF FF FF FF F0");
        assertThat(socket.events).isEmpty();

        socket.trickles("FF FA 2C 65 00 00 FF FF FF FF FF F0 21 FF FF FF FA 2C 6B 30 FF F0 01");
        transport.send(Bytes.fromHex("A6 FF"));
        socket.above.closed();

        assertThat(socket.events).containsExactly(TransportDriver.OPENED, TransportDriver.CLOSED);
        assertThat(socket.delivered()).isEqualTo("21 FF 01");
        assertThat(socket.sent()).isEqualTo("A6 FF FF");
        assertThat(transport.name()).isEqualTo("rfc2217://" + SERVER);
        assertThat(transport.isNetwork()).isFalse();
    }

    @Test
    void believesAServerThatAgreesAndConfirmsNothing() {
        socket.arrives(AGREEMENT);

        clock.advance(Rfc2217Transport.NEGOTIATION_TIMEOUT);

        assertThat(socket.events).containsExactly(TransportDriver.OPENED);
    }

    @Test
    void serverThatKeepsAnotherBaudRateFails() {
        socket.arrives(AGREEMENT);
        socket.arrives("FF FA 2C 65 00 00 25 80 FF F0");

        assertFailed(Problem.of(Cause.SERVER_BAUD_RATE, SERVER, 9600, 65_535));
    }

    @ParameterizedTest
    @ValueSource(strings = { "FF FE 2C", "FF FB 01", "21 01" })
    void serverInTelnetOrRawModeFails(String answer) {
        socket.arrives(answer);
        clock.advance(Rfc2217Transport.NEGOTIATION_TIMEOUT);

        assertFailed(Problem.of(Cause.SERVER_WITHOUT_RFC2217, SERVER));
    }

    @Test
    void serverThatHangsUpFails() {
        socket.above.closed();

        assertFailed(Problem.of(Cause.SERVER_CLOSED, SERVER));
    }

    @ParameterizedTest
    @ValueSource(strings = { "CONNECTION_REFUSED", "HOST_UNREACHABLE", "UNKNOWN_HOST" })
    void absentServerNeverPassesForADisplayInStandby(Cause cause) {
        transport.open(socket);

        socket.above.failed(Problem.of(cause, SERVER));

        assertThat(socket.events).singleElement().isInstanceOfSatisfying(Problem.class,
                problem -> assertThat(problem.cause().kind()).isEqualTo(Cause.Kind.LINK));
        assertThat(clock.pending()).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "rfc2217://server.test:7000, server.test:7000", "' RFC2217://127.0.0.1:1/ ', 127.0.0.1:1",
            "rfc2217://[::1]:2217, [::1]:2217", "rfc2217:server.test:1, server.test:1", "COM3, ",
            "/dev/serial/by-path/pci-0000:00:14.0-usb-0:1:1.0, " })
    void readsTheServerFromAPortName(String name, String server) {
        assertThat(Rfc2217Transport.serverIn("serialPort", name).map(Endpoint::toString).orElse(null))
                .isEqualTo(server);
    }

    @ParameterizedTest
    @ValueSource(strings = { "rfc2217://server.test", "rfc2217://", "rfc2217://server.test:0", "tcp://server.test:1" })
    void otherUrlsAreConfigurationErrors(String name) {
        assertThatThrownBy(() -> Rfc2217Transport.serverIn("serialPort", name))
                .isInstanceOf(ConfigurationException.class).hasMessageContainingAll(name, "rfc2217://host:port");
    }

    private void assertFailed(Problem problem) {
        assertThat(socket.events).containsExactly(problem);
        assertThat(socket.isOpen).isFalse();
        assertThat(clock.pending()).isZero();
    }
}
