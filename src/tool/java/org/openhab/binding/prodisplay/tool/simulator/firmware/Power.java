package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/** The power state of a simulated display, and its changes over time. */
@NonNullByDefault
public final class Power {
    private static final Duration RESTART_TIME = Duration.ofSeconds(20);
    private static final Duration ON_BEFORE_FLAP = Duration.ofSeconds(2);

    public enum State {
        ON,
        /** Told to switch off, and still reporting ON. */
        SHUTTING_DOWN,
        SCREEN_OFF,
        STANDBY,
        RESTARTING,
        /** Only the remote ends this. */
        DEEP_OFF
    }

    private final Timeline timeline;
    private final Faults faults;
    private final Runnable onChange;
    private State state = State.ON;
    private Instant since = Instants.LONG_AGO;
    private boolean byRemote;
    private boolean waking;
    private long changes;

    public Power(Timeline timeline, Faults faults, Runnable onChange) {
        this.timeline = timeline;
        this.faults = faults;
        this.onChange = onChange;
    }

    public State state() {
        return state;
    }

    public boolean isRunning() {
        return state == State.ON || state == State.SHUTTING_DOWN;
    }

    public boolean reportsOn() {
        return isRunning() && !isFlapping();
    }

    public boolean isResting() {
        return state == State.SCREEN_OFF || state == State.STANDBY;
    }

    public boolean isDown() {
        return state == State.RESTARTING || state == State.DEEP_OFF;
    }

    public boolean wasSwitchedByRemote() {
        return byRemote;
    }

    /** Whether one of the faults that follow power-on is in force. */
    public boolean isWarmingUpWith(Fault fault) {
        return state == State.ON && timeline.now().isBefore(since.plus(faults.duration(fault))) && faults.holds(fault);
    }

    public Reply switchOn() {
        if (isResting()) {
            enter(State.ON, false);
        }
        return Reply.DONE;
    }

    public Reply switchOff(State target) {
        if (state == State.ON) {
            shutDown(target, false);
        } else if (state == State.SCREEN_OFF && target == State.STANDBY) {
            // A step further down, and so no second power-off.
            enter(target, false);
        } else if (isResting() && faults.strikes(Fault.SECOND_POWER_OFF_WAKES)) {
            enter(State.ON, false);
        }
        return Reply.DONE;
    }

    public Reply standBy() {
        return switchOff(State.STANDBY);
    }

    public Reply cutOff() {
        enter(State.DEEP_OFF, false);
        return Reply.DONE;
    }

    public Reply restart() {
        enter(State.RESTARTING, false);
        unlessChangedAfter(RESTART_TIME, () -> enter(State.ON, false));
        return Reply.DONE;
    }

    public void useRemote(boolean on) {
        if (on && state != State.ON) {
            enter(State.ON, true);
        } else if (!on && state == State.ON) {
            shutDown(State.STANDBY, true);
        }
    }

    public void wakeOnLan() {
        if (isResting() && !waking) {
            waking = true;
            unlessChangedAfter(faults.duration(Fault.STANDBY_PORT_CLOSED), this::switchOn);
        }
    }

    private boolean isFlapping() {
        Instant start = since.plus(ON_BEFORE_FLAP);
        return state == State.ON && !timeline.now().isBefore(start)
                && timeline.now().isBefore(start.plus(faults.duration(Fault.POWER_FLAPS_AFTER_POWER_ON)))
                && faults.holds(Fault.POWER_FLAPS_AFTER_POWER_ON);
    }

    private void shutDown(State target, boolean remote) {
        if (faults.strikes(Fault.SLOW_SHUTDOWN)) {
            enter(State.SHUTTING_DOWN, remote);
            unlessChangedAfter(faults.duration(Fault.SLOW_SHUTDOWN), () -> enter(target, remote));
        } else {
            enter(target, remote);
        }
    }

    private void unlessChangedAfter(Duration delay, Runnable step) {
        long changesNow = changes;
        timeline.after(delay, () -> {
            if (changes == changesNow) {
                step.run();
            }
        });
    }

    private void enter(State next, boolean remote) {
        state = next;
        since = timeline.now();
        byRemote = remote;
        waking = false;
        changes++;
        faults.powerChanged();
        onChange.run();
    }
}
