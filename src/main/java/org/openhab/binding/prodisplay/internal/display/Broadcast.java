package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Scheduler;

/**
 * One command given to every display of a chain. Each takes it through its own queue and checks, up to the point of
 * writing. If all get there, one broadcast frame is their write; if not, each sends its own.
 */
@NonNullByDefault
final class Broadcast {
    private static final Duration MIN_WAIT = Duration.ofSeconds(1);
    private static final Duration WAIT_PER_DISPLAY = Duration.ofMillis(200);

    private record Arrival(LineRequester requester, Request request, CompletableFuture<Outcome> outcome) {
        void end(@Nullable Outcome result, @Nullable Throwable failure) {
            if (failure == null) {
                outcome.complete(Objects.requireNonNull(result));
            } else {
                outcome.completeExceptionally(failure);
            }
        }
    }

    private final Scheduler scheduler;
    private final boolean mayReachAll;
    private final Duration timeout;
    private final Alarm giveUp;
    private final List<Arrival> arrivals = new ArrayList<>();
    private int awaited;
    private boolean begun;
    private boolean calledOff;

    /** @param mayReachAll whether the frame may reach a display that has no need of it, as power ON may */
    Broadcast(Scheduler scheduler, int displays, boolean mayReachAll) {
        this.scheduler = scheduler;
        this.mayReachAll = mayReachAll;
        awaited = displays;
        timeout = MIN_WAIT.plus(WAIT_PER_DISPLAY.multipliedBy(displays));
        giveUp = new Alarm(scheduler, this::callOff);
    }

    synchronized boolean hasBegun() {
        return begun;
    }

    /** A display is ready to write. The outcome is that of the shared frame, or of its own. */
    synchronized CompletableFuture<Outcome> join(LineRequester requester, Request request) {
        Arrival arrival = new Arrival(requester, request, new CompletableFuture<>());
        arrivals.add(arrival);
        awaited--;
        if (!begun) {
            begun = true;
            giveUp.setIn(timeout);
        }
        decideSoon();
        return arrival.outcome();
    }

    /** A display will not write. May be called on any thread. */
    synchronized void leave() {
        awaited--;
        calledOff |= !mayReachAll;
        decideSoon();
    }

    private synchronized void callOff() {
        calledOff = true;
        decideSoon();
    }

    private void decideSoon() {
        if (!arrivals.isEmpty() && (calledOff || awaited == 0)) {
            List<Arrival> arrived = List.copyOf(arrivals);
            boolean together = !calledOff;
            arrivals.clear();
            scheduler.execute(() -> send(arrived, together));
        }
    }

    private void send(List<Arrival> arrived, boolean together) {
        giveUp.cancel();
        if (together && arrived.stream().map(Arrival::request).distinct().count() == 1) {
            // The last to arrive is the last to end its pause, so the frame keeps everyone's.
            Arrival last = arrived.get(arrived.size() - 1);
            last.requester().broadcast(last.request())
                    .whenComplete((outcome, failure) -> arrived.forEach(each -> each.end(outcome, failure)));
        } else if (!mayReachAll) {
            // Nothing has left, so each starts over on its own, with fresh reads and in the order that OFF needs.
            arrived.forEach(each -> each.outcome().complete(Outcome.NO_CONNECTION));
        } else {
            arrived.forEach(each -> each.requester().transmit(each.request()).whenComplete(each::end));
        }
    }
}
