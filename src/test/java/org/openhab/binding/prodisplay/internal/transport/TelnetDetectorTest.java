package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;

class TelnetDetectorTest {
    /** WILL and DO SUPPRESS-GO-AHEAD, WILL and DONT ECHO, DO and WILL BINARY, as ser2net greets. */
    private static final String GREETING = "FF FB 03 FF FD 03 FF FB 01 FF FE 01 FF FD 00 FF FB 00";

    private final FakeScheduler clock = new FakeScheduler();
    private final FakeSocket socket = new FakeSocket();
    private final Transport transport = new TelnetDetector(clock, socket);

    @BeforeEach
    void connect() {
        socket.connect(transport);
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void carriesFfBothWaysAfterAGreetingInAnyChunks(boolean bytewise) {
        Consumer<String> server = bytewise ? socket::trickles : socket::arrives;

        server.accept(GREETING + " 21 FF FF FB 01 FF F1 0D 00 FF FA 18 FF FF 01 FF F0 FF FF");
        assertThat(socket.sent()).isEqualTo("FF FB 00 FF FD 00 FF FD 03 FF FB 03 FF FE 01");
        send("A6 FF 0D 00 FF");

        assertThat(socket.delivered()).isEqualTo("21 FF FB 01 0D 00 FF");
        assertThat(socket.sent()).isEqualTo("A6 FF FF 0D 00 FF FF");
    }

    @ParameterizedTest
    @ValueSource(strings = { "21 FF FB 01 FF FF", "00 FF FD 03", "FF FF FB 01", "FF 21 01", "FF FB A6 FF FD 01",
            "FF FA 01 21", "FB 01 FF FE 01" })
    void leavesARawDisplayAlone(String bytes) {
        socket.trickles(bytes + " " + GREETING);
        send("A6 FF");

        assertThat(socket.delivered()).isEqualTo(bytes + " " + GREETING);
        assertThat(socket.sent()).isEqualTo("A6 FF");
    }

    @Test
    void returnsToRawWhenNoiseOnlyLookedLikeAGreeting() {
        socket.arrives("FF FE 01");
        socket.sent();

        socket.arrives("21 FF 00 04");
        socket.arrives("FF FF");
        send("A6 FF");

        assertThat(socket.delivered()).isEqualTo("21 FF 00 04 FF FF");
        assertThat(socket.sent()).isEqualTo("A6 FF");
    }

    @Test
    void firstFrameWaitsForTheGreetingOnlyIfItHoldsFf() {
        send("A6 01");
        send("A6 FF");
        send("A6 02");
        assertThat(socket.sent()).isEqualTo("A6 01");

        socket.arrives(GREETING);

        assertThat(socket.sent()).endsWith("FF FE 01 A6 FF FF A6 02");
    }

    @Test
    void waitsForAGreetingBrieflyAndNotAgainOnceTheServerIsKnownToBeRaw() {
        send("A6 FF");
        clock.advance(TelnetDetector.GREETING_TIMEOUT);
        assertThat(socket.sent()).isEqualTo("A6 FF");
        socket.arrives("21 FF");

        socket.connect(transport);
        send("A6 FF");

        assertThat(socket.sent()).isEqualTo("A6 FF");
    }

    @Test
    void closingSendsWhatWasHeld() {
        send("A6 FF");

        transport.close();

        assertThat(socket.sent()).isEqualTo("A6 FF");
        assertThat(clock.pending()).isZero();
    }

    @Test
    void padsCarriageReturnsForAServerThatRefusesBinaryMode() {
        socket.trickles("FF FB 01 FF FE 00 FF FC 00 0D 00 00 0D 0A");
        socket.sent();

        send("0D 0A 0D 00 0D");

        assertThat(socket.delivered()).isEqualTo("0D 00 0D 0A");
        assertThat(socket.sent()).isEqualTo("0D 0A 0D 00 00 0D 00");
    }

    @Test
    void answersOnlyChangesAndRefusesToSetTheServersPort() {
        socket.arrives(GREETING);
        socket.sent();

        socket.arrives("FF FD 00 FF FB 03 FF FC 01 FF FD 2C FF FE 03 FF FE 03");

        assertThat(socket.sent()).isEqualTo("FF FC 2C FF FC 03");
    }

    private void send(String hex) {
        transport.send(Bytes.fromHex(hex));
    }
}
