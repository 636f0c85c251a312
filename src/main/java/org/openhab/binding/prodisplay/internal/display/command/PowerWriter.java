package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.identity.Readiness;
import org.openhab.binding.prodisplay.internal.display.power.PowerReader;
import org.openhab.binding.prodisplay.internal.display.power.PowerState;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.power.PowerSwitch;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.display.session.Job;
import org.openhab.binding.prodisplay.internal.display.session.Reachability;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Carries out power commands, and ends each when its transition is over. */
@NonNullByDefault
final class PowerWriter {
    private static final Duration LET_THE_CHECK_PASS = Duration.ofMillis(250);
    private static final int MOST_OFFS = 2;

    private final DisplaySession session;
    private final PowerStateMachine power;
    private final PowerReader reader;
    private final PowerSwitch powerSwitch;
    private final Readiness readiness;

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
        if (!command.isPowerOn()) {
            powerSwitch.stopWaking();
        } else if (session.reachability().isLost()) {
            powerSwitch.sendMagicPacket();
        }
    }

    boolean mayRun(SetCommand command) {
        Reachability reachability = session.reachability();
        return command.isPowerOn() || readiness.isReady() || power.is(PowerState.SHUTTING_DOWN)
                || power.isStandby() && (reachability.isAnswering() || reachability.isLost());
    }

    CompletableFuture<@Nullable Void> run(SetCommand command) {
        return command.isPowerOn() ? switchOn(command) : switchOff(command);
    }

    /** Ends a command that was sent, once its transition is over. */
    void review(SetCommand command) {
        if (failsForAnotherModel(command) || power.isInTransition()) {
            return;
        }
        if (command.value().equals(power.value())) {
            command.succeed();
        } else if (command.isPowerOn()) {
            command.fail("the display did not come on within %d s".formatted(session.options().warmUp().toSeconds()));
        } else if (!command.wasAnswered() && command.sends() < MOST_OFFS) {
            command.again(session.now());
        } else {
            command.fail(command.wasRefused() ? Outcome.Kind.REFUSED.words() : "the display stayed on");
        }
    }

    private CompletableFuture<@Nullable Void> switchOn(SetCommand command) {
        if (power.isComingOn()) {
            return switchOnLater(command);
        }
        CompletableFuture<Outcome> read = session.reachability().isLost()
                ? CompletableFuture.completedFuture(Outcome.SILENCE)
                : reader.read();
        return read.thenCompose(outcome -> {
            if (!reader.saysOn(outcome)) {
                return powerSwitch.switchOn(on -> command.send(session.requester(), on))
                        .thenRun(command::joinTransition);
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

    private CompletableFuture<@Nullable Void> switchOnLater(SetCommand command) {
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
        return reader.read().thenCompose(outcome -> {
            if (power.isStandby() && (!outcome.isMiss() || session.reachability().isLost())) {
                command.succeed();
            } else if (reader.saysOn(outcome) && readiness.isReady()) {
                return powerSwitch.switchOff(off -> command.send(session.requester(), off));
            }
            return Job.done();
        });
    }
}
