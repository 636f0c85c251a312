package org.openhab.binding.prodisplay.internal.maker.samsung;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.mdc.MdcProtocol;

/**
 * Reads the power alone on a display that refuses or ignores the status, as a Flip does. That report holds nothing
 * else, so volume, mute and input are then polled one by one.
 */
@NonNullByDefault
final class StatusFallback implements Dialect {
    private static final int FAILURES_UNTIL_LACKING = 2;
    /** A display that has never answered is mostly just absent, and every further read costs the line a timeout. */
    private static final int SILENCES_PER_TRY = 4;

    private boolean hasStatus;
    private int failures;
    private int silences;

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        if (!MdcProtocol.STATUS_READ.equals(request)) {
            return wire.send(request);
        }
        if (failures >= FAILURES_UNTIL_LACKING) {
            return wire.send(MdcProtocol.POWER_READ);
        }
        return wire.send(request).thenCompose(status -> {
            hasStatus |= status.isReport();
            return status.isRefusal() || mayBeIgnored(status) ? readPower(status, wire) : completedFuture(status);
        });
    }

    private boolean mayBeIgnored(Outcome status) {
        return !hasStatus && status.kind() == Outcome.Kind.SILENCE && silences++ % SILENCES_PER_TRY == 0;
    }

    private CompletableFuture<Outcome> readPower(Outcome status, Sender wire) {
        return wire.send(MdcProtocol.POWER_READ).thenApply(power -> {
            if (!power.isReport()) {
                return status;
            }
            silences = 0;
            if (!hasStatus) {
                failures++;
            }
            return power;
        });
    }
}
