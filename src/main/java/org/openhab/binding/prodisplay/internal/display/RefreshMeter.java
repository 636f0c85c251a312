package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.line.Line;

/** Compares the time between two polls of the same thing with the time that was asked for. */
@NonNullByDefault
final class RefreshMeter {
    /** Fewer late polls in a row may be one hiccup. */
    private static final int LATE_POLLS_UNTIL_OVERLOAD = 5;

    /** A poll's moment, and how much of the line commands had taken by then. */
    record Mark(Instant at, Duration commandTime) {
        static Mark of(Line line) {
            return new Mark(line.now(), line.trafficLog().commandTime());
        }
    }

    private final Duration configured;
    private final Consumer<Duration> onOverload;
    private volatile @Nullable Duration reached;
    private int latePolls;

    RefreshMeter(Duration configured, Consumer<Duration> onOverload) {
        this.configured = configured;
        this.onOverload = onOverload;
    }

    Optional<Duration> reached() {
        return Optional.ofNullable(reached);
    }

    void record(Mark lastPoll, Mark poll) {
        Duration sinceLastPoll = Duration.between(lastPoll.at(), poll.at());
        Duration before = reached;
        Duration average = before == null ? sinceLastPoll
                : Duration.ofNanos((before.toNanos() + sinceLastPoll.toNanos()) / 2);
        reached = average;
        // Commands go first on any line, so the time that they took is no sign of too much polling.
        boolean late = sinceLastPoll.minus(poll.commandTime().minus(lastPoll.commandTime()))
                .toMillis() > configured.toMillis() * 3 / 2;
        latePolls = late ? latePolls + 1 : 0;
        if (latePolls == LATE_POLLS_UNTIL_OVERLOAD) {
            onOverload.accept(average);
        }
    }
}
