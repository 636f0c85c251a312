package org.openhab.binding.prodisplay.internal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.demo.Conditions;
import org.openhab.binding.prodisplay.tool.demo.LogTap;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.core.config.discovery.DiscoveryResult;
import org.openhab.core.thing.ThingRegistry;

@Timeout(60)
class NetworkDiscoveryServiceTest {
    private final FakeScheduler scheduler = new FakeScheduler();
    private final CompletableFuture<List<InetAddress>> deadNameServer = new CompletableFuture<>();
    private final EventLoop loop = new EventLoop(name -> switch (name) {
        case "lobby.test" -> List.of(InetAddress.getByName("127.0.0.1"));
        case "slow.test" -> deadNameServer.join();
        default -> List.of();
    });
    private final ThingRegistry registry = mock(ThingRegistry.class);
    private final Map<String, SimulatedChain> network = new HashMap<>();
    private final List<String> tried = new ArrayList<>();
    private final NetworkDiscoveryService service = new NetworkDiscoveryService(registry, scheduler, this::connect,
            List.of(5000, 4660),
            new BridgeEndpoints(loop::addressesOf, Map.of("LOBBY", "lobby.test", "N", "2", "PORT", "4660")));
    private final Inbox inbox = new Inbox(service);

    @AfterEach
    void stop() {
        deadNameServer.complete(List.of());
        loop.close();
    }

    @Test
    void offersABridgeForEachPortWithADisplay() throws Exception {
        at("127.0.0.2:5000").add(Makers.catalogue().byId("planar-ra"), 7);
        at("127.0.0.2:5000").add(Makers.catalogue().byId("planar-ra"), 8);
        at("127.0.0.3:4660").add(Makers.catalogue().byId("benq-rp03"), 1).faults().on(Fault.REQUEST_REFUSED);
        at("127.0.0.4:5000");

        scan("127.0.0.0/29");

        List<DiscoveryResult> offers = inbox.offers(2);
        assertThat(offers).extracting(Inbox::uid, DiscoveryResult::getLabel).containsExactlyInAnyOrder(
                tuple("prodisplay:tcp:127-0-0-2-5000", "Displays at 127.0.0.2:5000 (Planar RA Series)"),
                tuple("prodisplay:tcp:127-0-0-3-4660", "Displays at 127.0.0.3:4660"));
        DiscoveryResult benq = offers.get(1);
        assertThat(benq.getProperties()).containsEntry("host", "127.0.0.3").containsEntry("port", 4660)
                .containsEntry(benq.getRepresentationProperty(), "127.0.0.3:4660");
    }

    @Test
    void leavesThePortOfABridgeAlone() throws Exception {
        when(registry.getAll()).thenReturn(List.of(Inbox.thing("prodisplay:tcp:a", Map.of("host", "lobby.test")),
                Inbox.thing("prodisplay:tcp:b", Map.of("host", " 127.0.0.2:4660 ")),
                Inbox.thing("prodisplay:tcp:broken", Map.of()), Inbox.thing("prodisplay:serial:c", Map.of())));

        scan("127.0.0.1-2");

        assertThat(tried).containsExactly("127.0.0.1:4660", "127.0.0.2:5000");
    }

    @Test
    void leavesBridgesWithVariablesAndRfc2217ServersAlone() throws Exception {
        when(registry.getAll()).thenReturn(List.of(Inbox.thing("prodisplay:tcp:a", Map.of("host", "${ENV:LOBBY}")),
                Inbox.thing("prodisplay:tcp:b", Map.of("host", "127.0.0.${ENV:N}", "port", "${ENV:PORT}")),
                Inbox.thing("prodisplay:tcp:unset", Map.of("host", "${ENV:UNSET}")),
                Inbox.thing("prodisplay:serial:c", Map.of("serialPort", "rfc2217://${ENV:LOBBY}:4660"))));

        scan("127.0.0.1-2");

        assertThat(tried).containsExactly("127.0.0.2:5000");
    }

    @ParameterizedTest
    @CsvSource({ "127.0.0.0/21, A scan takes 1024 at most", "http://lobby.test, without http://",
            "lobby.test:0, a port of 1..65535", "nowhere.test, nowhere.test does not resolve" })
    void saysInTheLogWhyItScansNothingAndOffersNothing(String input, String reason) throws Exception {
        assertThat(logOfScan(input)).anyMatch(line -> line.contains("WARN") && line.contains(reason));

        assertThat(tried).isEmpty();
        assertThat(service.getScanTimeout()).isEqualTo(2);
        assertThat(inbox.offers(0)).isEmpty();
    }

