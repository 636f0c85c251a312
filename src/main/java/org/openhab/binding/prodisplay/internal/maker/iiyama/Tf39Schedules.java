package org.openhab.binding.prodisplay.internal.maker.iiyama;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.shared.PagedSchedules;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Paged schedules with a playlist tag at the end, and no code for a missing time. */
@NonNullByDefault
final class Tf39Schedules extends PagedSchedules {
    private static final Bytes MIDNIGHT = Bytes.zeros(2);

    Tf39Schedules(int setOpcode, int getOpcode, Codes<Input> inputs) {
        super(setOpcode, getOpcode, inputs);
    }

    @Override
    protected List<Request> writeRequests(Schedule schedule) {
        if (schedule.on().isPresent() != schedule.off().isPresent()) {
            throw new InvalidValueException("A schedule of this model needs both an on time and an off time");
        }
        // Its own manual is barely legible here, but similar displays need this.
        return disabledFirst(schedule, MIDNIGHT);
    }
}
