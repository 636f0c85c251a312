package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;

@Timeout(60)
class TraceAndStatsTest {
    private final FakeScheduler scheduler = new FakeScheduler();
    private final Wiring wiring = new Wiring(scheduler);
    private final RecordingPrinter out = new RecordingPrinter(scheduler);
    private final List<String> trace = new ArrayList<>();

    @BeforeEach
    void observe() {
        wiring.chain.observe(event -> trace.add(Trace.line(wiring.chain, event, FakeScheduler.START)));
    }

    @ForEachModel
    void aTraceGivesEachFrameItsMeaning(Model model) throws InterruptedException {
        wiring.simulate(model.id(), 1);

        out.print(new Scene(wiring.configure(model.id(), 1),
                Scene.parse(model, List.of("volume", "20", "power", "OFF"))));

        // The CR that clears the line draws a prompt of its own.
        trace.removeIf(line -> line.matches(" *0\\.\\d+ \\? 1  0D 0A 3E .*"));
        assertThat(trace).allMatch(line -> line.matches(" *\\d+\\.\\d{3} [<>!] 1  ([0-9A-F]{2} )* +\\S.*"))
                .anyMatch(line -> line.matches(".* > .*  set volume 20.*"))
                .anyMatch(line -> line.matches(".* < .*  volume 20.*"))
                .anyMatch(line -> line.matches(".* > .*  set power OFF"));
    }

    @Test
    void aTraceShowsWhatWentWrong() {
        Faults faults = wiring.simulate("iiyama-tf39", 1).faults();
        faults.next(Fault.REPLY_DAMAGED, 1).on(Fault.REPLY_FROM_OTHER_ID);
        wiring.configure("iiyama-tf39", 1);

        scheduler.advance(Duration.ofSeconds(10));

        assertThat(String.join("\n", trace)).contains("  damaged", "no answer to read power",
                "answers no open request");
    }

    @Test
    void aWriteIsNeverNamedFromAnotherModelsTable() {
        Request factoryReset = Request.set(0xFD);

        assertThat(new Meanings(Makers.catalogue(), A6Protocol.INSTANCE, null).of(Request.set(0xAC, 0x0D)))
                .isEqualTo("write AC");
        assertThat(new Meanings(Makers.catalogue(), A6Protocol.INSTANCE, Makers.catalogue().byId("planar-ra"))
                .of(factoryReset)).isEqualTo("write FD");
    }

    @Test
    void statsCountWhatHappenedOnTheLine() throws InterruptedException {
        wiring.simulate("planar-ra", 1);
        wiring.configure("planar-ra", 1);
        wiring.configure("planar-ra", 2);
        scheduler.advance(Duration.ofMinutes(1));

        assertThat(out.print(new Stats(wiring.chain))).isFalse();

        assertThat(out.results).contains("1 status ONLINE", "line damaged-frames 0")
                .anyMatch(line -> line.matches("line time-outs [1-9]\\d*"))
                .anyMatch(line -> line.matches("1 refresh 5\\.\\d s \\(set to 5 s\\)"))
                .anyMatch(line -> line.startsWith("2 status OFFLINE No answer"));
    }
}
