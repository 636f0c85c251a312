package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.command.Command;
import org.openhab.binding.prodisplay.internal.display.command.CommandProcessor;
import org.openhab.binding.prodisplay.internal.display.command.CommandQueue;
import org.openhab.binding.prodisplay.internal.display.command.Mailbox;
import org.openhab.binding.prodisplay.internal.display.identity.ModelCheck;
import org.openhab.binding.prodisplay.internal.display.identity.Readiness;
import org.openhab.binding.prodisplay.internal.display.poll.ClockSync;
import org.openhab.binding.prodisplay.internal.display.poll.EventDetector;
import org.openhab.binding.prodisplay.internal.display.poll.Poller;
import org.openhab.binding.prodisplay.internal.display.poll.PropertyReader;
import org.openhab.binding.prodisplay.internal.display.poll.StateCache;
import org.openhab.binding.prodisplay.internal.display.power.PowerReader;
import org.openhab.binding.prodisplay.internal.display.power.PowerState;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.power.PowerSwitch;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession.ChainView;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.display.session.JobRunner;
import org.openhab.binding.prodisplay.internal.display.session.LineRequester;
import org.openhab.binding.prodisplay.internal.display.session.Reachability;
import org.openhab.binding.prodisplay.internal.display.session.RefreshMeter;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Puts the parts of one display together, and lets each react to what the others find. On the scheduler's thread. */
@NonNullByDefault
final class DisplayController implements JobRunner.Owner {
    /** A reset takes a display a moment. */
    private static final Duration AFTER_AN_ACTION = Duration.ofSeconds(1);

    private final DisplayListener listener;
    private final DisplaySession session;
    private final JobRunner runner;
    private final StateCache states;
    private final PowerStateMachine power;
    private final PowerReader powerReader;
    private final PowerSwitch powerSwitch;
    private final ModelCheck modelCheck;

    private final Readiness readiness;
    private final Poller poller;
    private final EventDetector events;
    private final PropertyReader propertyReader;
    private final CommandProcessor commands;
    private final RefreshMeter fastMeter;
    private final Optional<ClockSync> clockSync;
    private final List<Job> jobs = new ArrayList<>();
    private final Alarm nextReview;
    private Status status = Status.UNKNOWN;
    private boolean wasOn;
    private boolean wasLost;
    private boolean wasRefused;
    private boolean open;

    DisplayController(ChainView chain, Model model, DisplayOptions options, Supplier<ZonedDateTime> localTime,
            DisplayListener listener) {
        this.listener = listener;
        runner = new JobRunner(chain.line(), this);
        Reachability reachability = new Reachability(chain.scheduler(), chain.line());
        session = new DisplaySession(chain, model, options, new LineRequester(runner, options.displayId(), model,
                reachability::expectsSilence, reachability::noteOutcome), reachability);
        CommandQueue queue = new CommandQueue();
        BooleanSupplier commandsWait = () -> !queue.isEmpty();
        fastMeter = chain.meters().apply(Parameter.REFRESH_INTERVAL, options.refreshInterval());

        power = new PowerStateMachine(chain.scheduler(), options.warmUp());
        powerReader = new PowerReader(session, power, this::isIdentified);
        powerSwitch = new PowerSwitch(session, power, powerReader, commandsWait, fastMeter);

        modelCheck = new ModelCheck(session, power, powerReader, commandsWait);
        readiness = new Readiness(session, power, powerReader, modelCheck);

        states = new StateCache(model, modelCheck::twin, listener::stateChanged);
        poller = new Poller(readiness, states, powerReader, fastMeter);
        events = new EventDetector(readiness, states, poller, listener::triggered);
        propertyReader = new PropertyReader(readiness, this::propertyRead);
        clockSync = model.capability(DisplayClock.class).filter(clock -> options.syncClock())
                .map(clock -> new ClockSync(readiness, clock, localTime));

        commands = new CommandProcessor(queue, readiness, powerReader, powerSwitch, states, poller, this::followUp);

        jobs.addAll(List.of(commands, powerSwitch, modelCheck, poller, propertyReader));
        clockSync.ifPresent(jobs::add);
        nextReview = new Alarm(chain.scheduler(), this::review);
    }

    void open() {
        open = true;
        runner.open(session.options().displayId(), session.options().commandGap(), session.model().timing().timeout());
        if (!session.model().vendor().isEmpty()) {
            listener.propertyChanged(Property.VENDOR, session.model().vendor());
        }
        review();
    }

    void close() {
        open = false;
        nextReview.cancel();
        commands.close();
        runner.close();
    }

    StateCache states() {
        return states;
    }

