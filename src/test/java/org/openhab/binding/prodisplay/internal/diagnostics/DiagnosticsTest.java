package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

@Timeout(60)
class DiagnosticsTest {
    private final FakeScheduler scheduler = new FakeScheduler();
    private final Wiring wiring = new Wiring(scheduler);
    private final List<String> results = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    @ForEachModel
    void getReadsEveryReadableChannel(Model model) throws InterruptedException {
        SimulatedDisplay simulated = wiring.simulate(model.id(), 1);

        assertThat(print(new Get(wiring.configure(model.id(), 1), List.of()))).isTrue();

        assertThat(results).containsExactlyElementsOf(Get.readable(simulated.model()).stream()
                .map(control -> Lines.value(1, control.feature(), simulated.value(control.feature()))).toList());
        assertThat(messages).isEmpty();
    }

    @Test
    void whatStandbyHidesIsAFailureOnlyIfItWasNamed() throws InterruptedException {
        wiring.simulate("agneovo-tbx2201", 1).remote(Feature.POWER, "OFF");
        Display display = wiring.configure("agneovo-tbx2201", 1);

        assertThat(print(new Get(display, List.of()))).isTrue();
        assertThat(results).contains("1 power OFF");
        assertThat(messages).singleElement().asString().contains("contrast").endsWith("the display is in standby");
        assertThat(print(new Get(display, Get.parse(display.model(), List.of("contrast"))))).isFalse();
    }

    @Test
    void aDeadDisplayIsOneMessage() throws InterruptedException {
        assertThat(print(new Get(wiring.configure("planar-ra", 7), List.of()))).isFalse();

        assertThat(results).isEmpty();
        assertThat(messages).singleElement().asString().contains("No answer from display 7");
    }

    @Test
    void aSceneOutlastsADeafWarmUp() throws InterruptedException {
        wiring.simulate("ifp6504e", 1).remote(Feature.POWER, "OFF").faults().on(Fault.DEAF_AFTER_POWER_ON);

        assertThat(print(scene(wiring.configure("ifp6504e", 1), "input hdmi 2 POWER on volume 20 %"))).isTrue();

        assertThat(results).containsExactly("1 input HDMI2", "1 power ON", "1 volume 20");
    }

    @Test
    void aRefusedCommandShowsTheTrueValue() throws InterruptedException {
        SimulatedDisplay simulated = wiring.simulate("planar-ra", 1);
        Display display = wiring.configure("planar-ra", 1);
        print(new Get(display, Get.parse(display.model(), List.of("contrast"))));
        String before = results.remove(0);
        simulated.remote(Feature.INPUT, "VGA").faults().on(Fault.REFUSED_ON_SOME_INPUTS);

        assertThat(print(scene(display, "contrast 11"))).isFalse();

        assertThat(results).containsExactly(before);
        assertThat(messages).singleElement().asString().startsWith("Display 1, contrast: ").contains("refused");
    }

    @Test
    void aReplacedValueIsNoFailure() throws InterruptedException {
        wiring.simulate("ifp6504e", 1);

        assertThat(print(scene(wiring.configure("ifp6504e", 1), "volume 10 volume 12"))).isTrue();

        assertThat(results).containsExactly("1 volume 12");
        assertThat(messages).containsExactly("Display 1, volume: 10 was replaced by a later command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "volume | volume needs a value. Allowed: 0..100",
            "volume 20 vollume 30 | has no channel \"vollume\"", "volume 20 30 | volume cannot be \"20 30\"",
            "operating-hours | can only be read", "operating-hours 3 | can only be read" })
    void aBadSceneNamesItsFault(String words, String message) {
        assertThatThrownBy(() -> Scene.parse(Catalogue.byId("iiyama-tf39"), List.of(words.split(" "))))
                .isInstanceOf(InvalidValueException.class).hasMessageContaining(message);
    }

