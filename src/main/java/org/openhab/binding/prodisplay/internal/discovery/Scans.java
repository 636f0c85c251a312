package org.openhab.binding.prodisplay.internal.discovery;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a discovery service's scans one at a time, and takes their results off the event loop in order. */
@NonNullByDefault
final class Scans {
    /** Long enough to find a display on its LAN port. */
    private static final int SHORT_SECONDS = 8;
    /** Long enough for a chain that begins at a factory id, and for a /24. */
    private static final int LONG_SECONDS = 20;
    /** Main UI looks into the Inbox once a second, and only while it shows a scan as running. */
    static final int SPARE_SECONDS = 2;

    private final Logger logger = LoggerFactory.getLogger(Scans.class);
    private final Executor executor;
    private final AtomicReference<@Nullable Scan> current = new AtomicReference<>();
    private volatile int seconds;

    Scans(Executor executor) {
        this.executor = executor;
    }

    /**
     * @param takesLong whether it is of a serial port or a range of addresses
     * @param work starts the scan
     * @param onEnd is run after the last result, unless the scan is cancelled, and is told whether it ran to its end
     */
    void start(String subject, boolean takesLong, Function<Scan, CompletableFuture<?>> work, Consumer<Boolean> onEnd) {
        Scan scan = new Scan();
        seconds = takesLong ? LONG_SECONDS : SHORT_SECONDS;
        replaceWith(scan);
        scan.own(work.apply(scan)).whenComplete((result, failure) -> scan.execute(() -> {
            if (failure != null) {
                logger.info("The scan of {} stopped: {}", subject, DisplayException.reason(failure));
            }
            if (current.compareAndSet(scan, null)) {
                onEnd.accept(failure == null);
            }
        }));
    }

    /** The Inbox would reconfigure a Thing that has the usual UID and has since been pointed elsewhere. */
    static ThingUID freeUid(Function<String, ThingUID> uidOf, String id, Collection<Thing> things) {
        Set<ThingUID> taken = things.stream().map(Thing::getUID).collect(Collectors.toSet());
        ThingUID uid = uidOf.apply(id);
        for (int suffix = 2; taken.contains(uid); suffix++) {
            uid = uidOf.apply(id + "-" + suffix);
        }
        return uid;
    }

    /** For how long Main UI is to show its bar. It asks once, just after the start, and cannot be told of the end. */
    int secondsToShow() {
        return SPARE_SECONDS + (isRunning() ? seconds : 0);
    }

    boolean isRunning() {
        return current.get() != null;
    }

    void cancel() {
        replaceWith(null);
    }

    private void replaceWith(@Nullable Scan next) {
        Scan before = current.getAndSet(next);
        if (before != null) {
            before.cancelled.complete(true);
        }
    }

    /** Passes on the results of one scan until that is cancelled. */
    final class Scan implements Executor {
        private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
        private CompletableFuture<?> latest = CompletableFuture.completedFuture(true);

        /** Has this work cancelled together with the scan. */
        <T> CompletableFuture<T> own(CompletableFuture<T> work) {
            cancelled.thenRun(() -> work.cancel(false));
            return work;
        }

        @Override
        public synchronized void execute(@Nullable Runnable result) {
            latest = latest.thenRunAsync(() -> {
                if (result != null && !cancelled.isDone()) {
                    result.run();
                }
            }, executor).exceptionally(failure -> {
                logger.warn("A result of a scan could not be offered", failure);
                return null;
            });
        }
    }
}
