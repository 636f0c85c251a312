package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.REACHABLE;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.ScreenOff;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFiles;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

/** What the model files inside the jar do beyond their tables. Files of the test's own stand in for other series. */
class BundledModelsTest {

    private static final Model SMART = Makers.catalogue().byId("smart-board");
    private static final Model PLANAR = Makers.catalogue().byId("planar-qe");

    private final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource({ "sbid-mx065-v2, ready, vga1", "sbid-mx075-v4, ready, vga1", "sbid-mx065-v5, standby, vga1",
            "SBID-RX086, standby, vga1", "sbid-gx065-v3, ready, vga", "sbd-nx065, ready, vga" })
    void eachSmartSeriesGetsItsOwnWords(String name, String off, String vga) {
        Watched screen = smart(name, off, vga);

        rig.await(screen.command(INPUT, "VGA"));
        rig.await(screen.command(POWER, "OFF"));
        rig.await(screen.command(POWER, "ON"));

        assertThat(screen.simulated.requests()).extracting(request -> request.frame().latin1().strip())
                .filteredOn(line -> line.startsWith("set"))
                .containsExactly("set input=" + vga, "set powerstate=" + off, "set powerstate=on");
    }

    @ParameterizedTest
    @ValueSource(booleans = { true, false })
    void aSmartBoardThatAnyRequestWakesGetsNoneInStandby(boolean byRemote) {
        Watched screen = smart("sbid-rx065", "standby", "vga1");
        screen.display.link(SMART.table().channels().stream().map(Control::channel).collect(Collectors.toSet()));
        rig.pass(61);

        if (byRemote) {
            screen.simulated.remote(POWER, "OFF");
            rig.pass(0.1);
        } else {
            rig.await(screen.command(POWER, "OFF"));
            assertThat(screen.simulated.requests()).last().extracting(ReceivedRequest::intent)
                    .isEqualTo(Intent.POWER_OFF);
        }
        screen.simulated.forgetRequests();
        rig.pass(3600);

        assertThat(screen.simulated.requests()).isEmpty();
        assertThat(screen.states).containsEntry(POWER, "OFF").containsEntry(REACHABLE, "OFF");
        assertThat(screen.display.status().isOnline()).isTrue();

        screen.simulated.remote(POWER, "ON");
        rig.pass(10);
        assertThat(screen.states).containsEntry(POWER, "ON").containsEntry(REACHABLE, "ON");
    }

    @Test
    void aSmartBoardThatIsReadyIsStillPolled() {
        Watched screen = smart("sbid-mx065-v2", "ready", "vga1");
        rig.await(screen.command(POWER, "OFF"));
        screen.simulated.forgetRequests();

        rig.pass(60);

        assertThat(screen.readsOf(POWER)).isGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({ "STANDBY.MODE, ON", "NETWORKED.STANDBY.MODE, OFF", "FAST.STARTUP, OFF" })
    void anUltraResIsSwitchedOffOnlyIfItListensInStandby(String mode, String power) {
        Watched screen = rig.watch(rig.simulate(ModelFiles.of("""
                extends: planar-qe
                channels: {mode: {get: "POWER.DOWN.MODE?", reply: "POWER.DOWN.MODE:{}", values: {ONLY: %s}}}
                """.formatted(mode))), PLANAR);
        rig.pass(10);

        CompletableFuture<Optional<String>> off = screen.command(POWER, "OFF");

        if ("ON".equals(power)) {
            assertThat(rig.awaitFailure(off)).contains("Power Down Mode");
        } else {
            rig.await(off);
        }
        assertThat(screen.truth(POWER)).isEqualTo(power);
    }

    @ParameterizedTest
    @ValueSource(strings = { "benq-rm03", "agneovo-qx", "hisense-e" })
    void anExtraModelIsNoThingTypeAndWritesToNoOtherModelOfItsProtocol(String id) {
        Model extra = Makers.catalogue().byId(id);
        List<Model> others = Makers.catalogue().speaking(extra.protocol());
        assertThat(others).isNotEmpty().doesNotContain(extra);

        for (Model other : others) {
            Rig own = new Rig();
            Watched screen = own.watch(own.simulate(other), extra).linkAll();
            own.pass(60);

            assertThat(own.awaitFailure(screen.command(VOLUME, 10))).contains(other.id());
            assertThat(screen.simulated.writes()).isZero();
        }
    }

    @Test
    void aFileCanDropTheActionsThatItsSourceLacksAndKeepTheDarkScreen() {
        Model rm = Makers.catalogue().byId("benq-rm03");

        assertThat(Operation.of(rm)).isEmpty();
        assertThat(rm.capability(Schedules.class)).isEmpty();
        assertThat(ScreenOff.requestOf(rm)).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
            "specialCases: {write: power OFF, get: a, reply: b} | either the key send or the key refuse",
            "specialCases: {write: power OFF, get: a, send: off} | needs the key reply",
            "specialCases: {write: power OFF, get: a, reply: b, send: on} | a code that power lists for OFF",
            "specialCases: {write: power DIM, get: a, reply: b, refuse: c} | power cannot be",
            "specialCases: {write: fan ON, get: a, reply: b, refuse: c} | a channel with a frame of its own",
            "wakesOnRead: on | a code that power lists for OFF",
            "'wakesOnRead: ready\nframing: {notification: []}' | notification in its framing" })
    void aBadSpecialCaseOrStandbyIsRefusedWithItsLine(String body, String reason) {
        assertThatThrownBy(() -> ModelFiles.of("extends: smart-board\n" + body)).hasMessageContainingAll("line 4",
                reason);
    }

    private Watched smart(String name, String off, String vga) {
        Watched screen = rig.watch(rig.simulate(ModelFiles.of("""
                extends: smart-board
                identify: {get: get modelnum, reply: modelnum=%s}
                channels: {power: {values: {OFF: %s}}, input: {values: {VGA: %s}}}
                """.formatted(name, off, vga))), SMART);
        rig.pass(20);
        return screen;
    }
}
