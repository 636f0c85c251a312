package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Relay;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Decides how long a request keeps the line and stays open, from what all displays on the line have shown so far. */
@NonNullByDefault
final class ReplyWaits {

    /** What the manuals allow a display, and all that is known until one has answered. */
    private static final Duration PROBE_TIMEOUT = Duration.ofMillis(500);
    private static final Duration SCAN_TIMEOUT = Duration.ofMillis(250);
    /** Lets a frame that nobody answers leave the wire and be acted on. */
    private static final Duration UNANSWERED_HOLD = Duration.ofMillis(30);

    private final ReplyTimes usual = new ReplyTimes();

    /** Opens the transaction that has just left. Returns when the line may move on without its reply. */
    Instant start(Node node, Transaction transaction, Instant now) {
        if (transaction.waitFor() == Transaction.Wait.NONE) {
            return now.plus(UNANSWERED_HOLD);
        }
        Duration hold = overdueAfter(node, transaction.request().isRead());
        node.matcher.open(new ReplyMatcher.Sent(transaction, now));
        node.matcher.timer.start(switch (transaction.waitFor()) {
            case SCAN -> SCAN_TIMEOUT;
            case PROBE -> PROBE_TIMEOUT;
            default -> node.timeout;
        }, hold);
        return transaction.protocol().relay().isPresent() ? Instants.NEVER : now.plus(hold);
    }

    /** Lengthens the wait if the reply says that this transaction's answer will follow, and returns whether so. */
    boolean takeInterim(Node node, Transaction transaction, Reply reply) {
        Relay relay = reply.protocol().relay().orElse(null);
        if (relay == null || !node.matcher.isUnanswered() || !transaction.protocol().equals(reply.protocol())) {
            return false;
        }
        node.matcher.timer.allow(Instants.max(node.timeout, relay.timeAfterInterim(transaction.request())));
        return true;
    }

    Duration overdueAfter(Node node, boolean read) {
        return node.matcher.timer.overdueAfter(read, Instants.min(usual.overdueAfter(PROBE_TIMEOUT), PROBE_TIMEOUT));
    }

    void noteRoundTrip(Duration roundTrip) {
        usual.add(roundTrip);
    }
}
