package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

@Timeout(120)
@Execution(ExecutionMode.CONCURRENT)
class PasswordOptionTest {

    private static final String PASSWORD = "open-sesame";
    /** The password, or any MD5 hash, as text or as the hex of a trace. */
    private static final Pattern SECRET = Pattern
            .compile("sesame|" + Bytes.ascii("sesame") + "|[0-9a-f]{32}|((3\\d|6[1-6]) ){31}(3\\d|6[1-6])");

    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource({ "panasonic-th, ''", "panasonic-th, ' --user admin'", "sharp-pn, ' --user admin'" })
    void neitherItNorItsHashIsInALogTraceReportOrGeneratedFile(String model, String user) throws Exception {
        String login = user + " --password-file " + Files.writeString(directory.resolve("right"), PASSWORD + "\n");
        String wrong = user + " --password-file " + Files.writeString(directory.resolve("wrong"), "shut-sesame");
        try (Run simulation = Run.of("simulate --port 0 --baud 0 --trace --model " + model + login)) {
            simulation.err.await("Ctrl-C");
            String at = " --trace --id 1 --host "
                    + simulation.out.lines().get(0).split(" ")[0].replace(":", " --port ");

            assertThat(logged("set --model " + model + " volume 12" + at + login)).contains("1 volume 12",
                    "Logged in to", "TRACE");
            assertThat(logged("get --model " + model + at + wrong)).containsIgnoringCase("password");
            assertThat(printed("report" + at + login)).contains(model);
            assertThat(printed("backup" + at + login)).contains("volume");
            assertThat(printed("draft" + at + login)).contains("extends: " + model);
            assertThat(printed("scan --things" + at + login)).contains("password=\"\"", "Thing " + model);
            assertThat(simulation.out.text() + simulation.err.text()).doesNotContainPattern(SECRET);
        }
    }

    private static String printed(String line) throws Exception {
        Run run = Run.of(line);
        String text = String.join("\n", run.results(0)) + run.err.text();
        assertThat(text).doesNotContainPattern(SECRET);
        return text;
    }

    /** In a process of its own, since a logger's level is fixed when it is made. */
    private static String logged(String line) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dorg.slf4j.simpleLogger.log.org.openhab=trace", "-XX:TieredStopAtLevel=1", "-cp",
                        System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(line.split(" ")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(text).doesNotContainPattern(SECRET);
            return text;
        } finally {
            process.destroy();
        }
    }
}
