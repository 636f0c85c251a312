package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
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

/** Changes one setting: reads it first if the frame needs that, writes it, and reads it back. */
@NonNullByDefault
final class WriteTask extends SetTask {
    private static final int MAX_RECHECKS = 4;
    /** A display may acknowledge a value some time before it reports it. */
    private static final Duration RECHECK_AFTER = Duration.ofMillis(700);
    private static final Duration REPEAT_WHILE_WAKING = Duration.ofSeconds(1);
    /** How long a fresh read stays fresh beyond the gap, should other displays' timeouts delay the write. */
    private static final Duration FRESH_FOR = Duration.ofSeconds(2);
    /** A value that a waking display turns down keeps its place in the scene this long. Then others may pass it. */
    private static final Duration RIGHT_OF_WAY = Duration.ofSeconds(12);

    private final StateCache states;
    private final Poller poller;
    private final PendingWrites pending;
    /** What the channel should end up as. For a step, that is known once it has been sent. */
    private String value;
    private int rechecks;
    private Instant rejectedSince = Instants.NEVER;

    WriteTask(DisplayController display, ChannelValue target, @Nullable Broadcast broadcast) {
        super(display, target, broadcast);
        states = display.states;
        poller = display.poller;
        pending = display.commands.pendingWrites();
        value = target.value();
    }

    boolean mayBePassed() {
        return rejectedSince.isBefore(context.now().minus(RIGHT_OF_WAY));
    }

    /** Whether it may have to be written again, so that later commands must wait to keep their order. */
    boolean mayBeWrittenAgain() {
        return isWorthRepeating() || power.belongsToScene(givenAt());
    }

    @Override
    Instant dueAt() {
        return dueWhenReady(control().setting().worksInStandby());
    }

    @Override
    CompletableFuture<@Nullable Void> step() {
        Optional<Bytes> fresh = pending.takeFreshRead(control().setting(), context.now());
        boolean needsReport = target().needsReport(context.model());
        if (!isSent()) {
            enter(needsReport && fresh.isEmpty() ? Phase.READ : Phase.WRITE);
        }
        return switch (phase()) {
            case READ -> read();
            case WRITE -> write(needsReport ? fresh.get() : Bytes.EMPTY);
            case CONFIRM -> readBack();
        };
    }

    /** A step of its own, so that the write can carry a newer value that arrives meanwhile. */
    private CompletableFuture<@Nullable Void> read() {
        Setting setting = control().setting();
        UnaryOperator<Bytes> ownWrites = report -> pending.appliedTo(setting, report, context.now());
        return poller.reader().readBeforeWrite(setting, ownWrites).thenCompose(outcome -> {
            if (!outcome.isReport()) {
                return retryOrFail(outcome, outcome.kind().words());
            }
            if (setting.controls().stream().allMatch(control -> control.valueIn(outcome.data()) == null)) {
                return retryOrFail(outcome, DisplayException.reason(Steps.senseless(outcome.data())));
            }
            pending.keepFreshRead(setting, outcome.data(),
                    context.now().plus(context.options.commandGap()).plus(FRESH_FOR));
            return Job.done();
        });
    }

    private CompletableFuture<@Nullable Void> write(Bytes report) {
        Control control = control();
        Bytes expected = pending.appliedTo(control.setting(), report, context.now());
        Request request = request(expected);
        display.commands.supersedeWith(this);
        if (control.setting().needsFreshRead() && expected.equals(report) && control.holds(report, value)) {
            // The write would change nothing, and could only disturb the other values of its frame.
            states.set(control.channel(), value);
            succeed(value);
            return Job.done();
        }
        states.noteWrite();
        if (isInput()) {
            context.noteInputSwitch();
        }
        return send(request).thenCompose(outcome -> {
            if (isSent() && !control.isReadable()) {
                return endWithoutReadBack(outcome);
            }
            if (outcome.isAccepted()) {
                notePending();
            }
            return Job.done();
        });
    }

    private boolean isInput() {
        return control().is(Channels.INPUT) || control().is(Channels.INPUT_ID);
    }

    private Request request(Bytes report) {
        Control control = control();
        Bytes base = control.setting().needsFreshRead() ? report : Bytes.EMPTY;
        if (target().direction() != 0) {
            String current = control.valueIn(report);
            String stepped = current == null ? null : control.codec().step(current, target().direction());
            if (stepped == null) {
                throw new DisplayException("the display does not report a value to step from");
            }
            value = stepped;
        }
        String audible = states.lastAudibleVolume();
        if (control.is(Channels.MUTE) && context.model().has(Model.Trait.MUTES_BY_VOLUME) && OnOff.OFF.equals(value)
                && audible != null) {
            return context.model().control(Channels.VOLUME).orElseThrow().write(audible, base);
        }
        return control.write(value, base);
    }

