package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.identity.Readiness;
import org.openhab.binding.prodisplay.internal.display.poll.Poller;
import org.openhab.binding.prodisplay.internal.display.poll.StateCache;
import org.openhab.binding.prodisplay.internal.display.power.PowerReader;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.power.PowerSwitch;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Takes a display's commands, starts each when it may run, and sees that each ends with the true state published. */
@NonNullByDefault
public final class CommandProcessor implements Job {

    /** A write whose fate is unknown may yet take effect. */
    private static final Duration LOOK_AGAIN_AFTER_FAILURE = Duration.ofSeconds(3);

    private final DisplaySession session;
    private final Readiness readiness;
    private final PowerReader powerReader;
    private final PowerStateMachine power;
    private final PowerWriter powerWriter;
    private final StateCache states;
    private final Poller poller;
    private final Consumer<Procedure.Effect> onEffect;
    private final CommandQueue queue;
    private final HoldPolicy policy;
    private final SettingWriter writer;

    public CommandProcessor(CommandQueue queue, Readiness readiness, PowerReader powerReader, PowerSwitch powerSwitch,
            StateCache states, Poller poller, Consumer<Procedure.Effect> onEffect) {
        session = readiness.session();
        power = readiness.power();
        this.queue = queue;
        this.readiness = readiness;
        this.powerReader = powerReader;
        powerWriter = new PowerWriter(session, power, powerReader, powerSwitch, readiness);
        this.states = states;
        this.poller = poller;
        this.onEffect = onEffect;
        policy = new HoldPolicy(readiness, powerWriter, queue);
        writer = new SettingWriter(session, power, powerReader, states, poller, queue);
    }

    public void accept(Command<?> command) {
        queue.add(command);
        if (command instanceof SetCommand set) {
            if (!set.isPowerOn() && !readiness.isReady()) {
                set.leaveBroadcast();
            }
            if (set.target().isPower()) {
                powerWriter.given(set);
            }
            if (set.isDone() && set.control().isReadable()) {
                states.republish(set.control().channel());
            }
        }
        session.line().reconnectSoon();
        session.reachability().hurry();
        boolean readsPowerItself = command instanceof SetCommand set && set.target().isPower();
        if (power.isStandby() && !readsPowerItself) {
            // The remote may have switched it on since the last poll.
            powerReader.readBy(command.givenAt().minusMillis(1));
        }
    }

    /** Ends the commands whose outcome is clear by now. */
    public void review() {
        if (queue.isEmpty()) {
            return;
        }
        queue.dropReplaced();
        // Power first, since the others are held for as long as a power ON is open.
        for (Command<?> command : queue) {
            if (command instanceof SetCommand set && set.target().isPower() && set.isSent() && set.isIdle()) {
                powerWriter.review(set);
            }
        }
        for (Command<?> command : queue) {
            String reason = command.isIdle() ? policy.reasonToDrop(command) : null;
            if (reason != null) {
                command.fail(reason);
            }
        }
        for (Command<?> ended : queue.remove(command -> command.isDone() && !command.isRunning())) {
            if (ended instanceof SetCommand set) {
                publishOutcome(set);
            }
        }
    }

    public Instant nextReview() {
        return policy.nextReview();
    }

    public boolean isChanging(Control control) {
        return queue.anySet(set -> set.control().setting().equals(control.setting()));
    }

    public boolean awaitsOff() {
        return queue.anySet(set -> set.target().isPowerOff() && powerWriter.needsTheChain(set));
    }

    public void close() {
        queue.remove(command -> true).forEach(command -> command.fail(Command.CLOSED));
    }

    @Override
    public Instant dueAt(Priority priority) {
        HoldPolicy.Slot slot = next(priority);
        return slot == null ? Instants.NEVER : slot.due();
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        Command<?> command = Objects.requireNonNull(next(priority)).command();
        command.setRunning(true);
        return Job.attempt(() -> start(command), failure -> command.fail(DisplayException.reason(failure)))
                .thenRun(() -> command.setRunning(false));
    }

    private HoldPolicy.@Nullable Slot next(Priority priority) {
        return switch (priority) {
            case COMMAND -> policy.nextToStart();
            case READ_BACK -> policy.nextToReadBack();
            default -> null;
        };
    }

    private void publishOutcome(SetCommand set) {
        Control control = set.control();
        boolean failed = set.result().isCompletedExceptionally();
        if (control.isReadable() || failed && !control.setting().isMomentary()) {
            states.republish(control.channel());
        }
        if (failed && set.sends() > 0) {
            poller.reread(control.setting(), LOOK_AGAIN_AFTER_FAILURE);
        }
    }

    private CompletableFuture<@Nullable Void> start(Command<?> command) {
        if (command instanceof SetCommand set) {
            if (!set.target().isPower()) {
                return writer.advance(set);
            }
            queue.supersedeWith(set);
            return powerWriter.run(set);
        }
        return command instanceof Command.Get get ? read(get) : perform((Command.Action<?>) command);
    }

    private CompletableFuture<@Nullable Void> read(Command.Get get) {
        if (HoldPolicy.isPowerGet(get)) {
            return powerReader.read().thenAccept(outcome -> {
                PowerPhase phase = power.phase();
                String value = get.control.is(Channels.POWER) ? power.value() : phase == null ? null : phase.value();
                if (value != null && (!outcome.isMiss() || session.reachability().isLost())) {
                    get.result().complete(value);
                }
            });
        }
        Setting setting = get.control.setting();
        // Channels that share a frame and were asked for together share a read.
        CompletableFuture<Outcome> read = states.wasReadAfter(setting, get.givenAt())
                ? CompletableFuture.completedFuture(Outcome.report(Objects.requireNonNull(states.report(setting))))
                : poller.reader().read(setting);
        return read.thenAccept(outcome -> {
            String value = states.value(get.control.channel());
            if (outcome.isReport() && value != null && get.control.valueIn(outcome.data()) != null) {
                get.result().complete(value);
            } else if (outcome.isReport()) {
                Bytes bytes = get.control.bytesIn(outcome.data());
                get.fail(bytes == null ? "not reported by this display"
                        : "reported as " + bytes + ", which is not a known value");
            } else if (get.countMiss() >= (outcome.isMiss() ? SettingWriter.MAX_TRIES : 2)) {
                get.fail(power.isStandby() ? HoldPolicy.IN_STANDBY : outcome.kind().words());
            }
        });
    }

    private CompletableFuture<@Nullable Void> perform(Command.Action<?> action) {
        states.noteWrite();
        // Power is read first: the display may be off by now, and an action is never sent a second time.
        return powerReader.read().thenCompose(read -> {
            boolean on = powerReader.saysOn(read);
            if (read.isMiss() || read.kind() == Outcome.Kind.BUSY
                    || !on && session.now().isBefore(action.givenAt().plus(HoldPolicy.HOLD))) {
                action.postpone(session.now().plusSeconds(1));
                return Job.done();
            }
            if (!on && action.procedure.effect() == Procedure.Effect.POWER_OFF) {
                throw new DisplayException(HoldPolicy.IN_STANDBY);
            }
            return action.perform(session.requester()).whenComplete((done, failure) -> {
                boolean mayHaveWorked = failure == null || !session.reachability().isAnswering();
                boolean changesNothing = action.procedure.effect() == Procedure.Effect.NONE;
                onEffect.accept(
                        mayHaveWorked || changesNothing ? action.procedure.effect() : Procedure.Effect.SETTINGS);
            });
        });
    }
}
