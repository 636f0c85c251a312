package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.poll.Poller;
import org.openhab.binding.prodisplay.internal.display.poll.StateCache;
import org.openhab.binding.prodisplay.internal.display.power.PowerReader;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Takes a change of a setting one step further: the fresh read if it needs one, the write, or the read-back. */
@NonNullByDefault
final class SettingWriter {
    static final int MAX_TRIES = 3;
    private static final int MAX_RECHECKS = 4;
    /** A display may acknowledge a value some time before it reports it. */
    private static final Duration RECHECK_AFTER = Duration.ofMillis(700);
    private static final Duration REPEAT_WHILE_WAKING = Duration.ofSeconds(1);
    /** How long a fresh read stays fresh beyond the gap, should other displays' timeouts delay the write. */
    private static final Duration FRESH_FOR = Duration.ofSeconds(2);

    private record Fresh(Setting setting, Bytes report, Instant until) {
    }

    private final DisplaySession session;
    private final PowerStateMachine power;
    private final PowerReader powerReader;
    private final StateCache states;
    private final Poller poller;
    private final CommandQueue queue;
    private final PendingWrites pending = new PendingWrites();
    private @Nullable Fresh fresh;

    SettingWriter(DisplaySession session, PowerStateMachine power, PowerReader powerReader, StateCache states,
            Poller poller, CommandQueue queue) {
        this.session = session;
        this.power = power;
        this.powerReader = powerReader;
        this.states = states;
        this.poller = poller;
        this.queue = queue;
    }

    CompletableFuture<@Nullable Void> advance(SetCommand command) {
        Fresh justRead = fresh;
        fresh = null;
        if (command.isSent()) {
            return readBack(command);
        }
        if (!command.target().needsReport(session.model())) {
            return write(command, Bytes.EMPTY);
        }
        // The read is a step of its own so that the write can carry a value that arrives in between.
        boolean usable = justRead != null && justRead.setting().equals(command.control().setting())
                && session.now().isBefore(justRead.until());
        return justRead != null && usable ? write(command, justRead.report()) : readFirst(command);
    }

    private CompletableFuture<@Nullable Void> readFirst(SetCommand command) {
        Setting setting = command.control().setting();
        return poller.reader().read(setting).thenCompose(outcome -> {
            if (!outcome.isReport()) {
                return setback(command, outcome, outcome.kind().words());
            }
            if (setting.controls().stream().allMatch(field -> field.valueIn(outcome.data()) == null)) {
                return setback(command, outcome, DisplayException.reason(Steps.senseless(outcome.data())));
            }
            fresh = new Fresh(setting, outcome.data(),
                    session.now().plus(session.options().commandGap()).plus(FRESH_FOR));
            return Job.done();
        });
    }

    private CompletableFuture<@Nullable Void> write(SetCommand command, Bytes report) {
        Control control = command.control();
        Request request = requestFor(command, pending.appliedTo(control.setting(), report, session.now()));
        queue.supersedeWith(command);
        states.noteWrite();
        if (control.is(Channels.INPUT) || control.is(Channels.INPUT_ID)) {
            session.reachability().switchesInput();
        }
        return command.send(session.requester(), request).thenCompose(outcome -> {
            if (control.isReadable() && command.wasAccepted()) {
                notePending(command);
            }
            if (!command.isSent() || control.isReadable()) {
                return Job.done();
            }
            poller.changed(control.setting());
            if (control.setting().isMomentary()) {
                powerReader.readBy(session.now().plus(RECHECK_AFTER));
            }
            if (outcome.isAccepted()) {
                command.succeed();
            } else if (control.setting().isMomentary()) {
                command.fail(outcome.kind().words());
            } else {
                command.again(command.notBefore());
                return setback(command, outcome, outcome.kind().words());
            }
            return Job.done();
        });
    }

    private void notePending(SetCommand command) {
        Control control = command.control();
        Bytes known = states.report(control.setting());
        // The old value would pass for this one, while an earlier write is still on its way to the report.
        if (pending.add(control, command.value(), session.now()) && known != null
                && control.holds(known, command.value())) {
            command.postpone(session.now().plus(RECHECK_AFTER.multipliedBy(2)));
        }
    }

