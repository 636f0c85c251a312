package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.action.ActionSource;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.CommandTarget;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.UnDefType;
import org.slf4j.LoggerFactory;

/**
 * What displays and groups share: following the bridge's chain, and passing links, commands, states and status.
 *
 * @param <T> what stands for the Thing on the chain
 */
@NonNullByDefault
abstract class ChildHandler<T extends CommandTarget> extends BaseThingHandler implements ActionSource {

    private static final String NO_PLACE = "see the status of the Thing";
    /** Of the events that still wait for openHAB, the latest this many count. */
    private static final int EVENTS_KEPT = 64;

    final Roster roster;
    private final AtomicInteger events = new AtomicInteger();
    private final Executor publisher;

    private final CommandLog log;
    private final Object joining = new Object();
    private final Object linking = new Object();
    private volatile Map<String, Channel> channels;
    private volatile Outbox outbox = Outbox.closed();
    private volatile @Nullable T target;
    private volatile CommandTarget.@Nullable Failure unplaced;
    private @Nullable BridgeChildren siblings;

    ChildHandler(Thing thing, Executor publisher, Roster roster, List<Channel> channels) {
        super(thing);
        this.roster = roster;
        this.publisher = publisher;
        this.channels = byId(channels);
        log = new CommandLog(LoggerFactory.getLogger(getClass()), thing.getUID(), InstantSource.system());
    }

    abstract List<Parameter> parameters();

    /** @throws ConfigurationException if a parameter is bad, or the chain has no place for the Thing */
    abstract T addTo(Chain chain, Map<String, ?> configuration, DisplayListener listener);

    /** Whether a scan has found the Thing's display on this chain. */
    boolean isAnsweringOn(Chain chain) {
        return false;
    }

    @Override
    public Store store() {
        return roster.store();
    }

    @Override
    public Optional<CommandTarget.Failure> lastFailure() {
        return target().flatMap(CommandTarget::lastFailure).or(() -> Optional.ofNullable(unplaced));
    }

    @Override
    public void initialize() {
        outbox = new Outbox(publisher);
        parameterNames().logIgnored(getThing().getUID());
        join();
        outbox.flush();
        // openHAB is silent about links that are added until the first status.
        relink();
    }

    @Override
    public void dispose() {
        outbox.close();
        synchronized (joining) {
            leaveBridge();
            detach();
        }
    }

    /** The status is not the bridge's, since a display may close its port in standby. But the bridge may be new. */
    @Override
    public void bridgeStatusChanged(ThingStatusInfo bridgeStatusInfo) {
        join();
    }

    @Override
    public void channelLinked(ChannelUID channelUID) {
        relink();
        super.channelLinked(channelUID);
    }

    @Override
    public void channelUnlinked(ChannelUID channelUID) {
        relink();
    }

    @Override
    public void handleCommand(ChannelUID channelUID, Command command) {
        Channel channel = channels.get(channelUID.getId());
        if (command instanceof RefreshType) {
            if (channel != null) {
                target().ifPresent(added -> added.refresh(channel));
            }
        } else if (channel == null) {
            log.failed(channelUID.getId(), new InvalidValueException("This Thing type has no such channel"));
        } else {
            Outbox current = outbox;
            send(channel, command).whenComplete((result, failure) -> {
                if (failure != null && !current.isClosed()) {
                    log.failed(channel.id(), failure);
                }
            });
        }
    }

    /** For another model, before {@link #initialize}. The Items of the channels that it lacks lose their values. */
    void useChannels(List<Channel> current) {
        channels.values().stream().filter(channel -> !current.contains(channel) && isLinked(channel.id()))
                .forEach(channel -> updateState(channel.id(), UnDefType.UNDEF));
        channels = byId(current);
    }

    @Override
    public Optional<T> target() {
        return Optional.ofNullable(target);
    }

    private static Map<String, Channel> byId(List<Channel> channels) {
        return channels.stream().collect(Collectors.toUnmodifiableMap(Channel::id, channel -> channel));
    }

    private ParameterNames parameterNames() {
        return new ParameterNames(parameters(), getConfig().getProperties());
    }

    private CompletableFuture<?> send(Channel channel, Command command) {
        return target().<CompletableFuture<?>> map(added -> added.command(channel, Values.text(channel, command)))
                .orElseGet(() -> {
                    // Auto-update has given the Item a value that nothing stands behind.
                    publish(outbox, channel, null);
                    unplaced = new CommandTarget.Failure(channel, NO_PLACE);
                    trigger(outbox, Event.COMMAND_FAILED);
                    return CompletableFuture.failedFuture(new DisplayException(NO_PLACE));
                });
    }

