package org.openhab.binding.prodisplay.internal.display.power;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** A display's power state and its deadlines. {@link PowerState} has the transitions; docs/behaviour.md draws them. */
@NonNullByDefault
public final class PowerStateMachine {
    private static final Duration SETTLING = Duration.ofSeconds(15);
    /** Even with no warm-up configured, a display needs time to answer. */
    private static final Duration SHORTEST_WARM_UP = Duration.ofSeconds(2);

    private final Scheduler scheduler;
    private final Duration warmUp;
    private final boolean silenceIsStandby;
    private PowerState state = PowerState.UNKNOWN;
    /** What holds again if the display does not come on. */
    private PowerState beforeWaking = PowerState.UNKNOWN;
    private Instant warmUpEnd = Instants.LONG_AGO;
    private Instant settledAt = Instants.LONG_AGO;
    private Instant shutDownEnd = Instants.LONG_AGO;

    public PowerStateMachine(Scheduler scheduler, DisplayOptions options) {
        this.scheduler = scheduler;
        warmUp = Instants.max(options.warmUp(), SHORTEST_WARM_UP);
        silenceIsStandby = options.macAddress() != null;
    }

    public boolean is(PowerState other) {
        return state == other;
    }

    public boolean isOn() {
        return state == PowerState.ON || state == PowerState.SETTLING;
    }

    public boolean isStandby() {
        return state == PowerState.STANDBY;
    }

    public boolean isComingOn() {
        return state == PowerState.WAKING || state == PowerState.BOOTING || state == PowerState.WAKE_PENDING;
    }

    public boolean isInTransition() {
        return isComingOn() || state == PowerState.SHUTTING_DOWN;
    }

    /** ON or OFF, or null while neither is sure. */
    public @Nullable String value() {
        return isOn() ? OnOff.ON : isStandby() ? OnOff.OFF : null;
    }

    public boolean isInWarmUp() {
        return scheduler.now().isBefore(warmUpEnd);
    }

    /** Whether a command given then is part of the scene that woke the display, and so is worth repeating. */
    public boolean belongsToScene(Instant givenAt) {
        return isInWarmUp() && givenAt.isBefore(settledAt);
    }

    /** The next moment at which a waking display may have stopped refusing things. */
    public Instant nextStepOfWarmUp() {
        return is(PowerState.SETTLING) ? deadline() : isInWarmUp() ? warmUpEnd : Instants.NEVER;
    }

    /** When the present state times out. */
    public Instant deadline() {
        return isComingOn() ? warmUpEnd : is(PowerState.SETTLING) ? Instants.min(settledAt, warmUpEnd) : Instants.NEVER;
    }

    public void checkDeadline() {
        if (!scheduler.now().isBefore(deadline())) {
            fire(PowerState.Event.TIMEOUT);
            if (beforeWaking == PowerState.STANDBY || silenceIsStandby) {
                fire(PowerState.Event.PRESUMED_OFF);
            }
        }
    }

    void reportedOn() {
        if (!scheduler.now().isBefore(shutDownEnd)) {
            fire(PowerState.Event.REPORTED_ON);
        }
    }

    void reportedOff() {
        shutDownEnd = Instants.LONG_AGO;
        fire(PowerState.Event.REPORTED_OFF);
        beforeWaking = PowerState.STANDBY;
    }

    /** @param mayBeStandby false if the fault is at this end, where standby cannot have caused it */
    void fellSilent(boolean mayBeStandby) {
        fire(PowerState.Event.SILENT);
        if (silenceIsStandby && mayBeStandby) {
            fire(PowerState.Event.PRESUMED_OFF);
        }
    }

    /** @param stillReportsOnFor how long a report of ON means nothing */
    void shutDown(PowerState.Event event, Duration stillReportsOnFor) {
        fire(event);
        beforeWaking = PowerState.STANDBY;
        shutDownEnd = scheduler.now().plus(stillReportsOnFor);
    }

    void fire(PowerState.Event event) {
        PowerState from = state;
        boolean wasComingOn = isComingOn();
        state = event.next(from);
        Instant now = scheduler.now();
        if (isComingOn() && !wasComingOn) {
            beforeWaking = from == PowerState.STANDBY || from == PowerState.SHUTTING_DOWN ? PowerState.STANDBY
                    : PowerState.UNKNOWN;
        }
        if (event == PowerState.Event.WAKE || event == PowerState.Event.WAKE_DEFERRED
                || event == PowerState.Event.RESTARTED || from == PowerState.STANDBY && isOn()) {
            warmUpEnd = now.plus(warmUp);
        } else if (isStandby() || is(PowerState.SHUTTING_DOWN)) {
            warmUpEnd = Instants.LONG_AGO;
        }
        if (is(PowerState.SETTLING) && from != state) {
            settledAt = now.plus(SETTLING);
        }
    }
}
