package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

class PowerTest {
    static Stream<Arguments> standbys() {
        return ModelsUnderTest.all().stream()
                .flatMap(model -> Stream.of(Fault.STANDBY_ANSWERING, Fault.STANDBY_SILENT, Fault.STANDBY_PORT_CLOSED)
                        .map(standby -> Arguments.of(model, standby)));
    }

    @ParameterizedTest
    @MethodSource("standbys")
    void standbyIsOnlineWithPowerOffAndEndsOnCommand(Model model, Fault standby) {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(standby).on(Fault.SECOND_POWER_OFF_WAKES);
        boolean needsMac = standby == Fault.STANDBY_PORT_CLOSED && model.table().properties().stream()
                .noneMatch(property -> Property.MAC_ADDRESS.equals(property.name()));
        Watched screen = needsMac ? rig.addWithMacAddress(model, "powerOff=STANDBY")
                : rig.add(model, "powerOff=STANDBY");
        rig.pass(10);
        rig.passGaps(model, 20);

        assertThat(rig.await(screen.command(POWER, "OFF"))).contains("OFF");
        rig.pass(600);
        assertThat(screen.truth(POWER)).isEqualTo("OFF");
        assertThat(rig.await(screen.command(POWER, "on"))).contains("ON");

        assertThat(screen.truth(POWER)).isEqualTo("ON");
        assertThat(screen.published(POWER)).containsExactly("ON", "OFF", "ON");
        assertThat(screen.published(VOLUME)).containsExactly("30");
        assertThat(screen.statusStates()).containsExactly(Status.State.ONLINE);
        assertThat(rig.statuses).containsExactly(Status.ONLINE);
    }

    @ParameterizedTest
    @MethodSource("standbys")
    void aDisplayWithAMacAddressThatIsOffAtTheStartIsOnlineAndCanBeWoken(Model model, Fault standby) {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(standby);
        SimulatedDisplay simulated = rig.simulate(model).remote(POWER, "OFF");
        Watched screen = rig.watch(simulated, model, "macAddress=" + simulated.macAddress());

        rig.pass(30);
        assertThat(screen.states).containsEntry(POWER, "OFF");
        rig.await(screen.command(POWER, "ON"));
        rig.pass(10);

        assertThat(screen.states).containsEntry(POWER, "ON").containsEntry(VOLUME, "30");
        assertThat(screen.statuses).allMatch(Status::isOnline).endsWith(Status.ONLINE);
        assertThat(rig.statuses).allMatch(Status::isOnline).endsWith(Status.ONLINE);
    }

    @ForEachVariant
    void powerOnIsTriedWhileOffline(Model model) {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.STANDBY_SILENT);
        Watched screen = rig.addInStandby(model);
        rig.pass(30);
        assertThat(screen.display.status().text()).contains("No answer from display 1", "macAddress");

        rig.await(screen.command(POWER, "ON"));
        rig.pass(2);

        assertThat(screen.display.status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void wakeOnLanIsRepeatedUntilTheDisplayAnswers() {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(Fault.STANDBY_PORT_CLOSED).lasting(Fault.STANDBY_PORT_CLOSED, Duration.ofSeconds(25));
        SimulatedDisplay simulated = rig.simulate(IFP).remote(POWER, "OFF");
        Watched screen = rig.watch(simulated, IFP, "wakeAddress=127.0.0.1:7");
        screen.display.remember(Map.of(Property.MAC_ADDRESS, simulated.macAddress().toString()));
        rig.pass(5);

        rig.await(screen.command(POWER, "ON"));
        rig.pass(60);

        assertThat(rig.magicPackets).hasSizeBetween(12, 15).containsOnly(new Endpoint("127.0.0.1", 7));
    }

    @Test
    void aMacAddressLearntOverRs232IsNotBroadcast() {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.STANDBY_SILENT).on(Fault.DEAF_AFTER_POWER_ON);
        Watched screen = rig.running(TBX);
        rig.await(screen.command(POWER, "OFF"));

        rig.await(screen.command(POWER, "ON"));

        assertThat(screen.display.properties()).containsKey(Property.MAC_ADDRESS);
        assertThat(rig.magicPackets).isEmpty();
    }

    @Test
    void aDisplayThatNeverWakesFailsAfterTheWarmUpAndIsOffline() {
        Rig rig = new Rig();
        Watched screen = rig.running(IFP, "warmUp=20");
        rig.await(screen.command(POWER, "OFF"));
        screen.simulated.faults().on(Fault.DEAD);

        CompletableFuture<Optional<String>> volume = screen.command(VOLUME, "5");
        assertThat(rig.awaitFailure(screen.command(POWER, "ON"))).contains("20 s");

        assertThat(volume).isCompletedExceptionally();
        assertThat(screen.published(POWER)).containsExactly("OFF", "UNDEF");
        assertThat(screen.display.status().isOffline()).isTrue();
        assertThat(screen.published(VOLUME)).containsExactly("30");
    }

    @ForEachVariant
    void powerIsNotSentWhereTheRemoteHasAlreadyDoneIt(Model model) {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.running(model, "refreshInterval=600");

        screen.simulated.remote(POWER, "OFF");
        assertThat(rig.await(screen.command(POWER, "OFF"))).contains("OFF");
        screen.simulated.remote(POWER, "ON");
        assertThat(rig.await(screen.command(POWER, "ON"))).contains("ON");

        assertThat(screen.simulated.writes()).isZero();
    }

