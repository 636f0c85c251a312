package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/** Asks for a scan, and not too often, while the link of a bridge works and none of its Things does. */
@NonNullByDefault
final class AutoScan {
    /** Things that are added together are all there by then. */
    private static final Duration BEFORE_FIRST_SCAN = Duration.ofSeconds(2);
    /** A scan of a silent line keeps it busy for about a minute. */
    private static final Duration BETWEEN_SCANS = Duration.ofMinutes(15);

    private final Scheduler scheduler;
    private final Alarm due;
    private Instant notBefore = Instants.LONG_AGO;
    private boolean silent;

    AutoScan(Scheduler scheduler, Runnable scan) {
        this.scheduler = scheduler;
        due = new Alarm(scheduler, () -> {
            notBefore = scheduler.now().plus(BETWEEN_SCANS);
            plan();
            scan.run();
        });
    }

    void setSilent(boolean now) {
        if (now != silent) {
            silent = now;
            plan();
        }
    }

    private void plan() {
        due.setFor(silent ? Instants.max(notBefore, scheduler.now().plus(BEFORE_FIRST_SCAN)) : Instants.NEVER);
    }
}
