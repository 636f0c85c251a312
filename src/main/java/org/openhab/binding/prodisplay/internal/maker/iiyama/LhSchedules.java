package org.openhab.binding.prodisplay.internal.maker.iiyama;

import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.shared.PagedSchedules;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.value.Codes;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Paged schedules with a playlist tag at the end, and a code for a missing time. */
@NonNullByDefault
final class LhSchedules extends PagedSchedules {
    private static final Set<String> NEEDING_A_TAG = Set.of(Input.MEDIA_PLAYER.value(), Input.BROWSER.value(),
            Input.PDF.value());

    LhSchedules(int setOpcode, int getOpcode, Codes<Input> inputs) {
        super(setOpcode, getOpcode, inputs);
    }

    @Override
    protected List<Request> writeRequests(Schedule schedule) {
        if (NEEDING_A_TAG.contains(schedule.input())) {
            throw new InvalidValueException(
                    "A schedule for " + schedule.input() + " needs a playlist, so set it in the display's menu");
        }
        return disabledFirst(schedule, NO_TIME);
    }
}