    @ParameterizedTest
    @MethodSource("standbys")
    void aSlowUnacknowledgedPowerOffIsSentOnceAndDoesNotBounce(Model model, Fault standby) {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(standby).on(Fault.POWER_OFF_UNACKNOWLEDGED).on(Fault.SLOW_SHUTDOWN)
                .on(Fault.SECOND_POWER_OFF_WAKES);
        Watched screen = rig.running(model, "powerOff=STANDBY");

        for (int i = 0; i < 15; i++) {
            screen.command(POWER, "OFF");
            rig.pass(2);
        }
        rig.pass(60);

        assertThat(screen.received(Intent.POWER_OFF)).hasSize(1);
        assertThat(screen.published(POWER)).containsOnly("OFF");
        assertThat(screen.statusStates()).isSubsetOf(Status.State.ONLINE);
    }

    @Test
    void aLostPowerOffIsRepeatedOnlyAfterAReadShowsThePowerOn() {
        Rig rig = new Rig();
        Watched screen = rig.running(IFP, "refreshInterval=600");
        CompletableFuture<Optional<String>> off = screen.command(POWER, "OFF");
        rig.passUntil(1, () -> screen.readsOf(POWER) == 1);
        screen.simulated.faults().next(Fault.REQUEST_LOST, 1);

        assertThat(rig.await(off)).contains("OFF");

        assertThat(screen.published(POWER)).containsExactly("OFF");
    }

    @Test
    void aRefusedPowerOffRepublishesOn() {
        Rig rig = new Rig();
        Watched screen = rig.running(PLANAR, "refreshInterval=600");
        CompletableFuture<Optional<String>> off = screen.command(POWER, "OFF");
        rig.passUntil(1, () -> screen.readsOf(POWER) == 1);
        rig.pass(0.04);
        screen.simulated.faults().next(Fault.REQUEST_REFUSED, 1);

        assertThat(rig.awaitFailure(off)).contains("refused");

        assertThat(screen.received(Intent.POWER_OFF)).hasSize(1);
        assertThat(screen.published(POWER)).containsExactly("ON");
    }

    @ParameterizedTest
    @MethodSource("standbys")
    void powerOnDuringTheShutDownWins(Model model, Fault standby) {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(standby).on(Fault.SLOW_SHUTDOWN);
        Watched screen = rig.addWithMacAddress(model, "powerOff=STANDBY");
        rig.pass(8);

        screen.command(POWER, "OFF");
        rig.pass(2);
        rig.await(screen.command(POWER, "ON"));
        rig.pass(60);

        assertThat(screen.truth(POWER)).isEqualTo("ON");
        assertThat(screen.published(POWER)).containsOnly("ON");
    }

    @ParameterizedTest
    @MethodSource("standbys")
    void powerOnThatIsTakenBackDuringTheShutDownCostsNoWarmUp(Model model, Fault standby) {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(standby).on(Fault.SLOW_SHUTDOWN);
        Watched screen = rig.running(model, "powerOff=STANDBY");

        for (String power : List.of("OFF", "ON", "OFF")) {
            screen.command(POWER, power);
            rig.pass(2);
        }
        rig.pass(12);
        rig.clock.advance(model.protocol().pauseAfter(model.table().power().write("OFF", Bytes.EMPTY)));

        assertThat(screen.published(POWER)).containsExactly("OFF");
        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::intent).containsOnlyOnce(Intent.POWER_OFF)
                .doesNotContain(Intent.POWER_ON);
    }

    @Test
    void powerOffDuringTheBootWaitsForTheDisplayAndWins() {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.DEAF_AFTER_POWER_ON);
        Watched screen = rig.running(IFP);
        rig.await(screen.command(POWER, "OFF"));

        screen.command(POWER, "ON");
        rig.pass(3);
        rig.await(screen.command(POWER, "OFF"));
        rig.pass(60);

        assertThat(screen.truth(POWER)).isEqualTo("OFF");
        assertThat(screen.published(POWER)).containsOnly("OFF");
    }

    @Test
    void aValueGivenJustBeforePowerOffIsConfirmedFirst() {
        Rig rig = new Rig();
        Watched screen = rig.running(IFP);

        CompletableFuture<Optional<String>> volume = screen.command(VOLUME, "10");
        rig.await(screen.command(POWER, "OFF"));

        assertThat(volume).isCompletedWithValue(Optional.of("10"));
    }

    @ParameterizedTest
    @CsvSource({ "LAN, AUTO, 000", "SERIAL, AUTO, 002", "SERIAL, SCREEN, 000", "LAN, standby, 002" })
    void aBenqIsSwitchedOffAsItsParameterAndLinkSay(Hookup hookup, String powerOff, String code) {
        Rig rig = new Rig(hookup);
        Watched screen = rig.running(BENQ, "powerOff=" + powerOff);

        assertThat(rig.await(screen.command(POWER, "OFF"))).contains("OFF");

        assertThat(screen.received(Intent.POWER_OFF)).extracting(request -> request.data().text())
                .containsExactly(code);
    }

    @Test
    void anIiyamaThatRefusesItsPowerReadIsInStandby() {
        Rig rig = new Rig();
        Watched screen = rig.running(IIYAMA);

        screen.simulated.faults().on(Fault.REQUEST_REFUSED);
        rig.pass(15);

        assertThat(rig.await(screen.read(POWER))).isEqualTo("OFF");
        assertThat(screen.statuses).isEmpty();
    }
}
