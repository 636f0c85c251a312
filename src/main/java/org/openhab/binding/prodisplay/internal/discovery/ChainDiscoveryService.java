package org.openhab.binding.prodisplay.internal.discovery;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.handler.BridgeHandler;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.internal.scan.Names;
import org.openhab.core.config.discovery.AbstractThingHandlerDiscoveryService;
import org.openhab.core.config.discovery.DiscoveryResultBuilder;
import org.openhab.core.config.discovery.ScanListener;
import org.openhab.core.thing.Bridge;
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
    /** The displays of a file follow their bridge within this time. */
    private static final Duration BEFORE_FIRST_SCAN = Duration.ofSeconds(1);

    private final Logger logger = LoggerFactory.getLogger(ChainDiscoveryService.class);
    private final Scans scans = new Scans(scheduler);
    private volatile Future<?> firstScan = CompletableFuture.completedFuture(true);

    public ChainDiscoveryService() {
        super(BridgeHandler.class,
                Makers.catalogue().all().stream().map(ChainDiscoveryService::typeOf).collect(Collectors.toSet()),
                Scans.SPARE_SECONDS, false);
    }

    @Override
    public void initialize() {
        super.initialize();
        // openHAB starts this service before the bridge.
        thingHandler.nextStep().onScanDue(() -> firstScan = scheduler.schedule(this::scanIfEmpty,
                BEFORE_FIRST_SCAN.toMillis(), TimeUnit.MILLISECONDS));
        thingHandler.onOffersOutdated(id -> withdraw(id, type -> true));
    }

    /** Ends a scan as finished, because openHAB logs an aborted one as an error. */
    @Override
    public synchronized void dispose() {
        cancel();
        super.stopScan();
        super.dispose();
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
    protected void startScan() {
        Bridge bridge = thingHandler.getThing();
        Optional<Chain> chain = thingHandler.chain();
        List<Integer> ids = IdList.upTo(thingHandler.highestId()).stream().filter(id -> isInDoubt(id) || !isThing(id))
                .toList();
        List<Finding> findings = new CopyOnWriteArrayList<>();
        thingHandler.nextStep().advise(Problem.of(Cause.SCANNING));
        scans.start(bridge.getUID().getAsString(), chain.filter(Chain::isNetwork).isEmpty(),
                scan -> chain.isEmpty()
                        ? CompletableFuture.failedFuture(new DisplayException("the bridge is not set up"))
                        : search(chain.get(), ids, scan, findings),
                complete -> {
                    // A bridge that was configured anew meanwhile has begun again.
                    if (chain.equals(thingHandler.chain())) {
                        thingHandler.nextStep().advise(
                                complete || !findings.isEmpty() ? adviceOn(findings) : Problem.of(Cause.NO_DISPLAYS));
                    }
                    stopScan();
                });
    }

    private CompletableFuture<?> search(Chain chain, List<Integer> ids, Scans.Scan scan, List<Finding> findings) {
        return ChainScan.start(chain, ids, finding -> scan.execute(() -> {
            findings.add(finding);
            offer(chain, finding);
            thingHandler.nextStep().advise(adviceOn(findings));
        }));
    }

    private Problem adviceOn(List<Finding> findings) {
        long offered = findings.stream().filter(finding -> finding.model() != null).count();
        if (offered > 0) {
            return Problem.of(Cause.DISPLAYS_IN_INBOX, offered);
        }
        boolean onLan = ProDisplayBindingConstants.TCP_BRIDGE.equals(thingHandler.getThing().getThingTypeUID().getId());
        return findings.isEmpty()
                ? Problem.of(onLan ? Cause.NONE_FOUND_ON_LAN : Cause.NONE_FOUND, thingHandler.highestId())
                : Problem.of(Cause.DISPLAY_NOT_IDENTIFIED, findings.get(0).displayId());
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
        cancel();
        thingHandler.nextStep().advise(Problem.of(Cause.NO_DISPLAYS));
        super.abortScan();
    }

    private void cancel() {
        firstScan.cancel(false);
        scans.cancel();
    }

    private synchronized void scanIfEmpty() {
        if (!scans.isRunning() && thingHandler.chain().filter(chain -> chain.displays().isEmpty()).isPresent()) {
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
        withdraw(id, type -> !type.equals(typeOf(model)));
        if (isThing(id) && !(isInDoubt(id) && chain.displays().stream()
                .noneMatch(display -> display.id() == id && chain.scans().answersAs(display.model(), id)))) {
            return;
        }
        Map<String, Object> properties = new HashMap<>(finding.properties());
        // The Inbox would make it the parameter of the same name, which turns silence into standby.
        properties.remove(Property.MAC_ADDRESS);
        properties.put(Parameter.DISPLAY_ID.key(), id);
        properties.put(ProDisplayBindingConstants.PROPERTY_UNIQUE_ID, Names.uniqueId(chain.name(), id));
        ThingUID uid = uidFor(typeOf(model), id, thingHandler.getThing());
        thingDiscovered(DiscoveryResultBuilder.create(uid).withBridge(bridge).withThingType(typeOf(model))
                .withLabel(Names.thingLabel(model, id)).withProperties(properties)
                .withRepresentationProperty(ProDisplayBindingConstants.PROPERTY_UNIQUE_ID).build());
    }

    private void withdraw(int id, Predicate<ThingTypeUID> types) {
        Bridge bridge = thingHandler.getThing();
        getSupportedThingTypes().stream().filter(types).forEach(type -> thingRemoved(uidFor(type, id, bridge)));
    }

    private static ThingUID uidFor(ThingTypeUID type, int id, Bridge bridge) {
        return Scans.freeUid(name -> new ThingUID(type, bridge.getUID(), name), Names.thingId(id), bridge.getThings());
    }

    /** Whether the Thing with this id may be of the wrong type, as no Thing on the bridge is online. */
    private boolean isInDoubt(int id) {
        return thingHandler.chain().filter(chain -> chain.scans().trustedDisplays().isEmpty())
                .filter(chain -> chain.displays().stream().anyMatch(display -> display.id() == id)).isPresent();
    }

    /** A disabled Thing counts, though the chain does not know it. */
    private boolean isThing(int id) {
        return thingHandler.getThing().getThings().stream().map(BridgeHandler::displayIdOf)
                .anyMatch(OptionalInt.of(id)::equals);
    }

    private static ThingTypeUID typeOf(Model model) {
        return new ThingTypeUID(ProDisplayBindingConstants.BINDING_ID, model.id());
    }
}
