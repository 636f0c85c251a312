package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.command.ChannelValue;
import org.openhab.binding.prodisplay.internal.display.command.Command;
import org.openhab.binding.prodisplay.internal.display.command.DimmerLevels;
import org.openhab.binding.prodisplay.internal.display.command.Mailbox;
import org.openhab.binding.prodisplay.internal.display.command.PowerOnSequence;
import org.openhab.binding.prodisplay.internal.display.command.SetCommand;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession.ChainView;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** One display on a chain. Every method may be called on any thread, and none blocks. */
@NonNullByDefault
public final class Display {
    private final Scheduler scheduler;
    private final Consumer<Display> onClose;
    private final String link;
    private final Model model;
    private final Catalogue catalogue;
    private final DisplayOptions options;
    private final DisplayController controller;
    private final DisplayListener listener;
    private final DisplaySession.Neighbours neighbours;
    private final FailureLog failures;
    private final Mailbox mailbox;
    private final DimmerLevels dimmerLevels = new DimmerLevels();
    private final Map<String, String> properties = new ConcurrentHashMap<>();

    private Set<Channel> linked = Set.of();
    private Set<Channel> linkedByGroups = Set.of();
    private volatile Status status = Status.UNKNOWN;
    private volatile boolean closed;

    public Display(ChainView chain, Model model, DisplayOptions options, Supplier<ZonedDateTime> localTime,
            DisplayListener listener, Consumer<Display> onClose) {
        scheduler = chain.scheduler();
        this.onClose = onClose;
        link = chain.transport().name();
        this.model = model;
        catalogue = chain.catalogue();
        this.options = options;
        this.listener = listener;
        neighbours = chain.neighbours();
        failures = new FailureLog(scheduler);
        controller = new DisplayController(chain, model, options, localTime, relay());
        mailbox = new Mailbox(scheduler, controller::receive);
    }

    public int id() {
        return options.displayId();
    }

    /** The name of the bridge's port or host. */
    public String linkName() {
        return link;
    }

    /** The models that a backup given to this display may come from. */
    public Catalogue catalogue() {
        return catalogue;
    }

    public Model model() {
        return model;
    }

    public DisplayOptions options() {
        return options;
    }

    public Status status() {
        return status;
    }

    /** The last value that the display reported, if it has. */
    public Optional<String> state(Channel channel) {
        return Optional.ofNullable(controller.states().value(channel));
    }

    /** Whether the display's last report of it meant nothing. */
    public boolean isUnreadable(Channel channel) {
        return controller.states().isUnreadable(channel);
    }

    public Map<String, String> properties() {
        return Map.copyOf(properties);
    }

    /** The time between two fast polls of the same thing, lately. */
    public Optional<Duration> refreshReached() {
        return controller.refreshReached();
    }

    /** Sets the channels to poll. Power is polled anyway. */
    public void link(Set<Channel> channels) {
        Set<Channel> copy = Set.copyOf(channels);
        scheduler.execute(() -> {
            linked = copy;
            linkForGroups(linkedByGroups);
        });
    }

    /** Publishes the known value again, and reads it afresh if it is linked. */
    public void refresh(Channel channel) {
        mailbox.refresh(channel);
    }

    /** Gives back the MAC address that the display reported in an earlier run, for waking it in this one. */
    public void rememberMacAddress(String address) {
        scheduler.execute(() -> controller.rememberMacAddress(address));
    }

    /**
     * Gives a channel a value. However that ends, the listener is then told the true state.
     *
     * @return the value as the display confirmed it, or empty if a newer command replaced this one. It fails at once
     *         with an {@link InvalidValueException}, or later with a {@link DisplayException}.
     */
    public CompletableFuture<Optional<String>> command(Control control, String text) {
        CompletableFuture<Optional<String>> result;
        try {
            result = mailbox.post(set(ChannelValue.parse(control, text), null));
        } catch (InvalidValueException e) {
            if (!control.setting().isMomentary()) {
                mailbox.republish(control.channel());
            }
            result = CompletableFuture.failedFuture(e);
        }
        return announcingFailure(control.channel(), result, true);
    }

