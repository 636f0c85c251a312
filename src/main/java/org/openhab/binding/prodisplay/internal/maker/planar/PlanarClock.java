package org.openhab.binding.prodisplay.internal.maker.planar;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Planar's clock, which has a date, a time and a daylight-saving flag. */
@NonNullByDefault
final class PlanarClock extends DisplayClock {
    private static final int SET_DATE = 0x6E;
    private static final int GET_DATE = 0x6F;
    private static final int SET_TIME = 0x71;
    private static final int GET_TIME = 0x72;

    private final Control daylightSaving;

    PlanarClock(Control daylightSaving) {
        super(new Bounds(2014, 2099), Procedure.Effect.SETTINGS);
        this.daylightSaving = daylightSaving;
    }

    @Override
    protected CompletableFuture<List<Integer>> readFields(Requester requester) {
        return requester.read(Request.get(GET_DATE)).thenApply(date -> Steps.atLeast(3, date))
                .thenCompose(date -> requester.read(Request.get(GET_TIME)).thenApply(time -> Steps.atLeast(2, time))
                        .thenApply(time -> List.of(date.at(0), date.at(1), date.at(2), time.at(0), time.at(1))));
    }

    @Override
    protected CompletableFuture<Outcome> write(Requester requester, ZonedDateTime time) {
        String summer = time.getZone().getRules().isDaylightSavings(time.toInstant()) ? OnOff.ON : OnOff.OFF;
        // The flag goes first, so that the time overwrites any shift that it causes. The time matters even without it.
        return requester.send(daylightSaving.write(summer, Bytes.EMPTY)).thenCompose(any -> Steps.write(requester,
                List.of(Request.set(SET_DATE, time.getYear() - CENTURY, time.getMonthValue(), time.getDayOfMonth()),
                        Request.set(SET_TIME, time.getHour(), time.getMinute()))));
    }
}
