package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.PowerState.Event;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** The state and the deadlines of a {@link PowerController}. {@link PowerState} has the transitions. */
@NonNullByDefault
final class PowerStateMachine {
    private static final Duration SETTLING = Duration.ofSeconds(15);
    /** An OFF that follows a display's first ON is part of its boot, unless it lasts this long. */
    private static final Duration MAX_FALSE_OFF = Duration.ofSeconds(20);
    /** Even with no warm-up configured, a display needs time to answer. */
    private static final Duration MIN_WARM_UP = Duration.ofSeconds(2);

    private final Scheduler scheduler;
    private final Duration warmUp;
    private PowerState state = PowerState.UNKNOWN;
    /** What holds if the display does not come on. */
    private PowerState unlessItWakes = PowerState.UNKNOWN;
    private @Nullable PowerPhase phase;
    private Instant deadline = Instants.NEVER;
    private volatile Instant warmUpEnd = Instants.LONG_AGO;
    private Instant settledAt = Instants.LONG_AGO;
    private Instant shutDownEnd = Instants.LONG_AGO;

    PowerStateMachine(Scheduler scheduler, Duration warmUp) {
        this.scheduler = scheduler;
        this.warmUp = Instants.max(warmUp, MIN_WARM_UP);
    }

    PowerState state() {
        return state;
    }

    /** Null while the power is not known. */
    @Nullable
    PowerPhase phase() {
        return phase;
    }

    boolean isInWarmUp() {
        return scheduler.now().isBefore(warmUpEnd);
    }

    /** Whether a command given then is part of the scene that woke the display, and so is worth repeating. */
    boolean belongsToScene(Instant givenAt) {
        return isInWarmUp() && givenAt.isBefore(settledAt);
    }

    /** The next moment at which a waking display may have stopped refusing things. */
    Instant nextStepOfWarmUp() {
        return state == PowerState.SETTLING ? deadline : isInWarmUp() ? warmUpEnd : Instants.NEVER;
    }

    /** When the present state times out. */
    Instant deadline() {
        return deadline;
    }

    void checkDeadline() {
        if (!scheduler.now().isBefore(deadline)) {
            fire(Event.TIMEOUT);
            if (unlessItWakes == PowerState.STANDBY) {
                fire(Event.PRESUMED_OFF);
            }
        }
    }

    /** What a display reported before it was told to shut down or restart means nothing for a while. */
    void reported(Event report) {
        if (report == Event.REPORTED_OFF) {
            shutDownEnd = Instants.LONG_AGO;
        }
        if (!scheduler.now().isBefore(shutDownEnd)) {
            fire(report);
        }
        if (report != Event.REPORTED_ON) {
            unlessItWakes = PowerState.STANDBY;
        }
    }

    /** A display that says it is busy cannot be presumed to have stayed in standby. */
    void forgetStandby() {
        unlessItWakes = PowerState.UNKNOWN;
    }

    void shutDown(Event event, Duration stillReportsOnFor) {
        fire(event);
        unlessItWakes = PowerState.STANDBY;
        shutDownEnd = scheduler.now().plus(stillReportsOnFor);
    }

    void fire(Event event) {
        PowerState from = state;
        boolean wasOff = state.isStandby();
        boolean wasComingOn = state.isComingOn();
        state = event.next(from);
        Instant now = scheduler.now();
        boolean wakes = event == Event.WAKE || event == Event.WAKE_DEFERRED || event == Event.RESTARTED;
        if (state == from && !wakes) {
            return;
        }
        if (state.isComingOn() && !wasComingOn) {
            unlessItWakes = wasOff || from == PowerState.SHUTTING_DOWN ? PowerState.STANDBY : PowerState.UNKNOWN;
        }
        if (wakes || wasOff && state.isOn()) {
            warmUpEnd = now.plus(warmUp);
        } else if (state.isStandby() || from == PowerState.WAKE_PENDING && state == PowerState.SHUTTING_DOWN) {
            warmUpEnd = Instants.LONG_AGO;
        }
        boolean mayBeFalseOff = from == PowerState.SETTLING
                && (event == Event.REPORTED_OFF || event == Event.REPORTED_SCREEN_OFF);
        if (state == PowerState.SETTLING) {
            settledAt = now.plus(SETTLING);
            deadline = Instants.min(settledAt, warmUpEnd);
        } else if (mayBeFalseOff) {
            deadline = Instants.min(now.plus(MAX_FALSE_OFF), warmUpEnd);
        } else {
            deadline = state.isComingOn() ? warmUpEnd : Instants.NEVER;
        }
        phase = switch (state) {
            case UNKNOWN -> null;
            case STANDBY, SCREEN_OFF -> PowerPhase.OFF;
            case WAKING, BOOTING -> mayBeFalseOff ? PowerPhase.ON : PowerPhase.WARMING_UP;
            case SETTLING, ON -> PowerPhase.ON;
            case SHUTTING_DOWN, WAKE_PENDING -> PowerPhase.COOLING_DOWN;
        };
    }
}
