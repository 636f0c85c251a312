package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** Displays of any models on any chains, as one. They share the group's scheduler. */
@NonNullByDefault
public final class DisplayGroup extends CommandTarget {
    /** These change other settings, which show only as each display is polled again. */
    private static final Set<Channel> SLOW_TO_SPREAD = Set.of(Channels.INPUT, Channels.PICTURE_MODE);
    private static final Duration CATCHING_UP = Duration.ofSeconds(1);
    private static final Duration CATCHING_UP_PER_DISPLAY = Duration.ofMillis(200);
    /** A review looks at every member, so one for each member's news would take quadratic time. */
    private static final Duration BETWEEN_REVIEWS = Duration.ofMillis(100);
    /** openHAB starts Things in any order, so a new group gives its members this long to appear. */
    private static final Duration START_OF_MEMBERS = Duration.ofSeconds(10);

    /** Where a group gets its members from. It calls {@link DisplayGroup#membersChanged} when they change. */
    public interface Source {
        /** In the order of a wall and of switching on. */
        List<Member> members();

        default Status statusWithNoneOnline() {
            return Status.offline(Problem.of(Cause.NO_MEMBER_ONLINE));
        }

        default void closed(DisplayGroup group) {
        }
    }

    private final Source source;
    private final boolean mayBroadcast;
    private final Duration powerOnInterval;
    private final Map<Channel, AtomicInteger> openCommands = new ConcurrentHashMap<>();
    private final Set<Channel> toRepublish = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean membersAreStale = new AtomicBoolean();
    private volatile boolean closed;

    // Only the scheduler's thread uses these.
    private final Alarm nextReview;
    private final Alarm caughtUp;
    private final Alarm membersDue;
    private final Instant membersDueAt;
    private final Map<Channel, Optional<String>> published = new TreeMap<>();
    private final Set<Channel> changed = new TreeSet<>();
    private List<Member> followed = List.of();
    private Map<Display, String> names = Map.of();
    private Instant reviewedAt = Instants.LONG_AGO;
    private Instant catchingUpUntil = Instants.LONG_AGO;
    private boolean reviewDue;
    private Status status = Status.UNKNOWN;

    /** It begins to follow its members with the first {@link #membersChanged}. */
    public DisplayGroup(Scheduler scheduler, Source source, boolean mayBroadcast, Duration powerOnInterval,
            DisplayListener listener) {
        super(scheduler, listener);
        this.source = source;
        this.mayBroadcast = mayBroadcast;
        this.powerOnInterval = powerOnInterval;
        nextReview = new Alarm(scheduler, this::review);
        caughtUp = new Alarm(scheduler, this::reviewAll);
        membersDue = new Alarm(scheduler, this::reviewAll);
        membersDueAt = scheduler.now().plus(START_OF_MEMBERS);
    }

    public List<Member> members() {
        return source.members();
    }

    public Duration powerOnInterval() {
        return powerOnInterval;
    }

    public void membersChanged() {
        if (!membersAreStale.getAndSet(true)) {
            scheduler.execute(this::reviewAll);
        }
    }

    /** Has every display poll these channels too. */
    @Override
    public void link(Set<Channel> channels) {
        linked = Stream
                .concat(channels.stream(),
                        Stream.of(Channels.FAULT).filter(fault -> channels.contains(Channels.PROBLEMS)))
                .collect(Collectors.toUnmodifiableSet());
        scheduler.execute(() -> {
            names.keySet().forEach(Display::relink);
            reviewAll();
        });
    }

    @Override
    public void refresh(Channel channel) {
        if (Channels.BASIC.contains(channel)) {
            displays(members()).forEach(display -> display.refresh(channel));
        }
        republish(channel);
    }

