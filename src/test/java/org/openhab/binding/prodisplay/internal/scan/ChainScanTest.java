package org.openhab.binding.prodisplay.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

class ChainScanTest {
    private final FakeScheduler scheduler = new FakeScheduler();
    private final Wiring wiring = new Wiring(scheduler);
    private final List<Finding> heard = new ArrayList<>();
    private final List<LineEvent> sent = Wiring.requestsOf(wiring.chain);

    @Test
    void identifiesFourBinaryModelsWithoutAWrite() {
        wiring.simulateBinaryModels(2, 6, 10, 14);

        List<Finding> findings = scan(16);

        assertThat(findings).extracting(Finding::displayId, finding -> finding.model().id()).containsExactly(
                tuple(2, "ifp6504e"), tuple(6, "iiyama-tf39"), tuple(10, "agneovo-tbx2201"), tuple(14, "planar-ra"));
        assertThat(heard).isEqualTo(findings);
        assertThat(findings.get(1).properties()).containsEntry("vendor", "iiyama").containsEntry("modelId", "PL3239")
                .containsKey("serialNumber");
        assertThat(wiring.writes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = { 1, 2, 16 })
    void identifiesABenqWithoutAWrite(int id) {
        wiring.simulate("benq-rp03", id);

        assertThat(scan(16)).extracting(Finding::displayId, finding -> finding.model().id())
                .containsExactly(tuple(id, "benq-rp03"));
        assertThat(wiring.writes()).isZero();
    }

    @Test
    void anEmptyIdCostsEachProtocolItsFewestProbes() {
        assertThat(scan(255)).isEmpty();

        for (Protocol protocol : Makers.catalogue().protocols()) {
            List<Request> once = protocol.ids().contains(3) && protocol.relay().isEmpty() ? protocol.probes(false)
                    : List.of();
            assertThat(sent.stream().filter(event -> event.displayId() == 3 && event.protocol().equals(protocol))
                    .map(LineEvent::request)).as("at both baud rates").hasSizeLessThanOrEqualTo(4)
                    .isEqualTo(Stream.of(once, once).flatMap(List::stream).toList());
            assertThat(sent).noneMatch(
                    event -> event.protocol().equals(protocol) && event.displayId() == protocol.ids().broadcast());
        }
    }

    @ForEachVariant
    void aDisplayAtItsFactoryIdIsTriedBeforeAnyOtherId(Model model) {
        int id = model.protocol().ids().lowest();
        wiring.simulate(model, id);
        start(16);

        scheduler.await(() -> !heard.isEmpty(), Duration.ofSeconds(30));
        assertThat(heard).extracting(Finding::displayId, Finding::model).containsExactly(tuple(id, asFound(model)));
        assertThat(sent).extracting(LineEvent::displayId).isSubsetOf(0, 1, 2);
    }

    @Test
    void aDisplayOfAnotherSeriesIsReportedByItsName() {
        wiring.simulate("benq-rp03", 1).named("RM6503");

        assertThat(scan(1)).singleElement().extracting(finding -> ScanLines.of("COM1", finding)).asString()
                .contains("1 unknown", "names itself RM6503").doesNotContain("standby");
    }

    @ForEachVariant
    void findsADisplayAtAnotherBaudRateAndSaysWhich(Model model) {
        wiring.simulated.baudRate(115_200);
        wiring.simulate(model, 1);

        List<Finding> findings = scan(2);
        scheduler.advance(Duration.ofSeconds(1));

        assertThat(findings).singleElement().extracting(finding -> ScanLines.of("COM1", finding)).asString()
                .startsWith("1 " + model.id() + " at COM1 at 115200 baud");
        assertThat(wiring.chain.status().text()).contains("answers at 115200 baud");
        assertThat(wiring.port.baudRate()).hasValue(9600);
    }

    @ParameterizedTest
    @CsvSource({ "sharp-pn, 38400, 3", "smart-board, 19200, 1", "planar-qe, 19200, 1" })
    void findsAChainAtARareBaudRate(String model, int rate, int size) {
        wiring.simulated.baudRate(rate);
        IntStream.rangeClosed(1, size).forEach(id -> wiring.simulate(model, id));

        assertThat(scan(16)).hasSize(size).allMatch(finding -> finding.otherBaudRate().getAsInt() == rate);
    }

    @ParameterizedTest
    @ValueSource(ints = { 9600, 38_400 })
    void aSilentPortTakesTwoMinutesAtMost(int ownRate) {
        Transport port = wiring.simulated.transport();
        port.setBaudRate(ownRate);
        Chain chain = new Chain(Makers.catalogue(), port, scheduler, wiring.simulated, Duration.ofSeconds(1),
                status -> {
                });
        chain.start();
        Instant start = scheduler.now();

        scheduler.await(ChainScan.start(chain, IdList.upTo(16), heard::add), Duration.ofMinutes(5));

        assertThat(Duration.between(start, scheduler.now())).isLessThanOrEqualTo(Duration.ofMinutes(2));
    }

    @ForEachModel
    void aLoneDisplayOnItsMakersPortIsFoundAtOnceAndTheScanEndsSoon(Model model) {
        assumeTrue(model.variant().hasPort());
        Wiring lan = new Wiring(scheduler,
                new SimulatedChain(scheduler, Hookup.LAN, 1).tcpPort(model.variant().port()));
        lan.simulate(model, model.protocol().ids().lowest());

        CompletableFuture<?> scan = ChainScan.start(lan.chain, IdList.upTo(16), heard::add);

        scheduler.advance(Duration.ofSeconds(3));
        assertThat(heard).extracting(Finding::model).containsExactly(asFound(model));
        scheduler.advance(Duration.ofSeconds(5));
        assertThat(scan).isCompleted();
    }

    @ParameterizedTest
    @CsvSource({ "sharp-nec, 10", "sharp-nec, 200", "samsung-mdc, 10", "samsung-mdc, 120", "planar-ra, 800",
            "lg-signage, 200" })
    void displaysBehindTheFirstOnItsLanPortAreFoundThoughTheyAreSlower(String model, int millis) {
        Wiring lan = new Wiring(scheduler, new SimulatedChain(scheduler, Hookup.LAN, 1));
        lan.simulate(model, 1);
        IntStream.of(7, 8, 16).forEach(id -> lan.simulate(model, id).faults().on(Fault.REPLY_SLOW)
                .lasting(Fault.REPLY_SLOW, Duration.ofMillis(millis)));

        assertThat(scheduler.await(ChainScan.start(lan.chain, IdList.upTo(16), heard::add), Duration.ofMinutes(5)))
                .extracting(Finding::displayId).containsExactly(1, 7, 8, 16);
    }

    @Test
    void aSecondScanEndsTheFirstAndLeavesThePortAtItsOwnRate() {
        CompletableFuture<?> first = ChainScan.start(wiring.chain, IdList.upTo(16), heard::add);
        scheduler.await(() -> wiring.port.baudRate().getAsInt() != 9600, Duration.ofMinutes(3));

        assertThat(scan(16)).isEmpty();
        scheduler.advance(Duration.ofSeconds(1));

        assertThat(first.handle((found, failure) -> DisplayException.reason(failure)).join()).contains("another scan");
        assertThat(wiring.port.baudRate()).hasValue(9600);
    }

    @Test
    void triesOnlyTheProtocolThatHasAnswered() {
        wiring.simulate("benq-rp03", 1);

        scan(3);

        assertThat(opcodesSentTo(3)).containsExactly(0x6C);
    }

    @Test
    void leavesOutConfiguredIdsAndOtherProtocols() {
        wiring.simulate("planar-ra", 1);
        wiring.configure("planar-ra", 1);

        assertThat(scan(3)).isEmpty();
        assertThat(opcodesSentTo(2)).containsExactly(0x19, 0xA4);
    }

    @ForEachVariant
    void findsADisplayInStandbyAndNeverTakesItForAnother(Model model) {
        SimulatedDisplay display = wiring.simulate(model, 1);
        display.faults().on(Fault.STANDBY_ANSWERING);
        display.remote(Channels.POWER, "OFF");

        assertThat(scan(1)).singleElement().extracting(Finding::model).isIn(null, asFound(model));
        assertThat(wiring.writes()).isZero();
    }

    @ForEachVariant
    void aDisplayThatRefusesEverythingIsReportedAndNotGuessed(Model model) {
        wiring.simulate(model, 1).faults().on(Fault.REQUEST_REFUSED);

        // Where a protocol has only one model, a refusal in it is proof enough.
        boolean alone = Makers.catalogue().speaking(model.protocol()).size() == 1;
        assertThat(scan(1)).singleElement().extracting(Finding::model).isIn(null, alone ? asFound(model) : null);
        assertThat(wiring.writes()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Fault.class)
    void noFaultMakesAScanWriteOrNameTheWrongModel(Fault fault) {
        wiring.simulateBinaryModels(1, 2, 3, 4);
        wiring.simulated.faults().on(fault, 0.3);

        for (int round = 0; round < 10; round++) {
            scheduler.await(start(4)::isDone, Duration.ofMinutes(10));
        }

        assertThat(heard).allSatisfy(finding -> assertThat(finding.model()).isIn(null,
                wiring.simulated.display(finding.displayId()).model()));
        assertThat(wiring.writes()).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, 1", "iiyama-tf39, 3", "planar-ra, 2", "benq-rp03, 1", "benq-rp03, 3" })
    void findsADisplayThatNeedsMostOfTheTimeout(String model, int id) {
        wiring.simulate(model, id).faults().on(Fault.REPLY_SLOW).lasting(Fault.REPLY_SLOW, Duration.ofMillis(800));

        assertThat(scan(3)).extracting(Finding::displayId, finding -> finding.model().id())
                .containsExactly(tuple(id, model));
    }

    @Test
    void aCommandDoesNotWaitForTheScan() {
        SimulatedDisplay simulated = wiring.simulate("ifp6504e", 1);
        Display display = wiring.configure("ifp6504e", 1);
        CompletableFuture<List<Finding>> scan = start(255);
        scheduler.advance(Duration.ofSeconds(20));

        display.command(Channels.VOLUME, "77");
        scheduler.advance(Duration.ofMillis(700));

        assertThat(simulated.value(Channels.VOLUME)).isEqualTo("77");
        assertThat(scan).isNotDone();
    }

    @Test
    void sendsNothingOnceCancelled() {
        wiring.simulate("ifp6504e", 9);
        CompletableFuture<List<Finding>> scan = start(16);
        scheduler.advance(Duration.ofSeconds(3));

        scan.cancel(false);
        sent.clear();
        scheduler.advance(Duration.ofMinutes(1));

        assertThat(sent).isEmpty();
        assertThat(heard).isEmpty();
    }

    @Test
    void failsWithTheCauseWhenTheLinkIsDown() {
        wiring.simulated.faults().on(Fault.ADAPTER_UNPLUGGED);

        assertThatThrownBy(() -> scan(16)).hasMessageContaining("does not exist");
    }

    @Test
    void failsWhenTheBridgeCloses() {
        CompletableFuture<List<Finding>> scan = start(16);
        scheduler.advance(Duration.ofSeconds(1));

        wiring.chain.close();

        assertThatThrownBy(() -> scan.getNow(null)).hasMessageContaining("the bridge was closed");
    }

    /** A finding has only the variant that answered. */
    private static Model asFound(Model model) {
        return model.speaking(model.protocol()).orElseThrow();
    }

    private List<Finding> scan(int highestId) {
        return scheduler.await(start(highestId), Duration.ofMinutes(30));
    }

    private CompletableFuture<List<Finding>> start(int highestId) {
        return ChainScan.start(wiring.chain, IdList.upTo(highestId), heard::add);
    }

    private List<Integer> opcodesSentTo(int id) {
        return sent.stream().filter(event -> event.displayId() == id).map(event -> event.request().opcode()).toList();
    }
}
