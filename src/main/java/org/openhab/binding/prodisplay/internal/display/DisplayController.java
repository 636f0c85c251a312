package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Table;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Puts the parts of one display together, and lets each react to what the others find. On the scheduler's thread. */
@NonNullByDefault
final class DisplayController extends JobRunner {
    /** A reset takes a display a moment. */
    private static final Duration READ_AFTER_ACTION = Duration.ofSeconds(1);

    final DisplayContext context;
    final PowerController power;
    final ModelCheck check;
    final StateCache states;
    final Poller poller;
    final CommandScheduler commands;
    final PropertyReader properties;
    final Presence presence;
    final RefreshMeter fastMeter;

    private final Display display;
    private final EventDetector events;
    private final Optional<ClockSync> clockSync;
    private final List<Job> jobs;
    private final Alarm nextReview;

    private Set<Channel> linked = Set.of();
    private volatile Status status = Status.UNKNOWN;
    private Table lastTable;
    private boolean wasOn;
    private boolean wasLost;
    private boolean wasRefused;
    private boolean open;

    DisplayController(Display display, Model model, Supplier<ZonedDateTime> localTime) {
        super(display.chain().line());
        this.display = display;
        DisplayOptions options = display.options();
        Chain chain = display.chain();
        context = new DisplayContext(chain, model, options, localTime, this);
        lastTable = context.model().table();
        fastMeter = chain.meter(Parameter.REFRESH_INTERVAL, options.refreshInterval());
        commands = new CommandScheduler(this, context);
        power = new PowerController(this);
        check = new ModelCheck(context, power, () -> !commands.isEmpty());
        states = new StateCache(display::publish);
        poller = new Poller(context, power, check, states, fastMeter);
        events = new EventDetector(context, power, states, poller, display::trigger);
        properties = new PropertyReader(context, power, check, display);
        presence = new Presence(context);
        clockSync = model.capability(DisplayClock.class).filter(clock -> options.syncClock())
                .map(clock -> new ClockSync(context, check, clock));
        jobs = Stream.<Job> concat(
                Stream.of(commands, power, check, poller, properties, new ProtocolSearch(context, this::rejoin)),
                clockSync.stream()).toList();
        nextReview = new Alarm(chain.scheduler(), this::review);
    }

    void open() {
        open = true;
        rejoin();
        if (!context.model().vendor().isEmpty()) {
            properties.publish(Property.VENDOR, context.model().vendor());
        }
        review();
    }

    /** Takes a place on the line with the timing of the protocol that is spoken. */
    private void rejoin() {
        if (open) {
            leave();
            join(context.id(), context.commandGap(), context.model().timing().timeout());
        }
    }

    void close() {
        open = false;
        nextReview.cancel();
        commands.close();
        leave();
    }

    /** May be called on any thread. */
    Status status() {
        return status;
    }

    /** Whether it is known to be off, or on its way there. */
    boolean isInStandby() {
        return context.reachability.wasEverHeard()
                && (power.state().isStandby() || power.state() == PowerState.SHUTTING_DOWN);
    }

    /** Empty if it is known, or may yet be found out. */
    Optional<Problem> whyPowerIsUnknown() {
        return power.state() == PowerState.UNKNOWN ? StatusResolver.whyPowerIsUnknown(facts()) : Optional.empty();
    }

    void link(Set<Channel> channels) {
        linked = channels;
        poller.link(channels);
        review();
    }

    void receive(Mailbox.Mail mail) {
        if (!open) {
            mail.tasks().forEach(task -> task.fail(Task.CLOSED));
            return;
        }
        mail.tasks().forEach(commands::accept);
        mail.toRepublish().forEach(states::republish);
        mail.toRefresh().forEach(this::refresh);
        review();
    }

    void connectionChanged() {
        context.reachability.startOver();
        power.readBy(context.now());
        review();
    }

    /** Reads again what an action may have changed. */
    void followUp(Procedure.Effect effect) {
        poller.rereadAll(READ_AFTER_ACTION);
        if (effect == Procedure.Effect.EVERYTHING) {
            properties.rereadAll();
        }
        power.expect(effect);
    }

