package org.openhab.binding.prodisplay.tool.simulator.display;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

/** Counts the requests that reach a simulated display, and keeps the latest if asked to. */
@NonNullByDefault
public final class RequestLog {
    private final long[] counts = new long[Intent.values().length];
    private final Deque<ReceivedRequest> latest = new ArrayDeque<>();
    private long powerOffsWhileOff;
    private int limit;

    public void add(ReceivedRequest request, boolean isOff) {
        counts[request.intent().ordinal()]++;
        if (isOff && request.intent() == Intent.POWER_OFF) {
            powerOffsWhileOff++;
        }
        latest.add(request);
        trim();
    }

    public void keep(int newLimit) {
        limit = Math.max(0, newLimit);
        trim();
    }

    public List<ReceivedRequest> latest() {
        if (limit == 0) {
            // An empty list would let a check that nothing was sent pass unseen.
            throw new IllegalStateException("Requests are not being recorded");
        }
        return List.copyOf(latest);
    }

    public long count(Predicate<Intent> which) {
        return Stream.of(Intent.values()).filter(which).mapToLong(intent -> counts[intent.ordinal()]).sum();
    }

    public long powerOffsWhileOff() {
        return powerOffsWhileOff;
    }

    public void clear() {
        Arrays.fill(counts, 0);
        powerOffsWhileOff = 0;
        latest.clear();
    }

    private void trim() {
        while (latest.size() > limit) {
            latest.remove();
        }
    }
}
