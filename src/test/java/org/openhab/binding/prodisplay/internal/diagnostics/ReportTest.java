package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

@Timeout(60)
class ReportTest {
    private final FakeScheduler scheduler = new FakeScheduler();
    private final Wiring wiring = new Wiring(scheduler);
    private final RecordingPrinter out = new RecordingPrinter(scheduler);

    @ForEachModel
    void aReportOnlyReadsAndMasksWhatIsPrivate(Model model) throws InterruptedException {
        wiring.simulate(model.id(), 1);
        Display display = wiring.configure(model.id(), 1);

        assertThat(out.print(new Report(wiring.chain, 1, null))).isTrue();

        String report = String.join("\n", out.results);
        assertThat(report).contains("Answers as: " + model.id(), "| volume 30").doesNotContain(wiring.chain.name());
        display.properties().forEach((name, value) -> {
            if (name.matches("serialNumber|networkName|.*Address|netmask|gateway|.*Dns")) {
                // A TBX leaves the factory with its model as its name.
                if (!value.equals(display.properties().get("modelId"))) {
                    assertThat(report).doesNotContain(value, Bytes.ascii(value).toString(), value.replace(':', ' '));
                }
                assertThat(out.results).filteredOn(line -> line.split(" \\| ")[0].contains(name)).singleElement()
                        .asString().matches(".*\\| (XX )+\\| \\(masked\\)");
            }
        });
        assertThat(wiring.writes()).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, planar-ra", "benq-rp03, planar-ra", "planar-ra, benq-rp03" })
    void aReportSeesThroughTheWrongModel(String actual, String configured) throws InterruptedException {
        wiring.simulate(actual, 1);
        wiring.configure(configured, 1);

        assertThat(out.print(new Report(wiring.chain, 1, Makers.catalogue().byId(configured)))).isTrue();

        assertThat(out.results).contains("Configured as: " + configured, "Answers as: " + actual);
        assertThat(wiring.writes()).isZero();
    }

    @Test
    void anUnidentifiedDisplayGetsHarmlessReadsOnly() throws InterruptedException {
        SimulatedDisplay simulated = wiring.simulate("iiyama-tf39", 1);
        simulated.faults().on(Fault.REQUEST_REFUSED);

        assertThat(out.print(new Report(wiring.chain, 1, Makers.catalogue().byId("planar-ra")))).isTrue();

        assertThat(out.results).contains("power | 19 | 03 | refused by the display");
        assertThat(simulated.requests()).extracting(ReceivedRequest::opcode).containsOnly(0x19, 0xA4, 0xA1, 0xA2, 0xA9);
    }

    @Test
    void aReportOfNobodyIsAFailure() throws InterruptedException {
        assertThat(out.print(new Report(wiring.chain, 200, null))).isFalse();

        assertThat(out.results).contains("Answers as: nothing, there is no answer", "power | A4 | - | no answer");
    }
}
