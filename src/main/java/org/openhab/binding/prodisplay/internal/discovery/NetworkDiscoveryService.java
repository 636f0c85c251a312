package org.openhab.binding.prodisplay.internal.discovery;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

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
import org.openhab.core.thing.Bridge;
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
    /** An entry in the Inbox is all that a scan can show in Main UI, so this one says why there is no other. */
    private static final String NOTE_ID = "scan-note";
    private static final int NOTE_SECONDS = 60;

    private final Logger logger = LoggerFactory.getLogger(NetworkDiscoveryService.class);
    private final Scans scans = new Scans(scheduler);
    private final ThingRegistry registry;
    private final Scheduler loop;
    private final Function<Endpoint, Chain> connector;
    private final List<Integer> ports;
    private final BridgeEndpoints bridges;
    private volatile ThingUID lastNote = new ThingUID(TCP, NOTE_ID);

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

    @Override
    protected void startScan(String input) {
        thingRemoved(lastNote);
        if (input.isBlank()) {
            if (registry.getAll().stream().noneMatch(BridgeEndpoints::isScannable)) {
                note("no-input");
            }
            stopScan();
            return;
        }
        try {
            // A display may take only one connection, so the port of a bridge is not even tried.
            search(Printable.excerpt(input), bridges.select(AddressList.parse(input, ports), registry.getAll()));
        } catch (InvalidValueException | ConfigurationException e) {
            // Told to the scan's listener, it would be logged with a stack trace.
            logger.warn("The network is not scanned. {}", e.getMessage());
            note("bad-input");
            stopScan();
        }
    }

    private void search(String subject, CompletableFuture<BridgeEndpoints.Selection> selection) {
        AtomicBoolean offered = new AtomicBoolean();
        scans.start(subject, scan -> selection.thenCompose(selected -> scan.own(scanPorts(selected, scan, offered))),
                complete -> {
                    if (complete && !offered.get()) {
                        explainEmptyScan(subject, selection.join());
                    }
                    stopScan();
                });
    }

    private CompletableFuture<Integer> scanPorts(BridgeEndpoints.Selection selection, Scans.Scan scan,
            AtomicBoolean offered) {
        selection.unknownHosts().forEach(host -> logger.warn("{}", Problem.of(Cause.UNKNOWN_HOST, host).text()));
        List<Integer> ids = IdList.upTo(Parameter.SCAN_UP_TO.defaultNumber());
        return NetworkScan.start(loop, connector, selection.free(), ids, new NetworkScan.Listener() {
            @Override
            public boolean found(Endpoint endpoint, Finding finding) {
                Model model = finding.model();
                offered.set(true);
                scan.execute(() -> offer(endpoint, model == null ? "" : " (" + model.label() + ")"));
                return false;
            }

            @Override
            public void secured(Endpoint endpoint, Problem problem) {
                offered.set(true);
                scan.execute(() -> offer(endpoint, problem.cause().isRefusedPassword() ? " (Login)" : " (PIN)"));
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

    private void explainEmptyScan(String subject, BridgeEndpoints.Selection selection) {
        logger.info("The scan of {} found no new connection.", subject);
        if (!selection.unknownHosts().isEmpty()) {
            note("unknown-host");
        } else if (selection.bridges().isEmpty()) {
            note("nothing-found");
        } else if (selection.bridges().stream()
                .noneMatch(thing -> thing instanceof Bridge bridge && bridge.getThings().isEmpty())) {
            // Otherwise the user has just added that bridge, and scans again to see its displays.
            note("nothing-new");
        }
    }

    private void note(String text) {
        // An earlier note may have been added as a Thing, and the Inbox shows nothing under a Thing's UID.
        lastNote = freeUid(NOTE_ID);
        thingDiscovered(DiscoveryResultBuilder.create(lastNote).withThingType(TCP)
                .withLabel("@text/discovery.network.note." + text).withTTL(NOTE_SECONDS).build());
    }

    private ThingUID freeUid(String id) {
        return Scans.freeUid(each -> new ThingUID(TCP, each), id, registry.getAll());
    }

    private void offer(Endpoint endpoint, String remark) {
        String name = endpoint.toString();
        ThingUID uid = freeUid(Names.bridgeId(name));
        thingDiscovered(
                DiscoveryResultBuilder.create(uid).withThingType(TCP).withLabel(Names.bridgeLabel(name) + remark)
                        .withProperties(Map.of(Parameter.HOST.key(), endpoint.host(), Parameter.PORT.key(),
                                endpoint.port(), ProDisplayBindingConstants.PROPERTY_UNIQUE_ID, name))
                        .withRepresentationProperty(ProDisplayBindingConstants.PROPERTY_UNIQUE_ID).build());
    }
}
