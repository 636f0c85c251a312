package org.openhab.binding.prodisplay.internal.line;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Estimates when a reply is overdue from the reply times so far, as TCP estimates its timeout (RFC 6298). */
@NonNullByDefault
final class ReplyTimes {
    /** Covers a longer frame than usual, and the ticks of timers and USB adapters. */
    private static final long MIN_MARGIN = Duration.ofMillis(25).toNanos();

    private long mean;
    private long deviation;

    void add(Duration replyTime) {
        long sample = Math.max(1, replyTime.toNanos());
        deviation = mean == 0 ? sample / 2 : (3 * deviation + Math.abs(mean - sample)) / 4;
        mean = mean == 0 ? sample : (7 * mean + sample) / 8;
    }

    Duration overdueAfter(Duration ifUnknown) {
        return mean == 0 ? ifUnknown : Duration.ofNanos(mean + Math.max(4 * deviation, MIN_MARGIN));
    }
}
