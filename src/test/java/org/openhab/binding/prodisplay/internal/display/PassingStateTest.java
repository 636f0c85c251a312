package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.maker.lg.LgSignage;
import org.openhab.binding.prodisplay.internal.maker.nec.SharpNec;
import org.openhab.binding.prodisplay.internal.maker.samsung.SamsungMdc;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Variant;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;

/** What a display says while it switches, boots or goes to standby is not taken for what it is. */
class PassingStateTest {
    private static final Model SAMSUNG = SamsungMdc.MODEL;
    private static final Model LG = LgSignage.MODEL;

    private final Rig rig = new Rig(Hookup.LAN);

    private Watched watching(Model model) {
        Watched screen = rig.add(model);
        screen.display.link(Set.of(INPUT, VOLUME, MUTE, SIGNAL, FAULT));
        rig.pass(40);
        screen.forgetHistory();
        return screen;
    }

    private void after(double seconds, Runnable change) {
        rig.clock.schedule(rig.clock.now().plusMillis(Math.round(seconds * 1000)), change);
    }

    @ParameterizedTest
    @ValueSource(ints = { 40, 300, 3600 })
    void aValueThatIsNoLongerGivenIsUndefAndReturnsWithinHalfAMinute(int seconds) {
        Watched screen = watching(LG);

        screen.simulated.refusing(screen.control(VOLUME).setting().read().opcode());
        rig.pass(seconds);
        assertThat(screen.published(VOLUME)).containsExactly("UNDEF");

        screen.simulated.asMade();
        rig.pass(30);
        assertThat(screen.published(VOLUME)).containsExactly("UNDEF", "30");
    }

    @ForEachVariant
    void whatIsRefusedInStandbyKeepsItsValue(Model model) {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.running(model, "refreshInterval=60", "settingsInterval=2").linkAll();
        rig.pass(200);

        screen.simulated.remote(POWER, "OFF");
        rig.pass(200);

        assertThat(screen.published(screen.dimmer())).doesNotContain("UNDEF");
        assertThat(screen.events).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = { true, false })
    void nonsenseWhileAnInputSwitchesChangesNothing(boolean byCommand) {
        for (double later = 0; later < 5; later += 0.5) {
            Rig lan = new Rig(Hookup.LAN);
            Watched screen = lan.running(SAMSUNG);
            lan.pass(later);
            screen.simulated.onValueChanged((channel, value) -> {
                screen.simulated.reporting(0x00, Bytes.fromHex("FF 1E 00 FF 10 00 00")).reporting(0x14, Bytes.of(0xFF));
                lan.clock.schedule(lan.clock.now().plusSeconds(3), screen.simulated::asMade);
            });

            if (byCommand) {
                assertThat(lan.await(screen.command(INPUT, "HDMI2"))).contains("HDMI2");
            } else {
                screen.simulated.remote(INPUT, "HDMI2");
            }
            lan.pass(20);

            assertThat(screen.published(POWER)).isEmpty();
            assertThat(screen.published(INPUT)).containsExactly("HDMI2");
            assertThat(screen.statuses).isEmpty();
        }
    }

    @ForEachVariant
    void anInputMayTakeSecondsToBeReported(Model model) {
        assumeThat(model.control(INPUT)).isPresent();
        Watched screen = rig.running(model);
        rig.wire.faults().on(Fault.WRITE_APPLIED_LATE).lasting(Fault.WRITE_APPLIED_LATE, Duration.ofSeconds(8));

        assertThat(rig.await(screen.command(INPUT, "HDMI2"))).contains("HDMI2");
    }