    /**
     * Gives the value to every display that has it. The future ends when all have confirmed it. It fails with an
     * {@link InvalidValueException} if none has it, and with a {@link DisplayException} naming those that failed.
     */
    @Override
    public CompletableFuture<?> command(Channel channel, String text) {
        List<Member> members = members();
        Map<Display, ChannelValue> commands;
        try {
            commands = commandsFor(displays(members), channel, text);
        } catch (InvalidValueException e) {
            republish(channel);
            announce(new Failure(channel, DisplayException.reason(e)), List.of());
            return CompletableFuture.failedFuture(e);
        }
        List<AtomicInteger> open = affectedBy(commands.values())
                .map(each -> Objects.requireNonNull(openCommands.computeIfAbsent(each, key -> new AtomicInteger())))
                .toList();
        open.forEach(AtomicInteger::incrementAndGet);
        return allOf(members, give(commands)).whenComplete((result, failure) -> {
            open.forEach(AtomicInteger::decrementAndGet);
            toRepublish.add(channel);
            scheduler.execute(() -> {
                if (SLOW_TO_SPREAD.contains(channel) && !closed) {
                    catchUp();
                }
                reviewAll();
            });
            if (failure != null) {
                announce(new Failure(channel, DisplayException.reason(failure)), List.of());
            }
        });
    }

    /** Switches only these on, as far apart as a command to the group would, and gives each one's outcome. */
    public Map<Display, CompletableFuture<?>> switchOn(List<Display> displays) {
        return displays.isEmpty() ? Map.of() : give(commandsFor(displays, Channels.POWER, OnOff.ON));
    }

    @Override
    public void close() {
        super.close();
        closed = true;
        source.closed(this);
        scheduler.execute(() -> {
            Stream.of(nextReview, caughtUp, membersDue).forEach(Alarm::cancel);
            follow(List.of());
        });
    }

    /** Ends when all have ended, and fails with a message that names each display that failed. */
    static CompletableFuture<?> allOf(List<Member> members, Map<Display, CompletableFuture<?>> results) {
        List<CompletableFuture<String>> complaints = members.stream()
                .flatMap(member -> member.display()
                        .<CompletableFuture<?>> flatMap(display -> Optional.ofNullable(results.get(display))).stream()
                        .map(result -> result.handle((value, failure) -> failure == null ? ""
                                : member.name() + ": " + DisplayException.reason(failure))))
                .toList();
        return CompletableFuture.allOf(complaints.toArray(CompletableFuture<?>[]::new)).thenRun(() -> {
            List<String> all = complaints.stream().map(CompletableFuture::join).filter(each -> !each.isEmpty())
                    .toList();
            if (!all.isEmpty()) {
                throw new DisplayException(GroupState.firstOf(all));
            }
        });
    }

    void memberFailed(CommandTarget member, Failure failure) {
        announce(new Failure(failure.channel(), names.get(member) + ": " + failure.reason()), List.of());
    }

    void stateChanged(Channel ofMember) {
        Channel channel = ofMember.equals(Channels.FAULT) ? Channels.PROBLEMS : ofMember;
        if (Channels.OF_GROUP.contains(channel) && !isOpen(channel)) {
            changed.add(channel);
            reviewSoon();
        }
    }

    void reviewAll() {
        changed.addAll(Channels.OF_GROUP);
        reviewSoon();
    }

    private void reviewSoon() {
        if (!reviewDue && !closed) {
            reviewDue = true;
            nextReview.setFor(Instants.max(scheduler.now(), reviewedAt.plus(BETWEEN_REVIEWS)));
        }
    }

    private void review() {
        reviewDue = false;
        reviewedAt = scheduler.now();
        if (closed) {
            return;
        }
        if (membersAreStale.getAndSet(false)) {
            follow(members());
        }
        Status current = GroupState.status(followed, source.statusWithNoneOnline()).orElseGet(() -> status);
        boolean mayYetStart = current.isCausedBy(Cause.NO_SUCH_MEMBERS)
                || current.isCausedBy(Cause.NO_MEMBER_ONLINE) && followed.isEmpty();
        if (mayYetStart && reviewedAt.isBefore(membersDueAt)) {
            membersDue.setFor(membersDueAt);
        } else if (!current.equals(status)) {
            status = current;
            listener.statusChanged(current);
        }
        List<Channel> channels = List.copyOf(changed);
        changed.clear();
        channels.forEach(this::publish);
    }

    private void follow(List<Member> members) {
        Map<Display, String> before = names;
        Map<Display, String> now = new HashMap<>();
        members.forEach(member -> member.display().ifPresent(display -> now.put(display, member.name())));
        followed = members;
        names = now;
        before.keySet().stream().filter(display -> !now.containsKey(display)).forEach(display -> display.leave(this));
        now.keySet().stream().filter(display -> !before.containsKey(display)).forEach(display -> display.join(this));
    }

