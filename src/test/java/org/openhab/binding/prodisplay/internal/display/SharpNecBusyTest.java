package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

/** A simulated Sharp or NEC that answers "busy", as they do while they boot. */
class SharpNecBusyTest {
    private static final Model NEC = Makers.catalogue().byId("sharp-nec");

    private final Rig rig = new Rig();

    @Test
    void aBootThatIsDeafAndThenBusyForAMinuteEndsOnWithItsScene() {
        Watched screen = inStandby();
        screen.simulated.faults().on(Fault.DEAF_AFTER_POWER_ON).lasting(Fault.DEAF_AFTER_POWER_ON,
                Duration.ofSeconds(18));
        bootsBusyFor(screen, 60);

        var power = screen.command(POWER, "ON");
        var input = screen.command(INPUT, "HDMI2");
        var volume = screen.command(VOLUME, "12");
        rig.pass(58);
        assertThat(screen.published(POWER)).isEmpty();

        assertThat(List.of(rig.await(power), rig.await(input), rig.await(volume))).map(Optional::get)
                .containsExactly("ON", "HDMI2", "12");
        assertThat(screen.published(POWER)).containsExactly("ON");
        assertThat(screen.statuses).isEmpty();
    }

    @Test
    void aBootThatTheRemoteBeganIsNotPublishedAsOffAgain() {
        Watched screen = inStandby();
        bootsBusyFor(screen, 60);

        screen.simulated.remote(POWER, "ON");
        rig.pass(70);

        assertThat(screen.published(POWER)).containsExactly("ON");
        assertThat(screen.statuses).isEmpty();
        assertThat(screen.simulated.writes()).isZero();
    }

    @Test
    void aDisplayThatIsBusyFromTheStartIsOnlineWithoutAPower() {
        Watched screen = rig.addInStandby(NEC);
        bootsBusyFor(screen, 60);
        screen.simulated.remote(POWER, "ON");

        rig.pass(30);
        assertThat(screen.display.status().isOnline()).isTrue();
        assertThat(screen.display.status().text()).contains("busy");
        rig.pass(60);

        assertThat(screen.published(POWER)).doesNotContain("OFF").endsWith("ON");
        assertThat(screen.display.status()).isEqualTo(Status.ONLINE);
        assertThat(screen.display.properties()).containsEntry(Property.MODEL, "M751");
    }

    @Test
    void aDisplayThatStaysBusyLosesItsPowerStateAndNeverReadsOff() {
        Watched screen = rig.running(NEC);
        becomesBusyFor(screen, 200);

        rig.pass(80);
        assertThat(screen.published(POWER)).isEmpty();
        rig.pass(30);
        assertThat(screen.display.status().text()).contains("busy");
        rig.pass(120);

        assertThat(screen.published(POWER)).containsExactly(Recorder.UNDEF, "ON");
        assertThat(screen.statuses).allMatch(Status::isOnline).endsWith(Status.ONLINE);
    }

    @Test
    void powerOnFailsAsBusyIfTheBootOutlastsTheWarmUp() {
        Watched screen = inStandby();
        bootsBusyFor(screen, 600);

        assertThat(rig.awaitFailure(screen.command(POWER, "ON"))).contains("did not come on", "busy");

        assertThat(screen.published(POWER)).doesNotContain("OFF");
    }

    @ParameterizedTest
    @ValueSource(ints = { 1, 4, 10 })
    void aWriteThatMeetsABusyDisplayIsRepeated(int seconds) {
        Watched screen = rig.running(NEC);
        becomesBusyFor(screen, seconds);

        assertThat(rig.await(screen.command(VOLUME, "55"))).contains("55");

        assertThat(screen.published(POWER)).isEmpty();
    }

    @Test
    void aWriteToADisplayThatStaysBusyFailsAsBusy() {
        Watched screen = rig.running(NEC);
        becomesBusyFor(screen, 600);

        assertThat(rig.awaitFailure(screen.command(VOLUME, "55"))).contains("busy");

        assertThat(screen.published(POWER)).doesNotContain("OFF");
    }

    @Test
    void powerOffWaitsUntilTheDisplayIsNoLongerBusy() {
        Watched screen = rig.running(NEC);
        becomesBusyFor(screen, 20);

        assertThat(rig.await(screen.command(POWER, "OFF"))).contains("OFF");

        assertThat(screen.truth(POWER)).isEqualTo("OFF");
    }

    private Watched inStandby() {
        Watched screen = rig.running(NEC);
        screen.simulated.remote(POWER, "OFF");
        rig.pass(30);
        screen.forgetHistory();
        return screen;
    }

    private static void bootsBusyFor(Watched screen, int seconds) {
        screen.simulated.faults().on(Fault.REFUSING_AFTER_POWER_ON).lasting(Fault.REFUSING_AFTER_POWER_ON,
                Duration.ofSeconds(seconds));
    }

    /** Off and on in no time, so that the binding never sees it off. */
    private static void becomesBusyFor(Watched screen, int seconds) {
        bootsBusyFor(screen, seconds);
        screen.simulated.remote(POWER, "OFF").remote(POWER, "ON");
    }
}