    Optional<Duration> refreshReached() {
        return fastMeter.reached();
    }

    boolean awaitsOff() {
        return commands.awaitsOff();
    }

    boolean isInStandby() {
        return session.reachability().wasEverHeard() && (power.isStandby() || power.is(PowerState.SHUTTING_DOWN));
    }

    private boolean isIdentified() {
        return modelCheck.isIdentified();
    }

    void rememberMacAddress(String address) {
        powerSwitch.learnMacAddress(address);
    }

    void link(Set<Channel> channels) {
        poller.link(channels);
        review();
    }

    void receive(Mailbox.Mail mail) {
        if (!open) {
            mail.commands().forEach(command -> command.fail(Command.CLOSED));
            return;
        }
        mail.commands().forEach(commands::accept);
        mail.toRepublish().forEach(states::republish);
        mail.toRefresh().forEach(this::refresh);
        review();
    }

    void connectionChanged() {
        session.reachability().startOver();
        powerReader.readBy(session.now());
        review();
    }

    @Override
    public List<Job> jobs() {
        return jobs;
    }

    @Override
    public void jobEnded() {
        review();
    }

    @Override
    public void onStrayReply(Reply reply) {
        if (reply.protocol().equals(session.model().protocol())) {
            session.reachability().heard();
            powerReader.onStrayReply(reply);
            poller.onStrayReply(reply);
            review();
        }
    }

    @Override
    public boolean isSilent() {
        return session.reachability().isSilent();
    }

    private void refresh(Channel channel) {
        if (states.value(channel) != null) {
            states.republish(channel);
        }
        if (channel.equals(Channels.POWER)) {
            powerReader.readBy(session.now());
        }
        session.model().control(channel).ifPresent(control -> poller.reread(control.setting(), Duration.ZERO));
    }

    private void propertyRead(String name, String value) {
        if (Property.MAC_ADDRESS.equals(name)) {
            powerSwitch.learnMacAddress(value);
        }
        if (!Property.MODEL.equals(name) || modelCheck.reportedName() == null) {
            listener.propertyChanged(name, value);
        }
    }

    private void followUp(Procedure.Effect effect) {
        if (effect != Procedure.Effect.NONE) {
            poller.rereadAll(AFTER_AN_ACTION);
        }
        if (effect == Procedure.Effect.EVERYTHING) {
            propertyReader.rereadAll();
        } else if (effect == Procedure.Effect.RESTART) {
            powerSwitch.expectRestart();
        } else if (effect == Procedure.Effect.POWER_OFF) {
            powerSwitch.expectStandby();
        }
    }

    /** Runs after everything that can change the display's situation, and draws the consequences. */
    private void review() {
        if (!open) {
            return;
        }
        powerReader.review();
        noticeChanges();
        commands.review();
        publish();
        events.review();
        Instant nextWake = powerSwitch.keepWaking();
        nextReview.setFor(Instants.min(nextWake, Instants.min(power.deadline(), commands.nextReview())));
        runner.replan();
    }

    private void noticeChanges() {
        boolean lost = session.reachability().isLost();
        boolean refused = powerReader.wasRefused();
        // Whatever answers after a silence may be another display; so may one that begins to refuse its power read.
        if (lost && !wasLost) {
            session.requester().forgetDialect();
            modelCheck.displayLost();
            propertyReader.rereadAll();
        } else if (refused && !wasRefused && modelCheck.hasPassed()) {
            modelCheck.restart();
        }
        if (power.isOn() && !wasOn) {
            modelCheck.switchedOn();
            poller.rereadAll(Duration.ZERO);
            clockSync.ifPresent(ClockSync::checkSoon);
        }
        wasLost = lost;
        wasRefused = refused;
        wasOn = power.isOn();
    }

    private void publish() {
        Status current = readiness.status();
        if (current != null && !current.equals(status)) {
            status = current;
            listener.statusChanged(current);
            String name = modelCheck.reportedName();
            if (name != null) {
                listener.propertyChanged(Property.MODEL, name);
            }
        }
        String value = power.value();
        if (value != null && readiness.wrongModel() == null) {
            states.set(Channels.POWER, value);
        } else if (powerReader.doubt() != null) {
            states.forget(Channels.POWER);
        }
        PowerPhase phase = power.phase();
        if (phase != null && readiness.wrongModel() == null) {
            states.set(Channels.POWER_STATE, phase.value());
        } else if (states.value(Channels.POWER_STATE) != null) {
            states.forget(Channels.POWER_STATE);
        }
        states.publish(control -> commands.isChanging(control) || control.is(Channels.POWER) && power.isInTransition());
    }
}