    private void publish(Channel channel) {
        // While a command spreads, the displays differ, and that is not worth showing.
        boolean unsettled = Channels.BASIC.contains(channel)
                && (isOpen(channel) || !toRepublish.contains(channel) && isCatchingUp(channel));
        if (unsettled || !Channels.BASIC.contains(channel) && !linked.contains(channel)) {
            return;
        }
        Set<String> values = GroupState.values(followed, channel);
        Optional<String> common = values.size() == 1 ? values.stream().findFirst() : Optional.empty();
        if (toRepublish.remove(channel) || !values.isEmpty() && !common.equals(published.get(channel))) {
            published.put(channel, common);
            listener.stateChanged(channel, common.orElse(null));
        }
    }

    /** After a new input or picture mode, each display's values are read again, one after the other. */
    private boolean isCatchingUp(Channel channel) {
        return !channel.equals(Channels.POWER)
                && (scheduler.now().isBefore(catchingUpUntil) || SLOW_TO_SPREAD.stream().anyMatch(this::isOpen));
    }

    private boolean isOpen(Channel channel) {
        AtomicInteger open = openCommands.get(channel);
        return open != null && open.get() > 0;
    }

    /** Chains work side by side, so the longest decides. */
    private void catchUp() {
        int longest = byChain(names.keySet()).values().stream().mapToInt(List::size).max().orElse(0);
        catchingUpUntil = scheduler.now().plus(CATCHING_UP).plus(CATCHING_UP_PER_DISPLAY.multipliedBy(longest));
        caughtUp.setFor(catchingUpUntil);
    }

    private void republish(Channel channel) {
        if (Channels.OF_GROUP.contains(channel) && toRepublish.add(channel)) {
            scheduler.execute(() -> stateChanged(channel));
        }
    }

    private Map<Display, CompletableFuture<?>> give(Map<Display, ChannelValue> commands) {
        boolean inTurn = !powerOnInterval.isZero() && commands.values().iterator().next().isPowerOn();
        PowerOnSequence sequence = inTurn ? new PowerOnSequence(powerOnInterval, commands.size()) : null;
        Map<Chain, Broadcast> broadcasts = mayBroadcast && !inTurn ? broadcastsFor(commands) : Map.of();
        Map<Display, CompletableFuture<?>> results = new HashMap<>();
        commands.forEach((display, command) -> results.put(display,
                display.command(command, broadcasts.get(display.chain()), sequence)));
        return results;
    }

    /** A broadcast reaches the whole chain, so there is one only where the command is meant for all of it. */
    private Map<Chain, Broadcast> broadcastsFor(Map<Display, ChannelValue> commands) {
        Map<Chain, Broadcast> broadcasts = new HashMap<>();
        byChain(commands.keySet()).forEach((chain, displays) -> {
            Model model = displays.get(0).model();
            ChannelValue command = Objects.requireNonNull(commands.get(displays.get(0)));
            if (displays.size() == chain.displays().size() && model.has(Model.Trait.BROADCAST)
                    && displays.stream().map(Display::model).allMatch(model::equals) && !command.needsReport(model)) {
                broadcasts.put(chain, new Broadcast(scheduler, displays.size(), command.isPowerOn()));
            }
        });
        return broadcasts;
    }

    private static Map<Display, ChannelValue> commandsFor(List<Display> displays, Channel channel, String text) {
        Map<Display, ChannelValue> commands = new LinkedHashMap<>();
        InvalidValueException refusal = new InvalidValueException("None of the displays can set " + channel.id());
        for (Display display : displays) {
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

    /** A command moves every channel of its setting, as mute moves the volume of some models. */
    private static Stream<Channel> affectedBy(Collection<ChannelValue> commands) {
        return commands.stream().flatMap(command -> command.control().setting().controls().stream())
                .map(Control::channel).distinct();
    }

    private static List<Display> displays(List<Member> members) {
        return members.stream().flatMap(member -> member.display().stream()).toList();
    }

    private static Map<Chain, List<Display>> byChain(Collection<Display> displays) {
        return displays.stream().collect(Collectors.groupingBy(Display::chain));
    }
}
