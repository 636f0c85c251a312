package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.CombinedStatus;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Polls the settings that have a linked channel: input, volume and mute often, the others seldom. */
@NonNullByDefault
final class Poller implements Job {
    private static final Set<Channel> FAST = Set.of(Channels.INPUT, Channels.INPUT_ID, Channels.VOLUME, Channels.MUTE);
    /** What is worth one read after a start in standby. Other values, such as mute and faults, may be false there. */
    private static final Set<Channel> TRUE_IN_STANDBY = Set.of(Channels.INPUT, Channels.OPERATING_HOURS);
    private static final Duration HEAD_START = Duration.ofSeconds(30);
    /** Gives the display time to load what goes with a new input or picture mode. */
    private static final Duration AFTER_A_CHANGE = Duration.ofMillis(500);

    /** One polled setting. */
    private static final class Poll {
        final Setting setting;
        final Priority priority;
        final Duration interval;
        final PollSchedule schedule;
        /** Of the polls that are due, the basic channels go first, then health, unless others have waited long. */
        final Duration headStart;
        boolean wantsReadInStandby;
        RefreshMeter.@Nullable Mark lastRead;
        /** A display whose reports come too late has not stopped giving them. */
        boolean reportedLate;

        Poll(Setting setting, boolean fast, Instant due, DisplayOptions options) {
            this.setting = setting;
            priority = fast ? Priority.FAST_POLL : Priority.SLOW_POLL;
            interval = priority == Priority.FAST_POLL ? options.refreshInterval() : options.settingsInterval();
            schedule = new PollSchedule(due, interval);
            headStart = HEAD_START.multipliedBy(hasAny(Channels.BASIC) ? 2 : hasAny(Channels.HEALTH) ? 1 : 0);
            wantsReadInStandby = hasAny(TRUE_IN_STANDBY);
        }

        private boolean hasAny(Collection<Channel> channels) {
            return setting.controls().stream().map(Control::channel).anyMatch(channels::contains);
        }
    }

    private final DisplayContext context;
    private final PowerController power;
    private final ModelCheck check;
    private final StateCache states;
    private final SettingReader reader;
    private final RefreshMeter fastMeter;
    private final RefreshMeter slowMeter;
    private final Map<Setting, Poll> polls = new LinkedHashMap<>();

    Poller(DisplayContext context, PowerController power, ModelCheck check, StateCache states, RefreshMeter fastMeter) {
        this.context = context;
        this.power = power;
        this.check = check;
        this.states = states;
        this.fastMeter = fastMeter;
        slowMeter = context.chain.meter(Parameter.SETTINGS_INTERVAL, context.options.settingsInterval());
        reader = new SettingReader(context, power, states, this::reportChanged);
    }

    /** Takes the settings that a power report holds, which then need no poll. */
    void takeFromPowerReport(Bytes powerReport) {
        Map<Setting, Bytes> reports = check.isReady()
                ? context.model().capability(CombinedStatus.class)
                        .map(status -> status.split(context.model(), powerReport)).orElseGet(Map::of)
                : Map.of();
        reports.forEach(reader::accept);
        for (Poll poll : polls.values()) {
            if (reports.containsKey(poll.setting)) {
                poll.schedule.suspend();
                poll.wantsReadInStandby = false;
            } else if (Instants.NEVER.equals(poll.schedule.due())) {
                poll.schedule.readBy(context.now());
            }
        }
    }

    /** Tasks read through it too, so that the polls follow up a change that they find. */
    SettingReader reader() {
        return reader;
    }

    void link(Set<Channel> channels) {
        Map<Setting, Boolean> wanted = new LinkedHashMap<>();
        context.model().controls().stream().filter(
                control -> control.isReadable() && !control.is(Channels.POWER) && channels.contains(control.channel()))
                .forEach(control -> wanted.merge(control.setting(), FAST.contains(control.channel()),
                        Boolean::logicalOr));
        polls.values().removeIf(
                poll -> !Boolean.valueOf(poll.priority == Priority.FAST_POLL).equals(wanted.get(poll.setting)));
        wanted.forEach(
                (setting, fast) -> polls.putIfAbsent(setting, new Poll(setting, fast, context.now(), context.options)));
    }

    void reread(Setting setting, Duration delay) {
        Poll poll = polls.get(setting);
        if (poll != null) {
            poll.schedule.startOver(context.now().plus(delay));
        }
    }

    /** Brings the next read forward, unless the last one failed. */
    void readBy(Setting setting, Instant moment) {
        Poll poll = polls.get(setting);
        if (poll != null && poll.lastRead != null) {
            poll.schedule.readBy(moment);
        }
    }

