package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

class EventTest {
    private final Rig rig = new Rig();

    static Stream<Model> withSignal() {
        return Makers.catalogue().all().stream().filter(model -> model.control(SIGNAL).isPresent());
    }

    static Stream<Model> withFaults() {
        return Makers.catalogue().all().stream().filter(model -> model.control(Channels.FAULT).isPresent());
    }

    @ParameterizedTest
    @MethodSource("withFaults")
    void aFaultFiresOnceAndSoDoesItsEndButNotOneThatWasThereAtTheStart(Model model) {
        String one = model.control(Channels.FAULT).orElseThrow().codec().describe().split(",")[1];
        Watched screen = watching(rig.simulate(model).remote(Channels.FAULT, one));

        for (String fault : List.of("NONE", one)) {
            screen.simulated.remote(Channels.FAULT, fault);
            rig.pass(60);
        }

        assertThat(screen.published(Channels.FAULT)).containsExactly(one, "NONE", one);
        assertThat(screen.events).containsExactly(Event.FAULT_CLEARED, Event.FAULT);
    }

    private Watched watching(SimulatedDisplay simulated) {
        Watched screen = rig.watch(simulated, simulated.model(), "settingsInterval=10", "powerOff=STANDBY");
        screen.display.link(Event.SOURCES);
        rig.pass(30);
        return screen;
    }

    @ForEachVariant
    void thePowerStateFollowsBothTransitions(Model model) {
        rig.wire.faults().on(Fault.SLOW_SHUTDOWN).on(Fault.DEAF_AFTER_POWER_ON);
        Watched screen = rig.add(model);
        rig.pass(10);
        rig.await(screen.command(POWER, "OFF"));
        CompletableFuture<?> on = screen.command(POWER, "ON");
        rig.pass(20);
        assertThat(screen.states).containsEntry(POWER_STATE, "WARMING_UP");
        rig.await(on);
        assertThat(rig.await(screen.display.read(model.control("power-state")))).isEqualTo("ON");
        rig.pass(60);
        screen.simulated.faults().on(Fault.DEAD);
        rig.pass(60);

        assertThat(screen.published(POWER_STATE)).containsExactly("ON", "COOLING_DOWN", "OFF", "WARMING_UP", "ON",
                Recorder.UNDEF);
    }

    @ParameterizedTest
    @MethodSource("withSignal")
    void eachChangeOfTheSignalFiresOnceButNotTheFirstReading(Model model) {
        Watched screen = watching(rig.simulate(model).remote(SIGNAL, "OFF"));
        Recorder all = new Recorder();
        rig.chain.addGroup(false, Duration.ZERO, all);
        for (String signal : List.of("ON", "OFF")) {
            screen.simulated.remote(SIGNAL, signal);
            rig.pass(60);
        }

        assertThat(screen.events).containsExactly(Event.SIGNAL_RESTORED, Event.SIGNAL_LOST).isEqualTo(all.events);
    }

    @ParameterizedTest
    @MethodSource("withSignal")
    void standbyAndTheBootAfterItAreNoLossOfSignal(Model model) {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = watching(rig.simulate(model).remote(SIGNAL, "ON"));
        for (int moment = 0; moment < 10; moment++) {
            screen.simulated.remote(SIGNAL, "OFF").remote(POWER, "OFF");
            rig.pass(40 + moment);
            screen.simulated.remote(POWER, "ON");
            rig.pass(12);
            screen.simulated.remote(SIGNAL, "ON");
            rig.pass(60);
        }
        assertThat(screen.events).isEmpty();

        screen.simulated.remote(SIGNAL, "OFF").remote(POWER, "OFF");
        rig.pass(40);
        screen.simulated.remote(POWER, "ON");
        rig.pass(30);
        assertThat(screen.events).containsExactly(Event.SIGNAL_LOST);
    }

    @Test
    void aFailedCommandFiresAndLeavesItsReason() {
        Watched screen = rig.running(IIYAMA);
        Recorder all = new Recorder();
        DisplayGroup group = rig.chain.addGroup(false, Duration.ZERO, all);
        screen.command(VOLUME, "10");
        rig.await(screen.command(VOLUME, "20"));
        assertThat(screen.display.lastFailure()).isEmpty();

        rig.awaitFailure(screen.command(INPUT, "HDMI9"));
        screen.simulated.refusing(0x38);
        rig.awaitFailure(screen.command(BACKLIGHT, "1"));

        assertThat(screen.events).containsExactly(Event.COMMAND_FAILED, Event.COMMAND_FAILED).isEqualTo(all.events);
        assertThat(screen.display.lastFailure())
                .contains(new CommandTarget.Failure(BACKLIGHT, "refused by the display, which stays at 70"));
        assertThat(group.lastFailure().orElseThrow().reason()).startsWith("display 1: refused");
    }

    @Test
    void aGroupCommandThatFailsOnSeveralDisplaysFiresOnceForTheGroup() {
        List<Watched> screens = List.of(rig.running(IIYAMA), rig.running(IIYAMA));
        Recorder all = new Recorder();
        DisplayGroup group = rig.chain.addGroup(false, Duration.ZERO, all);
        screens.forEach(screen -> screen.simulated.refusing(0x38));

        rig.awaitFailure(group.command(BACKLIGHT, "1"));

        assertThat(List.of(all, screens.get(0), screens.get(1))).extracting(each -> each.events)
                .containsOnly(List.of(Event.COMMAND_FAILED));
        assertThat(group.lastFailure().orElseThrow().reason()).contains("display 1", "display 2");
    }
}