    @Override
    List<Job> jobs() {
        return jobs;
    }

    @Override
    void jobEnded() {
        review();
    }

    @Override
    public void onUnasked(Reply reply, boolean isLateAnswer) {
        if (reply.protocol().equals(context.model().protocol())) {
            if (isLateAnswer) {
                context.reachability.heard();
            }
            context.reachability.probeSoon();
            power.onUnasked(reply);
            poller.onUnasked(reply);
            review();
        }
    }

    @Override
    public boolean isSilent() {
        return context.reachability.isSilent();
    }

    private void refresh(Channel channel) {
        if (states.value(channel) != null) {
            states.republish(channel);
        }
        if (channel.equals(Channels.POWER)) {
            power.readBy(context.now());
        }
        context.model().control(channel).ifPresent(control -> poller.reread(control.setting(), Duration.ZERO));
    }

    /** Runs after everything that can change the display's situation, and draws the consequences. */
    void review() {
        if (!open) {
            return;
        }
        power.review();
        noticeChanges();
        commands.review();
        StatusResolver.resolve(facts()).filter(current -> !current.equals(status)).ifPresent(this::publishStatus);
        publishStates();
        events.review();
        nextReview.setFor(Instants.min(power.keepWaking(), commands.nextReview()));
        replan();
    }

    private void noticeChanges() {
        boolean lost = context.reachability.isLost();
        boolean refused = power.isReadRefused();
        boolean on = power.state().isOn();
        // Whatever answers after a silence may be another display; so may one that begins to refuse its power read.
        if (lost && !wasLost) {
            context.requester.forgetDialect();
            check.displayLost();
            properties.rereadAll();
        } else if (refused && !wasRefused && check.hasPassed()) {
            check.restart();
        }
        if (!on && wasOn && context.requester.lastRefusal().isAfter(power.lastSeenOn())) {
            // It was going to standby, so what it has just refused may well be there.
            context.requester.forgetDialect();
            properties.rereadAll();
        }
        if (on && !wasOn) {
            check.switchedOn();
            poller.rereadAll(Duration.ZERO);
            clockSync.ifPresent(ClockSync::checkSoon);
        }
        if (!lastTable.equals(context.model().table())) {
            poller.link(linked);
            properties.rereadAll();
        }
        lastTable = context.model().table();
        wasLost = lost;
        wasRefused = refused;
        wasOn = on;
    }

    private StatusResolver.Facts facts() {
        Reachability reachability = context.reachability;
        return new StatusResolver.Facts(context.id(), context.configured(), context.chain.link(context.id()),
                new StatusResolver.Contact(reachability.wasEverHeard(), reachability.isLost(),
                        reachability.repliesAreDamaged(), check.isUndecided()),
                power.state(), check.wrongModel(), check.notice(), power.whyUnreadable());
    }

    private void publishStatus(Status current) {
        boolean wasOffline = status.isOffline();
        status = current;
        display.publish(current);
        if (current.isOffline() != wasOffline) {
            display.trigger(wasOffline ? Event.ONLINE : Event.OFFLINE);
            poller.rereadAll(Duration.ZERO);
        }
        String name = check.reportedName();
        if (name != null) {
            properties.publish(Property.MODEL, name);
        }
    }

    private void publishStates() {
        String value = power.state().value();
        if (status.isOffline()) {
            states.forget(Channels.POWER);
            Channels.HEALTH.forEach(channel -> context.model().control(channel).ifPresent(states::forget));
        } else if (value != null) {
            states.set(Channels.POWER, value);
        } else if (power.whyUnreadable() != null) {
            states.forget(Channels.POWER);
        }
        presence.update(states, linked);
        PowerPhase phase = power.phase();
        if (phase != null && check.wrongModel() == null && (!status.isOffline() || power.state().isInTransition())) {
            states.set(Channels.POWER_STATE, phase.value());
        } else if (status.isOffline() || states.value(Channels.POWER_STATE) != null) {
            states.forget(Channels.POWER_STATE);
        }
        states.publish(channel -> commands.isChanging(channel)
                || channel.equals(Channels.POWER) && power.state().isInTransition());
    }
}
