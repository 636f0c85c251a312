package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ChannelNames;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;

/** Commands that a display acknowledges without obeying at once, or that could be taken the wrong way. */
class LostCommandTest {
    private final Rig rig = new Rig();

    @ForEachVariant
    void anOffThatAWarmingDisplayIgnoresIsRepeatedButNeverIntoTheShutDown(Model model) {
        for (int ignoredFor : new int[] { 10, 25, 50 }) {
            Rig own = new Rig();
            own.wire.faults().on(Fault.POWER_OFF_IGNORED_AFTER_POWER_ON).on(Fault.SLOW_SHUTDOWN)
                    .on(Fault.SECOND_POWER_OFF_WAKES)
                    .lasting(Fault.POWER_OFF_IGNORED_AFTER_POWER_ON, Duration.ofSeconds(ignoredFor));
            Watched screen = own.running(model);
            own.await(screen.command(POWER, "OFF"));
            screen.command(POWER, "ON");
            own.pass(2);

            assertThat(own.await(screen.command(POWER, "OFF"))).contains("OFF");
            own.pass(60);

            assertThat(screen.truth(POWER)).isEqualTo("OFF");
            assertThat(screen.simulated.powerOffsWhileOff()).isZero();
            assertThat(screen.received(Intent.POWER_OFF)).hasSizeLessThanOrEqualTo(3 + ignoredFor / 15);
        }
    }

    @ForEachVariant
    void stepsAddUpOnADisplayThatAppliesThemLate(Model model) {
        for (int delay : new int[] { 200, 600, 2000 }) {
            Rig own = new Rig();
            Watched screen = own.running(model);
            own.await(screen.command(VOLUME, "20"));
            screen.forgetHistory();
            own.wire.faults().on(Fault.WRITE_APPLIED_LATE).lasting(Fault.WRITE_APPLIED_LATE, Duration.ofMillis(delay));
            List<CompletableFuture<?>> steps = new ArrayList<>();
            String expected = "20";
            for (int i = 0; i < 5; i++) {
                steps.add(screen.command(VOLUME, "INCREASE"));
                expected = screen.control(VOLUME).codec().step(expected, 1);
                own.pass(0.3);
            }
            own.pass(20);

            assertThat(steps).allMatch(step -> step.isDone() && !step.isCompletedExceptionally());
            assertThat(screen.truth(VOLUME)).isEqualTo(expected);
            assertThat(screen.published(VOLUME)).endsWith(expected).doesNotContain("20").isSorted();
        }
    }

    @Test
    void stepsUpAndDownEndRightOnADisplayThatAppliesThemLate() {
        Watched screen = rig.running(BENQ);
        rig.wire.faults().on(Fault.WRITE_APPLIED_LATE);
        for (String step : List.of("INCREASE", "DECREASE", "INCREASE", "DECREASE", "DECREASE")) {
            screen.command(VOLUME, step);
            rig.pass(0.35);
        }
        rig.pass(10);
        assertThat(screen.truth(VOLUME)).isEqualTo("29");
    }

    @Test
    void aFieldOfASharedFrameDoesNotUndoOneThatIsAppliedLate() {
        Watched screen = rig.running(IIYAMA);
        rig.wire.faults().on(Fault.WRITE_APPLIED_LATE);

        List.of(screen.command(BRIGHTNESS, "11"), screen.command(CONTRAST, "22")).forEach(rig::await);
        rig.pass(5);

        assertThat(Stream.of(BRIGHTNESS, CONTRAST).map(screen::truth)).containsExactly("11", "22");
    }

    @ParameterizedTest
    @CsvSource({ "VOLUME, 35, 0, 35", "VOLUME, 35, 0.9, 35", "VOLUME, 35, 1.1, 100", "BACKLIGHT, 35, 0.2, 35",
            "VOLUME, OFF, 0.2, 100" })
    void onJustAfterALevelKeepsThatLevel(@ConvertWith(ChannelNames.class) Channel dimmer, String first, double later,
            String expected) {
        Watched screen = rig.running(IIYAMA);
        screen.command(dimmer, first);
        rig.pass(later);

        assertThat(rig.await(screen.command(dimmer, "ON"))).contains(expected);
        assertThat(screen.truth(dimmer)).isEqualTo(expected);
    }

    @Test
    void onJustAfterALevelKeepsThatLevelOnAllDisplays() {
        List<Watched> screens = List.of(rig.running(TBX), rig.running(TBX));
        DisplayGroup group = rig.chain.addGroup(true, Duration.ZERO, new Recorder());
        screens.get(1).command(VOLUME, "35");
        rig.await(group.command(VOLUME, "ON"));
        assertThat(screens).extracting(screen -> screen.truth(VOLUME)).containsExactly("100", "35");

        group.command(VOLUME, "20");
        rig.await(group.command(VOLUME, "ON"));
        assertThat(screens).extracting(screen -> screen.truth(VOLUME)).containsOnly("20");
    }

    @ParameterizedTest
    @CsvSource({ "LAN, STANDBY, 002", "SERIAL, AUTO, 002", "LAN, AUTO, ''" })
    void offTakesABenqFromADarkScreenToStandbyIfThatIsWhatItMeans(Hookup hookup, String powerOff, String sent) {
        Rig own = new Rig(hookup);
        Watched dark = own.running(BENQ, "powerOff=SCREEN");
        own.await(dark.command(POWER, "OFF"));
        dark.display.close();
        Watched screen = own.watch(dark.simulated, BENQ, "powerOff=" + powerOff);
        screen.forgetHistory();

        assertThat(own.await(screen.command(POWER, "OFF"))).contains("OFF");
        assertThat(own.await(screen.command(POWER, "OFF"))).contains("OFF");

        assertThat(screen.received(Intent.POWER_OFF).stream().map(request -> request.data().text())
                .collect(Collectors.joining())).isEqualTo(sent);
        assertThat(screen.published(POWER)).containsOnly("OFF");
    }

    @ForEachVariant
    void aDisplayThatIgnoresWhatItDoesNotKnowIsIdentifiedAndObeys(Model model) {
        // Its manual rules that out, and its OFF waits for the answer to a read that the QE refuses.
        assumeFalse("planar-qe".equals(model.id()));
        rig.wire.faults().on(Fault.UNKNOWN_IGNORED);
        Watched screen = rig.add(model);

        assertThat(rig.await(screen.command(POWER, "OFF"))).contains("OFF");
        assertThat(screen.truth(POWER)).isEqualTo("OFF");
        assertThat(screen.statuses).containsExactly(Status.ONLINE);
    }

    @Test
    void aFailedOnSaysToSetTheMacAddressWhereThePortHasClosed() {
        Rig lan = new Rig(Hookup.LAN);
        lan.wire.faults().on(Fault.STANDBY_PORT_CLOSED);
        Watched screen = lan.running(IIYAMA);
        lan.await(screen.command(POWER, "OFF"));

        assertThat(lan.awaitFailure(screen.command(POWER, "ON"))).contains("within 60 s", "macAddress");
    }
}
