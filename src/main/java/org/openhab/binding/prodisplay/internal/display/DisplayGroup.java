package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Every display of a chain as one. Every public method may be called on any thread, and none blocks. */
@NonNullByDefault
public final class DisplayGroup {
    /** These change other settings, which show only as each display is polled again. */
    private static final Set<Channel> SLOW_TO_SPREAD = Set.of(Channels.INPUT, Channels.PICTURE_MODE);
    private static final Duration CATCHING_UP = Duration.ofSeconds(1);
    private static final Duration CATCHING_UP_PER_DISPLAY = Duration.ofMillis(200);

    private final Chain chain;
    private final Alarm caughtUp;
    private Instant catchingUpUntil = Instants.LONG_AGO;
    private final boolean mayBroadcast;
    private final Duration powerOnInterval;
    private final FailureLog failures;
    private final DisplayListener listener;
    private final Map<Channel, Optional<String>> published = new TreeMap<>();
    private final Map<Channel, AtomicInteger> openCommands = new ConcurrentHashMap<>();

    private final Set<Channel> toRepublish = ConcurrentHashMap.newKeySet();

    private volatile Set<Channel> linked = Set.of();
    private volatile boolean closed;
    private Status status = Status.UNKNOWN;

    DisplayGroup(Chain chain, boolean mayBroadcast, Duration powerOnInterval, DisplayListener listener) {
        this.powerOnInterval = powerOnInterval;
        failures = new FailureLog(chain.scheduler());
        caughtUp = new Alarm(chain.scheduler(), this::publishAll);
        this.chain = chain;
        this.mayBroadcast = mayBroadcast;
        this.listener = listener;
    }

    /** By rising id. */
    public List<Display> members() {
        return chain.displays();
    }

    /** Has every display poll these channels too. */
    public void link(Set<Channel> channels) {
        linked = Set.copyOf(channels);
        chain.relink();
    }

    public void refresh(Channel channel) {
        members().forEach(display -> display.refresh(channel));
        republish(channel);
    }

    /**
     * Gives the value to every display that has it. The future ends when all have confirmed it. It fails with an
     * {@link InvalidValueException} if none has it, and with a {@link DisplayException} naming those that failed.
     */
    public CompletableFuture<?> command(Channel channel, String text) {
        List<Display> members = members();
        Map<Display, ChannelValue> commands;
        try {
            commands = commandsFor(members, channel, text);
        } catch (InvalidValueException e) {
            republish(channel);
            noteFailure(channel, DisplayException.reason(e));
            return CompletableFuture.failedFuture(e);
        }
        List<AtomicInteger> open = affectedBy(commands.values())
                .map(each -> Objects.requireNonNull(openCommands.computeIfAbsent(each, key -> new AtomicInteger())))
                .toList();
        open.forEach(AtomicInteger::incrementAndGet);
        Map<Display, CompletableFuture<?>> results = new LinkedHashMap<>();
        if (!powerOnInterval.isZero() && commands.values().iterator().next().isPowerOn()) {
            PowerOnSequence sequence = new PowerOnSequence(powerOnInterval,
                    commands.keySet().stream().map(Display::id).toList());
            commands.forEach((display, command) -> results.put(display, display.command(command, null, sequence)));
        } else {
            Broadcast broadcast = commands.size() == members.size() ? broadcastFor(commands) : null;
            commands.forEach((display, command) -> results.put(display, display.command(command, broadcast, null)));
        }
        return allOf(results).whenComplete((result, failure) -> {
            open.forEach(AtomicInteger::decrementAndGet);
            republish(channel);
            if (SLOW_TO_SPREAD.contains(channel) && !closed) {
                chain.scheduler().execute(this::catchUp);
            } else if (open.size() > 1) {
                chain.scheduler().execute(this::publishAll);
            }
            if (failure != null) {
                noteFailure(channel, DisplayException.reason(failure));
            }
        });
    }

    /** Of a command to the group, or to one of its displays. */
    public Optional<FailedCommand> lastFailure() {
        return failures.last();
    }

    void noteFailure(Channel channel, String reason) {
        failures.record(new FailedCommand(channel, reason), () -> trigger(Event.COMMAND_FAILED));
    }

    void trigger(Event event) {
        if (!closed) {
            listener.triggered(event);
        }
    }

    /** A command moves every channel of its setting, as mute moves the volume of some models. */
    private static Stream<Channel> affectedBy(Collection<ChannelValue> commands) {
        return commands.stream().map(command -> command.control().setting()).distinct()
                .flatMap(setting -> setting.controls().stream().map(Control::channel)).distinct();
    }

