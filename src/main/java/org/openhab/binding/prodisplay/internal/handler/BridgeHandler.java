package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.ALL_DISPLAYS;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.action.DslActions;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.discovery.ChainDiscoveryService;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.ChainListener;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseBridgeHandler;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.types.Command;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a bridge its chain, anew after each change of its configuration. */
@NonNullByDefault
public class BridgeHandler extends BaseBridgeHandler {
    /** The one thing in which a serial and a network bridge differ. */
    interface ChainMaker {
        /** @throws ConfigurationException if a parameter is bad */
        Chain make(Map<String, ?> configuration, ChainListener listener);
    }

    private final Logger logger = LoggerFactory.getLogger(BridgeHandler.class);
    private final BridgeChildren children = new BridgeChildren();
    private final Executor publisher;
    private final ChainMaker chainMaker;
    private final NextStep nextStep = new NextStep();
    private volatile Outbox outbox = Outbox.closed();
    private volatile IntConsumer withdrawOffers = id -> {
    };
    private volatile int highestId = Parameter.SCAN_UP_TO.defaultNumber();
    private volatile String lastPort = "";

    BridgeHandler(Bridge bridge, Executor publisher, ChainMaker chainMaker) {
        super(bridge);
        this.publisher = publisher;
        this.chainMaker = chainMaker;
    }

    /** Empty while the bridge is disposed or its configuration is bad. */
    public Optional<Chain> chain() {
        return children.chain();
    }

    /** What the status says while the bridge has no displays. */
    public NextStep nextStep() {
        return nextStep;
    }

    /** @param withdraw takes the displays with an id out of the Inbox */
    public void onOffersOutdated(IntConsumer withdraw) {
        withdrawOffers = withdraw;
    }

    /** The highest id that a scan tries. */
    public int highestId() {
        return highestId;
    }

    /** Empty if the Thing is no display, or its id is bad. */
    public static OptionalInt displayIdOf(Thing thing) {
        try {
            return hasDisplays(Stream.of(thing))
                    ? OptionalInt.of(Parameter.DISPLAY_ID.numberIn(thing.getConfiguration().getProperties()))
                    : OptionalInt.empty();
        } catch (ConfigurationException e) {
            return OptionalInt.empty();
        }
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(ChainDiscoveryService.class, DslActions.class);
    }

    @Override
    public void initialize() {
        Outbox current = new Outbox(publisher);
        outbox = current;
        Map<String, ?> configuration = getConfig().getProperties();
        boolean isSerial = SERIAL_BRIDGE.equals(getThing().getThingTypeUID().getId());
        Optional<Status> notice = readScanLimit(configuration).map(Status::online);
        nextStep.begin(status -> publish(current, notice.filter(any -> status.isOnline()).orElseGet(() -> status)),
                !isSerial, hasDisplays(getThing().getThings().stream()));
        ParameterNames names = new ParameterNames(isSerial ? Bridges.SERIAL_PARAMETERS : Bridges.TCP_PARAMETERS,
                configuration);
        names.logIgnored(getThing().getUID());
        try {
            names.rejectNearMisses();
            Chain chain = chainMaker.make(configuration, listenerFor(current));
            if (!lastPort.isEmpty() && !lastPort.equals(chain.name())) {
                IdList.upTo(Parameter.SCAN_UP_TO.max()).forEach(withdrawOffers::accept);
            }
            lastPort = chain.name();
            children.open(chain);
            // Only now, because the first status makes openHAB start the children.
            show(current, Status.UNKNOWN);
            current.post(PROPERTY_UNIQUE_ID, () -> updateProperty(PROPERTY_UNIQUE_ID, chain.name()));
            chain.start();
        } catch (ConfigurationException e) {
            children.reportNoChain();
            show(current, Status.offline(e.problem()));
        }
        current.flush();
    }

    @Override
    public void dispose() {
        outbox.close();
        children.close();
    }

    @Override
    public void handleCommand(ChannelUID channelUID, Command command) {
        // A bridge has no channels.
    }

    @Override
    public void childHandlerInitialized(ThingHandler childHandler, Thing childThing) {
        // openHAB would only ignore the entry, and still do so after the Thing's id has been changed.
        displayIdOf(childThing).ifPresent(withdrawOffers);
        nextStep.setHasDisplays(hasDisplays(Stream.concat(getThing().getThings().stream(), Stream.of(childThing))));
    }

    /** A Thing that is being removed may still be listed. */
    @Override
    public void childHandlerDisposed(ThingHandler childHandler, Thing childThing) {
        nextStep.setHasDisplays(chain().filter(chain -> !chain.displays().isEmpty()).isPresent() || hasDisplays(
                getThing().getThings().stream().filter(thing -> !thing.getUID().equals(childThing.getUID()))));
    }

    private static boolean hasDisplays(Stream<Thing> things) {
        return things.anyMatch(thing -> !ALL_DISPLAYS.equals(thing.getThingTypeUID().getId()));
    }

    BridgeChildren children() {
        return children;
    }

    private ChainListener listenerFor(Outbox current) {
        return new ChainListener() {
            @Override
            public void statusChanged(Status status) {
                show(current, status);
            }

            @Override
            public void scanIsDue() {
                chain().ifPresent(chain -> ChainScan.start(chain, IdList.upTo(highestId()),
                        finding -> logger.debug("Found {}", ScanLines.of(chain.name(), finding))));
            }

            @Override
            public void othersAnswer() {
                publisher.execute(children::preferAnswering);
            }

            @Override
            public void overloaded(Parameter interval, Duration configured, Duration reached) {
                logger.warn(
                        "{} cannot carry all the polling: {} is {} s, but a round takes {} s. Commands still go first. "
                                + "Unlink channels, raise the interval or split the chain.",
                        getThing().getUID(), interval.key(), configured.toSeconds(),
                        BigDecimal.valueOf(reached.toMillis() / 100, 1));
            }
        };
    }

    private void show(Outbox current, Status status) {
        if (!current.isClosed()) {
            nextStep.setLink(status);
        }
    }

    private void publish(Outbox current, Status status) {
        current.post(Outbox.STATUS, () -> {
            ThingStatusInfo info = Statuses.ofBridge(status);
            updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription());
        });
    }

    /** Only a scan needs that parameter, so a bad one counts as the default, and is only a notice in the status. */
    private Optional<Problem> readScanLimit(Map<String, ?> configuration) {
        try {
            highestId = Parameter.SCAN_UP_TO.numberIn(configuration);
            return Optional.empty();
        } catch (ConfigurationException e) {
            highestId = Parameter.SCAN_UP_TO.defaultNumber();
            return Optional.of(e.problem());
        }
    }
}
