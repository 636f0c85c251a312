package org.openhab.binding.prodisplay.internal.handler;

import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;

/** Adds to the status of a bridge that is online without displays what comes next, and asks for its first scan. */
@NonNullByDefault
public final class NextStep {
    private static final Problem PRESS_SCAN = Problem.of(Cause.NO_DISPLAYS);

    private Consumer<Status> show = status -> {
    };
    private Runnable scan = () -> {
    };
    private Status link = Status.UNKNOWN;
    private @Nullable Status shown;
    private Problem step = PRESS_SCAN;
    private boolean hasDisplays;
    private boolean scanDue;

    /** @param firstScan must not block; runs once for each configuration of a bridge that scans itself */
    public synchronized void onScanDue(Runnable firstScan) {
        scan = firstScan;
    }

    /** Tells how a scan stands. */
    public synchronized void advise(Problem next) {
        step = hasDisplays ? PRESS_SCAN : next;
        review();
    }

    /** Starts over for a new configuration. */
    synchronized void begin(Consumer<Status> newShow, boolean scansItself, boolean withDisplays) {
        show = newShow;
        link = Status.UNKNOWN;
        shown = null;
        step = PRESS_SCAN;
        hasDisplays = withDisplays;
        scanDue = scansItself && !withDisplays;
    }

    synchronized void setLink(Status status) {
        link = status;
        if (scanDue && link.isOnline()) {
            scanDue = false;
            step = Problem.of(Cause.SCANNING);
            scan.run();
        }
        review();
    }

    synchronized void setHasDisplays(boolean now) {
        hasDisplays = now;
        if (now) {
            scanDue = false;
            step = PRESS_SCAN;
        }
        review();
    }

    private void review() {
        Status status = link.isOnline() && link.problem() == null && !hasDisplays ? Status.online(step) : link;
        if (!status.equals(shown)) {
            shown = status;
            show.accept(status);
        }
    }
}
