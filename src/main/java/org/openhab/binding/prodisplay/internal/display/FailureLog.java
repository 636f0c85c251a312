package org.openhab.binding.prodisplay.internal.display;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps the last failed command, and announces each on the scheduler's thread. Safe on any thread. */
@NonNullByDefault
final class FailureLog {
    /** A flood of refused commands must not become a flood of tasks. */
    private static final int MAX_UNANNOUNCED = 32;

    private final Executor scheduler;
    private final AtomicInteger unannounced = new AtomicInteger();
    private volatile @Nullable FailedCommand last;

    FailureLog(Executor scheduler) {
        this.scheduler = scheduler;
    }

    Optional<FailedCommand> last() {
        return Optional.ofNullable(last);
    }

    void record(FailedCommand failure, Runnable announce) {
        last = failure;
        if (unannounced.incrementAndGet() > MAX_UNANNOUNCED) {
            unannounced.decrementAndGet();
            return;
        }
        scheduler.execute(() -> {
            unannounced.decrementAndGet();
            announce.run();
        });
    }
}
