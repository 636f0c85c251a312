package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.mock;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** The logins of Panasonic and Sharp, from the bridge down to a simulated LAN port. */
class LoginTest {
    private static final String PASSWORD = "open sesame";

    private final FakeScheduler clock = new FakeScheduler();
    private final SimulatedChain wire = new SimulatedChain(clock, Hookup.LAN, 1);
    private final List<Status> statuses = new ArrayList<>();
    private final List<LineEvent> events = new ArrayList<>();
    private SimulatedDisplay simulated;
    private SecuredPort port;
    private Chain chain;

    @ParameterizedTest
    @CsvSource({ "panasonic-th, '', '', 0", "panasonic-th, '', open sesame, 0", "panasonic-th, admin, '', 1",
            "panasonic-th, admin, open sesame, 0", "panasonic-th, admin, open sesame, 1",
            "panasonic-th, '', open sesame, 1", "sharp-pn, '', '', 0", "sharp-pn, admin, open sesame, 0" })
    void aDisplayRunsBehindItsLoginAndNoSecretIsTraced(String type, String user, String password,
            int closesAfterReply) {
        Display display = start(type, user, password, user, password);
        wire.faults().on(Fault.CLOSED_AFTER_REPLY, closesAfterReply);
        clock.advance(Duration.ofSeconds(20));

        clock.await(display.command(Channels.BACKLIGHT, "44"), Duration.ofSeconds(2));

        assertThat(simulated.value(Channels.BACKLIGHT)).isEqualTo("44");
        assertThat(statuses).containsExactly(Status.ONLINE);
        assertThat(display.properties()).containsKeys(Property.MODEL, Property.SERIAL_NUMBER);
        assertThat(events).noneMatch(event -> event.kind() == LineEvent.Kind.TIMEOUT)
                .noneMatch(event -> event.frame().latin1().matches("(?s).*(sesame|\\p{XDigit}{32}).*"));
        assertThat(port.early).isEqualTo(Bytes.EMPTY);
    }

    @ParameterizedTest
    @CsvSource({ "panasonic-th, '', guess, PASSWORD_WRONG, 7", "panasonic-th, admin, guess, PASSWORD_WRONG, 7",
            "sharp-pn, admin, guess, PASSWORD_WRONG, 7", "panasonic-th, '', '', PASSWORD_MISSING, 61",
            "sharp-pn, '', '', PASSWORD_MISSING, 61" })
    void aRefusedLoginIsNamedAndTriedAgainSlowly(String type, String user, String given, Cause cause,
            int mostInAnHour) {
        start(type, user, PASSWORD, user, given);
        clock.advance(Duration.ofSeconds(10));
        assertThat(chain.status().isCausedBy(cause)).isTrue();
        statuses.clear();

        clock.advance(Duration.ofMinutes(59));

        assertThat(port.connections).isBetween(2, mostInAnHour);
        assertThat(statuses).isEmpty();
        port.lock = wire.lanLogin(user, given).orElseThrow();
        clock.advance(Duration.ofMinutes(11));
        assertThat(chain.displays().get(0).status()).isEqualTo(Status.ONLINE);
        assertThat(chain.status()).isEqualTo(Status.ONLINE);
    }

    @ParameterizedTest
    @CsvSource({ "panasonic-th, 1024", "panasonic-th, 5000", "sharp-pn, 10008", "sharp-pn, 1515" })
    void aScanListensForTheGreetingOnAnyPort(String type, int number) {
        wire.tcpPort(number);
        connect(type, "admin", PASSWORD, "admin", PASSWORD);
        List<Finding> found = new ArrayList<>();

        ChainScan.start(chain, IdList.upTo(16), found::add);
        clock.advance(Duration.ofSeconds(3));

        assertThat(found).extracting(Finding::model).containsExactly(simulated.model());
        assertThat(events).allMatch(event -> event.protocol().equals(simulated.model().protocol()));
    }

