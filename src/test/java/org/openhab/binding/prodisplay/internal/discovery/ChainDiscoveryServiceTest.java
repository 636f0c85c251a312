package org.openhab.binding.prodisplay.internal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mockito.ArgumentCaptor;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.handler.BridgeHandler;
import org.openhab.binding.prodisplay.internal.handler.NextStep;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.internal.BridgeImpl;

@Timeout(60)
class ChainDiscoveryServiceTest {
    private static final ThingUID BRIDGE = new ThingUID("prodisplay:serial:hall");

    private final FakeScheduler scheduler = new FakeScheduler();
    private final Wiring wiring = new Wiring(scheduler);
    private final BridgeImpl bridge = (BridgeImpl) BridgeBuilder
            .create(new ThingTypeUID("prodisplay", "serial"), BRIDGE).build();
    private final BridgeHandler handler = mock(BridgeHandler.class);
    private final AtomicReference<Chain> chain = new AtomicReference<>(wiring.chain);
    private final NextStep nextStep = mock(NextStep.class);
    private final ChainDiscoveryService service = new ChainDiscoveryService();
    private final Inbox inbox = new Inbox(service);

    @BeforeEach
    void attach() {
        when(handler.getThing()).thenReturn(bridge);
        when(handler.chain()).thenAnswer(call -> Optional.ofNullable(chain.get()));
        when(handler.highestId()).thenReturn(16);
        when(handler.nextStep()).thenReturn(nextStep);
        service.setThingHandler(handler);
    }

    @AfterEach
    void dispose() {
        service.dispose();
    }

    @Test
    void offersEachDisplayAsItsThingType() throws Exception {
        wiring.simulateBinaryModels(1, 2, 3, 4);

        scan();

        List<DiscoveryResult> offers = inbox.offers(4);
        assertThat(offers).map(Inbox::uid).containsExactly("prodisplay:ifp6504e:hall:display1",
                "prodisplay:iiyama-tf39:hall:display2", "prodisplay:agneovo-tbx2201:hall:display3",
                "prodisplay:planar-ra:hall:display4");
        DiscoveryResult tbx = offers.get(2);
        assertThat(tbx.getLabel()).isEqualTo("AG Neovo TBX-2201 (ID 3)");
        assertThat(tbx.getBridgeUID()).isEqualTo(BRIDGE);
        assertThat(tbx.getProperties()).containsEntry("displayId", 3).containsEntry("vendor", "AG Neovo")
                .containsEntry(tbx.getRepresentationProperty(), wiring.chain.name() + "/3")
                .doesNotContainKey("macAddress");
        assertThat(wiring.writes()).isZero();
        verify(nextStep, atLeastOnce()).advise(Problem.of(Cause.DISPLAYS_IN_INBOX, 4));
    }

    @Test
    void offersNeitherThingsNorUnidentifiedDisplays() throws Exception {
        IntStream.rangeClosed(1, 3).forEach(id -> wiring.simulate("planar-ra", id));
        wiring.simulated.display(3).faults().on(Fault.REQUEST_REFUSED);
        bridge.addThing(Inbox.thing("prodisplay:planar-ra:hall:display1", Map.of("displayId", 2)));
        bridge.addThing(Inbox.thing("prodisplay:planar-ra:hall:broken", Map.of("displayId", "x")));
        bridge.addThing(Inbox.thing("prodisplay:all-displays:hall:all", Map.of()));

        scan();

        assertThat(inbox.offers(1)).map(Inbox::uid).containsExactly("prodisplay:planar-ra:hall:display1-2");
    }

    @Test
    void offersTheDisplayThatAnswersAtTheIdOfAThingOfAnotherMake() throws Exception {
        wiring.simulate("samsung-mdc", 1);
        wiring.configure("lg-signage", 1);
        bridge.addThing(Inbox.thing("prodisplay:lg-signage:hall:old", Map.of("displayId", 1)));
        scheduler.advance(Duration.ofMinutes(1));

        scan();

        assertThat(inbox.offers(1)).map(Inbox::uid).containsExactly("prodisplay:samsung-mdc:hall:display1");
    }

