package org.openhab.binding.prodisplay.tool.simulator.firmware;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/** The changes of settings that a simulated display has acknowledged and not yet applied. */
@NonNullByDefault
public final class WriteQueue {
    private final Timeline timeline;
    private final Faults faults;
    private final Runnable onApplied;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private Instant lastDue = Instants.LONG_AGO;
    private long queued;
    private boolean fromWire;

    public WriteQueue(Timeline timeline, Faults faults, Runnable onApplied) {
        this.timeline = timeline;
        this.faults = faults;
        this.onApplied = onApplied;
    }

    /** Carries out a request from the wire. Only these can be late; the remote acts at once. */
    public Reply perform(Operation operation, Bytes data) {
        if (operation.intent() == Intent.KEY || operation.intent() == Intent.DESTRUCTIVE) {
            // A step or a reset must not be undone by a write that came before it.
            applyUpTo(queued);
        }
        fromWire = operation.intent() == Intent.WRITE;
        try {
            return operation.action().apply(data);
        } finally {
            fromWire = false;
        }
    }

    /** Makes a change that has been checked, now or in its turn. */
    public Reply apply(Runnable change) {
        boolean isLate = fromWire && faults.strikes(Fault.WRITE_APPLIED_LATE);
        if (isLate || fromWire && !waiting.isEmpty()) {
            Instant due = timeline.now().plus(isLate ? faults.duration(Fault.WRITE_APPLIED_LATE) : Duration.ZERO);
            lastDue = waiting.isEmpty() ? due : Instants.max(lastDue, due);
            waiting.add(change);
            long number = ++queued;
            timeline.at(lastDue, () -> applyUpTo(number));
        } else {
            change.run();
        }
        return Reply.DONE;
    }

    private void applyUpTo(long number) {
        while (queued - waiting.size() < number) {
            waiting.remove().run();
            onApplied.run();
        }
    }
}
