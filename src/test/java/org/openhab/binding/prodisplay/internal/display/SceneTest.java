package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

class SceneTest {
    private static final Map<Character, Map.Entry<Channel, String>> SCENE = Map.of('p', Map.entry(POWER, "ON"), 'i',
            Map.entry(INPUT, "HDMI2"), 'v', Map.entry(VOLUME, "20"));
    private static final List<String> ORDERS = List.of("piv", "pvi", "ipv", "ivp", "vpi", "vip");

    static Stream<Arguments> situations() {
        return ModelsUnderTest.all().stream()
                .flatMap(model -> Stream.of(Fault.STANDBY_ANSWERING, Fault.STANDBY_SILENT, Fault.STANDBY_PORT_CLOSED)
                        .flatMap(standby -> Stream
                                .of(Fault.DEAF_AFTER_POWER_ON, Fault.REFUSING_AFTER_POWER_ON,
                                        Fault.INPUT_IGNORED_AFTER_POWER_ON)
                                .map(boot -> Arguments.of(model, standby, boot))));
    }

    @ParameterizedTest
    @MethodSource("situations")
    void aSceneEndsAsGivenInAnyOrderHoweverLongAgoTheRemoteSwitchedOff(Model model, Fault standby, Fault boot) {
        for (String order : ORDERS) {
            for (double offSince : new double[] { 0.01, 120 }) {
                for (double pause : new double[] { 0, 2.2 }) {
                    Rig rig = new Rig(Hookup.LAN);
                    Watched screen = rig.addWithMacAddress(model);
                    rig.pass(8);
                    rig.wire.faults().on(standby).on(boot);
                    screen.simulated.remote(POWER, "OFF");
                    rig.pass(offSince);

                    play(rig, screen, order, pause);
                    rig.pass(90);

                    assertSceneStands(screen, "%s, off for %s s, %s s apart".formatted(order, offSince, pause));
                }
            }
        }
    }

    @Test
    void aCommandGivenLongBeforePowerOnIsDroppedAndRepublished() {
        Rig rig = new Rig();
        Watched screen = rig.running(IFP);
        rig.await(screen.command(POWER, "OFF"));

        assertThat(rig.awaitFailure(screen.command(VOLUME, "90"))).contains("standby");
        rig.await(screen.command(POWER, "ON"));
        rig.pass(10);

        assertThat(screen.truth(VOLUME)).isEqualTo("30");
        assertThat(screen.published(VOLUME)).containsExactly("30");
    }

    @Test
    void whatWorksInStandbyIsSentAtOnce() {
        Rig rig = new Rig();
        Watched screen = rig.running(TBX);
        rig.await(screen.command(POWER, "OFF"));

        CompletableFuture<Optional<String>> volume = screen.command(VOLUME, "4");
        rig.pass(1);

        assertThat(volume).isCompletedWithValue(Optional.of("4"));
    }

    @Test
    void aKeyWaitsForTheDisplayAndForTheInputBeforeIt() {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.INPUT_IGNORED_AFTER_POWER_ON);
        Watched screen = rig.running(PLANAR);
        rig.await(screen.command(POWER, "OFF"));

        screen.command(POWER, "ON");
        screen.command(INPUT, "OPS");
        screen.command(REMOTE_KEY, "OK");
        rig.passUntil(60, () -> screen.simulated.keyPresses() > 0);

        assertThat(screen.truth(INPUT)).isEqualTo("OPS");
    }

    @Test
    void aValueThatIsNeverTakenLetsTheRestOfTheScenePassAndFailsAfterTheWarmUp() {
        Rig rig = new Rig();
        rig.wire.faults().on(Fault.REFUSED_ON_SOME_INPUTS);
        Watched screen = rig.running(PLANAR);
        screen.simulated.remote(INPUT, "VGA");
        rig.await(screen.command(POWER, "OFF"));

        screen.command(POWER, "ON");
        CompletableFuture<Optional<String>> contrast = screen.command(CONTRAST, "10");
        screen.command(VOLUME, "20");
        rig.pass(20);
        assertThat(screen.truth(VOLUME)).isEqualTo("20");
        rig.pass(45);

        assertThat(contrast).isCompletedExceptionally();
    }

    private static void play(Rig rig, Watched screen, String order, double pause) {
        for (char step : order.toCharArray()) {
            if (screen.has(SCENE.get(step).getKey())) {
                screen.command(SCENE.get(step).getKey(), SCENE.get(step).getValue());
            }
            rig.pass(pause);
        }
    }

    private static void assertSceneStands(Watched screen, String situation) {
        SCENE.values().stream().filter(step -> screen.has(step.getKey())).forEach(step -> {
            assertThat(screen.truth(step.getKey())).as(situation).isEqualTo(step.getValue());
            assertThat(screen.states).as(situation).contains(step);
        });
        assertThat(screen.published(VOLUME)).as(situation).containsExactly("30", "20");
        assertThat(String.join(" ", screen.published(POWER))).as(situation).matches("ON( OFF)? ON");
        assertThat(screen.statusStates()).as(situation).containsExactly(Status.State.ONLINE);
    }
}
