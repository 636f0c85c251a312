package org.openhab.binding.prodisplay.internal.maker.viewsonic;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** ViewSonic's clock, whose date and time commands each take one field, named by a letter. */
@NonNullByDefault
final class ViewSonicClock extends DisplayClock {
    private static final int SET_DATE = 'V';
    private static final int SET_TIME = 'W';
    private static final int GET_DATE = '2';
    private static final int GET_TIME = '3';
    private static final List<Request> GET_YEAR_TO_MINUTE = List.of(get(GET_DATE, 'Y'), get(GET_DATE, 'M'),
            get(GET_DATE, 'D'), get(GET_TIME, 'H'), get(GET_TIME, 'M'));

    ViewSonicClock() {
        super(new Bounds(2017, 2099), Procedure.Effect.NONE);
    }

    @Override
    protected CompletableFuture<List<Integer>> readFields(Requester requester) {
        return Steps.inTurn(GET_YEAR_TO_MINUTE, read -> readField(requester, read));
    }

    @Override
    protected CompletableFuture<Outcome> write(Requester requester, ZonedDateTime time) {
        List<Request> requests = new ArrayList<>(aroundDay(time.getDayOfMonth(), day -> set(SET_DATE, 'D', day),
                set(SET_DATE, 'Y', time.getYear() - CENTURY), set(SET_DATE, 'M', time.getMonthValue())));
        requests.addAll(List.of(set(SET_TIME, 'H', time.getHour()), set(SET_TIME, 'M', time.getMinute()),
                set(SET_TIME, 'S', time.getSecond())));
        // Older models pack a whole date into the same command, which a read of the year gives away.
        return readField(requester, GET_YEAR_TO_MINUTE.get(0)).thenCompose(year -> Steps.write(requester, requests));
    }

    private static CompletableFuture<Integer> readField(Requester requester, Request read) {
        return requester.read(read).thenApply(report -> {
            if (!report.text().matches((char) read.data().at(0) + "\\d\\d")) {
                throw Steps.senseless(report);
            }
            return Integer.parseInt(report.text().substring(1));
        });
    }

    private static Request get(int code, char letter) {
        return Request.get(code, field(letter, 0));
    }

    private static Request set(int code, char letter, int value) {
        return Request.set(code, field(letter, value));
    }

    private static Bytes field(char letter, int value) {
        return Bytes.of(letter, '0' + value / 10, '0' + value % 10);
    }
}
