package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.identity.Readiness;
import org.openhab.binding.prodisplay.internal.display.identity.Twin;
import org.openhab.binding.prodisplay.internal.display.power.PowerState;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.RefusalCheck;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Decides which command a display may work on, which must wait, and which has waited in vain. */
@NonNullByDefault
final class HoldPolicy {
    /** A command given this long before power ON still belongs to the scene. */
    static final Duration HOLD = Duration.ofSeconds(5);
    /** A value that a waking display turns down keeps its place in the scene this long. Then others may pass it. */
    private static final Duration RIGHT_OF_WAY = Duration.ofSeconds(12);
    /** Beyond the warm-up, for a display that is neither reached nor lost. */
    private static final Duration LAST_RESORT = Duration.ofMinutes(2);
    static final String IN_STANDBY = "the display is in standby";

    /** A command and when it may run. */
    record Slot(Command<?> command, Instant due) {
    }

    private final DisplaySession session;
    private final Readiness readiness;
    private final PowerStateMachine power;
    private final PowerWriter powerWriter;
    private final CommandQueue queue;

    HoldPolicy(Readiness readiness, PowerWriter powerWriter, CommandQueue queue) {
        session = readiness.session();
        power = readiness.power();
        this.readiness = readiness;
        this.powerWriter = powerWriter;
        this.queue = queue;
    }

    /** The next command to start. Commands go as given, except that power ON passes those that wait for it. */
    @Nullable
    Slot nextToStart() {
        Slot best = null;
        boolean blocked = false;
        boolean unconfirmed = false;
        for (Command<?> command : queue) {
            if (command.isDone()) {
                continue;
            }
            if (command instanceof SetCommand set && set.isSent()) {
                unconfirmed |= !set.target().isPower() && !mayBePassed(set);
                blocked |= mustBeConfirmedFirst(set);
            } else if (command instanceof SetCommand set && set.isPowerOn() && !readiness.isReady()) {
                return new Slot(command, command.notBefore());
            } else if (!blocked) {
                best = unconfirmed && endsReadBacks(command) ? best : earlier(best, command);
                blocked = !(command instanceof SetCommand set && mayBePassed(set));
            }
        }
        return best;
    }

    @Nullable
    Slot nextToReadBack() {
        Slot best = null;
        for (Command<?> command : queue) {
            if (command instanceof SetCommand set && set.isSent() && !set.target().isPower()) {
                best = earlier(best, command);
            }
        }
        return best;
    }

    /** Why a command cannot be carried out, or null while there is hope. */
    @Nullable
    String reasonToDrop(Command<?> command) {
        Instant now = session.now();
        if (!now.isBefore(lastResort(command))) {
            return "the display did not become ready";
        }
        if (command instanceof SetCommand set && (set.isPowerOn() || set.target().isPower() && set.isSent())) {
            return null;
        }
        Problem wrongModel = readiness.wrongModel();
        if (wrongModel != null) {
            return wrongModel.text();
        }
        String objection = objectionOfTwin(command);
        if (objection != null) {
            return objection;
        }
        if (power.isComingOn() || queue.anySet(SetCommand::isPowerOn) || now.isBefore(holdEnd(command))
                || readiness.isBeingChecked() || !Instants.NEVER.equals(dueAt(command))) {
            return null;
        }
        if (power.is(PowerState.UNKNOWN)) {
            Problem problem = readiness.whyPowerIsUnknown();
            boolean triedSince = session.reachability().isAnswering()
                    || session.reachability().hasMissedSince(command.givenAt());
            return problem != null && triedSince ? problem.text() : null;
        }
        return power.isOn() || isPowerGet(command) ? null : IN_STANDBY;
    }

    /** When the passing of time alone may next drop a command. */
    Instant nextReview() {
        Instant next = Instants.NEVER;
        for (Command<?> command : queue) {
            Instant moment = holdEnd(command).isAfter(session.now()) ? holdEnd(command) : lastResort(command);
            next = moment.isAfter(session.now()) ? Instants.min(next, moment) : next;
        }
        return next;
    }

    static boolean isPowerGet(Command<?> command) {
        return command instanceof Command.Get get
                && (get.control.is(Channels.POWER) || get.control.is(Channels.POWER_STATE));
    }

    private @Nullable String objectionOfTwin(Command<?> command) {
        Twin twin = readiness.twin();
        if (twin == null || isPowerGet(command)) {
            return null;
        }
        if (command instanceof SetCommand set) {
            return set.target().isPower() ? powerWriter.objectionOf(twin, set)
                    : twin.shares(set.control(), set.target().direction() == 0 ? set.value() : null) ? null
                            : twin.refusal();
        }
        boolean shared = command instanceof Command.Get get ? twin.fieldFor(get.control).isPresent()
                : twin.shares(((Command.Action<?>) command).procedure);
        return shared ? null : twin.refusal();
    }

    private @Nullable Slot earlier(@Nullable Slot best, Command<?> command) {
        Instant due = command.isIdle() ? dueAt(command) : Instants.NEVER;
        return due.isBefore(best == null ? Instants.NEVER : best.due()) ? new Slot(command, due) : best;
    }

    private Instant dueAt(Command<?> command) {
        if (command instanceof SetCommand set && set.target().isPower()) {
            return powerWriter.mayRun(set) ? command.notBefore() : Instants.NEVER;
        }
        if (isPowerGet(command)) {
            boolean asksForPhase = ((Command.Get) command).control.is(Channels.POWER_STATE);
            return (asksForPhase ? power.phase() : power.value()) == null || readiness.isBeingChecked() ? Instants.NEVER
                    : command.notBefore();
        }
        if (readiness.isReady()) {
            return command.notBefore();
        }
        Setting setting = command instanceof SetCommand set ? set.control().setting()
                : command instanceof Command.Get get ? get.control.setting() : null;
        // Not where a refusal would look like a value.
        boolean worthTrying = setting != null && setting.worksInStandby()
                || session.model().capability(RefusalCheck.class).isEmpty();
        if (!readiness.isListeningInStandby() || !worthTrying) {
            return Instants.NEVER;
        }
        return setting != null && setting.worksInStandby() ? command.notBefore()
                : Instants.max(command.notBefore(), holdEnd(command));
    }

    /** If it may have to be sent again, what follows must wait, or the order would change. */
    private boolean mustBeConfirmedFirst(SetCommand set) {
        return !set.target().isPower() && !mayBePassed(set)
                && (set.isWorthRepeating() || power.belongsToScene(set.givenAt()));
    }

    private boolean mayBePassed(SetCommand set) {
        return set.rejectedSince().isBefore(session.now().minus(RIGHT_OF_WAY));
    }

    private static boolean endsReadBacks(Command<?> command) {
        return command instanceof Command.Action || command instanceof SetCommand set && set.target().isPowerOff();
    }

    private static Instant holdEnd(Command<?> command) {
        return command instanceof Command.Get ? command.givenAt() : command.givenAt().plus(HOLD);
    }

    private Instant lastResort(Command<?> command) {
        return command.givenAt().plus(session.options().warmUp()).plus(LAST_RESORT).plus(queue.sequenceLength());
    }
}
