package org.openhab.binding.prodisplay.internal.backup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;

/** A slot that holds another schedule than the backup. */
@NonNullByDefault
record ScheduleChange(int slot, Schedule held, Schedule wanted) {

    /** By rising slot. */
    static List<ScheduleChange> between(Schedules schedules, List<Schedule> held, List<Schedule> wanted) {
        List<ScheduleChange> changes = new ArrayList<>();
        for (Schedule each : wanted) {
            Schedule none = Schedule.empty(each.slot());
            Schedule inSlot = held.get(each.slot() - 1);
            // Where slots move up, a schedule counts in whichever it is.
            Schedule surplus = schedules.closesGaps() && isAmong(inSlot, wanted) ? none : inSlot;
            Schedule missing = schedules.closesGaps() && isAmong(each, held) ? none : each;
            if (!isAmong(surplus, List.of(missing))) {
                changes.add(new ScheduleChange(each.slot(), surplus, missing));
            }
        }
        changes.sort(Comparator.comparingInt(ScheduleChange::slot));
        return changes;
    }

    private static boolean isAmong(Schedule schedule, List<Schedule> others) {
        return others.stream().map(Schedule::summary).anyMatch(schedule.summary()::equals);
    }
}
