package org.openhab.binding.prodisplay.internal.display;

import static org.openhab.binding.prodisplay.internal.display.PowerState.*;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Has the {@link PowerController} switch the display at the right moment, and ends when the transition is over. */
@NonNullByDefault
final class PowerTask extends SetTask {
    private static final Duration LOOK_AGAIN_AFTER = Duration.ofMillis(250);
    private static final Duration WAIT_FOR_OTHERS = Duration.ofMillis(50);
    /** How long a report of ON justifies an OFF, beyond the gap. */
    private static final Duration FRESH_FOR = Duration.ofSeconds(1);
    /** A display is told when it is next, so the others need only notice that their remote has switched them on. */
    private static final Duration WAIT_IN_SEQUENCE = Duration.ofSeconds(5);
    private static final int MAX_OFFS = 2;

    private final Optional<PowerOnSequence> sequence;
    private Instant seenOnUntil = Instants.LONG_AGO;
    /** A display that has just come on may acknowledge an OFF and ignore it. */
    private boolean offSentInWarmUp;

    /** @param sequence the order in which the displays of a group switch on, if they take turns */
    PowerTask(DisplayController display, ChannelValue target, @Nullable Broadcast broadcast,
            @Nullable PowerOnSequence sequence) {
        super(display, target, broadcast);
        this.sequence = Optional.ofNullable(sequence);
        this.sequence.ifPresent(order -> order.join(this));
        result().whenComplete((value, failure) -> leaveSequence());
    }

    boolean isOn() {
        return target().isPowerOn();
    }

    /** How long it may have to wait for other displays to be switched on. */
    Duration sequenceLength() {
        return sequence.map(PowerOnSequence::length).orElseGet(() -> Duration.ZERO);
    }

    /** Does what cannot wait for the line, which may be busy with a connection that hangs. */
    void begin() {
        if (!isOn()) {
            power.stopWaking();
        } else if (context.reachability.isLost() && sequence.isEmpty()) {
            power.magicPackets().send();
        }
    }

    /** Whether the first display of the chain, which may cut this one off, should wait for this OFF. */
    boolean needsTheChain() {
        boolean willBeRepeated = context.chain.isNetwork()
                && (power.state().isComingOn() || isSent() && offSentInWarmUp);
        return !isOn() && (willBeRepeated || !isSent() && power.state().isOn() && check.wrongModel() == null);
    }

    @Override
    Instant dueAt() {
        Reachability reachability = context.reachability;
        boolean mayRun = isOn() || mayGetOff() || power.state() == SHUTTING_DOWN
                || power.state() == STANDBY && (reachability.isAnswering() || reachability.isLost());
        return mayRun ? notBefore() : Instants.NEVER;
    }

    @Override
    CompletableFuture<@Nullable Void> step() {
        display.commands.supersedeWith(this);
        return isOn() ? switchOn() : switchOff();
    }

    /** Ends a task that was sent, once its transition is over. */
    void review() {
        if (!isSent() || !isIdle() || failsForAnotherModel() || power.state().isInTransition()) {
            return;
        }
        Optional<Problem> unknown = display.whyPowerIsUnknown();
        if (isOn() ? power.state().isOn() : power.state() == STANDBY) {
            succeed(target().value());
        } else if (isOn()) {
            fail("the display did not come on within %d s".formatted(context.options.warmUp().toSeconds())
                    + whyNotOn());
        } else if (unknown.isPresent()) {
            fail(unknown.get().text());
        } else if (offSentInWarmUp || isWorthRepeating() && writes() < MAX_OFFS) {
            writeAgainAt(context.now());
        } else {
            fail(lastWrite().isRefusal() ? Outcome.Kind.REFUSED.words() : "the display stayed on");
        }
    }

    private String whyNotOn() {
        Status link = context.line().status();
        Problem unreadable = power.whyUnreadable();
        if (unreadable != null) {
            return ". " + unreadable.text();
        }
        if (link.isCausedBy(Cause.Kind.LINK) || link.isCausedBy(Cause.CONNECTION_CLOSED)) {
            return ". " + link.text();
        }
        if (link.isOffline() && !context.isFirst()) {
            return ". " + Problem.of(Cause.CUT_OFF, context.id()).text();
        }
        boolean outOfReach = context.chain.isNetwork() && !context.reachability.isAnswering();
        return outOfReach && !power.magicPackets().knowsAddress()
                ? ". If its LAN port closes in standby, set macAddress to wake it by Wake-on-LAN"
                : "";
    }

