package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

class BackupVerbsTest extends OnSimulatedChain {
    private static final String MODEL = " --model ifp6504e --option commandGap=0";

    @Test
    void oneFileServesSeveralDisplays(@TempDir Path folder) throws Exception {
        add("ifp6504e", 1).remote(Channels.VOLUME, "7");
        add("ifp6504e", 2).remote(Channels.VOLUME, "9");
        List<String> backup = Run.of("backup " + at + MODEL).results(0);
        Path file = Files.write(folder.resolve("lobby.txt"), backup, StandardCharsets.UTF_16);
        String both = at + MODEL + " --id 1-2 " + file;

        assertThat(backup).startsWith("# prodisplay backup, format 1", "# model ifp6504e").contains("volume 7");
        assertThat(Run.of("diff " + both).results(1)).containsExactly("2 volume 9 -> 7");
        assertThat(Run.of("restore " + both).results(0)).containsExactly("2 volume 7");
        assertThat(Run.of("diff " + both).results(0)).isEmpty();
    }

    @Test
    void whatIsSkippedIsNoFailureAndWhatIsRefusedIsOne() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1);
        Run skipping = Run.of("restore " + at + MODEL + " -", "volume 3\nbass 2");
        assertThat(skipping.results(0)).containsExactly("1 volume 3");
        assertThat(skipping.err.lines()).containsExactly("Display 1, skipped bass: ifp6504e has no such setting");

        display.refusing(display.model().control("volume").setting().writeOpcode().orElseThrow());
        Run failing = Run.of("restore " + at + MODEL + " -", "volume 4\nmute ON");
        assertThat(failing.results(1)).containsExactly("1 mute ON");
        assertThat(failing.err.text()).startsWith("Display 1, failed volume: refused");
    }

    @Test
    void aDisplayInStandbyGivesNoFile() throws Exception {
        add("ifp6504e", 1).remote(Channels.POWER, "OFF");

        assertThat(Run.of("backup " + at + MODEL).results(1)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "restore | - | Line 2: No model has", "diff | missing.txt | cannot be read",
            "restore | . | cannot be read", "backup | --id 1-2 | one display" })
    void badUsageSendsNothing(String verb, String rest, String message) throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1).recordRequests(10);

        Run run = Run.of(verb + " " + at + MODEL + " " + rest, "volume 3\nvolme 4");

        assertThat(run.results(2)).isEmpty();
        assertThat(run.err.text()).contains(message);
        assertThat(display.requests()).isEmpty();
    }
}
