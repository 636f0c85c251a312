package org.openhab.binding.prodisplay.internal.display;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;

/** The states of {@link PowerStateMachine}. */
@NonNullByDefault
enum PowerState {
    UNKNOWN,
    STANDBY,
    /** Reads as OFF, but OFF is to mean standby. */
    SCREEN_OFF,
    /** ON is repeated until the display reports it. */
    WAKING,
    /** Expected to come on by itself, so nothing is repeated. */
    BOOTING,
    /** Has just come on, and may still ignore or refuse things. */
    SETTLING,
    ON,
    SHUTTING_DOWN,
    /** ON was given during the shut-down, and waits for its end. */
    WAKE_PENDING;

    boolean isOn() {
        return this == ON || this == SETTLING;
    }

    boolean isStandby() {
        return this == STANDBY || this == SCREEN_OFF;
    }

    boolean isComingOn() {
        return this == WAKING || this == BOOTING || this == WAKE_PENDING;
    }

    boolean isInTransition() {
        return isComingOn() || this == SHUTTING_DOWN;
    }

    /** ON or OFF, or null while neither is sure. */
    @Nullable
    String value() {
        return isOn() ? OnOff.ON : isStandby() ? OnOff.OFF : null;
    }

    /** What moves {@link PowerStateMachine}, with every transition. An event does nothing in a state that it omits. */
    enum Event {
    // @formatter:off
        REPORTED_ON(from(UNKNOWN, SHUTTING_DOWN).to(ON),
                from(STANDBY, SCREEN_OFF, WAKING, BOOTING, WAKE_PENDING).to(SETTLING)),
        /** Some displays report ON first and boot afterwards, silent or reporting OFF. */
        REPORTED_OFF(from(UNKNOWN, SCREEN_OFF, ON, SHUTTING_DOWN).to(STANDBY), from(SETTLING).to(BOOTING),
                from(WAKE_PENDING).to(WAKING)),
        REPORTED_SCREEN_OFF(from(UNKNOWN, STANDBY, ON, SHUTTING_DOWN).to(SCREEN_OFF), from(SETTLING).to(BOOTING),
                from(WAKE_PENDING).to(WAKING)),
        /** A code that is not known, or a refusal from a display that is not identified. */
        UNREADABLE(from(STANDBY, SCREEN_OFF, ON, SHUTTING_DOWN).to(UNKNOWN)),
        SILENT(from(ON).to(UNKNOWN), from(SETTLING).to(BOOTING), from(SCREEN_OFF, SHUTTING_DOWN).to(STANDBY),
                from(WAKE_PENDING).to(WAKING)),
        /** A silence that says nothing about this display, since the fault is on the way to it. */
        CUT_OFF(from(SETTLING, ON, SHUTTING_DOWN).to(UNKNOWN), from(SCREEN_OFF).to(STANDBY),
                from(WAKE_PENDING).to(WAKING)),
        /** It is silent by design, or did not wake from standby. */
        PRESUMED_OFF(from(UNKNOWN).to(STANDBY)),
        /** It is silent, although it answers in standby or has been sent ON. */
        GONE(from(STANDBY, SCREEN_OFF).to(UNKNOWN)),
        WAKE(from(UNKNOWN, STANDBY, SCREEN_OFF, BOOTING, SETTLING, ON, SHUTTING_DOWN).to(WAKING)),
        WAKE_DEFERRED(from(STANDBY, SHUTTING_DOWN).to(WAKE_PENDING)),
        WAKE_WITHDRAWN(from(WAKING).to(BOOTING), from(WAKE_PENDING).to(SHUTTING_DOWN)),
        OFF_SENT(from(SCREEN_OFF, SETTLING, ON).to(SHUTTING_DOWN)),
        RESTARTED(from(STANDBY, SCREEN_OFF, SETTLING, ON).to(BOOTING)),
        TIMEOUT(from(SETTLING).to(ON), from(WAKING, BOOTING, WAKE_PENDING).to(UNKNOWN));
        // @formatter:on

        private record Sources(List<PowerState> states) {
            Transition to(PowerState target) {
                return new Transition(states, target);
            }
        }

        private record Transition(List<PowerState> sources, PowerState target) {
        }

        private final Map<PowerState, PowerState> targets = new EnumMap<>(PowerState.class);

        Event(Transition... transitions) {
            for (Transition transition : transitions) {
                transition.sources().forEach(source -> targets.put(source, transition.target()));
            }
        }

        private static Sources from(PowerState... states) {
            return new Sources(List.of(states));
        }

        PowerState next(PowerState state) {
            return targets.getOrDefault(state, state);
        }
    }
}
