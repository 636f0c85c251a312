package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** One display on a chain. */
@NonNullByDefault
public final class Display extends CommandTarget {
    private final Chain chain;
    private final DisplayOptions options;
    private final DisplayController controller;
    private final Mailbox mailbox;
    private final DimmerLevels dimmerLevels = new DimmerLevels();
    private final Map<Channel, Integer> commandCounts = new ConcurrentHashMap<>();

    /** Only the scheduler's thread changes it. */
    private final Set<DisplayGroup> groups = new CopyOnWriteArraySet<>();
    private final Map<Channel, CompletableFuture<String>> readsBeforeCommand = new ConcurrentHashMap<>();

    Display(Chain chain, Model model, DisplayOptions options, Supplier<ZonedDateTime> localTime,
            DisplayListener listener) {
        super(chain.scheduler(), listener);
        this.chain = chain;
        this.options = options;
        controller = new DisplayController(this, model, localTime);
        mailbox = new Mailbox(scheduler, controller::receive);
    }

    public int id() {
        return options.displayId();
    }

    public Chain chain() {
        return chain;
    }

    /** With only the variant for the protocol that is spoken. */
    public Model model() {
        return controller.context.configured();
    }

    public DisplayOptions options() {
        return options;
    }

    public ZonedDateTime localTime() {
        return controller.context.localTime.get();
    }

    public Status status() {
        return controller.status();
    }

    /** The last value that the display reported, if it has. */
    public Optional<String> state(Channel channel) {
        return Optional.ofNullable(controller.states.value(channel));
    }

    /** Whether the display's last report of it meant nothing. */
    public boolean isUnreadable(Channel channel) {
        return controller.states.isUnreadable(channel);
    }

    /** Whether it has just been switched on, and may still refuse what it has. */
    public boolean isInWarmUp() {
        return controller.power.isInWarmUp();
    }

    public Map<String, String> properties() {
        return controller.properties.reported();
    }

    /** As the display has reported it in this run, or else in an earlier one. */
    public Optional<String> lastKnown(String property) {
        return controller.properties.lastKnown(property);
    }

    /** Whether the channel is polled, so that its state is kept up to date. */
    public boolean isLinked(Channel channel) {
        return linked.contains(channel) || groups.stream().anyMatch(group -> group.linked.contains(channel));
    }

    /** The time between two fast polls of the same thing, lately. */
    public Optional<Duration> refreshReached() {
        return controller.fastMeter.reached();
    }

    @Override
    public void link(Set<Channel> channels) {
        linked = Set.copyOf(channels);
        scheduler.execute(this::relink);
    }

    @Override
    public void refresh(Channel channel) {
        mailbox.refresh(channel);
    }

    /** Gives back what the display at this address reported in an earlier run, to wake it and to notice another. */
    public void remember(Map<String, String> earlier) {
        controller.properties.remember(earlier);
    }

    /** How many commands have been given to this channel, or to one that is the same value. */
    public int commandCount(Control control) {
        return control.setting().controls().stream().filter(control::overlaps)
                .mapToInt(each -> commandCounts.getOrDefault(each.channel(), 0)).sum();
    }

    /**
     * Posts a {@link WriteTask} or a {@link PowerTask}.
     *
     * @return the value as the display confirmed it, or empty if a newer command replaced this one
     */
    @Override
    public CompletableFuture<Optional<String>> command(Channel channel, String text) {
        CompletableFuture<Optional<String>> result;
        try {
            // The protocol in use may lack a channel of the Thing. The lookup by id then throws, and says so.
            Control control = model().control(channel).orElseGet(() -> model().control(channel.id()));
            result = post(ChannelValue.parse(control, text), null, null);
        } catch (InvalidValueException e) {
            if (!channel.has(Channel.Trait.MOMENTARY)) {
                mailbox.republish(channel);
            }
            result = CompletableFuture.failedFuture(e);
        }
        return announcingFailure(channel, result, groups);
    }

    /** Reads a channel from the display, linked or not. Fails as {@link #command} does. */
    public CompletableFuture<String> read(Control control) {
        return read(control, ReadTask.Effort.UNTIL_SURE);
    }

    /** Reads the power now. Unlike {@link #read(Control)}, it takes a standby that is only presumed. */
    public CompletableFuture<PowerPhase> readPhase() {
        return read(model().control(Channels.POWER_STATE.id())).thenApply(PowerPhase::valueOf)
                .exceptionally(failure -> {
                    if (status().isOnline() && state(Channels.POWER).filter(OnOff.OFF::equals).isPresent()) {
                        return PowerPhase.OFF;
                    }
                    throw new DisplayException(DisplayException.reason(failure));
                });
    }

