package org.openhab.binding.prodisplay.internal.maker.nec;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.openhab.binding.prodisplay.internal.maker.nec.NecSchedules.ENABLED;
import static org.openhab.binding.prodisplay.internal.maker.nec.NecSchedules.EVERY_DAY;
import static org.openhab.binding.prodisplay.internal.maker.nec.NecSchedules.EVERY_WEEK;
import static org.openhab.binding.prodisplay.internal.maker.nec.NecSchedules.NO_TIME;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/**
 * Keeps each timer in two programs on a display whose programs either switch on or switch off. Such an event is:
 * program, what it does, time, input, days, flags, picture mode, date, order and three zeros.
 */
@NonNullByDefault
final class EventTimers {

    static final int SIZE = 15;

    private static final int READ = Opcodes.COMMAND | 0xC23D;
    private static final int WRITE = Opcodes.COMMAND | 0xC23E;
    private static final int ACTION = 1;
    private static final int TIME = 2;
    private static final int INPUT = 4;
    private static final int DAYS = 5;
    private static final int FLAGS = 6;
    private static final int DATE = 8;
    private static final int SWITCH_ON = 1;
    private static final int SWITCH_OFF = 2;
    private static final Bytes NO_DATE = Bytes.of(100, 13, 32);
    /** Every display with events has at least these. */
    private static final int MIN_PROGRAMS = 10;

    private boolean hasEvents;

    /** @throws DisplayException if the menu has set the two up in a way that one timer cannot stand for */
    static Bytes asTimer(int slot, Bytes both) {
        List<Bytes> used = Stream.of(both.slice(0, SIZE), both.from(SIZE)).filter(event -> event.at(TIME) < 24)
                .toList();
        Bytes timer = Bytes.zeros(NecSchedules.SIZE).with(0, Bytes.of(slot - 1).plus(NO_TIME).plus(NO_TIME));
        for (Bytes event : used) {
            int action = event.at(ACTION);
            int place = action == SWITCH_ON ? NecSchedules.ON_TIME : NecSchedules.OFF_TIME;
            Bytes when = event.slice(DAYS, FLAGS + 1);
            if (action != SWITCH_ON && action != SWITCH_OFF || timer.at(place) < 24
                    || !when.equals(used.get(0).slice(DAYS, FLAGS + 1))
                    || (event.at(FLAGS) & ~(EVERY_DAY | EVERY_WEEK | ENABLED)) != 0) {
                throw new DisplayException(("the display's programs %d and %d are not one weekly schedule. "
                        + "Change them in its menu, or write or clear slot %d")
                        .formatted(2 * slot - 1, 2 * slot, slot));
            }
            timer = timer.with(place, event.slice(TIME, INPUT)).with(NecSchedules.DAYS, when);
            if (action == SWITCH_ON || used.size() == 1) {
                timer = timer.with(NecSchedules.INPUT, event.slice(INPUT, DAYS));
            }
        }
        return timer;
    }

    /** @param request reads or writes a timer in the older form */
    CompletableFuture<Outcome> send(Request request, Wire wire) {
        if (hasEvents) {
            return request.isRead() ? read(2 * request.data().at(0), wire) : write(request.data(), wire);
        }
        return wire.ask(Request.get(READ, 0)).thenCompose(outcome -> {
            hasEvents = outcome.isReport();
            return hasEvents ? send(request, wire)
                    : Wire.isLacking(outcome) ? wire.send(request) : completedFuture(outcome);
        });
    }

    private static CompletableFuture<Outcome> read(int program, Wire wire) {
        return wire.ask(Request.get(READ, program)).thenCompose(first -> {
            if (Wire.isLacking(first) && program >= MIN_PROGRAMS) {
                Bytes unused = Bytes.zeros(SIZE).with(TIME, NO_TIME);
                return completedFuture(Outcome.report(unused.plus(unused)));
            }
            return !first.isReport() ? completedFuture(first)
                    : wire.read(Request.get(READ, program + 1),
                            second -> completedFuture(Outcome.report(first.data().plus(second.data()))));
        });
    }

    private static CompletableFuture<Outcome> write(Bytes timer, Wire wire) {
        Request on = event(timer, SWITCH_ON, NecSchedules.ON_TIME);
        Request off = event(timer, SWITCH_OFF, NecSchedules.OFF_TIME);
        if ((timer.at(NecSchedules.FLAGS) & EVERY_WEEK) == 0 && (isUsed(on) || isUsed(off))) {
            return CompletableFuture.failedFuture(
                    new DisplayException("a schedule of this display repeats every week, and cannot run ONCE"));
        }
        return wire.send(on).thenCompose(outcome -> outcome.isAccepted() ? wire.send(off) : completedFuture(outcome));
    }

    private static boolean isUsed(Request event) {
        return event.data().at(TIME) < 24;
    }

    private static Request event(Bytes timer, int action, int place) {
        Bytes time = timer.slice(place, place + 2);
        int flags = EVERY_WEEK | (NO_TIME.equals(time) ? 0 : timer.at(NecSchedules.FLAGS));
        return Request.set(WRITE,
                Bytes.zeros(SIZE).with(0, Bytes.of(2 * timer.at(0) + action - SWITCH_ON, action)).with(TIME, time)
                        .with(INPUT, Bytes.of(timer.at(NecSchedules.INPUT), timer.at(NecSchedules.DAYS), flags))
                        .with(DATE, NO_DATE));
    }
}
