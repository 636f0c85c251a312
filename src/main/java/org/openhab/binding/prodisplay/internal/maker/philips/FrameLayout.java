package org.openhab.binding.prodisplay.internal.maker.philips;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.sicp.SicpProtocol;

/**
 * Finds out whether a display expects the group byte, and sends every request accordingly. Until that is settled only
 * the power read and power ON leave, which set nothing else in either layout.
 */
@NonNullByDefault
final class FrameLayout implements Dialect {
    /** Without the group byte it is opcode 02 for group 24 to other displays, and no source has such a command. */
    private static final Request POWER_ON = Request.set(0x18, 0x02);

    /** A silent display is tried without the group byte at its second miss, and from then on at every fourth. */
    private static final int FIRST_BARE_TRY = 2;
    private static final int MISSES_PER_BARE_TRY = 4;

    private enum State {
        UNKNOWN,
        GROUPED,
        BARE
    }

    private State state = State.UNKNOWN;
    private int misses;

    boolean isBare() {
        return state == State.BARE;
    }

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        if (SicpProtocol.INSTANCE.probes(false).contains(request)) {
            return isBare() ? wire.send(SicpProtocol.bare(SicpProtocol.POWER_READ))
                    : settle(wire, SicpProtocol.BARE_PROBE.equals(request));
        }
        if (state == State.UNKNOWN && POWER_ON.equals(request)) {
            // A display that is silent in standby cannot be asked first.
            return wire.send(request)
                    .thenCompose(outcome -> isSilence(outcome) || SicpProtocol.EXPECTS_BARE.equals(outcome)
                            ? wire.send(SicpProtocol.bare(request))
                            : completedFuture(outcome));
        }
        return whenSettled(wire, () -> wire.send(isBare() ? SicpProtocol.bare(request) : request));
    }

    /** Takes the step once the layout is known, or ends as the attempt to find it did. */
    CompletableFuture<Outcome> whenSettled(Sender wire, Supplier<CompletableFuture<Outcome>> step) {
        return state != State.UNKNOWN ? step.get()
                : settle(wire, true).thenCompose(power -> state == State.UNKNOWN ? completedFuture(power) : step.get());
    }

    /** @param thorough whether one silence is reason enough to try without the group byte */
    private CompletableFuture<Outcome> settle(Sender wire, boolean thorough) {
        return wire.send(SicpProtocol.POWER_READ).thenCompose(outcome -> {
            if (SicpProtocol.EXPECTS_BARE.equals(outcome)) {
                return confirmBare(wire);
            }
            if (!outcome.isMiss()) {
                state = State.GROUPED;
            } else if (state == State.UNKNOWN && isSilence(outcome)) {
                misses = (misses + 1) % MISSES_PER_BARE_TRY;
                if (thorough || misses == FIRST_BARE_TRY) {
                    return wire.send(SicpProtocol.BARE_PROBE)
                            .thenCompose(probed -> SicpProtocol.EXPECTS_BARE.equals(probed) ? confirmBare(wire)
                                    : completedFuture(noteBare(probed)));
                }
            }
            return completedFuture(outcome);
        });
    }

    /** Also for a display that took the group byte so far: its group may have been switched off in the menu. */
    private CompletableFuture<Outcome> confirmBare(Sender wire) {
        state = State.UNKNOWN;
        return wire.send(SicpProtocol.bare(SicpProtocol.POWER_READ)).thenApply(this::noteBare);
    }

    /** A bare status proves too little: the echo of the read of the serial number is the same frame. */
    private Outcome noteBare(Outcome power) {
        if (power.isReport()) {
            state = State.BARE;
        }
        return power;
    }

    private static boolean isSilence(Outcome outcome) {
        return outcome.kind() == Outcome.Kind.SILENCE;
    }
}
