package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Gives a channel a value. Its result is the value as confirmed, or empty if a newer command replaced it. */
@NonNullByDefault
abstract class SetTask extends Task<Optional<String>> {

    /** What the next step is. */
    enum Phase {
        /** A fresh report is needed, to step from or to keep the other values of the frame. */
        READ,
        WRITE,
        /** The write has left, and the display has yet to report the value. */
        CONFIRM
    }

    private ChannelValue target;
    private Phase phase = Phase.WRITE;
    private Outcome lastWrite = Outcome.NO_CONNECTION;
    private int writes;
    private @Nullable Broadcast broadcast;

    /** @param broadcast the frame that may stand for this write and those of the other displays */
    SetTask(DisplayController display, ChannelValue target, @Nullable Broadcast broadcast) {
        super(display, true);
        this.target = target;
        this.broadcast = broadcast;
        if (broadcast != null) {
            result().whenComplete((outcome, failure) -> leaveBroadcast());
        }
    }

    ChannelValue target() {
        return target;
    }

    Control control() {
        return target.control();
    }

    Phase phase() {
        return phase;
    }

    void enter(Phase next) {
        phase = next;
    }

    boolean isSent() {
        return phase == Phase.CONFIRM;
    }

    Outcome lastWrite() {
        return lastWrite;
    }

    int writes() {
        return writes;
    }

    /** Whether the last write may well work if it is sent again. */
    boolean isWorthRepeating() {
        return isSent() && (lastWrite.isMiss() || lastWrite.kind() == Outcome.Kind.SENT
                || lastWrite.kind() == Outcome.Kind.BUSY);
    }

    boolean isBroadcast() {
        return broadcast != null;
    }

    boolean isReplaceable() {
        Broadcast shared = broadcast;
        return target.isAbsolute() && !isRunning() && (shared == null || !shared.hasBegun());
    }

    @Override
    boolean adaptTo(Model model) {
        // On another model than the Thing's, only what can be read back is written.
        Optional<Control> other = model.control(control().channel())
                .filter(found -> found.isWritable() && (found.isReadable() || context.usesOwnModel()))
                .filter(found -> target.direction() != 0 || found.codec().parse(target.value()) != null);
        other.ifPresent(found -> target = new ChannelValue(found, target.value()));
        return other.isPresent();
    }

    CompletableFuture<Outcome> send(Request request) {
        return context.requester.inDialect(request, each -> transmit(each, request)).thenApply(outcome -> {
            leaveBroadcast();
            if (outcome.kind() != Outcome.Kind.NO_CONNECTION) {
                phase = Phase.CONFIRM;
                lastWrite = outcome;
                writes++;
            }
            return outcome;
        });
    }

    /**
     * Only the table's own request is broadcast. What a dialect has changed for this display may not suit the others.
     */
    private CompletableFuture<Outcome> transmit(Request actual, Request ofTable) {
        Broadcast shared = broadcast;
        if (shared != null && actual.equals(ofTable)) {
            broadcast = null;
            return shared.join(context.requester, actual);
        }
        if (!actual.isRead()) {
            leaveBroadcast();
        }
        return context.requester.transmit(actual);
    }

    void writeAgainAt(Instant when) {
        phase = Phase.WRITE;
        lastWrite = Outcome.NO_CONNECTION;
        postpone(when);
    }

    /** Lets the other displays go on without this one. */
    final void leaveBroadcast() {
        Broadcast shared = broadcast;
        broadcast = null;
        if (shared != null) {
            shared.leave();
        }
    }

    void succeed(String value) {
        result().complete(Optional.of(value));
    }

    void replace() {
        result().complete(Optional.empty());
    }
}
