package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

class PinOptionTest extends OnSimulatedChain {
    private static final String PIN = "00428613";
    private static final String SIMULATE = "simulate --model samsung-mdc --port 0 --baud 0 --pin " + PIN;

    @Test
    void worksFromAFileAndIsNeverPrinted(@TempDir Path directory) throws Exception {
        Path file = Files.writeString(directory.resolve("secret"), PIN + "\r\nthe lobby\r\n");
        try (Run simulation = Run.of(SIMULATE + " --trace")) {
            String secured = " --trace --id 1 --host " + place(simulation).replace(":", " --port ");

            assertThat(printed("set --model samsung-mdc volume 12 --pin-file " + file + secured, 0))
                    .contains("1 volume 12");
            assertThat(printed("report --option pin=" + PIN + secured, 0)).contains("samsung-mdc");
            assertThat(printed("scan --things --pin " + PIN + secured, 0)).contains("pin=\"\" ]", "Thing samsung-mdc");
            assertThat(simulation.out.text() + simulation.err.text()).doesNotContain(PIN);
        }
    }

    @Test
    void missingWrongAndBlockedAreNamed() throws Exception {
        try (Run simulation = Run.of(SIMULATE)) {
            String place = place(simulation);
            String get = "get --model samsung-mdc --host " + place;
            String range = "scan --host 127.0.0.1/32 --port " + place.split(":")[1];

            assertThat(printed(get, 1)).contains("asks for a PIN");
            assertThat(printed(range, 1)).contains(place + " is secured").doesNotContain("No display found");
            assertThat(printed(get + " --pin 1111", 1)).contains("PIN is wrong");
            assertThat(printed(range + " --pin 1111", 1)).contains("PIN is wrong");
            assertThat(printed(get + " --pin 1111", 1)).contains("PIN is wrong");
            assertThat(printed(get + " --pin " + PIN, 1)).contains("has blocked logins");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scan AT --pin #x                          | 4 to 16 digits
            scan AT --pin # --pin #                   | only once
            scan AT --option pin:#                    | NAME=VALUE
            scan AT --option pin #                    | Unmatched
            scan AT --pin-file #                      | cannot be read
            scan AT --PIN=#                           | Unknown option
            scan --serial x --pin #                   | goes with --host
            channels --model samsung-mdc --pin #        | Unknown option
            simulate --port 0 --pin #x                | 4 to 16 digits
            simulate --port 0 --device-server --pin # | goes with neither
            """)
    void badUsageDoesNotQuoteIt(String line, String message) throws Exception {
        assertThat(printed(line.replace("AT", at).replace("#", PIN), 2)).contains(message);
        assertThat(server.acceptedConnections()).isZero();
    }

    private static String place(Run simulation) throws InterruptedException {
        simulation.err.await("Ctrl-C");
        return simulation.out.lines().get(0).split(" ")[0];
    }

    private static String printed(String line, int exitCode) throws Exception {
        Run run = Run.of(line);
        String text = String.join("\n", run.results(exitCode)) + run.err.text();
        assertThat(text).doesNotContain(PIN, Bytes.ascii(PIN).toString());
        return text;
    }
}
