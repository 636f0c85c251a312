package org.openhab.binding.prodisplay.internal.maker.benq;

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
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** BenQ's clock, which has a command for each of its five fields. */
@NonNullByDefault
final class BenqClock extends DisplayClock {
    private static final int SET_YEAR = 0x98;
    private static final int SET_MONTH = 0x99;
    private static final int SET_DAY = 0x9A;
    private static final int SET_HOUR = 0x9B;
    private static final int SET_MINUTE = 0x9C;
    private static final List<Integer> GET_YEAR_TO_MINUTE = List.of(0xC8, 0xC9, 0xCA, 0xCB, 0xCC);

    BenqClock() {
        super(new Bounds(2000, 2099), Procedure.Effect.NONE);
    }

    @Override
    protected CompletableFuture<List<Integer>> readFields(Requester requester) {
        return Steps.inTurn(GET_YEAR_TO_MINUTE,
                opcode -> requester.read(Request.get(opcode, Coding.THREE_DIGITS.write(0))).thenApply(
                        report -> Coding.THREE_DIGITS.read(report).orElseThrow(() -> Steps.senseless(report))));
    }

    @Override
    protected CompletableFuture<Outcome> write(Requester requester, ZonedDateTime time) {
        List<Request> requests = new ArrayList<>(aroundDay(time.getDayOfMonth(), day -> set(SET_DAY, day),
                set(SET_YEAR, time.getYear() - CENTURY), set(SET_MONTH, time.getMonthValue())));
        requests.add(set(SET_HOUR, time.getHour()));
        requests.add(set(SET_MINUTE, time.getMinute()));
        return Steps.write(requester, requests);
    }

    private static Request set(int opcode, int value) {
        return Request.set(opcode, Coding.THREE_DIGITS.write(value));
    }
}
