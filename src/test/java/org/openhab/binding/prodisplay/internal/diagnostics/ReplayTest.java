package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.diagnostics.PastedReport.Exchange;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** The replay accepts the reports of simulated displays, and notices when one is changed. */
@NonNullByDefault
class ReplayTest {
    private static final int ID = 2;
    private static final int MAX_GITHUB_ISSUE = 65_536;

    private final FakeScheduler scheduler = new FakeScheduler();
    private final Wiring wiring = new Wiring(scheduler);

    @ForEachModel
    void everyReplyThatIsNotMaskedIsReplayed(Model model) throws InterruptedException {
        String text = reportOf(model.id());
        PastedReport report = PastedReport.allIn(text).get(0);

        Replay replay = new Replay(report);

        assertThat(replay.problems()).isEmpty();
        assertThat(replay.understood()).isEqualTo(report.rows().stream()
                .filter(row -> !List.of(Masks.MASKED, "no answer", "the reply was damaged").contains(row.meaning()))
                .count());
        assertThat(report.exchanges()).isNotEmpty();
        assertThat(text.length()).isLessThan(MAX_GITHUB_ISSUE / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = { "planar-ra", "benq-rp03", "samsung-mdc", "lg-signage", "sharp-nec", "philips-sicp" })
    void aDisplayThatAnswersInStandbyIsReplayed(String model) throws InterruptedException {
        wiring.simulate(model, ID).remote(Channels.POWER, "OFF");
        scheduler.advance(Duration.ofMinutes(1));

        assertThat(problems(report(ID, null))).isEmpty();
    }

    @ForEachModel
    void aChangedMeaningOrRequestIsFoundWithAndWithoutFrames(Model model) throws InterruptedException {
        String whole = reportOf(model.id());

        for (String text : List.of(whole, whole.substring(0, whole.indexOf("Each line below")))) {
            assertThat(problems(text)).isEmpty();
            assertThat(problems(text.replace("volume 30", "volume 31"))).isNotEmpty()
                    .allMatch(problem -> problem.matches("(?s)The report says: .*volume 31.*now reads: .*volume 30.*"));
            assertThat(problems(text.replaceAll("(?m)^(power \\| [^|]+)", "$17F "))).singleElement().asString()
                    .startsWith("This request is no longer sent: power");
        }
    }

    @ForEachModel
    void aChangedFrameIsFound(Model model) throws InterruptedException {
        String text = reportOf(model.id());
        Exchange before = PastedReport.allIn(text).get(0).exchanges().stream()
                .filter(exchange -> exchange.sent().equals(volumeRead(model))).findFirst().orElseThrow();
        wiring.simulated.displays().get(0).remote(Channels.VOLUME, "40");
        Exchange louder = PastedReport.allIn(report(idOf(model), null)).get(0).exchanges().stream()
                .filter(exchange -> exchange.sent().equals(before.sent())).findFirst().orElseThrow();
        UnaryOperator<String> with = line -> text.replace(before.sent() + " > " + before.received(), line);

        assertThat(problems(with.apply(louder.sent() + " > " + louder.received()))).singleElement().asString()
                .contains("volume 30", "volume 40");
        assertThat(problems(with.apply(before.sent() + " 00 > " + before.received())))
                .contains(Playback.NOT_RECORDED + before.sent());
        assertThat(problems(with.apply(before.sent() + " > " + before.received().substring(0, 5))))
                .anyMatch(problem -> problem.startsWith("This is no longer a reply"));
    }

    @ForEachModel
    void theFramesHoldNothingPrivate(Model model) throws InterruptedException {
        PastedReport report = PastedReport.allIn(reportOf(model.id())).get(0);
        Playback playback = new Playback(report, new ArrayList<>());

        for (Request read : model.table().reads().toList()) {
            Outcome outcome = playback.requester(model).send(read).join();
            assertThat(Masks.hides(Makers.catalogue(), model.protocol(), read, outcome))
                    .as(Report.text(model.protocol(), read)).isFalse();
        }
    }

    @Test
    void anotherIdentityIsFound() throws InterruptedException {
        assertThat(problems(reportOf("iiyama-tf39").replace("as: iiyama-tf39", "as: agneovo-tbx2201")))
                .contains("It now answers as iiyama-tf39");
    }

    @Test
    void anUnidentifiedDisplayIsReplayed() throws InterruptedException {
        SimulatedDisplay display = wiring.simulate("iiyama-tf39", ID);
        display.faults().on(Fault.REQUEST_REFUSED);
        String text = report(ID, Makers.catalogue().byId("benq-rp03"));

        assertThat(text).contains("Answers as: no known model");
        assertThat(problems(text)).isEmpty();
        assertThat(problems(text.replace("refused by the display", "power ON"))).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = { "UTF-8", "UTF-16LE", "UTF-16BE" })
    void aWholeIssueReadsLikeTheReportsInIt(String encoding) throws Exception {
        wiring.simulate("ifp6504e", 1);
        String reports = reportOf("planar-ra") + "\n" + report(1, null) + "\n" + report(3, null);
        String issue = "\uFEFF### Report\n\n```text\nopenhab> openhab:prodisplay report hall 2\n"
                + reports.lines().collect(Collectors.joining("  \n  ")) + "\n```\n\n### Notes\n\nMenu > Setup | LAN\n";

        assertThat(PastedReport.allIn(issue.replace("\n", "\r\n").getBytes(Charset.forName(encoding)))).hasSize(2)
                .isEqualTo(PastedReport.allIn(reports));
    }

    @Test
    void textThatProvesNothingIsRefused() throws InterruptedException {
        String text = reportOf("planar-ra");
        String nobody = report(3, null);

        assertThatThrownBy(() -> problems("It works.")).hasMessageContaining("a display that answered");
        assertThatThrownBy(() -> problems(nobody)).hasMessageContaining("a display that answered");
        assertThatThrownBy(() -> problems(text.replace("| volume 30", "\n| volume 30")))
                .hasMessageContaining("The line is damaged: volume");
        assertThat(problems(text.substring(0, text.indexOf("Each line:"))))
                .containsExactly("The report holds no reply that could be checked");
    }

    private static String volumeRead(Model model) {
        return model.protocol().encode(idOf(model), Objects.requireNonNull(model.control("volume").setting().read()))
                .toString();
    }

    private static List<String> problems(String text) {
        return new Replay(PastedReport.allIn(text).get(0)).problems();
    }

    private String reportOf(String model) throws InterruptedException {
        int id = idOf(Makers.catalogue().byId(model));
        wiring.simulate(model, id);
        return report(id, null);
    }

    /** The replay does not know the selection that precedes each request to a later display of a relay. */
    private static int idOf(Model model) {
        return ModelsUnderTest.hasIds(model) && model.protocol().relay().isEmpty() ? ID : 1;
    }

    private String report(int displayId, @Nullable Model configured) throws InterruptedException {
        RecordingPrinter out = new RecordingPrinter(scheduler);
        Report report = new Report(wiring.chain, displayId, configured);
        scheduler.advance(Duration.ofMinutes(10));
        report.print(out);
        return String.join("\n", out.results);
    }
}
