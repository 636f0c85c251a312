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
final class IiyamaSchedules extends PagedSchedules {
    private static final Bytes MIDNIGHT = Bytes.zeros(2);
    private static final Bytes NO_TAG = Bytes.of(0);

    public IiyamaSchedules(int setOpcode, int getOpcode, Codes<Input> inputs) {
        super(setOpcode, getOpcode, inputs);
    }

    @Override
    protected List<Request> writeRequests(Schedule schedule) {
        if (schedule.on().isPresent() != schedule.off().isPresent()) {
            throw new InvalidValueException("A schedule of this model needs both an on time and an off time");
        }
        // Similar displays take new times only while the page is disabled.
        Request disabled = request(schedule, false, MIDNIGHT, NO_TAG);
        return schedule.enabled() ? List.of(disabled, request(schedule, true, MIDNIGHT, NO_TAG)) : List.of(disabled);
    }
}
