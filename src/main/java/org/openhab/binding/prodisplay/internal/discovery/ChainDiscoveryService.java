package org.openhab.binding.prodisplay.internal.discovery;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.chain.Chain;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.handler.BridgeHandler;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.internal.scan.Names;
import org.openhab.core.config.discovery.AbstractThingHandlerDiscoveryService;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.ScanListener;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers the displays on a bridge. */
@Component(scope = ServiceScope.PROTOTYPE, service = ChainDiscoveryService.class)
@NonNullByDefault
public class ChainDiscoveryService extends AbstractThingHandlerDiscoveryService<BridgeHandler> {
    private static final int SECONDS_PER_ID = 3;
    private static final int SPARE_SECONDS = 5;
    private static final Duration LOOK_FOR_LINK_EVERY = Duration.ofMillis(500);

    private final Logger logger = LoggerFactory.getLogger(ChainDiscoveryService.class);
    private final Scans scans = new Scans(scheduler);
    private volatile Future<?> firstScan = CompletableFuture.completedFuture(true);

    public ChainDiscoveryService() {
        super(BridgeHandler.class,
                Catalogue.all().stream().map(ChainDiscoveryService::typeOf).collect(Collectors.toSet()), SPARE_SECONDS,
                false);
    }

    @Override
    public synchronized void initialize() {
        super.initialize();
        if (thingHandler.getThing().getProperties().containsKey(Scans.DISCOVERED)) {
            // openHAB starts this service before the bridge.
            firstScan = scheduler.scheduleWithFixedDelay(this::scanIfNewAndOnline, 0, LOOK_FOR_LINK_EVERY.toMillis(),
                    TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void dispose() {
        abortScan();
        super.dispose();
    }

    /** Main UI shows a scan as running for this long, so it follows the number of ids. */
    @Override
    public int getScanTimeout() {
        return SPARE_SECONDS + SECONDS_PER_ID * highestId();
    }

    @Override
    public void startScan(@Nullable ScanListener listener) {
        scans.cancel();
        super.startScan(listener);
    }

    @Override
    protected void startScan() {
        Bridge bridge = thingHandler.getThing();
        List<Integer> ids = IdList.upTo(highestId()).stream().filter(id -> !isThing(id)).toList();
        scans.start(bridge.getUID().getAsString(), news -> {
            Optional<Chain> chain = thingHandler.chain();
            return chain.isEmpty() ? CompletableFuture.failedFuture(new DisplayException("the bridge is not set up"))
                    : ChainScan.start(chain.get(), ids, finding -> news.execute(() -> offer(chain.get(), finding)));
        }, this::stopScan);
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
        firstScan.cancel(false);
        scans.cancel();
        super.abortScan();
    }

    private synchronized void scanIfNewAndOnline() {
        boolean isNew = thingHandler.getThing().getThings().isEmpty();
        boolean online = thingHandler.chain().filter(chain -> chain.status().isOnline()).isPresent();
        if ((online || !isNew) && firstScan.cancel(false) && isNew && !scans.isRunning()) {
            startScan();
        }
    }

    private void offer(Chain chain, Finding finding) {
        ThingUID bridge = thingHandler.getThing().getUID();
        int id = finding.displayId();
        Model model = finding.model();
        if (model == null) {
            logger.info("Display {} on {} {}", id, bridge, ScanLines.unidentified(finding));
            return;
        }
        // What an earlier scan found at this id is no longer there.
        Catalogue.all().stream().filter(other -> !other.equals(model))
                .forEach(other -> thingRemoved(new ThingUID(typeOf(other), bridge, Names.thingId(id))));
        if (isThing(id)) {
            return;
        }
        Map<String, Object> properties = new HashMap<>(finding.properties());
        // The Inbox would make it the parameter of the same name, which turns silence into standby.
        properties.remove(Property.MAC_ADDRESS);
        properties.put(Parameter.DISPLAY_ID.key(), id);
        properties.put(ProDisplayBindingConstants.PROPERTY_UNIQUE_ID, Names.uniqueId(chain.name(), id));
        ThingUID uid = Scans.freeUid(name -> new ThingUID(typeOf(model), bridge, name), Names.thingId(id),
                thingHandler.getThing().getThings());
        thingDiscovered(DiscoveryResultBuilder.create(uid).withBridge(bridge).withThingType(typeOf(model))
                .withLabel(Names.thingLabel(model, id)).withProperties(properties)
                .withRepresentationProperty(ProDisplayBindingConstants.PROPERTY_UNIQUE_ID).build());
    }

    /** A disabled Thing counts, though the chain does not know it. */
    private boolean isThing(int id) {
        return thingHandler.getThing().getThings().stream()
                .filter(thing -> getSupportedThingTypes().contains(thing.getThingTypeUID()))
                .anyMatch(thing -> number(thing, Parameter.DISPLAY_ID, -1) == id);
    }

    private int highestId() {
        return number(thingHandler.getThing(), Parameter.SCAN_UP_TO, Parameter.SCAN_UP_TO.numberIn(Map.of()));
    }

    private static int number(Thing thing, Parameter parameter, int ifInvalid) {
        try {
            return parameter.numberIn(thing.getConfiguration().getProperties());
        } catch (ConfigurationException e) {
            return ifInvalid;
        }
    }

    private static ThingTypeUID typeOf(Model model) {
        return new ThingTypeUID(ProDisplayBindingConstants.BINDING_ID, model.id());
    }
}
