package org.openhab.binding.prodisplay.tool.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import javax.xml.parsers.DocumentBuilderFactory;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The benchmark's arithmetic, and how it reports the outcome. */
class ResultsTest {
    private static final Report REPORT = new Report(List.of(
            Figure.of("Delay", Unit.MILLISECONDS,
                    Map.of(Strategy.BINDING, 96.0, Strategy.FIFO, 4200.0, Strategy.SLEEP, Double.POSITIVE_INFINITY))
                    .heldTo(Target.atMost(95)),
            Figure.of("Busy", Unit.PERCENT, 97.25).heldTo(Target.atLeast(95)), Figure.of("Reads", Unit.COUNT, 50)));

    @ParameterizedTest
    @CsvSource({ "1, 95, 1", "19, 95, 19", "20, 95, 19", "21, 95, 20", "200, 95, 190", "200, 100, 200", "4, 50, 2" })
    void aPercentileIsTheNearestRank(int count, int percent, double expected) {
        Samples samples = new Samples();
        IntStream.range(0, count).forEach(i -> samples.add(count - i));

        assertThat(samples.percentile(percent)).isEqualTo(expected);
    }

    @Test
    void noSamplesMeetNoTarget() {
        assertThat(Target.atMost(95).isMetBy(new Samples().percentile(95))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({ "AT_MOST, 10, met", "AT_MOST, 10.001, MISSED", "AT_LEAST, 10, met", "AT_LEAST, 9.999, MISSED",
            "AT_LEAST, Infinity, MISSED", "EXACTLY, 10, met", "EXACTLY, 9, MISSED", "EXACTLY, 11, MISSED" })
    void theVerdictUsesTheUnroundedValue(Target.Relation relation, double measured, String verdict) {
        assertThat(Figure.of("Any", Unit.COUNT, measured).heldTo(new Target(relation, 10)).verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({ "30, 10, met", "31, 10, MISSED", "Infinity, 10, MISSED", "30, Infinity, MISSED", "0, 0, MISSED" })
    void aRatioNeedsBothOfItsFigures(double measured, double reference, String verdict) {
        assertThat(Figure.ratio("Any", measured, reference).heldTo(Target.atMost(3)).verdict()).isEqualTo(verdict);
    }

    @Test
    void theLimitsFollowFromTheWireAndTheDefaultGap() {
        WireTimes wire = new WireTimes(30, 32, 40);

        assertThat(wire.commandLimit()).isCloseTo(99, within(1e-9));
        assertThat(wire.readFirstLimit()).isCloseTo(189.2, within(1e-9));
        assertThat(wire.sliderLimit()).isCloseTo(198, within(1e-9));
        assertThat(wire.startUpLimit(25)).isCloseTo(1125, within(1e-9));
    }

    @Test
    void aSteadyShareDoesNotDependOnWhereTheWindowEnds() {
        Holds holds = new Holds();
        for (int second = 0; second <= 20; second += 10) {
            holds.note(7, Instant.ofEpochSecond(second));
            holds.note(1, Instant.ofEpochSecond(second + 1));
        }

        assertThat(holds.share(7, Instant.EPOCH, Instant.ofEpochSecond(25))).isEqualTo(12);
        assertThat(holds.steadyShare(7, Instant.EPOCH, Instant.ofEpochSecond(25))).isEqualTo(10);
    }

    @Test
    void theTableNamesEachMiss() {
        assertThat(REPORT.summary()).isEqualTo("1 of 2 targets met, 1 missed.");
        assertThat(REPORT.table()).isEqualTo("""
                | Figure | Target   | Binding | Verdict | Wire's limit | FIFO, 100 ms pause | Lock, 500 ms sleep |
                | ------ | -------- | ------- | ------- | ------------ | ------------------ | ------------------ |
                | Delay  | <= 95 ms | 96 ms   | MISSED  |              | 4.2 s              | never              |
                | Busy   | >= 95.0% | 97.3%   | met     |              |                    |                    |
                | Reads  |          | 50      |         |              |                    |                    |
                """);
    }

    @Test
    void writingReplacesOnlyTheResultsAndDrawsTheChart(@TempDir Path directory) throws Exception {
        Path file = Files.writeString(directory.resolve("page.md"),
                "Before\n" + Page.START + "\nstale\n" + Page.END + "\nAfter\n");

        new Page(file).write(REPORT, "Simulated.");

        assertThat(Files.readString(file)).startsWith("Before\n" + Page.START).endsWith(Page.END + "\nAfter\n")
                .contains("| Delay | 96 ms (MISSED: the target is <= 95 ms) |", REPORT.summary())
                .doesNotContain("stale", "Busy", "Reads");
        assertThat(DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(directory.resolve("images/performance.svg").toFile()).getDocumentElement().getTextContent())
                .contains("Delay", "MISSED", "4.2 s", "never").doesNotContain("Reads");
    }

    @Test
    void aHeadlineIsInWordsOfItsOwn() {
        assertThat(Headlines.table(List.of(Figure.of("Exchanges", Unit.PER_SECOND, 32.5))))
                .endsWith("| Requests that one chain carries | 32.5/s |\n");
    }

    @Test
    void aPageWithNoPlaceForResultsIsLeftAlone(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("other.md"), "Other\n");

        assertThatThrownBy(() -> new Page(file).write(REPORT, "")).hasMessageContaining(Page.START);
        assertThat(file).hasContent("Other\n");
    }
}
