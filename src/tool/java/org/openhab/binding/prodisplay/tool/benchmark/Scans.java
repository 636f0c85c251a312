package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.scan.AddressRange;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.internal.scan.NetworkScan;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.PtyServer;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

/** How soon a scan that knows no maker names a display. */
@NonNullByDefault
final class Scans implements Scenario {
    /** The order of the protocols follows the port, so the displays need their makers' real ones. */
    private static final String NETWORK = "127.80.68.";
    private static final List<Integer> IDS = IdList.upTo(Parameter.SCAN_UP_TO.defaultNumber());
    /** Only root may listen on a lower one, so the models with such a port are left out. */
    private static final int FIRST_FREE_PORT = 1024;
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        // Not counted, because it would time the loading of classes.
        overLan(Workload.MODEL, trial);
        return List.of(slowest("Scan of a LAN port", withLanPort(), model -> overLan(model, trial), 3000),
                slowest("Scan of a serial port", Makers.catalogue().all(), model -> overSerial(model, trial), 10_000),
                Figure.of("Scan of a /24 with every model", Unit.MILLISECONDS, wholeNetwork(trial))
                        .heldTo(Target.atMost(30_000)));
    }

    private static List<Model> withLanPort() {
        return Makers.catalogue().all().stream().filter(model -> model.variant().port() >= FIRST_FREE_PORT).toList();
    }

    private static Figure slowest(String name, List<Model> models, ToDoubleFunction<Model> scan, double limit) {
        Map<Model, CompletableFuture<Double>> times = new LinkedHashMap<>();
        models.forEach(model -> times.put(model, Waits.inBackground(() -> scan.applyAsDouble(model))));
        Map.Entry<Model, CompletableFuture<Double>> worst = Collections.max(times.entrySet(),
                Comparator.comparingDouble(time -> time.getValue().join()));
        return Figure
                .of("%s, slowest: %s".formatted(name, worst.getKey().id()), Unit.MILLISECONDS, worst.getValue().join())
                .heldTo(Target.atMost(limit));
    }

    private static double overLan(Model model, Trial trial) {
        try (EventLoop simulatorLoop = new EventLoop();
                TcpServer server = serve(simulatorLoop, model, trial);
                EventLoop loop = new EventLoop()) {
            return untilNamed(NetworkScan.tcp(loop, Makers.catalogue(), Map.of()).apply(server.endpoint()), model,
                    trial);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double overSerial(Model model, Trial trial) {
        try (EventLoop simulatorLoop = new EventLoop();
                PtyServer pty = new PtyServer(factoryNew(simulatorLoop, Hookup.SERIAL, model, trial));
                EventLoop loop = new EventLoop()) {
            return untilNamed(Bridges.serial(loop, Makers.catalogue(), Map.of(Parameter.SERIAL_PORT.key(), pty.path()),
                    status -> {
                        // The scan fails with the same cause.
                    }), model, trial);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double untilNamed(Chain chain, Model model, Trial trial) {
        List<Finding> findings = new CopyOnWriteArrayList<>();
        trial.tracer().accept(chain);
        chain.start();
        Future<?> scan = ChainScan.start(chain, IDS, findings::add);
        double millis = Waits.millisUntil(() -> findings.stream().anyMatch(found -> isNamed(model, found)), TIMEOUT);
        scan.cancel(false);
        chain.close().join();
        return millis;
    }

    private static boolean isNamed(Model model, Finding finding) {
        Model found = finding.model();
        return found != null && found.id().equals(model.id());
    }

    private static double wholeNetwork(Trial trial) {
        List<Endpoint> endpoints = AddressRange.parse(NETWORK + "0/24")
                .endpoints(Makers.catalogue().ports().stream().filter(port -> port >= FIRST_FREE_PORT).toList());
        Deque<Runnable> cleanUps = new ArrayDeque<>();
        try (EventLoop simulatorLoop = new EventLoop(); EventLoop loop = new EventLoop()) {
            Set<Endpoint> served = new HashSet<>();
            for (Model model : withLanPort()) {
                TcpServer server = serve(simulatorLoop, model, trial);
                cleanUps.push(server::close);
                served.add(server.endpoint());
            }
            for (Endpoint endpoint : endpoints) {
                if (!served.contains(endpoint)) {
                    cleanUps.push(holdClosed(endpoint));
                }
            }
            Set<Endpoint> named = ConcurrentHashMap.newKeySet();
            Future<?> scan = NetworkScan.start(loop, NetworkScan.tcp(loop, Makers.catalogue(), Map.of()), endpoints,
                    IDS, (endpoint, finding) -> {
                        Model model = finding.model();
                        if (model != null && endpoint.equals(endpointOf(model))) {
                            named.add(endpoint);
                        }
                        return false;
                    });
            double millis = Waits.millisUntil(scan::isDone, TIMEOUT);
            scan.cancel(false);
            return named.equals(served) ? millis : Double.POSITIVE_INFINITY;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            cleanUps.forEach(Runnable::run);
        }
    }

    /** A bound socket that does not listen refuses connections, and keeps the scan from reaching another program. */
    private static Runnable holdClosed(Endpoint endpoint) throws IOException {
        Socket socket = new Socket();
        Runnable release = () -> {
            try {
                socket.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try {
            socket.bind(new InetSocketAddress(endpoint.host(), endpoint.port()));
        } catch (IOException e) {
            release.run();
            throw new IOException("cannot reserve " + endpoint, e);
        }
        return release;
    }

    private static TcpServer serve(EventLoop loop, Model model, Trial trial) throws IOException {
        return new TcpServer(loop, factoryNew(loop, Hookup.LAN, model, trial), endpointOf(model), null);
    }

    private static Endpoint endpointOf(Model model) {
        return new Endpoint(
                NETWORK + 10 * (1 + Makers.catalogue().all().stream().map(Model::id).toList().indexOf(model.id())),
                model.variant().port());
    }

    private static SimulatedChain factoryNew(EventLoop loop, Hookup hookup, Model model, Trial trial) {
        SimulatedChain chain = new SimulatedChain(loop, hookup, trial.seed());
        chain.add(model, model.protocol().ids().lowest());
        return chain;
    }
}