    @ForEachModel
    void aReportOnlyReadsAndMasksWhatIsPrivate(Model model) throws InterruptedException {
        wiring.simulate(model.id(), 1);
        Display display = wiring.configure(model.id(), 1);

        assertThat(print(new Report(wiring.chain, 1, null))).isTrue();

        String report = String.join("\n", results);
        assertThat(report).contains("Answers as: " + model.id(), "| volume 30").doesNotContain(wiring.chain.name());
        display.properties().forEach((name, value) -> {
            if (name.matches("serialNumber|networkName|.*Address|netmask|gateway|.*Dns")) {
                // A TBX leaves the factory with its model as its name.
                if (!value.equals(display.properties().get("modelId"))) {
                    assertThat(report).doesNotContain(value, Bytes.ascii(value).toString(), value.replace(':', ' '));
                }
                assertThat(results).filteredOn(line -> line.split(" \\| ")[0].contains(name)).singleElement().asString()
                        .matches(".*\\| (XX )+\\| \\(masked\\)");
            }
        });
        assertThat(wiring.writes()).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, planar-ra", "benq-rp03, planar-ra", "planar-ra, benq-rp03" })
    void aReportSeesThroughTheWrongModel(String actual, String configured) throws InterruptedException {
        wiring.simulate(actual, 1);
        wiring.configure(configured, 1);

        assertThat(print(new Report(wiring.chain, 1, Catalogue.byId(configured)))).isTrue();

        assertThat(results).contains("Configured as: " + configured, "Answers as: " + actual);
        assertThat(wiring.writes()).isZero();
    }

    @Test
    void anUnidentifiedDisplayGetsHarmlessReadsOnly() throws InterruptedException {
        SimulatedDisplay simulated = wiring.simulate("iiyama-tf39", 1);
        simulated.faults().on(Fault.REQUEST_REFUSED);

        assertThat(print(new Report(wiring.chain, 1, Catalogue.byId("planar-ra")))).isTrue();

        assertThat(results).contains("power | 19 | 03 | refused by the display");
        assertThat(simulated.requests()).extracting(ReceivedRequest::opcode).containsOnly(0x19, 0xA4, 0xA1, 0xA2, 0xA9);
    }

    @Test
    void aReportOfNobodyIsAFailure() throws InterruptedException {
        assertThat(print(new Report(wiring.chain, 200, null))).isFalse();

        assertThat(results).contains("Answers as: nothing, there is no answer", "power | A4 | - | no answer");
    }

    @Test
    void aLateSerialNumberIsMaskedUnderAnotherRead() {
        Request name = Catalogue.byId("benq-rp03").properties().get(0).read();

        assertThat(Masks.hides(AsciiProtocol.INSTANCE, name, Outcome.report(Bytes.of(6).plus(Bytes.ascii("SN1")))))
                .isTrue();
        assertThat(Masks.hides(AsciiProtocol.INSTANCE, name, Outcome.report(Bytes.of(2).plus(Bytes.ascii("RP6503")))))
                .isFalse();
    }

    @ForEachModel
    void aTraceGivesEachFrameItsMeaning(Model model) throws InterruptedException {
        wiring.simulate(model.id(), 1);
        wiring.chain.observe(event -> messages.add(Trace.line(wiring.chain, event, FakeScheduler.START)));

        print(scene(wiring.configure(model.id(), 1), "volume 20 power OFF"));

        assertThat(messages).allMatch(line -> line.matches(" *\\d+\\.\\d{3} [<>!] 1  ([0-9A-F]{2} )* +\\S.*"))
                .anyMatch(line -> line.matches(".* > .*  set volume 20.*"))
                .anyMatch(line -> line.matches(".* < .*  volume 20.*"))
                .anyMatch(line -> line.matches(".* > .*  set power OFF"));
    }

    @Test
    void aTraceShowsWhatWentWrong() {
        Faults faults = wiring.simulate("iiyama-tf39", 1).faults();
        faults.next(Fault.REPLY_DAMAGED, 1).on(Fault.REPLY_FROM_OTHER_ID);
        wiring.chain.observe(event -> messages.add(Trace.line(wiring.chain, event, FakeScheduler.START)));
        wiring.configure("iiyama-tf39", 1);

        scheduler.advance(Duration.ofSeconds(10));

        assertThat(String.join("\n", messages)).contains("  damaged", "no answer to read power",
                "answers no open request");
    }

    @Test
    void aWriteIsNeverNamedFromAnotherModelsTable() {
        Request factoryReset = Request.set(0xFD);

        assertThat(new Meanings(A6Protocol.INSTANCE, null).of(Request.set(0xAC, 0x0D))).isEqualTo("write AC");
        assertThat(new Meanings(A6Protocol.INSTANCE, Catalogue.byId("planar-ra")).of(factoryReset))
                .isEqualTo("write FD");
    }

    @Test
    void statsCountWhatHappenedOnTheLine() throws InterruptedException {
        wiring.simulate("planar-ra", 1);
        wiring.configure("planar-ra", 1);
        wiring.configure("planar-ra", 2);
        scheduler.advance(Duration.ofMinutes(1));

        assertThat(print(new Stats(wiring.chain))).isFalse();

        assertThat(results).contains("1 status ONLINE", "line damaged-frames 0")
                .anyMatch(line -> line.matches("line time-outs [1-9]\\d*"))
                .anyMatch(line -> line.matches("1 refresh 5\\.\\d s \\(set to 5 s\\)"))
                .anyMatch(line -> line.startsWith("2 status OFFLINE No answer"));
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

    private boolean print(Pending work) throws InterruptedException {
        scheduler.advance(Duration.ofMinutes(2));
        return work.print(new Printer() {
            @Override
            public void result(String line) {
                results.add(line);
            }

            @Override
            public void message(String line) {
                messages.add(line);
            }
        });
    }
}