    /** Asks once, for a caller that reads many channels and looks at the power itself. */
    public CompletableFuture<String> readOnce(Control control) {
        return read(control, ReadTask.Effort.ONCE);
    }

    /**
     * For a display in standby, which does not tell its settings: reads the channel once the display is on, ahead of
     * the next command that could change it.
     */
    public CompletableFuture<String> readBeforeNextCommand(Control control) {
        return Objects.requireNonNull(
                readsBeforeCommand.computeIfAbsent(control.channel(), key -> new CompletableFuture<>()));
    }

    /** Reads a property now, in standby too. Fails as {@link #command} does. */
    public CompletableFuture<String> read(Property property) {
        return mailbox.post(new PropertyTask(controller, property));
    }

    /** Runs an action in its turn among the commands. Cancelling the future withdraws one that has not begun. */
    public <T> CompletableFuture<T> perform(Procedure<T> procedure) {
        return mailbox.post(new ActionTask<>(controller, procedure));
    }

    /** Frees the id at once. Open commands fail. */
    @Override
    public void close() {
        super.close();
        mailbox.close();
        scheduler.execute(controller::close);
        chain.remove(this);
    }

    /** For a group, whose displays may share one frame or switch on in turn. It announces a failure once for all. */
    CompletableFuture<Optional<String>> command(ChannelValue value, @Nullable Broadcast broadcast,
            @Nullable PowerOnSequence sequence) {
        return announcingFailure(value.control().channel(), post(value, broadcast, sequence), List.of());
    }

    /** Only for use on the scheduler's thread. */
    DisplayController controller() {
        return controller;
    }

    void join(DisplayGroup group) {
        groups.add(group);
        relink();
    }

    void leave(DisplayGroup group) {
        groups.remove(group);
        relink();
    }

    /** Polls what is linked here or on a group. On the scheduler's thread. */
    void relink() {
        controller.link(Stream.concat(linked.stream(), groups.stream().flatMap(group -> group.linked.stream()))
                .collect(Collectors.toSet()));
    }

    void publish(Channel channel, @Nullable String value) {
        listener.stateChanged(channel, value);
        groups.forEach(group -> group.stateChanged(channel));
    }

    void publish(Status status) {
        listener.statusChanged(status);
        chain.membersChanged();
        groups.forEach(DisplayGroup::reviewAll);
    }

    void trigger(Event event) {
        listener.triggered(event);
        groups.forEach(group -> group.listener.triggered(event));
    }

    private CompletableFuture<String> read(Control control, ReadTask.Effort effort) {
        if (!control.isReadable()) {
            return CompletableFuture.failedFuture(new InvalidValueException(control.id() + " can only be written"));
        }
        return mailbox.post(control.is(Channels.POWER) || Table.isDerived(control)
                ? new PowerReadTask(controller, control.channel())
                : new ReadTask(controller, control, effort));
    }

    private CompletableFuture<Optional<String>> post(ChannelValue given, @Nullable Broadcast broadcast,
            @Nullable PowerOnSequence sequence) {
        if (given.isPowerOn() || !given.isPower()) {
            readsBeforeCommand.keySet().forEach(this::postWaitingRead);
        }
        commandCounts.merge(given.control().channel(), 1, Integer::sum);
        ChannelValue value = dimmerLevels.resolve(given, chain.now());
        return mailbox.post(value.isPower() ? new PowerTask(controller, value, broadcast, sequence)
                : new WriteTask(controller, value, broadcast));
    }

    private void postWaitingRead(Channel channel) {
        CompletableFuture<String> result = readsBeforeCommand.remove(channel);
        if (result != null) {
            read(model().control(channel.id()), ReadTask.Effort.ONCE_ON).handle((value,
                    failure) -> failure == null ? result.complete(value) : result.completeExceptionally(failure));
        }
    }

    private <T> CompletableFuture<T> announcingFailure(Channel channel, CompletableFuture<T> result,
            Collection<DisplayGroup> toTell) {
        result.whenComplete((value, failure) -> {
            if (failure != null && !mailbox.isClosed() && !result.isCancelled()) {
                announce(new Failure(channel, DisplayException.reason(failure)), toTell);
            }
        });
        return result;
    }
}
