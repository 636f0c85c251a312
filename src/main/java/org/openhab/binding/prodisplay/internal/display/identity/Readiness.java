package org.openhab.binding.prodisplay.internal.display.identity;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.power.PowerReader;
import org.openhab.binding.prodisplay.internal.display.power.PowerState;
import org.openhab.binding.prodisplay.internal.display.power.PowerStateMachine;
import org.openhab.binding.prodisplay.internal.display.session.DisplaySession;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Says what a display may be asked at present, and what status that amounts to. */
@NonNullByDefault
public record Readiness(DisplaySession session, PowerStateMachine power, PowerReader powerReader,
        ModelCheck modelCheck) {

    /** On, answering and the right model. */
    public boolean isReady() {
        return isSafe() && power.isOn();
    }

    /** In standby, but answering and the right model. */
    public boolean isListeningInStandby() {
        return isSafe() && power.isStandby();
    }

    public boolean mayPoll(Setting setting) {
        Twin twin = twin();
        return (isReady() || isListeningInStandby() && setting.worksInStandby())
                && (twin == null || twin.shares(setting));
    }

    public @Nullable Twin twin() {
        return modelCheck.twin();
    }

    public @Nullable Problem wrongModel() {
        return modelCheck.problem();
    }

    /** Whether the display has not been found, and nothing more is being tried at the moment. */
    public boolean isOutOfReach() {
        return session.reachability().isLost() && modelCheck.searchDueAt().isAfter(session.now());
    }

    /** Whether it is still open what the display will take. */
    public boolean isBeingChecked() {
        return session.reachability().isAnswering() ? modelCheck.isPending() : !isOutOfReach();
    }

    /** For a display whose power is not known; null while that may yet be found out. */
    public @Nullable Problem whyPowerIsUnknown() {
        return isOutOfReach() ? Unreachable.why(session) : powerReader.doubt();
    }

    /** The status, or null while it should stay as it is. */
    public @Nullable Status status() {
        Problem wrongModel = wrongModel();
        if (wrongModel != null) {
            return Status.offline(wrongModel);
        }
        if (session.line().status().isCausedBy(Cause.Kind.LINK)) {
            return session.line().status();
        }
        if (power.isInTransition() || isBeingChecked()) {
            return null;
        }
        if (!power.is(PowerState.UNKNOWN)) {
            return Status.online(doubt());
        }
        Problem problem = whyPowerIsUnknown();
        return problem == null ? null
                : problem.cause().kind() == Cause.Kind.NOTICE ? Status.online(problem) : Status.offline(problem);
    }

    private @Nullable Problem doubt() {
        int id = session.options().displayId();
        if (session.reachability().isLost() && session.line().status().isCausedBy(Cause.CONNECTION_CLOSED)) {
            return session.line().status().problem();
        }
        if (session.reachability().isLost() && session.reachability().repliesAreDamaged()) {
            return Problem.of(Cause.DAMAGED_REPLIES, id);
        }
        return session.reachability().wasEverHeard() ? modelCheck.doubt() : Problem.of(Cause.NEVER_ANSWERED, id);
    }

    private boolean isSafe() {
        return session.reachability().isAnswering() && modelCheck.hasPassed();
    }
}
