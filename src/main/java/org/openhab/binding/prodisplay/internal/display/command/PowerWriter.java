package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.identity.Readiness;
import org.openhab.binding.prodisplay.internal.display.identity.Twin;
import org.openhab.binding.prodisplay.internal.display.power.PowerReader;
import org.openhab.binding.prodisplay.internal.display.power.PowerState;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.power.PowerSwitch;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.display.session.Reachability;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Carries out power commands, and ends each when its transition is over. */
@NonNullByDefault
final class PowerWriter {
    private static final Duration LET_THE_CHECK_PASS = Duration.ofMillis(250);
    private static final Duration LET_OTHERS_GO_FIRST = Duration.ofMillis(50);
    /** How long a report of ON justifies an OFF, beyond the gap. */
    private static final Duration FRESH_FOR = Duration.ofSeconds(1);
    private static final int MAX_OFFS = 2;

    private final DisplaySession session;
    private final PowerStateMachine power;
    private final PowerReader reader;
    private final PowerSwitch powerSwitch;
    private final Readiness readiness;
    private Instant freshUntil = Instants.LONG_AGO;
    /** A display that has just come on may acknowledge an OFF and ignore it. */
    private boolean offSentInWarmUp;

    PowerWriter(DisplaySession session, PowerStateMachine power, PowerReader reader, PowerSwitch powerSwitch,
            Readiness readiness) {
        this.session = session;
        this.power = power;
        this.reader = reader;
        this.powerSwitch = powerSwitch;
        this.readiness = readiness;
    }

    /** What cannot wait for the line, which may be busy with a connection that hangs. */
    void given(SetCommand command) {
        freshUntil = Instants.LONG_AGO;
        if (!command.isPowerOn()) {
            powerSwitch.stopWaking();
        } else if (session.reachability().isLost() && command.sequence() == null) {
            powerSwitch.sendMagicPacket();
        }
    }

    boolean mayRun(SetCommand command) {
        Reachability reachability = session.reachability();
        return command.isPowerOn() || mayGetOff() || power.is(PowerState.SHUTTING_DOWN)
                || power.is(PowerState.STANDBY) && (reachability.isAnswering() || reachability.isLost());
    }

    /** Whether the first display of the chain, which may cut this one off, should wait for this OFF. */
    boolean needsTheChain(SetCommand off) {
        boolean willBeRepeated = session.chain().transport().isNetwork()
                && (power.isComingOn() || off.isSent() && offSentInWarmUp);
        return willBeRepeated || !off.isSent() && power.isOn() && readiness.wrongModel() == null;
    }

    private boolean mayGetOff() {
        return readiness.isReady() || readiness.isListeningInStandby() && power.is(PowerState.SCREEN_OFF);
    }

    CompletableFuture<@Nullable Void> run(SetCommand command) {
        return command.isPowerOn() ? switchOn(command) : switchOff(command);
    }

    /** Ends a command that was sent, once its transition is over. */
    void review(SetCommand command) {
        if (failsForAnotherModel(command) || power.isInTransition()) {
            return;
        }
        Problem unknown = power.is(PowerState.UNKNOWN) ? readiness.whyPowerIsUnknown() : null;
        if (command.isPowerOn() ? power.isOn() : power.is(PowerState.STANDBY)) {
            command.succeed();
        } else if (command.isPowerOn()) {
            command.fail("the display did not come on within %d s".formatted(session.options().warmUp().toSeconds())
                    + whyNotOn());
        } else if (unknown != null) {
            command.fail(unknown.text());
        } else if (offSentInWarmUp || command.isWorthRepeating() && command.sends() < MAX_OFFS) {
            command.again(session.now());
        } else {
            command.fail(command.wasRefused() ? Outcome.Kind.REFUSED.words() : "the display stayed on");
        }
    }

    private String whyNotOn() {
        Status connection = session.line().status();
        Problem doubt = reader.doubt();
        if (doubt != null) {
            return ". " + doubt.text();
        }
        if (connection.isCausedBy(Cause.Kind.LINK) || connection.isCausedBy(Cause.CONNECTION_CLOSED)) {
            return ". " + connection.text();
        }
        if (connection.isOffline() && !session.isFirst()) {
            return ". " + Problem.of(Cause.CUT_OFF, session.options().displayId()).text();
        }
        boolean outOfReach = session.chain().transport().isNetwork() && !session.reachability().isAnswering();
        return outOfReach && !powerSwitch.knowsMacAddress()
                ? ". If its LAN port closes in standby, set macAddress to wake it by Wake-on-LAN"
                : "";
    }

