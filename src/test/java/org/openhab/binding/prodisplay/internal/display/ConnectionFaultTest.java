package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.*;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

class ConnectionFaultTest {

    @ParameterizedTest
    @CsvSource({ "LAN, CONNECTION_REFUSED, CONNECTION_REFUSED", "LAN, CONNECTION_HANGS, HOST_UNREACHABLE",
            "LAN, NAME_NOT_RESOLVING, UNKNOWN_HOST", "SERIAL, ADAPTER_UNPLUGGED, PORT_NOT_FOUND",
            "LAN, LAN_CONTROL_NOT_SELECTED, NO_ANSWER_ON_LAN", "SERIAL, DEAD, NO_ANSWER" })
    void anOutageHasOneStatusTextAndEndsUnaided(Hookup hookup, Fault fault, Cause cause) {
        for (Model model : List.of(IFP, BENQ)) {
            Rig rig = new Rig(hookup);
            rig.wire.faults().on(fault);
            Watched screen = rig.add(model);

            rig.pass(3600);
            assertThat(screen.statuses).extracting(status -> status.problem().cause()).containsExactly(cause);
            assertThat(rig.statuses).hasSize(1);
            assertThat(rig.awaitFailure(screen.command(VOLUME, "5"))).isEqualTo(screen.display.status().text());
            rig.wire.clearAllFaults();
            rig.pass(30);

            assertThat(screen.display.status()).isEqualTo(Status.ONLINE);
            assertThat(rig.chain.status()).isEqualTo(Status.ONLINE);
            assertThat(screen.published(VOLUME)).containsExactly(Recorder.UNDEF, "30");
        }
    }

    @ParameterizedTest
    @EnumSource(names = { "CLOSED_AFTER_REPLY", "CLOSED_WHEN_IDLE", "OLD_CONNECTION_IGNORED" })
    void aDisplayThatDislikesOldConnectionsIsNeverOffline(Fault fault) {
        for (List<Model> models : List.of(List.of(IFP), List.of(BENQ), List.of(IFP, IIYAMA, PLANAR))) {
            Rig rig = new Rig(Hookup.LAN);
            rig.wire.faults().on(fault);
            List<Watched> screens = models.stream().map(model -> rig.add(model)).toList();

            for (int volume = 0; volume <= 100; volume += 5) {
                rig.pass(13.3);
                for (Watched screen : screens) {
                    assertThat(rig.await(screen.command(VOLUME, volume))).contains(Integer.toString(volume));
                }
            }

            assertThat(screens).allSatisfy(screen -> assertThat(screen.statuses).containsExactly(Status.ONLINE));
            assertThat(rig.statuses).containsExactly(Status.ONLINE);
        }
    }

    @ParameterizedTest
    @EnumSource(names = { "CONNECTION_REFUSED", "LAN_CONTROL_NOT_SELECTED" })
    void aThingOnAnotherPortSaysWhichOneItsMakerUses(Fault fault) {
        for (Model model : Makers.catalogue().all()) {
            Rig rig = new Rig(Hookup.LAN);
            rig.wire.tcpPort(23).faults().on(fault);
            Watched screen = rig.add(model);
            rig.pass(60);

            String text = screen.display.status().text();
            if (model.variant().hasPort()) {
                assertThat(text).contains("port of a " + model.id() + " is " + model.variant().port());
            } else {
                assertThat(text).isNotEmpty().doesNotContain("port of a");
            }
            assertThat(text).doesNotContain("baud");
        }
    }

    @Test
    void keysAreNeitherLostNorDoubledWhereEachReplyClosesTheConnection() {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(Fault.CLOSED_AFTER_REPLY);
        List<Watched> screens = List.of(rig.running(IFP), rig.running(PLANAR));

        IntStream.range(0, 20).forEach(i -> screens.forEach(screen -> screen.command(REMOTE_KEY, "UP")));
        rig.pass(20);

        assertThat(screens).extracting(screen -> screen.simulated.keyPresses()).containsOnly(20L);
    }

    @ForEachVariant
    void aHalfOpenConnectionIsReplacedBeforeAnyoneNotices(Model model) {
        Rig rig = new Rig(Hookup.LAN);
        Watched screen = rig.running(model);

        rig.wire.faults().next(Fault.HALF_OPEN, 1);

        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
        assertThat(screen.statuses).isEmpty();
    }

    @Test
    void anUnpluggedAdapterIsNoStandbyEvenWithAMacAddress() {
        Rig rig = new Rig();
        Watched screen = rig.running(IFP, "macAddress=02-00-00-00-00-01");

        rig.wire.faults().on(Fault.ADAPTER_UNPLUGGED);
        rig.pass(60);
        rig.wire.clearAllFaults();
        rig.pass(15);

        assertThat(screen.statuses).extracting(Status::state).containsExactly(Status.State.OFFLINE,
                Status.State.ONLINE);
        assertThat(screen.published(POWER)).containsExactly("UNDEF", "ON");
    }

    @ParameterizedTest
    @EnumSource(names = { "SERIAL", "DEVICE_SERVER" })
    void deadDisplaysTakeATenthOfTheLineAtMostAndAreNoticedSoonAfterTheyReturn(Hookup hookup) {
        Rig rig = new Rig(hookup);
        List<Watched> screens = Stream.generate(() -> rig.add(IIYAMA).linkAll()).limit(25).toList();
        List<Watched> dead = screens.subList(10, 15);
        rig.pass(60);
        dead.forEach(screen -> screen.simulated.faults().on(Fault.DEAD));
        List<LineEvent> requests = Wiring.requestsOf(rig.chain);
        rig.pass(600);

        long millisLost = IntStream.range(1, requests.size())
                .filter(i -> dead.stream().anyMatch(screen -> screen.display.id() == requests.get(i - 1).displayId()))
                .mapToLong(i -> Duration.between(requests.get(i - 1).at(), requests.get(i).at()).toMillis()).sum();
        assertThat(millisLost).isBetween(10_000L, 60_000L);
        assertThat(screens.stream().filter(screen -> screen.statuses.size() > 1)).isEqualTo(dead);
        rig.wire.clearAllFaults();

        rig.passUntil(10, () -> dead.stream().allMatch(screen -> screen.display.status().isOnline()));
    }

    @Test
    void displaysBehindOneThatDoesNotRelayAreOfflineAndItIsNot() {
        Rig rig = new Rig(Hookup.LAN);
        rig.wire.faults().on(Fault.NO_RELAY);
        Watched first = rig.add(TBX);
        Watched second = rig.add(TBX);

        rig.pass(600);

        assertThat(first.statuses).containsExactly(Status.ONLINE);
        assertThat(second.statuses).extracting(Status::state).containsExactly(Status.State.OFFLINE);
    }

    @Test
    void aSerialPortThatHasGoneSilentIsOpenedAgain() {
        Rig rig = new Rig();
        Transport port = spy(rig.wire.transport());
        Chain chain = new Chain(Makers.catalogue(), port, rig.clock, rig.wire, Duration.ofSeconds(1), rig);
        SimulatedDisplay simulated = rig.simulate(IIYAMA);
        chain.start();
        chain.add(IIYAMA, DisplayOptions.parse(IIYAMA, Map.of()), new Recorder());
        rig.pass(60);
        verify(port, times(1)).open(any());

        simulated.faults().on(Fault.DEAD);
        rig.pass(8);
        verify(port, times(2)).open(any());
        rig.pass(45);
        verify(port, times(3)).open(any());
    }
}