    @Test
    void scansUpToTheBridgesParameter() throws Exception {
        wiring.simulate("planar-ra", 255);
        when(handler.highestId()).thenReturn(255);

        scan();

        assertThat(inbox.offers(1)).map(Inbox::uid).containsExactly("prodisplay:planar-ra:hall:display255");
    }

    @Test
    void theTimeOutOfAnEarlierScanDoesNotEndThisOne() throws Exception {
        wiring.simulate("benq-rp03", 5);
        service.startScan(inbox);

        service.stopScan();

        assertThat(inbox.ending).isNotDone();
        scheduler.advance(Duration.ofMinutes(1));
        assertThat(inbox.ending.get()).isEqualTo("finished");
        assertThat(inbox.offers(1)).hasSize(1);
    }

    @Test
    void aNewScanEndsTheOneBefore() throws Exception {
        wiring.simulate("ifp6504e", 1);
        Inbox earlier = new Inbox(service);
        service.startScan(earlier);

        scan();

        assertThat(earlier.ending).isCompletedWithValue("finished");
        assertThat(inbox.offers(1)).hasSize(1);
    }

    @Test
    void anAbortedScanSendsNothingMore() {
        SimulatedDisplay display = wiring.simulate("ifp6504e", 9);
        service.startScan(inbox);
        scheduler.advance(Duration.ofSeconds(2));

        service.abortScan();
        scheduler.advance(Duration.ofMinutes(1));

        assertThat(inbox.ending).isCompletedWithValue("CancellationException");
        assertThat(display.requests()).isEmpty();
    }

    @Test
    void aBridgeWithoutAChainEndsItsScanAtOnce() throws Exception {
        chain.set(null);

        service.startScan(inbox);

        assertThat(inbox.ending.get()).isEqualTo("finished");
    }

    @Test
    void aBridgeThatIsDueOffersItsDisplaysUnasked() throws Exception {
        service.initialize();
        ArgumentCaptor<Runnable> due = ArgumentCaptor.forClass(Runnable.class);
        verify(nextStep).onScanDue(due.capture());

        try (EventLoop loop = new EventLoop()) {
            Wiring live = new Wiring(loop);
            live.simulate("ifp6504e", 1);
            chain.set(live.chain);
            due.getValue().run();

            assertThat(inbox.offers(1).get(0).getThingUID().getId()).isEqualTo("display1");
        }
    }

    @Test
    void anyOtherBridgeScansOnlyOnRequest() {
        service.initialize();

        assertThat(service.isBackgroundDiscoveryEnabled()).isFalse();
        verify(handler, never()).chain();
    }

    @Test
    void disposalEndsAScanWithoutAnError() {
        SimulatedDisplay display = wiring.simulate("ifp6504e", 9);
        service.startScan(inbox);

        service.dispose();
        scheduler.advance(Duration.ofMinutes(2));

        assertThat(inbox.ending).isCompletedWithValue("finished");
        assertThat(display.requests()).isEmpty();
    }

    @Test
    void theBridgeSaysThatNothingAnswered() throws Exception {
        scan();

        verify(nextStep).advise(Problem.of(Cause.NONE_FOUND, 16));
    }

    @Test
    void theBridgeNamesADisplayThatIsNotIdentified() throws Exception {
        wiring.simulate("planar-ra", 3).faults().on(Fault.REQUEST_REFUSED);

        scan();

        verify(nextStep, atLeastOnce()).advise(Problem.of(Cause.DISPLAY_NOT_IDENTIFIED, 3));
    }

    @ForEachModel
    void theBarOutlastsTheScanOfADisplayAtAFactoryId(Model model) throws Exception {
        wiring.simulate(model.id(), 1);
        service.startScan(inbox);

        scheduler.advance(Duration.ofSeconds(service.getScanTimeout()));

        assertThat(inbox.ending.get()).isEqualTo("finished");
    }

    private void scan() throws Exception {
        service.startScan(inbox);
        scheduler.advance(Duration.ofMinutes(30));
        assertThat(inbox.ending.get()).isEqualTo("finished");
    }
}