    @Test
    void eachNamedAddressGetsItsCauseAndARangeNone() throws Exception {
        when(registry.getAll()).thenReturn(List.of(Inbox.thing("prodisplay:tcp:a", Map.of("host", "127.0.0.1"))));
        at("127.0.0.3:4660");

        List<String> log = logOfScan("127.0.0.1, 127.0.0.2, 127.0.0.3, 127.0.0.8-9");

        assertThat(log).satisfiesExactly(
                line -> assertThat(line).contains("127.0.0.1:5000 is left out", "prodisplay:tcp:a"),
                line -> assertThat(line).contains("Connection to 127.0.0.2 refused", "Ports tried: 4660, 5000."),
                line -> assertThat(line).contains("127.0.0.3:4660 takes a connection, but no display answers"),
                line -> assertThat(line).endsWith("New connections: 0."));
        assertThat(inbox.offers(0)).isEmpty();
    }

    @Test
    void takesAListKeepsHostNamesAndTriesEachPortOnce() throws Exception {
        at("lobby.test:4660").add(Makers.catalogue().byId("benq-rp03"), 1);

        scan("lobby.test, 127.0.0.1 127.0.0.2:4001");

        assertThat(tried).containsExactly("lobby.test:5000", "lobby.test:4660", "127.0.0.2:4001");
        assertThat(inbox.offers(1).get(0).getProperties()).containsEntry("host", "lobby.test");
    }

    @Test
    @Timeout(10)
    void aDeadNameServerDoesNotHoldTheCaller() throws Exception {
        service.startScan("slow.test", inbox);

        assertThat(service.getScanTimeout()).isEqualTo(10);
        assertThat(inbox.ending).isNotDone();

        deadNameServer.complete(List.of());
        awaitEnd(inbox);
        assertThat(inbox.offers(0)).isEmpty();
    }

    @Test
    void scansNothingUnasked() {
        service.startScan(inbox);
        scheduler.advance(Duration.ofMinutes(1));

        assertThat(inbox.ending).isCompletedWithValue("finished");
        assertThat(tried).isEmpty();
        assertThat(service.isScanInputSupported()).isTrue();
        assertThat(service.isBackgroundDiscoveryEnabled()).isFalse();
    }

    @Test
    void aTimeOutLetsTheScanRunAndDeactivationEndsIt() {
        service.startScan("127.0.0.0/22", inbox);
        service.stopScan();
        assertThat(inbox.ending).isNotDone();

        service.deactivate();
        scheduler.advance(Duration.ofMinutes(5));

        assertThat(inbox.ending).isCompletedWithValue("finished");
        assertThat(tried).isEmpty();
    }

    private List<String> logOfScan(String input) throws Exception {
        try (LogTap log = new LogTap()) {
            scan(input);
            return log.lines();
        }
    }

    private void scan(String input) throws Exception {
        Inbox ofThisScan = new Inbox(service);
        service.startScan(input, ofThisScan);
        awaitEnd(ofThisScan);
    }

    /** Names are looked up in real time, and the scan then runs on the fake clock. */
    private void awaitEnd(Inbox listener) throws Exception {
        Conditions.await(() -> {
            scheduler.advance(Duration.ofMinutes(5));
            return listener.ending.isDone();
        }, () -> "the scan goes on");
        assertThat(listener.ending.get()).isEqualTo("finished");
    }

    private SimulatedChain at(String endpoint) {
        return network.computeIfAbsent(endpoint, key -> new SimulatedChain(scheduler, Hookup.DEVICE_SERVER, 1));
    }

    private Chain connect(Endpoint endpoint) {
        tried.add(endpoint.toString());
        boolean listens = network.containsKey(endpoint.toString());
        SimulatedChain simulated = at(endpoint.toString());
        if (!listens) {
            simulated.faults().on(Fault.CONNECTION_REFUSED);
        }
        return new Chain(Makers.catalogue(), simulated.transport(), scheduler, simulated, Duration.ofSeconds(1),
                status -> {
                });
    }
}
