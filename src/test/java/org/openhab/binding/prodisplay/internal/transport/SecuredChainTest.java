package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.Recorder;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.maker.samsung.SecuredProtocol;

/** The login below a whole chain. */
class SecuredChainTest {
    private static final Model MODEL = Makers.catalogue().byId("samsung-mdc");
    private static final String PIN = "0042";

    private final FakeScheduler clock = new FakeScheduler();
    private final SimulatedChain wire = new SimulatedChain(clock, Hookup.LAN, 1);
    private final SimulatedDisplay simulated = wire.add(MODEL, 1);
    private final SecuredProtocol lock = new SecuredProtocol(PIN);
    private final SecuredPort port = new SecuredPort(clock, wire);
    private final Recorder recorder = new Recorder();
    private Chain chain;
    private Display display;

    SecuredChainTest() {
        port.lock = lock;
    }

    @Test
    void theRightPinLogsInOnEachConnection() {
        start(PIN);
        assertThat(command(Channels.VOLUME, "30")).isCompletedWithValue(Optional.of("30"));
        port.drop();
        assertThat(command(Channels.VOLUME, "31")).isCompletedWithValue(Optional.of("31"));

        assertThat(lock.attempts()).isEqualTo(2);
        assertThat(port.early).isEqualTo(Bytes.EMPTY);
        assertThat(display.status()).isEqualTo(Status.ONLINE);
    }

    @ParameterizedTest
    @CsvSource({ "9999, , PIN_WRONG, 1", "0042, VERDICT_LOST, PIN_UNCONFIRMED, 1", "'', , PIN_MISSING, 0" })
    void aRefusedLoginIsNamedAndIsNoStandby(String pin, Fault fault, Cause cause, int attempts) {
        Optional.ofNullable(fault).ifPresent(wire.faults()::on);
        start(pin);
        List<CompletableFuture<?>> results = List.of(command(Channels.VOLUME, "30"), command(Channels.POWER, "ON"),
                command(Channels.POWER, "OFF"), ChainScan.start(chain, List.of(2), finding -> {
                }));
        pass(1800);

        String text = Problem.of(cause, chain.name()).text();
        assertThat(results).allSatisfy(result -> assertThat(result).isCompletedExceptionally());
        assertThat(results.get(0).handle((value, failure) -> DisplayException.reason(failure)).join()).contains(text);
        assertThat(chain.status().text()).isEqualTo(text);
        assertThat(display.status()).isEqualTo(chain.status());
        assertThat(recorder.published(Channels.POWER)).doesNotContain("OFF");
        assertThat(lock.attempts()).isEqualTo(attempts);
        assertThat(port.connections).isBetween(1, attempts > 0 ? 1 : 35);
    }

    @Test
    void aPinThatIsChangedOnTheDisplayIsTriedOnce() {
        start(PIN);
        pass(10);
        port.lock = new SecuredProtocol("7777");
        port.drop();
        pass(600);

        assertThat(display.status().isCausedBy(Cause.PIN_WRONG)).isTrue();
        assertThat(recorder.published(Channels.POWER)).contains("ON").doesNotContain("OFF");
        assertThat(((SecuredProtocol) port.lock).attempts()).isEqualTo(1);
    }

    @Test
    void aPinThatHasPassedBeforeIsRetriedSlowlyWhileItsVerdictIsLost() {
        start(PIN);
        pass(10);
        wire.faults().on(Fault.VERDICT_LOST);
        port.drop();
        pass(55);
        assertThat(chain.status().isCausedBy(Cause.LOGIN_INTERRUPTED)).isTrue();
        assertThat(lock.attempts()).isEqualTo(2);

        // The pauses are 1, 2, 4 and 8 minutes.
        pass(600);
        assertThat(lock.attempts()).isEqualTo(5);

        wire.faults().off(Fault.VERDICT_LOST);
        pass(360);
        assertThat(display.status()).isEqualTo(Status.ONLINE);
        assertThat(recorder.published(Channels.POWER)).doesNotContain("OFF");
    }

    @Test
    void aKeyPressThatLeftBeforeTheGreetingArrivesOnce() {
        port.lock = null;
        start(PIN);
        pass(12);
        port.lock = lock;
        wire.faults().on(Fault.GREETING_LATE).lasting(Fault.GREETING_LATE, Duration.ofMillis(270));
        port.drop();
        clock.advance(Duration.ofMillis(2));

        assertThat(command(Channels.REMOTE_KEY, "MENU")).isCompleted();
        assertThat(port.early.size()).isPositive();
        assertThat(simulated.keyPresses()).isEqualTo(1);
        assertThat(lock.attempts()).isEqualTo(1);
    }

    @Test
    void aScanFindsTheFirstIdDespiteALateGreeting() {
        wire.faults().on(Fault.GREETING_LATE).lasting(Fault.GREETING_LATE, Duration.ofMillis(2500));
        connect(PIN);
        CompletableFuture<List<Finding>> scan = ChainScan.start(chain, List.of(1), finding -> {
        });
        pass(60);

        assertThat(scan.getNow(List.of())).extracting(Finding::model).containsExactly(MODEL);
        assertThat(port.early.size()).isPositive();
        assertThat(lock.attempts()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({ "0042, 0, , 1", "0042, 2, , 1", "'', 0, PIN_MISSING, 0", "'', 2, PIN_MISSING, 0",
            "9999, 0, PIN_WRONG, 1" })
    void aScanThatBeginsInAnotherProtocolReachesTheLogin(String pin, int idleSeconds, Cause cause, int attempts) {
        port.name = "display.test:5000";
        connect(pin);
        pass(idleSeconds);
        CompletableFuture<List<Finding>> scan = ChainScan.start(chain, List.of(0, 1, 2), finding -> {
        });
        pass(20);

        if (cause == null) {
            assertThat(scan.getNow(List.of())).extracting(Finding::model).containsExactly(MODEL);
            assertThat(chain.status()).isEqualTo(Status.ONLINE);
        } else {
            assertThat(scan).isCompletedExceptionally();
            assertThat(chain.status().isCausedBy(cause)).isTrue();
        }
        assertThat(lock.attempts()).isEqualTo(attempts);
    }

    @Test
    void aDisplayThatStopsWantingAPinComesBack() {
        start("");
        pass(10);
        assertThat(display.status().isCausedBy(Cause.PIN_MISSING)).isTrue();
        port.lock = null;
        pass(90);

        assertThat(display.status()).isEqualTo(Status.ONLINE);
    }

    private void connect(String pin) {
        chain = new Chain(Makers.catalogue(),
                new TelnetDetector(clock,
                        new SessionTransport(clock, port, Credentials.parse(pin, null, null), new LoginGuard())),
                clock, wire, Duration.ofSeconds(1), status -> {
                });
        chain.start();
    }

    /** With a MAC address, which would let silence count as standby. */
    private void start(String pin) {
        connect(pin);
        display = chain.add(MODEL, DisplayOptions.parse(MODEL, Map.of("macAddress", simulated.macAddress().toString())),
                recorder);
        display.link(Set.copyOf(Channels.BASIC));
    }

    private CompletableFuture<Optional<String>> command(Channel channel, String value) {
        CompletableFuture<Optional<String>> result = display.command(channel, value);
        clock.await(result::isDone, Duration.ofMinutes(5));
        return result;
    }

    private void pass(int seconds) {
        clock.advance(Duration.ofSeconds(seconds));
    }
}
