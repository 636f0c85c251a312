package org.openhab.binding.prodisplay.internal.discovery;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.handler.ProDisplayHandlerFactory;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.scan.AddressList;
import org.openhab.binding.prodisplay.internal.scan.EmptyHosts;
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
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers a {@code tcp} bridge for each port with a display behind it, at the addresses that the user gives. */
@Component(service = DiscoveryService.class, configurationPid = "discovery.prodisplay")
@NonNullByDefault
public class NetworkDiscoveryService extends AbstractDiscoveryService {
    private static final ThingTypeUID TCP = new ThingTypeUID(ProDisplayBindingConstants.BINDING_ID,
            ProDisplayBindingConstants.TCP_BRIDGE);

    private final Logger logger = LoggerFactory.getLogger(NetworkDiscoveryService.class);
    private final Scans scans = new Scans(scheduler);
    private final ThingRegistry registry;
    private final Scheduler loop;
    private final Function<Endpoint, Chain> connector;
    private final List<Integer> ports;
    private final BridgeEndpoints bridges;

    @Activate
    public NetworkDiscoveryService(@Reference ThingRegistry registry, @Reference ProDisplayHandlerFactory factory,
            @Reference TranslationProvider translations, @Reference LocaleProvider locale) {
        this(registry, factory.loop(), NetworkScan.tcp(factory.loop(), factory.catalogue(), Map.of()),
                factory.catalogue().ports(), new BridgeEndpoints(factory.loop()::addressesOf, System.getenv()));
        i18nProvider = translations;
        localeProvider = locale;
    }

    NetworkDiscoveryService(ThingRegistry registry, Scheduler loop, Function<Endpoint, Chain> connector,
            List<Integer> ports, BridgeEndpoints bridges) {
        super(Set.of(TCP), Scans.SPARE_SECONDS, false, "@text/discovery.network.input.label",
                "@text/discovery.network.input.description");
        this.registry = registry;
        this.loop = loop;
        this.connector = connector;
        this.ports = ports;
        this.bridges = bridges;
    }

    /** Ends a scan as finished, because openHAB logs an aborted one as an error. */
    @Override
    @Deactivate
    protected synchronized void deactivate() {
        scans.cancel();
        super.stopScan();
        super.deactivate();
    }

    @Override
    public int getScanTimeout() {
        return scans.secondsToShow();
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

    /** A scan can show nothing in Main UI but Inbox entries, which become Things. So its reasons go to the log. */
    @Override
    protected void startScan(String input) {
        if (input.isBlank()) {
            stopScan();
            return;
        }
        try {
            List<Endpoint> wanted = AddressList.parse(input, ports);
            search(Printable.excerpt(input), wanted, AddressList.named(input, ports));
        } catch (InvalidValueException | ConfigurationException e) {
            // Told to the scan's listener, it would be logged with a stack trace.
            logger.warn("The network is not scanned. {}", e.getMessage());
            stopScan();
        }
    }

    private void search(String subject, List<Endpoint> wanted, List<List<Endpoint>> named) {
        EmptyHosts emptyHosts = new EmptyHosts();
        AtomicInteger offers = new AtomicInteger();
        // A display may take only one connection, so the port of a bridge is not even tried.
        CompletableFuture<BridgeEndpoints.Selection> selection = bridges.select(wanted, registry.getAll());
        Set<Endpoint> byName = named.stream().flatMap(List::stream).collect(Collectors.toSet());
        scans.start(subject, !byName.containsAll(wanted), scan -> selection.thenCompose(selected -> {
            selected.unknownHosts().forEach(host -> logger.warn("{}", Problem.of(Cause.UNKNOWN_HOST, host).text()));
            selected.bridges().forEach((endpoint, bridge) -> logger
                    .info("{} is left out of the scan: the bridge {} uses it.", endpoint, bridge.getUID()));
            return scan.own(scanPorts(selected.free(), emptyHosts, (endpoint, remark) -> {
                offers.incrementAndGet();
                scan.execute(() -> offer(endpoint, remark, byName.contains(endpoint)));
            }));
        }), complete -> {
            emptyHosts.explain(named).forEach(reason -> logger.warn("The scan found no display: {}", reason));
            logger.info("The scan of {} is over. New connections: {}.", subject, offers);
            stopScan();
        });
    }

    private CompletableFuture<Integer> scanPorts(List<Endpoint> endpoints, EmptyHosts emptyHosts,
            BiConsumer<Endpoint, String> offer) {
        List<Integer> ids = IdList.upTo(Parameter.SCAN_UP_TO.defaultNumber());
        return NetworkScan.start(loop, connector, endpoints, ids, new NetworkScan.Listener() {
            @Override
            public boolean found(Endpoint endpoint, Finding finding) {
                Model model = finding.model();
                offer.accept(endpoint, model == null ? "" : " (" + model.label() + ")");
                return false;
            }

            @Override
            public void secured(Endpoint endpoint, Problem problem) {
                offer.accept(endpoint, problem.cause().isRefusedPassword() ? " (Login)" : " (PIN)");
            }

            @Override
            public void empty(Endpoint endpoint, Problem why) {
                emptyHosts.note(endpoint, why);
            }
        });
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

    private void offer(Endpoint endpoint, String remark, boolean askedForByName) {
        String name = endpoint.toString();
        ThingUID uid = Scans.freeUid(id -> new ThingUID(TCP, id), Names.bridgeId(name), registry.getAll());
        if (askedForByName) {
            // openHAB ignores an entry while a bridge has its address, and still after that has been changed.
            thingRemoved(uid);
        }
        thingDiscovered(
                DiscoveryResultBuilder.create(uid).withThingType(TCP).withLabel(Names.bridgeLabel(name) + remark)
                        .withProperties(Map.of(Parameter.HOST.key(), endpoint.host(), Parameter.PORT.key(),
                                endpoint.port(), ProDisplayBindingConstants.PROPERTY_UNIQUE_ID, name))
                        .withRepresentationProperty(ProDisplayBindingConstants.PROPERTY_UNIQUE_ID).build());
    }
}