    @ParameterizedTest
    @ValueSource(booleans = { true, false })
    void aSignalThatIsMissingWhileAnInputSwitchesIsNoLoss(boolean byCommand) {
        Watched screen = watching(SAMSUNG);
        screen.simulated.remote(SIGNAL, "OFF");
        if (byCommand) {
            screen.command(INPUT, "HDMI2");
        } else {
            screen.simulated.remote(INPUT, "HDMI2");
            screen.display.refresh(SIGNAL);
        }
        after(2, () -> screen.simulated.remote(SIGNAL, "ON"));

        rig.pass(6);
        assertThat(screen.published(SIGNAL)).contains("OFF").endsWith("ON");
        rig.pass(120);
        assertThat(screen.events).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({ "12, false", "120, true" })
    void aSignalThatIsMissingAfterAnOutageIsALossOnlyIfItStaysAway(int seconds, boolean lost) {
        Watched screen = watching(SAMSUNG);
        screen.simulated.faults().on(Fault.DEAD);
        rig.pass(60);

        screen.simulated.remote(SIGNAL, "OFF").faults().off(Fault.DEAD);
        rig.pass(seconds);
        screen.simulated.remote(SIGNAL, "ON");
        rig.pass(lost ? 60 : 3);

        assertThat(screen.published(SIGNAL)).containsExactly("UNDEF", "OFF", "ON");
        assertThat(screen.events.contains(Event.SIGNAL_LOST)).isEqualTo(lost);
    }

    @Test
    void anOffForADisplayThatItsRemoteHasJustSwitchedOnAgainTakesEffect() {
        rig.wire.faults().on(Fault.STANDBY_SILENT);
        Watched screen = watching(SAMSUNG);

        screen.command(POWER, "OFF");
        rig.pass(4);
        screen.simulated.remote(POWER, "ON");
        rig.pass(3);

        assertThat(rig.await(screen.command(POWER, "OFF"))).contains("OFF");
        assertThat(screen.truth(POWER)).isEqualTo("OFF");
    }

    @ForEachVariant
    void aScheduleOrAWallInStandbyFailsForStandby(Model model) {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.running(model);
        rig.await(screen.command(POWER, "OFF"));
        List<Procedure<?>> actions = new ArrayList<>();
        model.capability(Schedules.class).ifPresent(schedules -> actions.add(schedules.clear(1)));
        model.control(TILING_POSITION).ifPresent(position -> actions.add(WallLayout.place(model,
                new TreeMap<>(Map.of(TILING, "ON", TILING_COLUMNS, "2", TILING_ROWS, "2", TILING_POSITION, "2",
                        BEZEL_COMPENSATION, "OFF", BEZEL_HORIZONTAL, "0", BEZEL_VERTICAL, "0")))));
        screen.strike(Fault.REQUEST_REFUSED, request -> request.opcode() != model.table().powerRead().opcode());

        assertThat(actions).allSatisfy(action -> assertThat(rig.awaitFailure(screen.display.perform(action)))
                .isEqualTo("the display is in standby"));
    }

    @Test
    void whatADialectChangesIsNotBroadcast() {
        Rig serial = new Rig();
        List<Watched> wall = serial.addWall(LG, 3);
        DisplayGroup group = serial.chain.addGroup(true, Duration.ZERO, new Recorder());
        for (String code : List.of("A0", "91")) {
            wall.forEach(screen -> screen.display.perform(RawSyntax.sendRaw(LG, "set", "xb", code)));
            serial.pass(30);
        }
        wall.forEach(Watched::forgetHistory);

        serial.await(group.command(INPUT, "HDMI1"));

        assertThat(wall).allSatisfy(screen -> assertThat(screen.received(Intent.WRITE)).isNotEmpty()
                .allMatch(request -> request.data().equals(Bytes.of(0xA0))));
    }

    @Test
    void aRequestThatCannotBeEncodedFailsAndTheNextCommandRuns() {
        Watched screen = rig.running(SAMSUNG);

        CompletableFuture<?> tooLong = screen.display.perform(new Procedure<>(Procedure.Effect.NONE,
                requester -> requester.send(Request.set(0x12, Bytes.zeros(300)))));

        assertThat(rig.await(screen.command(VOLUME, 5))).contains("5");
        assertThat(rig.awaitFailure(tooLong)).contains("does not fit");
    }

    @Test
    void aPollThatThrowsIsPausedAndTheOthersGoOn() {
        AtomicInteger failures = new AtomicInteger();
        Variant faulty = SAMSUNG.variant().withDialect(model -> (request, wire) -> {
            if (request.opcode() == 0x58) {
                failures.incrementAndGet();
                return CompletableFuture.failedFuture(new IllegalStateException("a bug in a dialect"));
            }
            return wire.send(request);
        });
        Watched screen = rig.watch(rig.simulate(SAMSUNG), Model.of(SAMSUNG.id(), "", "Faulty", "", faulty));

        rig.pass(120);

        assertThat(failures).hasValueBetween(1, 3);
        assertThat(screen.states).containsKey(PICTURE_MODE);
        assertThat(rig.await(screen.command(VOLUME, 5))).contains("5");
    }

    @Test
    void healthFollowsTheBasicChannelsOnASlowDisplay() {
        Watched screen = rig.add(SharpNec.MODEL).linkAll();

        rig.pass(20);

        assertThat(screen.states).containsKeys(INPUT, VOLUME, BACKLIGHT, SIGNAL, FAULT, TEMPERATURE);
    }
}