    @ParameterizedTest
    @CsvSource({ "panasonic-th, '', PASSWORD_MISSING", "panasonic-th, guess, PASSWORD_WRONG",
            "sharp-pn, '', PASSWORD_MISSING", "sharp-pn, guess, PASSWORD_WRONG" })
    void aScanEndsAtADisplayThatDoesNotLetItIn(String type, String given, Cause cause) {
        connect(type, "", PASSWORD, "", given);

        clock.await(ChainScan.start(chain, IdList.upTo(16), finding -> {
        })::isDone, Duration.ofSeconds(3));

        assertThat(chain.status().isCausedBy(cause)).isTrue();
        assertThat(port.connections).isEqualTo(1);
    }

    /** The first is the example of the 49LF8's manual, and the second that of a driver's test. */
    @ParameterizedTest
    @CsvSource({ "PDPCONTROL 1 0174735b, ea7ea31e57f4515bc11a25ea23b1e7a5<QPW>",
            "NTCONTROL 1 09b075be, d4a58eaea919558fb54a33a2effa8b9400QPW", "NTCONTROL 0, 00QPW",
            "PDPCONTROL 0, <QPW>" })
    void panasonicsHashesAreThoseOfItsExamples(String greeting, String request) {
        Bytes sent = exchange("panasonic-th", "admin1", "panasonic", greeting + "\r", line -> "");

        assertThat(sent.latin1()).startsWith(request.replace('<', '\2').replace('>', '\3') + "\r");
    }

    @Test
    void aTelevisionThatDoesNotSayOkIsTakenToHaveAccepted() {
        exchange("sharp-pn", "tv", "pw", "\r\nLogin:", line -> switch (line) {
            case "tv\r" -> "\r\nPassword:";
            case "pw\r" -> "\r\n";
            default -> "1\r";
        });

        assertThat(chain.displays().get(0).status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void aPasswordThatNoDisplayTakesIsRefusedUnquoted() {
        for (Object password : List.of("secret\rRSET0000", 1234)) {
            assertThatThrownBy(() -> Credentials.parse(null, "admin", password)).hasMessageContaining("password")
                    .hasMessageNotContainingAny("secret", "1234");
        }
        assertThat(Credentials.parse(null, "admin", PASSWORD).toString()).doesNotContain(PASSWORD);
    }

    /** Returns all that a port with this greeting and these replies was sent. */
    private Bytes exchange(String type, String user, String password, String greeting, UnaryOperator<String> replies) {
        start(type, "", "", user, password);
        StringBuilder sent = new StringBuilder();
        port.lock = (client, requests, timeline, faults) -> {
            client.write(Bytes.ascii(greeting));
            return new PortLock.Session() {
                @Override
                public void receive(Bytes chunk) {
                    sent.append(chunk.latin1());
                    client.write(Bytes.ascii(replies.apply(chunk.latin1())));
                }

                @Override
                public void send(Bytes reply) {
                    throw new AssertionError("The simulated display was not asked");
                }
            };
        };
        clock.advance(Duration.ofSeconds(10));
        return Bytes.ascii(sent.toString());
    }

    private Display start(String type, String user, String password, String givenUser, String givenPassword) {
        connect(type, user, password, givenUser, givenPassword);
        Model model = simulated.model();
        Display display = chain.add(model, DisplayOptions.parse(model, Map.of()), mock(DisplayListener.class));
        display.link(Set.copyOf(Channels.BASIC));
        return display;
    }

    private void connect(String type, String user, String password, String givenUser, String givenPassword) {
        simulated = wire.add(Makers.catalogue().byId(type), 1);
        port = new SecuredPort(clock, wire);
        port.lock = wire.lanLogin(user, password).orElseThrow();
        Transport transport = new TelnetDetector(clock,
                new SessionTransport(clock, port, Credentials.parse(null, givenUser, givenPassword), new LoginGuard()));
        chain = new Chain(Makers.catalogue(), transport, clock, wire, Duration.ofSeconds(1), statuses::add);
        chain.observe(events::add);
        chain.start();
    }
}
