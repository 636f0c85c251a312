package org.openhab.binding.prodisplay.internal.maker.nec;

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
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** NEC's clock: year, month, day, weekday, hour, minute, and on older displays whether daylight saving is in use. */
@NonNullByDefault
final class NecClock extends DisplayClock {

    private static final Request READ = Request.get(Opcodes.COMMAND | 0xC211);
    private static final int WRITE = Opcodes.COMMAND | 0xC212;
    private static final int SIZE = 7;

    NecClock() {
        super(new Bounds(2015, 2099), Procedure.Effect.NONE);
    }

    @Override
    protected CompletableFuture<List<Integer>> readFields(Requester requester) {
        return report(requester).thenApply(now -> List.of(now.at(0), now.at(1), now.at(2), now.at(4), now.at(5)));
    }

    /** Reads first, to leave daylight saving as it is. */
    @Override
    protected CompletableFuture<Outcome> write(Requester requester, ZonedDateTime time) {
        Bytes fields = Bytes.of(time.getYear() - CENTURY, time.getMonthValue(), time.getDayOfMonth(),
                time.getDayOfWeek().getValue() % 7, time.getHour(), time.getMinute());
        return report(requester)
                .thenCompose(old -> requester.write(Request.set(WRITE, old.slice(0, SIZE).with(0, fields))));
    }

    private static CompletableFuture<Bytes> report(Requester requester) {
        return requester.read(READ).thenApply(report -> Steps.atLeast(SIZE, report));
    }
}