    private CompletableFuture<@Nullable Void> switchOn(SetCommand command) {
        if (power.isComingOn()) {
            return switchOnLater(command);
        }
        if (!power.isOn() && waitsForItsTurn(command)) {
            return Job.done();
        }
        CompletableFuture<Outcome> read = session.reachability().isLost()
                ? CompletableFuture.completedFuture(Outcome.SILENCE)
                : reader.read();
        return read.thenCompose(outcome -> {
            if (!reader.saysOn(outcome)) {
                if (waitsForItsTurn(command)) {
                    return Job.done();
                }
                return readiness.modelCheck().rulesOutPowerOn()
                        .thenCompose(ruledOut -> ruledOut ? withholdOn(command) : writeOn(command));
            }
            if (!power.isOn()) {
                return switchOnLater(command);
            }
            if (readiness.isBeingChecked()) {
                // Another model may say ON to this read whatever its power.
                command.postpone(session.now().plus(LET_THE_CHECK_PASS));
            } else if (!failsForAnotherModel(command)) {
                command.succeed();
            }
            return Job.done();
        });
    }

    private CompletableFuture<@Nullable Void> writeOn(SetCommand command) {
        PowerOnSequence sequence = command.sequence();
        if (sequence != null) {
            // The write follows the gap, and perhaps another display's transaction.
            sequence.leave(session.options().displayId());
            sequence.pauseFrom(session.now().plus(session.options().commandGap()).plus(LET_OTHERS_GO_FIRST));
        }
        return powerSwitch.switchOn(on -> command.send(session.requester(), on)).thenRun(command::joinTransition);
    }

    private CompletableFuture<@Nullable Void> withholdOn(SetCommand command) {
        if (readiness.isBeingChecked()) {
            command.postpone(session.now().plus(LET_THE_CHECK_PASS));
        } else if (!failsForAnotherModel(command)) {
            command.fail(Problem.of(Cause.UNCONFIRMED_MODEL, session.model().id()).text());
        }
        return Job.done();
    }

    /** Displays behind a closed port would all get their ON at the moment it opens, so they wait for that too. */
    private boolean waitsForItsTurn(SetCommand on) {
        PowerOnSequence sequence = on.sequence();
        if (sequence == null) {
            return false;
        }
        Instant now = session.now();
        if (session.line().status().isOffline() && !session.isFirst()
                && now.isBefore(on.givenAt().plus(session.options().warmUp()))) {
            sequence.pauseFrom(now.plus(LET_THE_CHECK_PASS));
            on.postpone(now.plus(LET_THE_CHECK_PASS));
            return true;
        }
        if (now.isBefore(sequence.nextAt()) || !sequence.isNext(session.options().displayId())) {
            on.postpone(Instants.max(sequence.nextAt(), now.plus(LET_OTHERS_GO_FIRST)));
            return true;
        }
        return false;
    }

    /** Why a twin must not get this command, or null. */
    @Nullable
    String objectionOf(Twin twin, SetCommand command) {
        return command.isPowerOn() || twin.writes(Channels.POWER, OnOff.OFF, powerSwitch.offRequest()) ? null
                : twin.refusal();
    }

    private CompletableFuture<@Nullable Void> switchOnLater(SetCommand command) {
        PowerOnSequence sequence = command.sequence();
        if (sequence != null) {
            sequence.leave(session.options().displayId());
        }
        powerSwitch.switchOnLater();
        command.joinTransition();
        return Job.done();
    }

    /** A display that merely will not name itself may do so once it is on. */
    private boolean failsForAnotherModel(SetCommand command) {
        Problem problem = readiness.wrongModel();
        if (problem == null || problem.cause() != Cause.WRONG_MODEL) {
            return false;
        }
        powerSwitch.stopWaking();
        command.fail(problem.text());
        return true;
    }

    private CompletableFuture<@Nullable Void> switchOff(SetCommand command) {
        if (power.is(PowerState.SHUTTING_DOWN)) {
            command.joinTransition();
            return Job.done();
        }
        // The read is a step of its own, so that the other displays are looked at just before the write.
        boolean fresh = session.now().isBefore(freshUntil);
        freshUntil = Instants.LONG_AGO;
        if (!command.isShared() && mayGetOff() && session.isFirst()
                && session.chain().neighbours().awaitOffBehind(session.options().displayId())) {
            command.postpone(session.now().plus(LET_OTHERS_GO_FIRST));
            return Job.done();
        }
        if (fresh && mayGetOff()) {
            offSentInWarmUp = power.isInWarmUp();
            return powerSwitch.switchOff(off -> command.send(session.requester(), off));
        }
        return reader.read().thenAccept(outcome -> {
            if (power.is(PowerState.STANDBY) && (!outcome.isMiss() || session.reachability().isLost())) {
                command.succeed();
            } else if (reader.saysOn(outcome)
                    || power.is(PowerState.SCREEN_OFF) && session.model().table().powerIn(outcome) != null) {
                freshUntil = session.now().plus(session.options().commandGap()).plus(FRESH_FOR);
            }
        });
    }
}