    private Request requestFor(SetCommand command, Bytes report) {
        Setting setting = command.control().setting();
        Control field = command.control();
        Bytes base = setting.needsFreshRead() ? report : Bytes.EMPTY;
        int direction = command.target().direction();
        if (direction != 0) {
            String current = field.valueIn(report);
            String stepped = current == null ? null : field.codec().step(current, direction);
            if (stepped == null) {
                throw new DisplayException("the display does not report a value to step from");
            }
            command.aimAt(stepped);
        }
        String audible = states.lastAudibleVolume();
        if (field.channel().equals(Channels.MUTE) && session.model().has(Model.Trait.MUTES_BY_VOLUME)
                && OnOff.OFF.equals(command.value()) && audible != null) {
            return session.model().control(Channels.VOLUME).orElseThrow().write(audible, base);
        }
        return field.write(command.value(), base);
    }

    private CompletableFuture<@Nullable Void> readBack(SetCommand command) {
        Control field = command.control();
        Predicate<Bytes> intended = report -> field.holds(report, command.value());
        Setting setting = command.control().setting();
        Bytes before = states.report(setting);
        // A refusal stands, unless the value has changed all the same and so shows it to have been another request's.
        boolean mayHaveWorked = !command.wasRefused() || before != null && !intended.test(before);
        return (command.wasRefused() ? poller.reader().readAfterRefusal(setting)
                : poller.reader().readBack(setting, intended)).thenCompose(outcome -> {
                    if (outcome.isReport() && intended.test(outcome.data()) && mayHaveWorked) {
                        pending.remove(command.control());
                        states.set(field.channel(), command.value());
                        poller.changed(command.control().setting());
                        command.succeed();
                        return Job.done();
                    }
                    return setback(command, outcome, whyNotConfirmed(command, outcome));
                });
    }

    private static String whyNotConfirmed(SetCommand command, Outcome readBack) {
        String held = readBack.isReport() ? command.control().valueIn(readBack.data()) : null;
        if (command.wasRefused()) {
            Outcome.Kind refusal = command.isWorthRepeating() ? Outcome.Kind.BUSY : Outcome.Kind.REFUSED;
            return refusal.words() + (held == null ? "" : ", which stays at " + held);
        }
        return held == null ? "not confirmed: " + readBack.kind().words() : "the display stays at " + held;
    }

    /** The display may have been switched off since it was last polled, so the power decides what happens next. */
    private CompletableFuture<@Nullable Void> setback(SetCommand command, Outcome outcome, String reason) {
        if (outcome.isMiss()) {
            giveUpIfAlwaysMissed(command, reason);
            return Job.done();
        }
        return powerReader.read().thenAccept(read -> {
            if (read.kind() == Outcome.Kind.BUSY) {
                // Not a try. If it lasts, the power becomes unknown, which drops the command with that cause.
                command.postpone(session.now().plus(REPEAT_WHILE_WAKING));
            } else if (read.isMiss()) {
                giveUpIfAlwaysMissed(command, reason);
            } else if (!retry(command, powerReader.saysOn(read))) {
                pending.remove(command.control());
                command.fail(power.isStandby() ? HoldPolicy.IN_STANDBY : reason);
            }
        });
    }

    private void giveUpIfAlwaysMissed(SetCommand command, String reason) {
        if (!power.belongsToScene(command.givenAt()) && command.countMiss() > MAX_TRIES) {
            command.fail(reason);
        }
    }

    /** Plans another try if one has a chance, and returns whether it did. */
    private boolean retry(SetCommand command, boolean isOn) {
        Instant now = session.now();
        Instant holdEnd = command.givenAt().plus(HoldPolicy.HOLD);
        if (command.target().isAbsolute() || !command.isSent()) {
            if (power.belongsToScene(command.givenAt())) {
                command.noteRejection(now);
                command.again(now.plus(REPEAT_WHILE_WAKING));
                return true;
            }
            if (!isOn && now.isBefore(holdEnd)) {
                command.again(Instants.min(now.plus(REPEAT_WHILE_WAKING.multipliedBy(2)), holdEnd));
                return true;
            }
            if (command.isWorthRepeating() && command.sends() < MAX_TRIES) {
                command.again(command.wasAnswered() ? now.plus(RECHECK_AFTER) : command.givenAt());
                return true;
            }
        }
        if (isOn && !command.wasRefused() && command.countRecheck() <= MAX_RECHECKS) {
            command.postpone(now.plus(RECHECK_AFTER));
            return true;
        }
        return false;
    }
}
