package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Usage, help and failures that all verbs share, and the small verbs. */
class MainTest extends OnSimulatedChain {
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "frobnicate | Allowed: demo, simulate", "get AT --id x | a list such as",
            "get AT --option warmUp=x | 0..3600", "get --host 127.0.0.1/32 PORT | a host name or IP address",
            "get AT --model sony | Allowed: ifp6504e, iiyama-tf39", "get --model planar-ra | either --host",
            "get AT --serial x --model planar-ra | either --host", "get AT --model planar-ra --idd 2 | Allowed: ",
            "get --serial x --port 1 --model planar-ra | --port goes with --host",
            "get --host 127.0.0.1 --port 70000 --model planar-ra | Allowed: 1..65535",
            "get --host http://127.0.0.1 PORT --model planar-ra | without http://",
            "get --host= PORT --model planar-ra | host is not set", "get AT --model planar-ra --id 0 | Allowed: 1..255",
            "get AT --model benq-rp03 --id 100 | Allowed: 1..99", "get AT --model planar-ra colour | It has: power",
            "get AT --model planar-ra \u001B[2J | \\x1B[2J", "get AT --model ifp6504e remote-key | only be written",
            "get AT --model planar-ra --option speed=1 | Allowed: host, port, pin, user, password, timeout",
            "get AT --model ifp6504e --option syncClock=true | verifyModel",
            "get AT --model planar-ra --option timeout | NAME=VALUE",
            "get AT --model planar-ra --option timeout=1 | Allowed: 20..60000",
            "get AT --model planar-ra --option macAddress=1 | six pairs",
            "get AT --model planar-ra --option port=1 | port is given twice",
            "get AT --model planar-ra --id 1 --option displayId=1 | either --id",
            "set AT --model planar-ra | CHANNEL VALUE", "set AT --model planar-ra power ON volume 101 | 0..100",
            "set AT --model planar-ra bass -9 | -8..8", "set AT --model planar-ra input | needs a value",
            "watch AT --model agneovo-tbx2201 --channels power,input | has no channel \"input\"",
            "scan AT --id 1-1001 | Allowed: 0..1000", "scan --host 127.0.0.1/33 PORT | an IPv4 range",
            "scan --host 127.0.0.0/21 PORT | a /22", "stats AT --model planar-ra --seconds 0 | 1..86400",
            "report AT --id x | Allowed: 0..1000", "simulate --port 0 --fault nonsense | reply-late",
            "simulate --port 0 --fault dead=2 | 0..1",
            "simulate --port 0 --fault 9:dead | No simulated display has id 9",
            "simulate --port 0 --fault 1:half-open | takes no id", "simulate --port 0 --pty | goes with neither",
            "simulate --port 70000 | 1..65535", "simulate --port 0 --baud -1 | a baud rate",
            "simulate --port 0 --id 1-3 | 4 models for 3 ids" })
    void badUsageSaysWhatIsAllowedBeforeAnythingIsSent(String line, String message) throws Exception {
        Run run = Run.of(line.replace("AT", at).replace("PORT", "--port " + server.port()));

        assertThat(run.results(2)).isEmpty();
        assertThat(run.err.text()).contains(message);
        assertThat(server.acceptedConnections()).isZero();
    }

    /** Takes the verbs from the program's own list, so that a new one is covered. */
    static Stream<String> verbs() throws Exception {
        Run run = Run.of("no-such-verb");
        run.exitCode();
        String allowed = run.err.lines().stream().filter(line -> line.startsWith("Allowed: ")).findFirst()
                .orElseThrow();
        return Stream.of(allowed.substring("Allowed: ".length()).split(", ")).filter(verb -> !"help".equals(verb));
    }

    @ParameterizedTest
    @MethodSource("verbs")
    void everyVerbHasHelpWithAnExampleAndTrace(String verb) throws Exception {
        assertThat(String.join("\n", Run.of(verb + " --help").results(0))).contains("Example", "--trace", "--help");
    }

    @Test
    void helpAndVersionAreResultsAndNoVerbIsBadUsage() throws Exception {
        assertThat(Run.of("--help").results(0)).contains("Examples:");
        assertThat(Run.of("--version").results(0)).singleElement().asString().startsWith("prodisplay ");
        assertThat(Run.of("").results(2)).isEmpty();
    }

    @Test
    void listsChannelsSeparatedByTabs() throws Exception {
        assertThat(Run.of("channels --model planar-ra").results(0)).startsWith("power\tSwitch\trw\tON,OFF")
                .contains("volume\tDimmer\trw\t0..100", "bass\tNumber\trw\t-8..8")
                .allMatch(line -> line.split("\t", -1).length == 4);
    }

    @ParameterizedTest
    @ValueSource(strings = { "get --model planar-ra", "set --model planar-ra power ON", "scan", "report" })
    void aLinkThatCannotBeOpenedEndsTheVerbWithItsCause(String verb, @TempDir Path directory) throws Exception {
        Run run = Run.of(verb + " --serial " + directory.resolve("missing"));

        assertThat(run.results(1)).isEmpty();
        assertThat(run.err.lines()).singleElement().asString().contains("does not exist");
    }

    @Test
    void reportsWithAndWithoutAModelAndHidesTheHost() throws Exception {
        add("ifp6504e", 1);

        assertThat(Run.of("report " + at).results(0)).contains("Answers as: ifp6504e")
                .noneMatch(line -> line.contains("127.0.0.1"));
        assertThat(Run.of("report " + at + " --model planar-ra").results(0)).contains("Configured as: planar-ra");
    }

    @Test
    void statsPollsAndPrintsTheFigures() throws Exception {
        Run run = Run.of("stats " + at + " --model ifp6504e --seconds 1");

        assertThat(run.results(1)).contains("line damaged-frames 0");
    }

    @Test
    void theDemoExplainsWhatACopiedJarLacks() throws Exception {
        Run run = Run.of("demo");

        assertThat(run.results(1)).isEmpty();
        assertThat(run.err.text()).contains("Run ./prodisplay demo");
    }
}
