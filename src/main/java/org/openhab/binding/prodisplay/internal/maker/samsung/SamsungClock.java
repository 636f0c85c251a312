package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Day, hour, minute, second, month, year and AM. Displays built until 2013 have another command, without seconds. */
@NonNullByDefault
final class SamsungClock extends DisplayClock {
    private static final int WITH_SECONDS = 0xC5;
    private static final int WITHOUT_SECONDS = 0xA7;
    /** Day, hour and minute. */
    private static final int HEAD = 3;
    /** Month, year and AM. */
    private static final int TAIL = 4;

    SamsungClock() {
        super(new Bounds(2000, 2099), Procedure.Effect.NONE);
    }

    @Override
    protected CompletableFuture<List<Integer>> readFields(Requester requester) {
        return requester.send(Request.get(WITH_SECONDS)).thenCompose(outcome -> {
            if (outcome.isMiss()) {
                throw outcome.asFailure();
            }
            return outcome.isReport() ? CompletableFuture.completedFuture(fields(outcome.data(), HEAD + 1))
                    : requester.read(Request.get(WITHOUT_SECONDS)).thenApply(report -> fields(report, HEAD));
        });
    }

    @Override
    protected CompletableFuture<Outcome> write(Requester requester, ZonedDateTime time) {
        Bytes ofDay = TwelveHours.bytesOf(time.toLocalTime());
        Bytes head = Bytes.of(time.getDayOfMonth(), ofDay.at(0), ofDay.at(1));
        Bytes tail = Bytes.of(time.getMonthValue()).plus(Coding.WORD.write(time.getYear())).plus(ofDay.from(2));
        // After silence the read that follows decides, as only the acknowledgement may have been lost.
        return requester.send(Request.set(WITH_SECONDS, head.plus(Bytes.of(time.getSecond())).plus(tail))).thenCompose(
                outcome -> outcome.isRefusal() ? requester.write(Request.set(WITHOUT_SECONDS, head.plus(tail)))
                        : CompletableFuture.completedFuture(outcome));
    }

    private static List<Integer> fields(Bytes report, int tailOffset) {
        Bytes tail = Steps.atLeast(tailOffset + TAIL, report).from(tailOffset);
        LocalTime time = TwelveHours.at(Bytes.of(report.at(1), report.at(2), tail.at(3)), 0)
                .orElseThrow(() -> Steps.senseless(report));
        return List.of((tail.at(1) << 8 | tail.at(2)) - CENTURY, tail.at(0), report.at(0), time.getHour(),
                time.getMinute());
    }
}
