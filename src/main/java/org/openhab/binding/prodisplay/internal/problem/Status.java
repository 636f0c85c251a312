package org.openhab.binding.prodisplay.internal.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Whether a bridge or display works, and what is wrong or worth a notice. */
@NonNullByDefault
public record Status(State state, @Nullable Problem problem) {
    public static final Status UNKNOWN = new Status(State.UNKNOWN, null);
    public static final Status ONLINE = new Status(State.ONLINE, null);

    /** Named as openHAB names them. */
    public enum State {
        UNKNOWN,
        ONLINE,
        OFFLINE
    }

    public static Status offline(Problem problem) {
        return new Status(State.OFFLINE, problem);
    }

    public static Status online(@Nullable Problem notice) {
        return new Status(State.ONLINE, notice);
    }

    public boolean isOnline() {
        return state == State.ONLINE;
    }

    public boolean isOffline() {
        return state == State.OFFLINE;
    }

    public boolean isCausedBy(Cause cause) {
        Problem known = problem;
        return known != null && known.cause() == cause;
    }

    public boolean isCausedBy(Cause.Kind kind) {
        Problem known = problem;
        return known != null && known.cause().kind() == kind;
    }

    /** The problem in English, or empty. */
    public String text() {
        Problem known = problem;
        return known == null ? "" : known.text();
    }
}
