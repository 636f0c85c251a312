package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

@NonNullByDefault
class IiyamaLhHabitsTest {
    private static final Model LH = Makers.catalogue().byId("iiyama-lh");
    private static final List<Integer> PROBES = List.of(0x19, 0xA1, 0xA2, 0xA4, 0xA9);

    private final Rig rig = new Rig();

    @ParameterizedTest
    @ValueSource(strings = { "LH4342UHS", "LE9864UHS-B1AG", "PL4366 " })
    void itRunsUnderAnyOfItsLikelyNames(String name) {
        Watched screen = rig.watch(rig.simulate(LH).named(name), LH);

        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
        assertThat(screen.statuses).containsExactly(Status.ONLINE);
    }

    @Test
    void anotherBrandWithItsCommandsGetsOnlyProbes() {
        Watched screen = rig.watch(rig.simulate(LH).named("55BDL4050D"), LH).linkAll();
        rig.pass(60);

        assertThat(rig.awaitFailure(screen.command(VOLUME, "10"))).contains("iiyama-lh");
        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).isSubsetOf(PROBES);
    }

    @Test
    void inStandbyItGetsOnlyProbesAndPowerOn() {
        Watched screen = rig.addInStandby(LH).linkAll();
        rig.pass(60);
        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).isSubsetOf(PROBES);

        screen.command(POWER, "ON");

        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
        assertThat(screen.statuses).containsExactly(Status.ONLINE);
    }

    @Test
    void theVolumeKeepsToItsLimitsAndLeavesTheLineOutputAlone() {
        Watched screen = rig.running(LH);
        screen.simulated.remote(AUDIO_OUT_VOLUME, "77");

        rig.await(screen.display.perform(LH.capability(VolumeLimits.class).orElseThrow().set(LH, 10, 60, 20)));

        assertThat(rig.awaitFailure(screen.command(VOLUME, "90"))).contains("stays at 60");
        assertThat(screen.truth(AUDIO_OUT_VOLUME)).isEqualTo("77");
    }

    @Test
    void shortReportsAreWrittenBackAsShort() {
        rig.wire.faults().on(Fault.SHORT_REPORTS);
        Watched screen = rig.running(LH);

        rig.await(screen.command(VOLUME, "10"));
        rig.await(screen.command(CONTRAST, "10"));

        assertThat(screen.received(Intent.WRITE)).extracting(request -> request.data().size()).containsExactly(1, 5);
    }

    @Test
    void onlyTheLowBitsAreThePictureFormat() {
        assertThat(LH.control("aspect-ratio").valueIn(Bytes.of(0x16))).isEqualTo("16_9");
    }

    @Test
    void aScheduleMayLackATimeButNotAPlaylist() {
        Watched screen = rig.running(LH);
        Schedules schedules = LH.capability(Schedules.class).orElseThrow();

        assertThat(rig.await(screen.display.perform(schedules.write(2, true, "", "18:30", "MON-FRI", "HDMI4"))))
                .hasToString("2: MON-FRI, off 18:30, input HDMI4");
        assertThat(screen.received(Intent.WRITE)).extracting(request -> request.data().toString())
                .containsExactly("20 18 3C 12 1E 19 3F 00", "21 18 3C 12 1E 19 3F 00");
        assertThat(rig.await(screen.display.perform(schedules.clear(2)))).hasToString("2: empty");
        assertThatThrownBy(() -> schedules.write(2, true, "08:00", "", "DAILY", "browser"))
                .hasMessageContaining("playlist");
    }

    @ParameterizedTest
    @CsvSource({ "ON, STANDBY", "ON, ON", "OFF, STANDBY" })
    void aPlanarsPowerOnNeverSetsItsSwitchOnState(String power, String switchOnState) {
        Watched screen = rig.watch(rig.simulate(LH).remote(SWITCH_ON_STATE, switchOnState).remote(POWER, power),
                Rig.PLANAR);

        assertThat(rig.awaitFailure(screen.command(POWER, "ON"))).contains("Thing type");
        assertThat(screen.simulated.writes()).isZero();
    }
}
