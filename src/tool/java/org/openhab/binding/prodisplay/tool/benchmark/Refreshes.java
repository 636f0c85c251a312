package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Notes which settings of which displays have been read again after their first read. */
@NonNullByDefault
final class Refreshes {
    /** A read that follows sooner only confirms the one before. */
    private static final double MIN_INTERVAL_MILLIS = 1000;

    private record Polled(int displayId, Request read) {
    }

    private final int settings;
    private final Map<Polled, Instant> lastReads = new HashMap<>();
    private final Set<Polled> refreshed = ConcurrentHashMap.newKeySet();
    private final Samples intervals = new Samples();

    Refreshes(SimulatedLine line) {
        settings = line.length() * Workload.POLL.size();
        line.tap((id, request) -> note(new Polled(id, request.asRequest()), request.time()));
    }

    int missing() {
        return settings - refreshed.size();
    }

    double slowest() {
        return missing() > 0 ? Double.POSITIVE_INFINITY : intervals.max();
    }

    private void note(Polled polled, Instant time) {
        Instant before = Workload.POLL.contains(polled.read()) ? lastReads.put(polled, time) : null;
        if (before != null && Unit.millisBetween(before, time) >= MIN_INTERVAL_MILLIS) {
            intervals.add(Unit.millisBetween(before, time));
            refreshed.add(polled);
        }
    }
}