    public void close() {
        closed = true;
        chain.scheduler().execute(caughtUp::cancel);
        chain.remove(this);
    }

    /** Ends when all have ended, and fails with a message that names each display that failed. */
    static CompletableFuture<?> allOf(Map<Display, CompletableFuture<?>> results) {
        List<CompletableFuture<String>> complaints = new ArrayList<>();
        results.forEach((display, result) -> complaints.add(result.handle((value, failure) -> failure == null ? ""
                : "display %d: %s".formatted(display.id(), DisplayException.reason(failure)))));
        return CompletableFuture.allOf(complaints.toArray(CompletableFuture<?>[]::new)).thenRun(() -> {
            String all = complaints.stream().map(CompletableFuture::join).filter(each -> !each.isEmpty())
                    .collect(Collectors.joining("; "));
            if (!all.isEmpty()) {
                throw new DisplayException(all);
            }
        });
    }

    Set<Channel> linked() {
        return linked;
    }

    void review() {
        List<Status> statuses = members().stream().map(Display::status).toList();
        Status current = statuses.stream().anyMatch(Status::isOnline) ? Status.ONLINE
                : statuses.contains(Status.UNKNOWN) ? status
                        : chain.status().isOffline() ? chain.status()
                                : Status.offline(Problem.of(Cause.NO_DISPLAY_ONLINE));
        if (!current.equals(status) && !closed) {
            status = current;
            listener.statusChanged(current);
        }
        publishAll();
    }

    private void publishAll() {
        Channels.BASIC.forEach(this::publish);
    }

    void publish(Channel channel) {
        // While a command spreads, the displays differ, and that is not worth showing.
        if (closed || !Channels.BASIC.contains(channel) || isOpen(channel)) {
            return;
        }
        if (!toRepublish.contains(channel) && isCatchingUp(channel)) {
            return;
        }
        Set<String> values = members().stream().filter(display -> !display.status().isOffline())
                .flatMap(display -> display.state(channel).stream()).collect(Collectors.toSet());
        Optional<String> common = channel.equals(Channels.POWER) && values.contains(OnOff.ON) ? Optional.of(OnOff.ON)
                : values.size() == 1 ? values.stream().findFirst() : Optional.empty();
        boolean asked = toRepublish.remove(channel);
        if (asked || !values.isEmpty() && !common.equals(published.get(channel))) {
            published.put(channel, common);
            listener.stateChanged(channel, common.orElse(null));
        }
    }

    /** After a new input or picture mode, each display's values are read again, one after the other. */
    private boolean isCatchingUp(Channel channel) {
        return !channel.equals(Channels.POWER) && (chain.scheduler().now().isBefore(catchingUpUntil)
                || SLOW_TO_SPREAD.stream().anyMatch(this::isOpen));
    }

    private boolean isOpen(Channel channel) {
        AtomicInteger open = openCommands.get(channel);
        return open != null && open.get() > 0;
    }

    private void catchUp() {
        catchingUpUntil = chain.scheduler().now().plus(CATCHING_UP)
                .plus(CATCHING_UP_PER_DISPLAY.multipliedBy(members().size()));
        caughtUp.setFor(catchingUpUntil);
    }

    private void republish(Channel channel) {
        if (toRepublish.add(channel) || isIdle(channel)) {
            chain.scheduler().execute(() -> publish(channel));
        }
    }

    private boolean isIdle(Channel channel) {
        AtomicInteger open = openCommands.get(channel);
        return open != null && open.get() == 0;
    }

    private static Map<Display, ChannelValue> commandsFor(List<Display> members, Channel channel, String text) {
        Map<Display, ChannelValue> commands = new LinkedHashMap<>();
        InvalidValueException refusal = new InvalidValueException("No display on this bridge has " + channel.id());
        for (Display display : members) {
            try {
                display.model().control(channel)
                        .ifPresent(control -> commands.put(display, ChannelValue.parse(control, text)));
            } catch (InvalidValueException e) {
                refusal = e;
            }
        }
        if (commands.isEmpty()) {
            throw refusal;
        }
        return commands;
    }

    private @Nullable Broadcast broadcastFor(Map<Display, ChannelValue> commands) {
        Set<Model> models = commands.keySet().stream().map(Display::model).collect(Collectors.toSet());
        Model model = models.iterator().next();
        ChannelValue command = commands.values().iterator().next();
        boolean possible = mayBroadcast && models.size() == 1 && model.has(Model.Trait.BROADCAST)
                && !command.needsReport(model);
        return possible ? new Broadcast(chain.scheduler(), commands.size(), command.isPowerOn()) : null;
    }
}
