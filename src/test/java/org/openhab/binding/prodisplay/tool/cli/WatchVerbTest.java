package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

@NonNullByDefault
class WatchVerbTest extends OnSimulatedChain {
    @Test
    void watchTakesUntidyInputAndSurvivesBadLines() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1);

        Run run = Run.of("watch " + at + " --model ifp6504e --channels volume,input,mute",
                "\uFEFF1 VOLUME 44 %\r\n\r\nnonsense\n2 volume 1\n1 colour red\n1 mute " + "x".repeat(3_000_000)
                        + "\n  01   input  hdmi 2 ");

        assertThat(run.results(0)).contains("1 status ONLINE", "1 volume 44", "1 input HDMI2", "1 mute OFF")
                .noneMatch(line -> line.matches("1 (power|input-id) .*")).doesNotHaveDuplicates();
        assertThat(run.err.lines()).hasSize(4).allMatch(line -> line.length() < 1000);
        assertThat(display.value(Channels.INPUT)).isEqualTo("HDMI2");
    }

    @Test
    void watchTakesUtf16() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1);

        Run run = Run.of("watch " + at + " --model ifp6504e --channels volume",
                new ByteArrayInputStream("\uFEFF1 volume 44\r\n".getBytes(StandardCharsets.UTF_16LE)));

        assertThat(run.results(0)).endsWith("1 volume 44");
        assertThat(display.value(Channels.VOLUME)).isEqualTo("44");
    }

    @Test
    void watchFollowsTheRemoteAndRepeatsTheTrueStateAfterABadCommand() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1);
        PipedOutputStream keyboard = new PipedOutputStream();
        Run run = Run.of("watch " + at + " --model ifp6504e --channels volume --option refreshInterval=1",
                new PipedInputStream(keyboard));
        run.out.await("1 volume 30");

        display.remote(Channels.VOLUME, "31");
        run.out.await("1 volume 31");
        keyboard.write("1 volume 101\n".getBytes(StandardCharsets.UTF_8));
        keyboard.close();

        assertThat(run.results(0)).containsExactly("1 status ONLINE", "1 volume 30", "1 volume 31", "1 volume 31");
        assertThat(run.err.text()).contains("Allowed: 0..100");
    }

    @Test
    void watchEndsAFloodOnItsLastValue() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1);
        String flood = IntStream.rangeClosed(1, 50_077).mapToObj(i -> "1 volume " + i % 100 + "\n")
                .collect(Collectors.joining());

        assertThat(Run.of("watch " + at + " --model ifp6504e --channels volume", flood).results(0))
                .endsWith("1 volume 77");
        assertThat(display.value(Channels.VOLUME)).isEqualTo("77");
    }

    @Test
    void watchShowsWhyADisplayIsOffline(@TempDir Path directory) throws Exception {
        assertThat(Run.of("watch --model planar-ra --serial " + directory.resolve("missing")).results(0))
                .endsWith("1 power UNDEF").first().asString().startsWith("1 status OFFLINE The serial port");
    }

    @Test
    void watchEndsWhenNobodyReadsItsOutput() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1);
        try (PipedOutputStream keyboard = new PipedOutputStream()) {
            Run run = Run.of("watch " + at + " --model ifp6504e --option refreshInterval=1",
                    new PipedInputStream(keyboard));
            run.out.await("1 volume 30");

            run.out.close();
            display.remote(Channels.VOLUME, "31");

            assertThat(run.exitCode()).isZero();
        }
    }
}
