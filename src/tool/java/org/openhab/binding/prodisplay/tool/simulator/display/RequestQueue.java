package org.openhab.binding.prodisplay.tool.simulator.display;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/** The requests that wait for their turn in a simulated display. */
@NonNullByDefault
public final class RequestQueue {
    private final Timeline timeline;
    private final Faults faults;
    private Instant busyUntil = Instants.LONG_AGO;
    private int waiting;

    public RequestQueue(Timeline timeline, Faults faults) {
        this.timeline = timeline;
        this.faults = faults;
    }

    /** Runs the work at once or at the end of its turn, and tells it which time that is. */
    public void add(Instant arrival, Consumer<Instant> work) {
        boolean takesTime = faults.strikes(Fault.REPLY_IN_TURN);
        if (!takesTime && waiting == 0) {
            work.accept(arrival);
            return;
        }
        Instant end = Instants.max(arrival, busyUntil)
                .plus(takesTime ? faults.duration(Fault.REPLY_IN_TURN) : Duration.ZERO);
        busyUntil = end;
        waiting++;
        timeline.at(end, () -> {
            waiting--;
            work.accept(end);
        });
    }
}
