package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

import javax.net.ssl.SSLEngine;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.mdc.MdcProtocol;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.wire.SelfSigned;

/** Plays the display's part byte by byte, with the words that vgavro/samsung-mdc expects. */
class SessionTransportTest {
    private static final SelfSigned KEY = new SelfSigned();
    private static final String GREETING = hex("MDCSTART<<TLS>>");
    private static final Bytes REQUEST = Bytes.fromHex("AA 11 00 00 11");

    private final FakeScheduler clock = new FakeScheduler();
    private final FakeSocket socket = new FakeSocket();
    private final LoginGuard guard = new LoginGuard();
    private Transport transport = speakingMdc("0042");
    private Tls display;

    @ParameterizedTest
    @ValueSource(strings = { "TLSv1.2", "TLSv1.3" })
    void opensOnceThePinIsAcceptedAndThenCarriesFrames(String version) {
        assertThat(handshake(version)).isEqualTo(Bytes.ascii("0042"));
        display.send(Bytes.ascii("MDCAUTH<<P"));
        assertThat(socket.events).isEmpty();
        display.send(Bytes.ascii("ASS>>"));
        assertThat(socket.events).containsExactly(TransportDriver.OPENED);

        transport.send(REQUEST);
        String record = socket.sent();
        assertThat(record).doesNotContain(REQUEST.toString());
        assertThat(display.receive(Bytes.fromHex(record))).isEqualTo(REQUEST);
        display.send(Bytes.fromHex("FF FD 00 FF"));
        clock.advance(Duration.ofMinutes(1));
        assertThat(socket.delivered()).isEqualTo("FF FD 00 FF");

        transport.close();
        displayHears();
        assertThat(display.ending()).contains("closed");
        assertThat(socket.events).containsExactly(TransportDriver.OPENED);
    }