    /** Reads every linked setting again, also those that were refused. */
    void rereadAll(Duration delay) {
        for (Poll poll : polls.values()) {
            poll.lastRead = null;
            reread(poll.setting, delay);
        }
    }

    /** Follows up a change, whether a command or the remote made it. */
    void changed(Setting setting) {
        polls.values().stream().filter(poll -> !poll.setting.equals(setting))
                .filter(poll -> setting.movesOthers() || setting.isMomentary() && poll.priority == Priority.FAST_POLL)
                .forEach(poll -> reread(poll.setting, AFTER_A_CHANGE));
    }

    /** A notification is believed. Any other report that nobody asked for is only a reason to ask. */
    void onUnasked(Reply reply) {
        for (Poll poll : List.copyOf(polls.values())) {
            Outcome report = reply.protocol().match(Objects.requireNonNull(poll.setting.read()), reply);
            if (report == null || !report.isReport()) {
                continue;
            }
            if (reply.kind() != Reply.Kind.NOTIFICATION) {
                askAgain(poll, report.data());
            } else if (check.isReady()) {
                reader.accept(poll.setting, report.data());
            }
        }
    }

    private void askAgain(Poll poll, Bytes strayReport) {
        poll.reportedLate = true;
        RefreshMeter.Mark lastRead = poll.lastRead;
        if (!poll.schedule.isResting() && !strayReport.equals(states.report(poll.setting))) {
            // Not at once after a read, or a display that answers twice would be asked without end.
            poll.schedule.readBy(lastRead == null ? context.now().plus(AFTER_A_CHANGE)
                    : Instants.max(context.now(), lastRead.at().plus(AFTER_A_CHANGE.multipliedBy(2))));
        }
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        Poll next = next(priority, Instants.LONG_AGO);
        return next == null ? Instants.NEVER : next.schedule.due();
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        Poll poll = Objects.requireNonNull(next(priority, context.now()));

        RefreshMeter.Mark now = RefreshMeter.Mark.of(context.line());
        RefreshMeter.Mark before = poll.lastRead;
        // A waking display is slow by itself, which says nothing about the line.
        if (before != null && !now.at().isBefore(before.at().plus(poll.interval)) && !power.isInWarmUp()) {
            (priority == Priority.FAST_POLL ? fastMeter : slowMeter).record(before, now);
        }
        poll.wantsReadInStandby = false;
        return reader.read(poll.setting).whenComplete((outcome, failure) -> {
            if (failure != null) {
                // So that the other polls still get their turns.
                poll.schedule.failed(Outcome.REFUSED, context.now(), power);
            }
        }).thenCompose(outcome -> {
            poll.lastRead = outcome.isReport() ? now : null;
            if (outcome.isReport()) {
                poll.schedule.succeeded(now.at());
                poll.reportedLate = false;
                return Job.done();
            }
            poll.schedule.failed(outcome, context.now(), power);
            boolean passing = outcome.kind() == Outcome.Kind.BUSY || outcome.isMiss() && poll.reportedLate;
            return poll.schedule.isResting() && !passing ? dropValues(poll.setting) : Job.done();
        });
    }

    /** The display has stopped giving them, if it is on and has settled. In standby the last values stay. */
    private CompletableFuture<@Nullable Void> dropValues(Setting setting) {
        if (states.report(setting) == null || power.isInWarmUp() || context.isSwitchingInput()) {
            return Job.done();
        }
        return power.read().thenAccept(read -> {
            if (power.saysOn(read) && power.state() == PowerState.ON) {
                setting.controls().forEach(states::forget);
            }
        });
    }

    private void reportChanged(Setting setting) {
        if (setting.controls().get(0).is(Channels.INPUT) && !context.isSwitchingInput()) {
            context.noteInputSwitch();
        }
        changed(setting);
    }

    private boolean mayRead(Poll poll) {
        return check.isReady()
                || check.isListeningInStandby() && (poll.setting.worksInStandby() || poll.wantsReadInStandby);
    }

    /** The poll that is due first, or of those that are due by that moment, the most urgent. */
    private @Nullable Poll next(Priority priority, Instant dueBy) {
        if (priority.compareTo(Priority.FAST_POLL) < 0) {
            return null;
        }
        Poll next = null;
        for (Poll poll : polls.values()) {
            if (poll.priority == priority && (next == null || precedes(poll, next, dueBy)) && mayRead(poll)) {
                next = poll;
            }
        }
        return next;
    }

    private static boolean precedes(Poll poll, Poll other, Instant dueBy) {
        Instant due = poll.schedule.due();
        Instant otherDue = other.schedule.due();
        boolean bothDue = !due.isAfter(dueBy) && !otherDue.isAfter(dueBy);
        return bothDue ? due.minus(poll.headStart).isBefore(otherDue.minus(other.headStart)) : due.isBefore(otherDue);
    }
}
