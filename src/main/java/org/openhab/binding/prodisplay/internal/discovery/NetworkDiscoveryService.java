package org.openhab.binding.prodisplay.internal.discovery;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.chain.Chain;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.handler.ProDisplayHandlerFactory;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.scan.AddressRange;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.internal.scan.Names;
import org.openhab.binding.prodisplay.internal.scan.NetworkScan;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.core.config.discovery.AbstractDiscoveryService;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.DiscoveryService;
import org.openhab.core.config.discovery.ScanListener;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers a {@code tcp} bridge for each port with a display behind it, in a range that the user gives. */
@Component(service = DiscoveryService.class, configurationPid = "discovery.prodisplay")
@NonNullByDefault
public class NetworkDiscoveryService extends AbstractDiscoveryService {
    private static final ThingTypeUID TCP = new ThingTypeUID(ProDisplayBindingConstants.BINDING_ID,
            ProDisplayBindingConstants.TCP_BRIDGE);
    private static final int SECONDS_PER_CONNECTION = 2;
    /** What a port takes that is open and stays silent. */
    private static final int SECONDS_PER_CHAIN = 30;

    private final Logger logger = LoggerFactory.getLogger(NetworkDiscoveryService.class);
    private final Scans scans = new Scans(scheduler);
    private final ThingRegistry registry;
    private final Scheduler loop;
    private final Function<Endpoint, Chain> connector;
    private final List<Integer> ports;
    private final BridgeEndpoints bridges;
    private volatile int seconds = 1;

    @Activate
    public NetworkDiscoveryService(@Reference ThingRegistry registry, @Reference ProDisplayHandlerFactory factory) {
        this(registry, factory.loop(), NetworkScan.tcp(factory.loop(), Map.of()), NetworkScan.PORTS,
                new BridgeEndpoints(factory.loop()::addressesOf, System.getenv()));
    }

    NetworkDiscoveryService(ThingRegistry registry, Scheduler loop, Function<Endpoint, Chain> connector,
            List<Integer> ports, BridgeEndpoints bridges) {
        super(Set.of(TCP), 1, false, "@text/discovery.network.input.label",
                "@text/discovery.network.input.description");
        this.registry = registry;
        this.loop = loop;
        this.connector = connector;
        this.ports = ports;
        this.bridges = bridges;
    }

    @Override
    @Deactivate
    protected void deactivate() {
        abortScan();
        super.deactivate();
    }

    /** Main UI asks once a scan has begun, and shows it as running for this long. */
    @Override
    public int getScanTimeout() {
        return seconds;
    }

    @Override
    public void startScan(@Nullable ScanListener listener) {
        scans.cancel();
        super.startScan(listener);
    }

    @Override
    public void startScan(String input, @Nullable ScanListener listener) {
        scans.cancel();
        super.startScan(input, listener);
    }

    @Override
    protected void startScan() {
        startScan("");
    }

    @Override
    protected void startScan(String input) {
        List<Endpoint> endpoints = endpointsIn(input);
        if (endpoints.isEmpty()) {
            seconds = 1;
            stopScan();
            return;
        }
        seconds = SECONDS_PER_CHAIN + SECONDS_PER_CONNECTION * endpoints.size() / NetworkScan.MOST_CONNECTIONS;
        // A display may take only one connection, so the port of a bridge is not even tried.
        Set<Endpoint> taken = bridges.of(registry.getAll());
        List<Endpoint> unknown = endpoints.stream().filter(endpoint -> !taken.contains(endpoint)).toList();
        List<Integer> ids = IdList.upTo(Parameter.SCAN_UP_TO.numberIn(Map.of()));
        scans.start(Printable.excerpt(input),
                news -> NetworkScan.start(loop, connector, unknown, ids, new NetworkScan.Listener() {
                    @Override
                    public boolean found(Endpoint endpoint, Finding finding) {
                        Model model = finding.model();
                        news.execute(() -> offer(endpoint, model == null ? "" : " (" + model.label() + ")"));
                        return false;
                    }

                    @Override
                    public void secured(Endpoint endpoint, Problem problem) {
                        news.execute(() -> offer(endpoint, " (PIN)"));
                    }
                }), this::stopScan);
    }

    /** openHAB never cancels a scan's time-out, so this may be an earlier scan's. A scan ends by itself. */
    @Override
    protected synchronized void stopScan() {
        if (!scans.isRunning()) {
            super.stopScan();
        }
    }

    @Override
    public synchronized void abortScan() {
        scans.cancel();
        super.abortScan();
    }

    private List<Endpoint> endpointsIn(String input) {
        try {
            return input.isBlank() ? List.of() : AddressRange.parse(input).endpoints(ports);
        } catch (InvalidValueException e) {
            // Told to the scan's listener, it would be logged with a stack trace.
            logger.warn("The network is not scanned. {}", e.getMessage());
            return List.of();
        }
    }

    private void offer(Endpoint endpoint, String remark) {
        String name = endpoint.toString();
        ThingUID uid = Scans.freeUid(id -> new ThingUID(TCP, id), Names.bridgeId(name), registry.getAll());
        thingDiscovered(DiscoveryResultBuilder.create(uid).withThingType(TCP)
                .withLabel(Names.bridgeLabel(name) + remark)
                .withProperties(Map.of(Parameter.HOST.key(), endpoint.host(), Parameter.PORT.key(), endpoint.port(),
                        ProDisplayBindingConstants.PROPERTY_UNIQUE_ID, name, Scans.DISCOVERED, "true"))
                .withRepresentationProperty(ProDisplayBindingConstants.PROPERTY_UNIQUE_ID).build());
    }
}
