package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Priority;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Holds a display's tasks. It decides which may take a step, which must wait, and which has waited in vain. */
@NonNullByDefault
final class CommandScheduler implements Job {
    /** Beyond the warm-up, for a display that is neither reached nor lost. */
    private static final Duration MAX_WAIT = Duration.ofMinutes(2);
    /** A write whose fate is unknown may yet take effect. */
    private static final Duration READ_AFTER_FAILURE = Duration.ofSeconds(3);

    private final DisplayController display;
    private final DisplayContext context;
    private final CommandQueue queue = new CommandQueue();
    private final PendingWrites pendingWrites = new PendingWrites();
    /** How long the open tasks may have to wait for other displays to be switched on. */
    private Duration sequenceLength = Duration.ZERO;

    CommandScheduler(DisplayController display, DisplayContext context) {
        this.display = display;
        this.context = context;
    }

    void accept(Task<?> task) {
        sequenceLength = Instants.max(queue.isEmpty() ? Duration.ZERO : sequenceLength,
                task instanceof PowerTask power ? power.sequenceLength() : Duration.ZERO);
        queue.add(task);
        if (task instanceof SetTask set) {
            if (!set.target().isPowerOn() && !display.check.isReady()) {
                set.leaveBroadcast();
            }
            if (set.isDone() && set.control().isReadable()) {
                display.states.republish(set.control().channel());
            }
        }
        if (task instanceof PowerTask power) {
            power.begin();
        } else if (display.power.state().isStandby()) {
            // The remote may have switched it on since the last poll.
            display.power.readBy(task.givenAt().minusMillis(1));
        }
        context.line().reconnectSoon();
        context.reachability.probeSoon();
    }

    /** Ends the tasks whose outcome is clear by now. */
    void review() {
        if (queue.isEmpty()) {
            return;
        }
        queue.dropReplaced();
        // Power first, since the others are held for as long as a power ON is open.
        for (Task<?> task : queue) {
            if (task instanceof PowerTask power) {
                power.review();
            }
        }
        for (Task<?> task : queue) {
            if (task.isIdle()) {
                whyItCannotRun(task).ifPresent(task::fail);
            }
        }
        for (Task<?> ended : queue.remove(task -> task.isDone() && !task.isRunning())) {
            if (ended instanceof SetTask set) {
                publishTrueState(set);
            }
        }
    }

    /** When the passing of time alone may next end a task. */
    Instant nextReview() {
        Instant next = Instants.NEVER;
        for (Task<?> task : queue) {
            Instant moment = task.holdEnd().isAfter(context.now()) ? task.holdEnd() : deadline(task);
            next = moment.isAfter(context.now()) ? Instants.min(next, moment) : next;
        }
        return next;
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    boolean isChanging(Channel channel) {
        return queue.anyOpen(task -> task instanceof SetTask set
                && set.control().setting().controls().stream().anyMatch(control -> control.is(channel)));
    }

    boolean awaitsOff() {
        return queue.anyOpen(task -> task instanceof PowerTask power && power.needsTheChain());
    }

    PendingWrites pendingWrites() {
        return pendingWrites;
    }

    void supersedeWith(SetTask task) {
        queue.supersedeWith(task);
    }

    void close() {
        queue.remove(task -> true).forEach(task -> task.fail(Task.CLOSED));
    }

    @Override
    public Instant wantsTurnAt(Priority priority) {
        Task<?> next = next(priority);
        return next == null ? Instants.NEVER : next.dueAt();
    }

    @Override
    public CompletableFuture<@Nullable Void> run(Priority priority) {
        return Objects.requireNonNull(next(priority)).run();
    }

    private @Nullable Task<?> next(Priority priority) {
        return switch (priority) {
            case COMMAND -> nextToStart();
            case READ_BACK -> nextToConfirm();
            default -> null;
        };
    }

    /** Tasks go as given, except that power ON passes those that wait for it. */
    private @Nullable Task<?> nextToStart() {
        Task<?> best = null;
        boolean blocked = false;
        boolean unconfirmed = false;
        for (Task<?> task : queue) {
            if (task.isDone()) {
                continue;
            }
            boolean mayBePassed = task instanceof WriteTask write && write.mayBePassed();
            if (task instanceof SetTask set && set.isSent()) {
                if (task instanceof WriteTask write && !mayBePassed) {
                    unconfirmed = true;
                    blocked |= write.mayBeWrittenAgain();
                }
            } else if (isPowerOn(task) && !display.check.isReady()) {
                return task;
            } else if (!blocked) {
                // After an action or a power OFF, earlier writes could no longer be read back.
                boolean endsReadBacks = task instanceof ActionTask || task instanceof PowerTask && !isPowerOn(task);
                best = unconfirmed && endsReadBacks ? best : earlier(best, task);
                blocked = !mayBePassed;
            }
        }
        return best;
    }

    private @Nullable Task<?> nextToConfirm() {
        Task<?> best = null;
        for (Task<?> task : queue) {
            if (task instanceof WriteTask write && write.isSent()) {
                best = earlier(best, task);
            }
        }
        return best;
    }

    private static @Nullable Task<?> earlier(@Nullable Task<?> best, Task<?> task) {
        return task.isIdle() && task.dueAt().isBefore(best == null ? Instants.NEVER : best.dueAt()) ? task : best;
    }

    private Optional<String> whyItCannotRun(Task<?> task) {
        Instant now = context.now();
        if (!now.isBefore(deadline(task))) {
            return Optional.of("the display did not become ready");
        }
        if (task instanceof PowerTask power && (power.isOn() || power.isSent())) {
            return Optional.empty();
        }
        Problem wrongModel = display.check.wrongModel();
        if (wrongModel != null) {
            return Optional.of(wrongModel.text());
        }
        if (!task.adaptTo(context.model())) {
            return Optional.of("this display is of the type %s, on which that does not mean the same as on %s"
                    .formatted(context.model().id(), context.configured().id()));
        }
        PowerState power = display.power.state();
        if (power.isComingOn() || now.isBefore(task.holdEnd()) || !Instants.NEVER.equals(task.dueAt())
                || display.check.isUndecided() || queue.anyOpen(CommandScheduler::isPowerOn)) {
            return Optional.empty();
        }
        if (power == PowerState.UNKNOWN) {
            Reachability reachability = context.reachability;
            boolean triedSince = reachability.isAnswering() || reachability.hasMissedSince(task.givenAt());
            return display.whyPowerIsUnknown().filter(problem -> triedSince).map(Problem::text);
        }
        return power.isOn() || task instanceof PowerReadTask ? Optional.empty() : Optional.of(Task.IN_STANDBY);
    }

    /** An Item may show the commanded value, whether or not the display took it. */
    private void publishTrueState(SetTask task) {
        Control control = task.control();
        boolean failed = task.result().isCompletedExceptionally();
        if (control.isReadable() || failed && !control.setting().isMomentary()) {
            display.states.republish(control.channel());
        }
        if (failed && task.writes() > 0) {
            display.poller.reread(control.setting(), READ_AFTER_FAILURE);
        }
    }

    private Instant deadline(Task<?> task) {
        return task.givenAt().plus(context.options.warmUp()).plus(MAX_WAIT).plus(sequenceLength);
    }

    private static boolean isPowerOn(Task<?> task) {
        return task instanceof PowerTask power && power.isOn();
    }
}
