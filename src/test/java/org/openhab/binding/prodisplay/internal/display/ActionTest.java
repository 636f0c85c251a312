package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;

class ActionTest {
    private final Rig rig = new Rig();

    @ParameterizedTest
    @ValueSource(strings = { "iiyama-tf39", "planar-ra", "benq-rp03" })
    void aResetIsSentOnceAndTheLinkedSettingsAreReread(String type) {
        Model model = Makers.catalogue().byId(type);
        Watched screen = rig.running(model, "settingsInterval=3600").linkAll();
        rig.await(screen.command(CONTRAST, "3"));

        rig.await(screen.display.perform(Operation.RESET_PICTURE.on(model)));
        rig.pass(20);

        assertThat(screen.simulated.destructiveOperations()).isEqualTo(1);
        assertThat(screen.states.get(CONTRAST)).isEqualTo(screen.truth(CONTRAST)).isNotEqualTo("3");
    }

    @Test
    void anActionWhoseReplyIsLostFailsAndIsNotRepeated() {
        Watched screen = rig.running(PLANAR);
        screen.strike(Fault.REPLY_LOST, request -> request.intent() == Intent.DESTRUCTIVE);

        assertThat(rig.awaitFailure(screen.display.perform(Operation.RESET_SOUND.on(PLANAR)))).isEqualTo("no answer");
        rig.pass(60);

        assertThat(screen.simulated.destructiveOperations()).isEqualTo(1);
    }

    @Test
    void anActionThatIsWithdrawnWhileItWaitsIsNeverSent() {
        Watched screen = rig.running(PLANAR);
        rig.await(screen.command(POWER, "OFF"));
        CompletableFuture<Outcome> reset = screen.display.perform(Operation.FACTORY_RESET.on(PLANAR));
        rig.pass(1);

        reset.cancel(false);
        rig.await(screen.command(POWER, "ON"));
        rig.pass(60);

        assertThat(screen.simulated.destructiveOperations()).isZero();
    }

    @Test
    void aRebootIsNoOutageAndHoldsTheCommandsAfterIt() {
        Watched screen = rig.running(BENQ);

        screen.display.perform(Operation.REBOOT.on(BENQ));

        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
        assertThat(screen.statuses).isEmpty();
        assertThat(screen.received(Intent.POWER_ON)).isEmpty();
    }

    @Test
    void deepPowerOffIsStandbyAndIsNotSentToADisplayThatIsOff() {
        Watched screen = rig.running(IFP);
        rig.await(screen.command(POWER, "OFF"));
        assertThat(rig.awaitFailure(screen.display.perform(Operation.DEEP_POWER_OFF.on(IFP)))).contains("standby");
        rig.await(screen.command(POWER, "ON"));

        rig.await(screen.display.perform(Operation.DEEP_POWER_OFF.on(IFP)));
        rig.pass(120);

        assertThat(screen.simulated.destructiveOperations()).isEqualTo(1);
        assertThat(screen.states).containsEntry(POWER, "OFF");
        assertThat(screen.statusStates()).isSubsetOf(Status.State.ONLINE);
    }

    @Test
    void anUnansweredResetSucceedsOnceItHasLeft() {
        Watched screen = rig.running(IIYAMA);

        assertThat(rig.await(screen.display.perform(Operation.FACTORY_RESET.on(IIYAMA)))).isEqualTo(Outcome.SENT);

        assertThat(screen.simulated.destructiveOperations()).isEqualTo(1);
    }

    @Test
    void aNewNameIsReadBackAsAProperty() {
        Watched screen = rig.running(TBX);

        rig.await(screen.display.perform(TBX.capability(NetworkSettings.class).orElseThrow().setName("LOBBY")));
        rig.pass(5);

        assertThat(screen.display.properties()).containsEntry(Property.NETWORK_NAME, "LOBBY");
    }

    @ParameterizedTest
    @ValueSource(strings = { "planar-ra", "benq-rp03" })
    void syncClockSetsTheLocalTimeOnceAndFollowsDaylightSaving(String type) {
        Watched screen = rig.add(Makers.catalogue().byId(type), "syncClock=true");
        screen.wallClockAhead = Duration.between(rig.clock.now(), Instant.parse("2026-03-29T00:10:00Z"));
        rig.pass(10);
        assertThat(screen.simulated.clock()).isBetween(LocalDateTime.parse("2026-03-29T01:09"),
                LocalDateTime.parse("2026-03-29T01:11"));
        screen.forgetHistory();

        rig.pass(49 * 60);
        assertThat(screen.simulated.writes()).isZero();
        rig.pass(60);

        assertThat(screen.simulated.clock()).isBetween(LocalDateTime.parse("2026-03-29T02:59"),
                LocalDateTime.parse("2026-03-29T03:01"));
    }

    @Test
    void aClockThatCannotBeSetIsTriedAgainLater() {
        Watched screen = rig.add(PLANAR, "syncClock=true");
        screen.wallClockAhead = Duration.ofDays(100);
        screen.strike(Fault.REQUEST_REFUSED, request -> request.intent().isWrite() && screen.simulated.writes() == 1);

        rig.pass(70);

        assertThat(screen.simulated.clock().toLocalDate()).isEqualTo("2026-04-15");
    }
}
