package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFiles;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

class ModelFileVerbsTest extends OnSimulatedChain {
    private static final String HALL = " --model examples/prodisplay/hall-sign.yaml";

    @TempDir
    Path folder;

    @Test
    void channelsChecksAFile() throws Exception {
        assertThat(Run.of("channels" + HALL).results(0)).contains("local-dimming\tString\trw\tOFF,LOW,HIGH");
        Path bad = Files.writeString(folder.resolve("bad.yaml"), "version: 1\nid: bad\nextend: lg-signage");
        Run run = Run.of("channels --model " + bad);
        assertThat(run.results(2)).isEmpty();
        assertThat(run.err.text()).startsWith(bad + ", line 3: ");
    }

    @Test
    void aChannelOfOnesOwnIsBackedUpAndRestored() throws Exception {
        Model model = ModelFiles.example("hall-sign");
        Channel dimming = model.control("local-dimming").channel();
        SimulatedDisplay display = chain.add(model, 1).remote(dimming, "LOW");
        String options = at + HALL + " --option commandGap=0";
        String backup = String.join("\n", Run.of("backup " + options).results(0));
        display.remote(dimming, "HIGH");
        Run.of("restore " + options + " -", backup).results(0);
        assertThat(display.value(dimming)).isEqualTo("LOW");
    }

    @Test
    void aReportOfATextProtocolMasksTheSerialNumber() throws Exception {
        chain.add(Makers.catalogue().byId("smart-board"), 1);
        String report = String.join("\n", Run.of("report " + at + " --model smart-board").results(0));
        assertThat(report).contains("Answers as: smart-board", "volume 30", "(masked)").doesNotContain("SIM0",
                Bytes.ascii("SIM0").toString());
    }

    @Test
    void aDraftOnlyReadsAndLoadsWithTheInputThatWasNamed() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1).reporting(0xAD, Bytes.of(0x69, 0, 0, 0))
                .reporting(0xD1, Bytes.of(9)).refusing(0x69);
        List<String> draft = Run.of("draft " + at + " --inputs", "a: b\nusb c2\n\n").results(0);
        assertThat(draft).contains("extends: ifp6504e", "      USB_C2: 0x69",
                "  # picture-mode: {values: {NAME: 0x09}}");
        assertThat(display.writes()).isZero();
        assertThat(
                Run.of("get " + at + " --model " + Files.write(folder.resolve("my.yaml"), draft) + " input").results(0))
                .containsExactly("1 input USB_C2");
    }

    @Test
    void aDraftNotesRefusedReads() throws Exception {
        add("samsung-mdc", 1).refusing(0x58);
        assertThat(Run.of("draft " + at + " --model samsung-mdc").results(0))
                .anyMatch(line -> line.startsWith("# remove: [backlight"));
    }

    @Test
    void aDraftOfAnUnknownDisplayIsANewTableThatOnlyReads() throws Exception {
        chain.add(ModelFiles.example("acme-panel"), 1);
        Path draft = Files.write(folder.resolve("my.yaml"), Run.of("draft " + at).results(0));
        assertThat(Run.of("get " + at + " --model " + draft + " power").results(0)).containsExactly("1 power ON");
        Run.of("set " + at + " --model " + draft + " power OFF").results(2);
    }
}
