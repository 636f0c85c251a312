package org.openhab.binding.prodisplay.internal.display.command;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.session.LineRequester;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** A command to give a channel a value, with how far that has got. Its result is empty if a newer one replaced it. */
@NonNullByDefault
public final class SetCommand extends Command<Optional<String>> {
    private final ChannelValue target;
    private String value;
    private @Nullable SharedWrite broadcast;
    private @Nullable Outcome writeOutcome;
    private int sends;
    private int rechecks;
    private Instant rejectedSince = Instants.NEVER;

    public SetCommand(ChannelValue target, Instant givenAt, @Nullable SharedWrite broadcast) {
        super(givenAt);
        this.target = target;
        this.broadcast = broadcast;
        value = target.value();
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

    boolean isPowerOn() {
        return target.isPowerOn();
    }

    /** What the channel should end up as. For a step, that is known once it has been sent. */
    String value() {
        return value;
    }

    void aimAt(String target) {
        value = target;
    }

    boolean isSent() {
        return writeOutcome != null;
    }

    /** Whether the display acknowledged or refused the last write. */
    boolean wasAnswered() {
        Outcome outcome = writeOutcome;
        return outcome != null && !outcome.isMiss() && outcome.kind() != Outcome.Kind.SENT;
    }

    boolean wasRefused() {
        Outcome outcome = writeOutcome;
        return outcome != null && outcome.isRefusal();
    }

    /** Whether the last write may well work if it is sent again. */
    boolean isWorthRepeating() {
        Outcome outcome = writeOutcome;
        return outcome != null && (!wasAnswered() || outcome.kind() == Outcome.Kind.BUSY);
    }

    boolean wasAccepted() {
        Outcome outcome = writeOutcome;
        return outcome != null && outcome.isAccepted();
    }

    int sends() {
        return sends;
    }

    int countRecheck() {
        return ++rechecks;
    }

    /** Since when a display that is awake has been turning this value down. */
    Instant rejectedSince() {
        return rejectedSince;
    }

    void noteRejection(Instant now) {
        rejectedSince = Instants.min(rejectedSince, now);
    }

    boolean isShared() {
        return broadcast != null;
    }

    boolean isReplaceable() {
        SharedWrite shared = broadcast;
        return target.isAbsolute() && !isRunning() && (shared == null || !shared.hasBegun());
    }

    boolean collidesWith(SetCommand other) {
        return control().overlaps(other.control()) && !control().setting().isMomentary();
    }

    CompletableFuture<Outcome> send(LineRequester requester, Request request) {
        SharedWrite shared = broadcast;
        broadcast = null;
        return (shared == null ? requester.send(request) : shared.join(requester, request)).thenApply(outcome -> {
            if (outcome.kind() != Outcome.Kind.NO_CONNECTION) {
                writeOutcome = outcome;
                sends++;
            }
            return outcome;
        });
    }

    /** Waits for the outcome of a power transition, whether or not this command sent anything for it. */
    void joinTransition() {
        leaveBroadcast();
        if (writeOutcome == null) {
            writeOutcome = Outcome.SILENCE;
        }
    }

    void again(Instant when) {
        writeOutcome = null;
        postpone(when);
    }

    /** Lets the other displays go on without this one. */
    void leaveBroadcast() {
        SharedWrite shared = broadcast;
        broadcast = null;
        if (shared != null) {
            shared.leave();
        }
    }

    void succeed() {
        result().complete(Optional.of(value));
    }

    void replace() {
        result().complete(Optional.empty());
    }

    /** One frame that may stand for the writes of several displays. */
    public interface SharedWrite {
        boolean hasBegun();

        /** A display is ready to write. The outcome is that of the shared frame, or of its own. */
        CompletableFuture<Outcome> join(LineRequester requester, Request request);

        /** A display will not write. May be called on any thread. */
        void leave();
    }
}
