package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

@Timeout(60)
class GetAndSceneTest {
    private final FakeScheduler scheduler = new FakeScheduler();
    private final Wiring wiring = new Wiring(scheduler);
    private final RecordingPrinter out = new RecordingPrinter(scheduler);

    @ForEachModel
    void getReadsEveryReadableChannel(Model model) throws InterruptedException {
        SimulatedDisplay simulated = wiring.simulate(model.id(), 1);

        assertThat(out.print(new Get(wiring.configure(model.id(), 1), List.of()))).isTrue();

        assertThat(out.results).containsExactlyElementsOf(Get.readable(simulated.model()).stream()
                .map(control -> Lines.value(1, control.channel(), simulated.value(control.channel()))).toList());
        assertThat(out.messages).isEmpty();
    }

    @Test
    void whatStandbyHidesIsAFailureOnlyIfItWasNamed() throws InterruptedException {
        wiring.simulate("agneovo-tbx2201", 1).remote(Channels.POWER, "OFF");
        Display display = wiring.configure("agneovo-tbx2201", 1);

        assertThat(out.print(new Get(display, List.of()))).isTrue();
        assertThat(out.results).contains("1 power OFF");
        assertThat(out.messages).singleElement().asString().contains("contrast").endsWith("the display is in standby");
        assertThat(out.print(new Get(display, Get.parse(display.model(), List.of("contrast"))))).isFalse();
    }

    @Test
    void aDeadDisplayIsOneMessage() throws InterruptedException {
        assertThat(out.print(new Get(wiring.configure("planar-ra", 7), List.of()))).isFalse();

        assertThat(out.results).isEmpty();
        assertThat(out.messages).singleElement().asString().contains("No answer from display 7");
    }

    @Test
    void aSceneOutlastsADeafWarmUp() throws InterruptedException {
        wiring.simulate("ifp6504e", 1).remote(Channels.POWER, "OFF").faults().on(Fault.DEAF_AFTER_POWER_ON);

        assertThat(out.print(scene(wiring.configure("ifp6504e", 1), "input hdmi 2 POWER on volume 20 %"))).isTrue();

        assertThat(out.results).containsExactly("1 input HDMI2", "1 power ON", "1 volume 20");
    }

    @Test
    void aRefusedCommandShowsTheTrueValue() throws InterruptedException {
        SimulatedDisplay simulated = wiring.simulate("planar-ra", 1);
        Display display = wiring.configure("planar-ra", 1);
        out.print(new Get(display, Get.parse(display.model(), List.of("contrast"))));
        String before = out.results.remove(0);
        simulated.remote(Channels.INPUT, "VGA").faults().on(Fault.REFUSED_ON_SOME_INPUTS);

        assertThat(out.print(scene(display, "contrast 11"))).isFalse();

        assertThat(out.results).containsExactly(before);
        assertThat(out.messages).singleElement().asString().startsWith("Display 1, contrast: ").contains("refused");
    }

    @Test
    void aReplacedValueIsNoFailure() throws InterruptedException {
        wiring.simulate("ifp6504e", 1);

        assertThat(out.print(scene(wiring.configure("ifp6504e", 1), "volume 10 volume 12"))).isTrue();

        assertThat(out.results).containsExactly("1 volume 12");
        assertThat(out.messages).containsExactly("Display 1, volume: 10 was replaced by a later command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "volume | volume needs a value. Allowed: 0..100",
            "volume 20 vollume 30 | has no channel \"vollume\"", "volume 20 30 | volume cannot be \"20 30\"",
            "operating-hours | can only be read", "operating-hours 3 | can only be read" })
    void aBadSceneNamesItsFault(String words, String message) {
        assertThatThrownBy(() -> Scene.parse(Makers.catalogue().byId("iiyama-tf39"), List.of(words.split(" "))))
                .isInstanceOf(InvalidValueException.class).hasMessageContaining(message);
    }

    @Test
    void anInterruptCancelsTheWork() {
        CompletableFuture<String> work = new CompletableFuture<>();
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> Pending.await(work)).isInstanceOf(InterruptedException.class);
        assertThat(work).isCancelled();
    }

    private static Scene scene(Display display, String words) {
        return new Scene(display, Scene.parse(display.model(), List.of(words.split(" "))));
    }
}
