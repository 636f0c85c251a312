package org.openhab.binding.prodisplay.internal.maker.lg;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;

/** LG's clock, which has a date and a time. */
@NonNullByDefault
final class LgClock extends DisplayClock {
    private static final Request TIME = Commands.read("fx");
    private static final Request DATE = Commands.read("fa");
    private static final int FIRST_YEAR = 2010;
    /** A time that differs at each read is still believed, if the reads agree up to its seconds. */
    private static final int HOUR_AND_MINUTE = 2;
    private static final int MAX_READS = 4;

    LgClock() {
        super(new Bounds(FIRST_YEAR, 2099), Procedure.Effect.NONE);
    }

    @Override
    protected CompletableFuture<List<Integer>> readFields(Requester requester) {
        return requester.read(DATE).thenApply(date -> Steps.atLeast(3, date))
                .thenCompose(date -> readTime(requester, Bytes.EMPTY, MAX_READS).thenApply(time -> List
                        .of(date.at(0) + FIRST_YEAR - CENTURY, date.at(1), date.at(2), time.at(0), time.at(1))));
    }

    private static CompletableFuture<Bytes> readTime(Requester requester, Bytes before, int readsLeft) {
        return requester.send(TIME).thenCompose(outcome -> {
            if (!outcome.isReport()) {
                throw outcome.asFailure();
            }
            Bytes time = Steps.atLeast(HOUR_AND_MINUTE, outcome.data()).slice(0, HOUR_AND_MINUTE);
            if (time.equals(before)) {
                return CompletableFuture.completedFuture(time);
            }
            if (readsLeft == 1) {
                throw Steps.senseless(outcome.data());
            }
            return readTime(requester, time, readsLeft - 1);
        });
    }

    @Override
    protected CompletableFuture<Outcome> write(Requester requester, ZonedDateTime time) {
        // The time is refused until there is a date.
        return requireThisLayout(requester).thenCompose(known -> Steps.write(requester,
                List.of(Request.set(DATE.opcode(), time.getYear() - FIRST_YEAR, time.getMonthValue(),
                        time.getDayOfMonth()),
                        Request.set(TIME.opcode(), time.getHour(), time.getMinute(), time.getSecond()))));
    }

    /** The oldest monitors take other things under the letters of the date and the timers. They lack both reads. */
    static CompletableFuture<Bytes> requireThisLayout(Requester requester) {
        return requester.send(TIME).thenCompose(
                time -> time.isReport() ? CompletableFuture.completedFuture(time) : requester.send(LgSignage.NAME))
                .thenApply(outcome -> {
                    if (!outcome.isReport()) {
                        throw new DisplayException(outcome.isMiss() ? outcome.kind().words()
                                : "the display reports neither its time nor its name, so its clock may be of the old kind");
                    }
                    return outcome.data();
                });
    }
}