    public Optional<FailedCommand> lastFailure() {
        return failures.last();
    }

    /** Reads a channel from the display, linked or not. Fails as {@link #command} does. */
    public CompletableFuture<String> read(Control control) {
        return control.isReadable() ? mailbox.post(new Command.Get(control, scheduler.now()))
                : CompletableFuture.failedFuture(new InvalidValueException(control.id() + " can only be written"));
    }

    /** Runs an action in its turn among the commands. Cancelling the future withdraws one that has not begun. */
    public <T> CompletableFuture<T> perform(Procedure<T> procedure) {
        return mailbox.post(new Command.Action<>(procedure, scheduler.now()));
    }

    /** Frees the id at once. Open commands fail, and the listener hears nothing more. */
    public void close() {
        closed = true;
        mailbox.close();
        scheduler.execute(controller::close);
        onClose.accept(this);
    }

    /** For the chain, on the scheduler's thread. */
    public void open() {
        controller.open();
    }

    /** For the chain, on the scheduler's thread. */
    public void connectionChanged() {
        controller.connectionChanged();
    }

    /** For a group, whose displays may share one write. */
    public CompletableFuture<Optional<String>> command(ChannelValue value, SetCommand.@Nullable SharedWrite broadcast) {
        return announcingFailure(value.control().channel(), mailbox.post(set(value, broadcast)), false);
    }

    /** For a group that switches its displays on one after the other. */
    public CompletableFuture<Optional<String>> switchOn(PowerOnSequence sequence) {
        CompletableFuture<Optional<String>> result = mailbox
                .post(set(new ChannelValue(model.table().power(), OnOff.ON), null).in(sequence));
        result.whenComplete((value, failure) -> sequence.leave(id()));
        return announcingFailure(Channels.POWER, result, false);
    }

    /** For the chain, on the scheduler's thread. */
    public boolean awaitsOff() {
        return controller.awaitsOff();
    }

    /** For the chain, on the scheduler's thread. */
    public boolean isInStandby() {
        return controller.isInStandby();
    }

    /** For the chain, on the scheduler's thread. */
    public void linkForGroups(Set<Channel> channels) {
        linkedByGroups = channels;
        controller.link(Stream.concat(linked.stream(), channels.stream()).collect(Collectors.toSet()));
    }

    private SetCommand set(ChannelValue value, SetCommand.@Nullable SharedWrite broadcast) {
        return new SetCommand(dimmerLevels.resolve(value, scheduler.now()), scheduler.now(), broadcast);
    }

    /** @param tellGroups false for a group's own command, whose failure it announces once for all displays */
    private <T> CompletableFuture<T> announcingFailure(Channel channel, CompletableFuture<T> result,
            boolean tellGroups) {
        result.whenComplete((value, failure) -> {
            if (failure != null && !closed && !result.isCancelled()) {
                FailedCommand failed = new FailedCommand(channel, DisplayException.reason(failure));
                failures.record(failed, () -> {
                    if (!closed) {
                        listener.triggered(Event.COMMAND_FAILED);
                    }
                    if (tellGroups) {
                        neighbours.commandFailed(id(), channel, failed.reason());
                    }
                });
            }
        });
        return result;
    }

    private DisplayListener relay() {
        return new DisplayListener() {
            @Override
            public void triggered(Event event) {
                if (!closed) {
                    listener.triggered(event);
                    neighbours.triggered(event);
                }
            }

            @Override
            public void stateChanged(Channel channel, @Nullable String value) {
                if (!closed) {
                    listener.stateChanged(channel, value);
                    neighbours.stateChanged(channel);
                }
            }

            @Override
            public void statusChanged(Status changed) {
                status = changed;
                if (!closed) {
                    listener.statusChanged(changed);
                    neighbours.statusChanged();
                }
            }

            @Override
            public void propertyChanged(String name, String value) {
                if (!value.equals(properties.put(name, value)) && !closed) {
                    listener.propertyChanged(name, value);
                }
            }
        };
    }
}
