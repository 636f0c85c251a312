package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ChannelNames;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** What is published is what the display said, and doubt is shown as doubt. */
class TrueStateTest {
    private final Rig rig = new Rig();

    private static List<Watched> behindOnePort(Rig rig, boolean withMacAddresses) {
        rig.wire.faults().on(Fault.STANDBY_PORT_CLOSED);
        List<Watched> screens = Stream
                .generate(() -> withMacAddresses ? rig.addWithMacAddress(IIYAMA) : rig.add(IIYAMA)).limit(3).toList();
        rig.pass(10);
        return screens;
    }

    @ParameterizedTest
    @CsvSource({ "false, false", "true, false", "false, true", "true, true" })
    void theDisplayWithTheLanPortIsSwitchedOffLast(boolean withMacAddresses, boolean unacknowledged) {
        Rig lan = new Rig(Hookup.LAN);
        List<Watched> screens = behindOnePort(lan, withMacAddresses);
        lan.wire.faults().on(Fault.POWER_UNACKNOWLEDGED, unacknowledged ? 1 : 0);

        screens.stream().map(screen -> screen.command(POWER, "OFF")).toList().forEach(lan::await);

        assertThat(screens).allSatisfy(screen -> {
            assertThat(screen.truth(POWER)).isEqualTo("OFF");
            assertThat(screen.states).containsEntry(POWER, "OFF");
            assertThat(screen.statusStates()).containsExactly(Status.State.ONLINE);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void anOffThatNeverLeftProvesNothing(boolean withMacAddresses) {
        for (double later = 0; later < 0.5; later += 0.01) {
            Rig lan = new Rig(Hookup.LAN);
            List<Watched> screens = behindOnePort(lan, withMacAddresses);
            screens.get(0).command(POWER, "OFF");
            lan.pass(later);
            Watched second = screens.get(1);
            CompletableFuture<?> off = second.command(POWER, "OFF");
            lan.pass(60);

            boolean isOff = "OFF".equals(second.truth(POWER));
            assertThat(off.isCompletedExceptionally()).as(later + " s later").isEqualTo(!isOff);
            assertThat(second.states).containsEntry(POWER, isOff ? "OFF" : "UNDEF");
            assertThat(second.display.status().isCausedBy(Cause.CUT_OFF)).isEqualTo(!isOff);
            assertThat(screens.get(2).states).containsEntry(POWER, "UNDEF");
            assertThat(screens.get(2).display.status().isOffline()).isTrue();
        }
    }

    @Test
    void theLanPortStaysOpenUntilAWarmingDisplayBehindItHasObeyed() {
        Rig lan = new Rig(Hookup.LAN);
        List<Watched> screens = behindOnePort(lan, false);
        Watched second = screens.get(1);
        second.simulated.faults().on(Fault.POWER_OFF_IGNORED_AFTER_POWER_ON);
        lan.await(second.command(POWER, "OFF"));
        lan.await(second.command(POWER, "ON"));

        screens.stream().map(screen -> screen.command(POWER, "OFF")).toList().forEach(lan::await);

        assertThat(screens).extracting(screen -> screen.truth(POWER)).containsOnly("OFF");
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void aRefusedPowerReadIsNoStandbyOnADisplayThatIsNotIdentified(boolean withMacAddress) {
        SimulatedDisplay other = rig.simulate(IIYAMA).named("LH4342UHS");
        Watched screen = rig.watch(other, IFP, withMacAddress ? "macAddress=" + other.macAddress() : "warmUp=60");
        rig.pass(120);

        assertThat(screen.published(POWER)).doesNotContain("OFF");
        assertThat(screen.statuses).singleElement()
                .matches(status -> status.isOffline() && status.text().contains("not identified"));
        assertThat(rig.awaitFailure(screen.command(POWER, "OFF"))).contains("not identified");
        assertThat(rig.awaitFailure(screen.read(POWER))).contains("not identified");
        assertThat(other.writes()).isZero();
    }

    @Test
    void aRefusedWriteFailsThoughItsReadBackLooksLikeTheValue() {
        Watched screen = rig.running(TBX).linkAll();
        rig.pass(10);
        String before = screen.truth(GAMMA);
        screen.simulated.reporting(0xDC, Bytes.of(4)).reporting(0xDD, Bytes.of(4));

        assertThat(rig.awaitFailure(screen.command(GAMMA, "2.0"))).contains("refused");
        rig.pass(300);

        assertThat(screen.published(GAMMA)).containsOnly(before, "UNDEF");
        screen.simulated.asMade();
        assertThat(rig.await(screen.command(GAMMA, "2.0"))).contains("2.0");
    }

    @ForEachVariant
    void aRefusedWriteFailsThoughTheDisplayHoldsTheValueAlready(Model model) {
        Watched screen = rig.running(model);
        screen.strike(Fault.REQUEST_REFUSED, request -> request.intent() == Intent.WRITE);
        if (screen.control(VOLUME).setting().needsFreshRead()) {
            // The fresh report shows that no write is needed.
            assertThat(rig.await(screen.command(VOLUME, "30"))).contains("30");
            assertThat(screen.simulated.writes()).isZero();
        } else {
            assertThat(rig.awaitFailure(screen.command(VOLUME, "30"))).contains("refused");
        }
    }

    @ParameterizedTest
    @CsvSource({ "benq-rp03, INPUT, 31 30 41, 10A", "benq-rp03, VOLUME, 31 30 41, UNDEF",
            "benq-rp03, MUTE, 30 30 37, UNDEF", "iiyama-tf39, MUTE, 07, UNDEF", "iiyama-tf39, INPUT, 77, 0x77",
            "planar-ra, VOLUME, 63, UNDEF", "iiyama-tf39, POWER, 09, UNDEF", "benq-rp03, POWER, 30 30 37, UNDEF" })
    void aReportThatMeansNothingReplacesTheLastValue(String model, @ConvertWith(ChannelNames.class) Channel channel,
            String report, String shown) {
        Watched screen = rig.running(Makers.catalogue().byId(model));
        screen.simulated.reporting(screen.control(channel).setting().read().opcode(), Bytes.fromHex(report));
        rig.pass(60);
        assertThat(screen.display.status().isOnline()).isTrue();
        screen.simulated.asMade();
        rig.pass(10);

        assertThat(screen.published(channel)).containsExactly(shown, screen.truth(channel));
        assertThat(screen.display.status()).isEqualTo(Status.ONLINE);
    }

    @ForEachVariant
    void anOffAmidTheBootIsNotPublishedAndLosesNoCommand(Model model) {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING).on(Fault.POWER_FLAPS_AFTER_POWER_ON);
        Watched screen = rig.running(model, "refreshInterval=1");
        rig.await(screen.command(POWER, "OFF"));
        screen.command(POWER, "ON");
        rig.pass(4);
        rig.await(screen.command(VOLUME, "20"));
        rig.pass(60);

        assertThat(screen.published(POWER)).containsExactly("OFF", "ON");
        assertThat(screen.truth(VOLUME)).isEqualTo("20");
    }

    @Test
    void aDisplayThatItsRemoteSwitchesOffJustAfterPowerOnEndsOffAndIsNotWokenAgain() {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.running(IIYAMA);
        rig.await(screen.command(POWER, "OFF"));
        rig.await(screen.command(POWER, "ON"));
        screen.simulated.remote(POWER, "OFF");
        rig.pass(27);

        assertThat(screen.published(POWER)).containsExactly("OFF", "ON", "OFF");
        assertThat(screen.truth(POWER)).isEqualTo("OFF");
    }

    @ParameterizedTest
    @EnumSource(names = { "CONNECTION_REFUSED", "CONNECTION_HANGS" })
    void aMacAddressDoesNotHideThatNothingHasEverAnswered(Fault fault) {
        Rig lan = new Rig(Hookup.LAN);
        lan.wire.faults().on(fault);
        Watched screen = lan.add(IIYAMA, "macAddress=02:00:00:00:00:01");
        lan.pass(60);
        assertThat(List.of(screen.display.status(), lan.chain.status()))
                .allMatch(status -> status.isOnline() && status.text().contains("never answered"));

        lan.wire.clearAllFaults();
        lan.pass(12);
        assertThat(List.of(screen.display.status(), lan.chain.status())).containsOnly(Status.ONLINE);
    }

    @ParameterizedTest
    @CsvSource({ "CLOSED_AT_ONCE, CONNECTION_CLOSED, warmUp=60",
            "CLOSED_AT_ONCE, CONNECTION_CLOSED, macAddress=02:00:00:00:00:01",
            "REPLY_DAMAGED, DAMAGED_REPLIES, warmUp=60",
            "REPLY_DAMAGED, DAMAGED_REPLIES, macAddress=02:00:00:00:00:01" })
    void theStatusNamesWhatWasSeenAndThatIsNoStandby(Fault fault, Cause cause, String parameter) {
        for (int after : new int[] { 0, 20 }) {
            Rig server = new Rig(Hookup.DEVICE_SERVER);
            Watched screen = server.add(IIYAMA, parameter);
            if (after > 0) {
                server.pass(after);
                screen.forgetHistory();
            }
            server.wire.faults().on(fault).next(Fault.CLOSED_AFTER_REPLY, 1);
            server.pass(600);
            assertThat(screen.statuses).singleElement()
                    .matches(status -> status.isOffline() && status.isCausedBy(cause));
            assertThat(screen.published(POWER)).doesNotContain("OFF");

            server.wire.clearAllFaults();
            server.pass(12);
            assertThat(List.of(screen.display.status(), server.chain.status())).containsOnly(Status.ONLINE);
        }
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, LH4342UHS", "benq-rp03, RM6503", "agneovo-tbx2201, PM-43" })
    void aDisplayOfAnotherSeriesRunsAndShowsItsName(String type, String name) {
        Model model = Makers.catalogue().byId(type);
        Watched screen = rig.watch(rig.simulate(model).named(name), model);
        rig.pass(20);

        assertThat(screen.statuses).containsExactly(Status.online(Problem.of(Cause.UNKNOWN_NAME, name, type)));
        assertThat(screen.display.properties()).containsEntry(Property.MODEL, name);
        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void aDisplayWithoutANameRunsAndSaysSo(boolean ignoresTheRead) {
        Watched screen = rig.add(IIYAMA);
        screen.strike(ignoresTheRead ? Fault.REPLY_LOST : Fault.REQUEST_REFUSED, request -> request.opcode() == 0xA1);
        rig.pass(30);

        assertThat(screen.statuses).containsExactly(Status.online(Problem.of(Cause.NO_NAME, IIYAMA.id())));
        assertThat(screen.display.properties()).containsEntry(Property.MODEL, "not identified");
        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
    }
}
