package org.openhab.binding.prodisplay.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

@Timeout(120)
@Execution(ExecutionMode.CONCURRENT)
class NetworkScanTest {
    private final FakeScheduler scheduler = new FakeScheduler();
    private final List<Endpoint> tried = new ArrayList<>();
    private int open;
    private int mostOpen;

    /** Only Linux answers on all of 127/8. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void findsTheDisplaysAmongDecoysWithoutAWrite() throws Exception {
        byte[] garbage = new byte[200];
        new Random(1).nextBytes(garbage);
        List<Service> services = new ArrayList<>();
        try (EventLoop loop = new EventLoop()) {
            SimulatedChain planar = new SimulatedChain(loop, Hookup.LAN, 1);
            SimulatedChain benq = new SimulatedChain(loop, Hookup.LAN, 2);
            List<SimulatedDisplay> displays = List.of(planar.add(Makers.catalogue().byId("planar-ra"), 3),
                    benq.add(Makers.catalogue().byId("benq-rp03"), 1));
            for (Service.Handler handler : List.of(Service.SILENT, Service.ECHO, Service.HANGING_UP,
                    Service.relayTo(new TcpServer(loop, planar, 0).endpoint()), Service.saying(garbage),
                    Service.saying("SSH-2.0-Decoy\r\n".getBytes(StandardCharsets.US_ASCII)),
                    Service.saying("-- unknown command --\r\n".getBytes(StandardCharsets.US_ASCII)),
                    Service.relayTo(new TcpServer(loop, benq, 0).endpoint()))) {
                services.add(new Service("127.0.61." + (services.size() + 1),
                        services.isEmpty() ? 0 : services.get(0).port(), handler));
            }
            List<String> found = new CopyOnWriteArrayList<>();

            int count = NetworkScan
                    .start(loop, NetworkScan.tcp(loop, Makers.catalogue(), Map.of()),
                            AddressRange.parse("127.0.61.1-8").endpoints(List.of(services.get(0)
                                    .port())),
                            IdList.upTo(3),
                            (endpoint, finding) -> !found.add(endpoint.host() + " " + finding.displayId() + " "
                                    + (finding.model() == null ? "unknown" : finding.model().id())))
                    .get();

            assertThat(found).containsExactlyInAnyOrder("127.0.61.4 3 planar-ra", "127.0.61.8 1 benq-rp03");
            assertThat(count).isEqualTo(2);
            assertThat(displays).extracting(SimulatedDisplay::writes).containsOnly(0L);
        } finally {
            for (Service service : services) {
                service.close();
            }
        }
    }

    @Test
    void triesEveryPortOfA22AFewAtATime() {
        scheduler.await(scanInMemory(), Duration.ofMinutes(30));
        assertThat(tried).hasSize(9 * 1022).doesNotHaveDuplicates().extracting(Endpoint::port).containsOnly(5000, 4660,
                1515, 9761, 7142, 20_060, 1024, 10_008, 57);
        assertThat(mostOpen).isEqualTo(NetworkScan.MAX_CONNECTIONS);
        assertThat(open).isZero();
    }

    @Test
    void cancellingClosesAllConnectionsAndOpensNoMore() {
        CompletableFuture<Integer> scan = scanInMemory();
        scheduler.advance(Duration.ofSeconds(1));

        scan.cancel(false);
        scheduler.advance(Duration.ofMinutes(1));

        assertThat(tried).hasSize(NetworkScan.MAX_CONNECTIONS);
        assertThat(open).isZero();
    }

    private CompletableFuture<Integer> scanInMemory() {
        return NetworkScan.start(scheduler, endpoint -> {
            tried.add(endpoint);
            return new Chain(Makers.catalogue(), new SilentPort(), scheduler, (mac, destination) -> {
            }, Duration.ofSeconds(1), status -> {
            });
        }, AddressRange.parse("127.0.0.0/22").endpoints(Makers.catalogue().ports()), List.of(1),
                (endpoint, finding) -> true);
    }

    /** Opens, and counts how many are open. */
    private final class SilentPort implements Transport {
        private boolean isOpen;

        @Override
        public void open(Listener listener) {
            isOpen = true;
            open++;
            mostOpen = Math.max(mostOpen, open);
            scheduler.execute(listener::opened);
        }

        @Override
        public void send(Bytes frame) {
            assertThat(isOpen).isTrue();
        }

        @Override
        public void close() {
            open -= isOpen ? 1 : 0;
            isOpen = false;
        }

        @Override
        public boolean isNetwork() {
            return true;
        }

        @Override
        public String name() {
            return "silent";
        }
    }
}