    private void notePending() {
        Bytes known = states.report(control().setting());
        // The old value would pass for this one, while an earlier write is still on its way to the report.
        if (pending.add(control(), value, context.now()) && known != null && control().holds(known, value)) {
            postpone(context.now().plus(RECHECK_AFTER.multipliedBy(2)));
        }
    }

    private CompletableFuture<@Nullable Void> endWithoutReadBack(Outcome outcome) {
        Setting setting = control().setting();
        poller.changed(setting);
        if (setting.isMomentary()) {
            power.readBy(context.now().plus(RECHECK_AFTER));
        }
        if (outcome.isAccepted()) {
            succeed(value);
        } else if (setting.isMomentary()) {
            fail(outcome.kind().words());
        } else {
            writeAgainAt(notBefore());
            return retryOrFail(outcome, outcome.kind().words());
        }
        return Job.done();
    }

    private CompletableFuture<@Nullable Void> readBack() {
        Control control = control();
        Predicate<Bytes> intended = report -> control.holds(report, value);
        Bytes before = states.report(control.setting());
        boolean refused = lastWrite().isRefusal();
        // A refusal stands, unless the value has changed all the same and so shows it to have been another request's.
        boolean mayHaveWorked = !refused || before != null && !intended.test(before);
        return (refused ? poller.reader().readAfterRefusal(control.setting())
                : poller.reader().readBack(control.setting(), intended)).thenCompose(outcome -> {
                    if (!outcome.isReport() || !intended.test(outcome.data()) || !mayHaveWorked) {
                        return retryOrFail(outcome, whyNotConfirmed(outcome));
                    }
                    pending.remove(control);
                    states.set(control.channel(), value);
                    poller.changed(control.setting());
                    succeed(value);
                    return Job.done();
                });
    }

    private String whyNotConfirmed(Outcome readBack) {
        String held = readBack.isReport() ? control().valueIn(readBack.data()) : null;
        if (lastWrite().isRefusal()) {
            Outcome.Kind refusal = isWorthRepeating() ? Outcome.Kind.BUSY : Outcome.Kind.REFUSED;
            return refusal.words() + (held == null ? "" : ", which stays at " + held);
        }
        return held == null ? "not confirmed: " + readBack.kind().words() : "the display stays at " + held;
    }

    /** The display may have been switched off since it was last polled, so the power decides what happens next. */
    private CompletableFuture<@Nullable Void> retryOrFail(Outcome outcome, String reason) {
        if (outcome.isMiss()) {
            failIfAlwaysMissed(reason);
            return Job.done();
        }
        return power.read().thenAccept(read -> {
            if (read.kind() == Outcome.Kind.BUSY) {
                // This counts as no try. If it lasts, the power becomes unknown, and the task fails with that cause.
                postpone(context.now().plus(REPEAT_WHILE_WAKING));
            } else if (read.isMiss()) {
                failIfAlwaysMissed(reason);
            } else if (!planAnotherTry(power.saysOn(read))) {
                pending.remove(control());
                fail(power.state().isStandby() ? IN_STANDBY : reason);
            }
        });
    }

    private void failIfAlwaysMissed(String reason) {
        if (!power.belongsToScene(givenAt()) && countMiss() > MAX_TRIES) {
            fail(reason);
        }
    }

    /** Returns false if no other try has a chance. */
    private boolean planAnotherTry(boolean isOn) {
        Instant now = context.now();
        if (target().isAbsolute() || !isSent()) {
            if (power.belongsToScene(givenAt())) {
                rejectedSince = Instants.min(rejectedSince, now);
                writeAgainAt(now.plus(REPEAT_WHILE_WAKING));
                return true;
            }
            if (!isOn && now.isBefore(holdEnd())) {
                writeAgainAt(Instants.min(now.plus(REPEAT_WHILE_WAKING.multipliedBy(2)), holdEnd()));
                return true;
            }
            if (isWorthRepeating() && writes() < MAX_TRIES) {
                writeAgainAt(lastWrite().isRefusal() ? now.plus(RECHECK_AFTER) : givenAt());
                return true;
            }
        }
        boolean inputMayFollow = isInput() && context.isSwitchingInput();
        if (isOn && !lastWrite().isRefusal() && (inputMayFollow || ++rechecks <= MAX_RECHECKS)) {
            postpone(now.plus(RECHECK_AFTER));
            return true;
        }
        return false;
    }
}