    @ParameterizedTest
    @CsvSource({ "MDCAUTH<<FAIL:0x01>>, PIN_WRONG", "MDCAUTH<<FAIL:0x02>>, PIN_BLOCKED",
            "MDCAUTH<<FAIL:0x03>>, PIN_UNCONFIRMED", "0042 is what you said and I do not know it, PIN_UNCONFIRMED" })
    void aPinThatIsNotAcceptedIsNotSentAgain(String answer, Cause cause) {
        handshake("TLSv1.3");
        display.send(Bytes.ascii(answer));

        assertRefusedForGood(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = { "drop", "goodbye", "garbage", "silence" })
    void aPinThatGetsNoVerdictIsNotSentAgain(String ending) {
        handshake("TLSv1.3");
        end(ending);

        assertRefusedForGood(Cause.PIN_UNCONFIRMED);
    }

    @Test
    void aBridgeThatStartsAnewBeforeTheVerdictNeedsAnotherPin() {
        handshake("TLSv1.3");
        transport.close();
        transport = speakingMdc("0042");
        transport.open(socket);
        clock.advance(Duration.ZERO);
        assertRefusedForGood(Cause.PIN_UNCONFIRMED);

        transport = speakingMdc("0043");
        assertThat(handshake("TLSv1.3")).isEqualTo(Bytes.ascii("0043"));
    }

    @ParameterizedTest
    @ValueSource(strings = { "drop", "garbage", "silence" })
    void aFailedHandshakeUsesUpNoAttempt(String ending) {
        socket.connect(transport);
        socket.arrives(GREETING);
        end(ending);
        assertThat(socket.events).extracting(event -> ((Problem) event).cause()).containsExactly(Cause.TLS_FAILED);

        assertThat(handshake("TLSv1.3")).isEqualTo(Bytes.ascii("0042"));
    }

    @Test
    void withoutAPinNothingWaitsAndOnlyTheFirstBytesCanGreet() {
        transport = speakingMdc("");
        socket.connect(transport);
        transport.send(REQUEST);
        socket.arrives(hex("MDC"));
        assertThat(socket.sent()).isEqualTo(REQUEST.toString());
        assertThat(socket.delivered()).isEqualTo(hex("MDC"));

        socket.arrives(hex("!"));
        socket.arrives(GREETING);
        assertThat(socket.delivered()).isEqualTo(hex("MDC!") + " " + GREETING);
        assertThat(socket.events).containsExactly(TransportDriver.OPENED);
    }

    @Test
    void aPlainDisplayWorksWithAPinAndIsWaitedForLessOnceKnown() {
        for (SessionTransport.LastStart lastStart : List.of(SessionTransport.LastStart.UNKNOWN,
                SessionTransport.LastStart.PLAIN)) {
            socket.events.clear();
            socket.connect(transport);
            clock.advance(lastStart.timeout.minusMillis(1));
            assertThat(socket.events).isEmpty();
            clock.advance(Duration.ofMillis(1));
            assertThat(socket.events).containsExactly(TransportDriver.OPENED);
            transport.send(REQUEST);
            assertThat(socket.sent()).isEqualTo(REQUEST.toString());
            socket.arrives("AA FF");
        }
        assertThat(socket.delivered()).isEqualTo("AA FF AA FF");
    }

    @Test
    void otherFirstBytesEndTheWaitAndAllArrive() {
        socket.connect(transport);
        socket.trickles(hex("MDX"));

        assertThat(socket.events).containsExactly(TransportDriver.OPENED);
        assertThat(socket.delivered()).isEqualTo(hex("MDX"));
    }

    @Test
    void aTelnetServerStillWorksWithAPin() {
        transport = new TelnetDetector(clock, transport);
        socket.connect(transport);
        socket.arrives("FF FB 03");
        socket.sent();
        transport.send(Bytes.of(0xFF));

        assertThat(socket.events).containsExactly(TransportDriver.OPENED);
        assertThat(socket.sent()).isEqualTo("FF FF");
    }

    @Test
    void aConnectionThatClosesAtOnceLooksAsWithoutAPin() {
        socket.connect(transport);
        socket.above.closed();
        clock.advance(Duration.ofMinutes(1));

        assertThat(socket.events).containsExactly(TransportDriver.OPENED, TransportDriver.CLOSED);
    }

    @Test
    void aGreetingAfterAPlainRequestNeedsANewConnection() {
        transport = new TelnetDetector(clock, transport);
        socket.connect(transport);
        clock.advance(SessionTransport.LastStart.UNKNOWN.timeout);
        transport.send(REQUEST);
        socket.trickles(GREETING);

        assertThat(socket.sent()).isEqualTo(REQUEST.toString());
        assertThat(socket.events).containsExactly(TransportDriver.OPENED, FakeSocket.CLOSED_UNUSED);
        assertThat(socket.isOpen).isFalse();
    }

    private void end(String ending) {
        switch (ending) {
            case "drop" -> socket.above.closed();
            case "goodbye" -> display.close();
            case "garbage" -> socket.arrives("00 01 02 03 04 05 06");
            default -> clock.advance(SessionTransport.LOGIN_TIMEOUT);
        }
    }

    private void assertRefusedForGood(Cause cause) {
        assertThat(socket.isOpen).isFalse();
        clock.advance(Duration.ofDays(1));
        transport.open(socket);
        clock.advance(Duration.ZERO);

        Problem problem = Problem.of(cause, socket.name());
        assertThat(socket.events).containsExactly(problem, problem);
        assertThat(socket.isOpen).isFalse();
    }

    /** Returns the first data inside TLS. */
    private Bytes handshake(String version) {
        socket.connect(transport);
        socket.sent();
        socket.trickles(GREETING);
        SSLEngine engine = KEY.serverEngine();
        engine.setEnabledProtocols(new String[] { version });
        display = new Tls(engine, records -> Stream.of(records.toString().split(" ")).takeWhile(each -> socket.isOpen)
                .forEach(socket::arrives));
        display.start();
        return displayHears().plus(displayHears()).plus(displayHears());
    }

    private Bytes displayHears() {
        return display.receive(Bytes.fromHex(socket.sent()));
    }

    private Transport speakingMdc(String pin) {
        Transport secured = new SessionTransport(clock, socket, Credentials.parse(pin, null, null), guard);
        secured.prepareFor(MdcProtocol.INSTANCE);
        return secured;
    }

    private static String hex(String text) {
        return Bytes.ascii(text).toString();
    }
}
