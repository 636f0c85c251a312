package org.openhab.binding.prodisplay.internal.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Reply;

/**
 * The {@link ReplyMatcher} of each display id on a line, and to which of them incoming bytes belong. They outlast the
 * nodes, so that what a scan learnt serves the Thing.
 */
@NonNullByDefault
final class Matchers {

    private final Map<Integer, ReplyMatcher> byId = new HashMap<>();
    private final Function<Integer, ReplyMatcher> factory;

    Matchers(Function<Integer, ReplyMatcher> factory) {
        this.factory = factory;
    }

    ReplyMatcher of(int displayId) {
        return Objects.requireNonNull(byId.computeIfAbsent(displayId, factory));
    }

    /** @param holder the node that has the line, if any */
    @Nullable
    ReplyMatcher senderOf(Reply reply, @Nullable Node holder) {
        if (reply.displayId() != Reply.UNKNOWN_SENDER) {
            return byId.get(reply.displayId());
        }
        if (holder != null) {
            return holder.matcher();
        }
        List<ReplyMatcher> waiting = open();
        return waiting.size() == 1 ? waiting.get(0) : null;
    }

    /** Whether the reply names no sender while several displays owe one. */
    boolean isAmbiguous(Reply reply) {
        return reply.displayId() == Reply.UNKNOWN_SENDER
                && byId.values().stream().filter(ReplyMatcher::isUnanswered).count() > 1;
    }

    /** Bytes that made no frame are a damaged reply, or two replies that ran into each other. */
    void noteGarbage(@Nullable Node holder) {
        for (ReplyMatcher matcher : byId.values()) {
            if (holder == null ? matcher.isUnanswered() : matcher.equals(holder.matcher())) {
                matcher.noteDamage();
            } else if (holder != null) {
                matcher.suspectCollision();
            }
        }
    }

    /** Starts the pause after a request, for every display if all of them have had to deal with it. */
    void pauseAfter(Transaction transaction, ReplyMatcher addressee) {
        boolean concernsAll = transaction.isBroadcast() || transaction.protocol().relay().isPresent();
        (concernsAll ? byId.values() : List.of(addressee))
                .forEach(matcher -> matcher.timer.pause(transaction.pauseAfter()));
    }

    void expireAll() {
        List.copyOf(byId.values()).stream().filter(ReplyMatcher::isOpen).forEach(ReplyMatcher::expire);
    }

    private List<ReplyMatcher> open() {
        return byId.values().stream().filter(ReplyMatcher::isOpen).toList();
    }
}