    /** Joins the bridge, if it is not joined already. */
    void takePlace() {
        Bridge bridge = getBridge();
        if (bridge != null && bridge.getHandler() instanceof BridgeHandler handler) {
            if (!handler.children().equals(siblings)) {
                leaveBridge();
                siblings = handler.children();
                handler.children().join(this);
            }
        } else if (getThing().getBridgeUID() == null) {
            showUnplaced(outbox, Problem.of(Cause.NO_BRIDGE));
        } else {
            noChain();
        }
    }

    /** Returns whether the chain took it. */
    final boolean attachTo(Chain chain) {
        return attach((configuration, listener) -> addTo(chain, configuration, listener));
    }

    final void detach() {
        target().ifPresent(CommandTarget::close);
        target = null;
        roster.changed();
    }

    final void noChain() {
        showUnplaced(outbox, Problem.of(Cause.BRIDGE_UNUSABLE));
    }

    /** Makes what stands for the Thing, and returns whether its configuration allowed that. */
    final boolean attach(BiFunction<Map<String, ?>, DisplayListener, T> maker) {
        Outbox current = outbox;
        Publisher listener = new Publisher(current);
        try {
            parameterNames().rejectNearMisses();
            target = maker.apply(getConfig().getProperties(), listener);
            listener.showUnknownUnlessKnown();
        } catch (ConfigurationException e) {
            showUnplaced(current, e.problem());
        }
        relink();
        return target().isPresent();
    }

    private void join() {
        synchronized (joining) {
            if (!outbox.isClosed()) {
                takePlace();
            }
        }
    }

    private void leaveBridge() {
        BridgeChildren joined = siblings;
        if (joined != null) {
            joined.leave(this);
        }
        siblings = null;
    }

    private void relink() {
        synchronized (linking) {
            // openHAB does not say whether a rule waits for an event.
            target().ifPresent(added -> added.link(channels.values().stream()
                    .filter(channel -> isLinked(channel.id()) || Event.SOURCES.contains(channel))
                    .collect(Collectors.toSet())));
        }
    }

    private void publish(Outbox current, Channel channel, @Nullable String value) {
        current.post(channel, () -> updateState(channel.id(), Values.state(channel, value)));
    }

    private void trigger(Outbox current, Event event) {
        current.post(Math.floorMod(events.incrementAndGet(), EVENTS_KEPT),
                () -> triggerChannel(Event.CHANNEL, event.value()));
    }

    /** The Items may still hold what the display said before, and nothing else would correct them now. */
    private void showUnplaced(Outbox current, Problem problem) {
        show(current, Statuses.ofChild(Status.offline(problem)));
        Stream.concat(Stream.of(Channels.POWER, Channels.POWER_STATE, Channels.REACHABLE), Channels.HEALTH.stream())
                .filter(channel -> channels.containsKey(channel.id()))
                .forEach(channel -> publish(current, channel, channel.equals(Channels.REACHABLE) ? OnOff.OFF : null));
    }

    private void show(Outbox current, ThingStatusInfo info) {
        current.post(Outbox.STATUS,
                () -> updateStatus(info.getStatus(), info.getStatusDetail(), info.getDescription()));
    }

    private class Publisher implements DisplayListener {

        private final Outbox current;
        private final Map<String, String> properties = new ConcurrentHashMap<>();
        private boolean statusKnown;

        Publisher(Outbox current) {
            this.current = current;
        }

        /** The event loop may have been quicker than the thread that attaches. */
        synchronized void showUnknownUnlessKnown() {
            if (!statusKnown) {
                show(current, Statuses.ofChild(Status.UNKNOWN));
            }
        }

        @Override
        public void stateChanged(Channel channel, @Nullable String value) {
            publish(current, channel, value);
        }

        @Override
        public synchronized void statusChanged(Status status) {
            statusKnown = true;
            show(current, Statuses.ofChild(status));
        }

        @Override
        public void triggered(Event event) {
            trigger(current, event);
        }

        @Override
        public void propertyChanged(String name, String value) {
            properties.put(name, value);
            current.post(this, () -> updateProperties(Map.copyOf(properties)));
        }
    }
}