    private CompletableFuture<@Nullable Void> switchOn() {
        if (power.state().isComingOn()) {
            return switchOnLater();
        }
        if (!power.state().isOn() && waitsForItsTurn()) {
            return Job.done();
        }
        return (context.reachability.isLost() ? CompletableFuture.completedFuture(Outcome.SILENCE) : power.read())
                .thenCompose(outcome -> {
                    if (!power.saysOn(outcome)) {
                        return waitsForItsTurn() ? Job.done()
                                : check.rulesOutPowerOn().thenCompose(ruledOut -> ruledOut ? withholdOn() : writeOn());
                    }
                    if (!power.state().isOn()) {
                        return switchOnLater();
                    }
                    // Another model may say ON to this read whatever its power.
                    if (!waitsForModelCheck() && !failsForAnotherModel()) {
                        succeed(OnOff.ON);
                    }
                    return Job.done();
                });
    }

    private CompletableFuture<@Nullable Void> writeOn() {
        leaveSequence();
        // The write follows the gap, and perhaps another display's transaction.
        sequence.ifPresent(
                order -> order.pauseFrom(context.now().plus(context.options.commandGap()).plus(WAIT_FOR_OTHERS)));
        return power.switchOn(this::send).thenRun(this::awaitTransition);
    }

    private CompletableFuture<@Nullable Void> withholdOn() {
        if (!waitsForModelCheck() && !failsForAnotherModel()) {
            fail(Problem.of(Cause.UNCONFIRMED_MODEL, context.model().id()).text());
        }
        return Job.done();
    }

    private CompletableFuture<@Nullable Void> switchOnLater() {
        leaveSequence();
        power.switchOnLater();
        awaitTransition();
        return Job.done();
    }

    private CompletableFuture<@Nullable Void> switchOff() {
        if (power.state() == SHUTTING_DOWN) {
            awaitTransition();
            return Job.done();
        }
        // The read is a step of its own, so that the other displays are looked at just before the write.
        boolean seenOn = context.now().isBefore(seenOnUntil);
        seenOnUntil = Instants.LONG_AGO;
        if (!isBroadcast() && mayGetOff() && context.isFirst() && context.chain.awaitsOffBehind(context.id())) {
            postpone(context.now().plus(WAIT_FOR_OTHERS));
            return Job.done();
        }
        if (seenOn && mayGetOff()) {
            offSentInWarmUp = power.isInWarmUp();
            return power.switchOff(this::send);
        }
        return power.read().thenAccept(outcome -> {
            if (power.state() == STANDBY && power.saysOn(outcome)) {
                // It may still be shutting down, or be on again by its remote. Only time tells.
                postpone(context.now().plus(FRESH_FOR));
            } else if (power.state() == STANDBY && (!outcome.isMiss() || context.reachability.isLost())) {
                succeed(OnOff.OFF);
            } else if (power.saysOn(outcome)
                    || power.state() == SCREEN_OFF && context.model().table().powerIn(outcome) != null) {
                seenOnUntil = context.now().plus(context.options.commandGap()).plus(FRESH_FOR);
            }
        });
    }

    private boolean mayGetOff() {
        return check.isReady() || check.isListeningInStandby() && power.state() == SCREEN_OFF;
    }

    /** Whether or not this task has sent anything for it. */
    private void awaitTransition() {
        leaveBroadcast();
        enter(Phase.CONFIRM);
    }

    private boolean waitsForModelCheck() {
        if (check.isUndecided()) {
            postpone(context.now().plus(LOOK_AGAIN_AFTER));
        }
        return check.isUndecided();
    }

    private boolean waitsForItsTurn() {
        Instant now = context.now();
        Optional<Instant> turn = sequence.map(order -> turnIn(order, now)).filter(now::isBefore);
        turn.ifPresent(this::postpone);
        return turn.isPresent();
    }

    /** Displays behind a closed port would all get their ON at the moment it opens, so they wait for that too. */
    private Instant turnIn(PowerOnSequence order, Instant now) {
        if (!order.isNext(this)) {
            return now.plus(WAIT_IN_SEQUENCE);
        }
        if (context.line().status().isOffline() && !context.isFirst()
                && now.isBefore(givenAt().plus(context.options.warmUp()))) {
            order.pauseFrom(now.plus(LOOK_AGAIN_AFTER));
            return now.plus(LOOK_AGAIN_AFTER);
        }
        return order.nextAt();
    }

    /** The last display in front has left the sequence. May be called on any thread. */
    void becomeNext() {
        context.chain.scheduler().execute(() -> {
            postpone(context.now());
            display.review();
        });
    }

    private void leaveSequence() {
        sequence.ifPresent(order -> order.leave(this));
    }

    /** A display that merely will not name itself may do so once it is on. */
    private boolean failsForAnotherModel() {
        Problem problem = check.wrongModel();
        if (problem == null || problem.cause() != Cause.WRONG_MODEL) {
            return false;
        }
        power.stopWaking();
        fail(problem.text());
        return true;
    }
}
