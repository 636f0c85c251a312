package org.openhab.binding.prodisplay.internal.action;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.backup.Comparison;
import org.openhab.binding.prodisplay.internal.backup.Restoration;
import org.openhab.binding.prodisplay.internal.display.FailedCommand;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** The maps that actions return. */
@NonNullByDefault
final class Results {

    static final String SUCCESS = "success";
    static final String MESSAGE = "message";

    private Results() {
    }

    static Map<String, Object> done() {
        return of(true, "done");
    }

    static Map<String, Object> done(String name, String value) {
        Map<String, Object> result = of(true, value);
        result.put(name, value);
        return result;
    }

    static Map<String, Object> failure(String message) {
        return of(false, message);
    }

    static Map<String, Object> of(Outcome outcome) {
        return of(outcome.isAccepted(), outcome.kind().words());
    }

    static Map<String, Object> withReply(Outcome outcome) {
        Map<String, Object> result = of(outcome);
        result.put("reply", outcome.data().toString());
        return result;
    }

    static Map<String, Object> of(LocalDateTime time) {
        return done("time", time.toString());
    }

    /**
     * Main UI gives each output one line, so each slot has an output of its own too. It is named by its bare number,
     * since openHAB shuffles the outputs and the browser sorts only such keys.
     */
    static Map<String, Object> of(List<Schedule> schedules) {
        Map<String, Object> result = of(true, "%d of %d slots in use"
                .formatted(schedules.stream().filter(schedule -> !schedule.isEmpty()).count(), schedules.size()));
        schedules.stream().filter(schedule -> Schedules.SLOTS.contains(schedule.slot()))
                .forEach(schedule -> result.put(Integer.toString(schedule.slot()), schedule.summary()));
        result.put("schedules", schedules.stream().map(Schedule::toString).collect(Collectors.joining("\n")));
        return result;
    }

    static Map<String, Object> of(Optional<FailedCommand> failure) {
        Map<String, Object> result = of(true, failure.map(last -> last.channel().id() + ": " + last.reason())
                .orElseGet(() -> "no command has failed"));
        result.put("channel", failure.map(last -> last.channel().id()).orElseGet(() -> ""));
        result.put("reason", failure.map(FailedCommand::reason).orElseGet(() -> ""));
        return result;
    }

    static Map<String, Object> of(Backup backup) {
        return withBackup(of(true, "%d saved, %d left out".formatted(backup.size(), backup.leftOut().size())),
                backup.text(), "");
    }

    /** @param whyNone why the backup is empty, or nothing */
    static Map<String, Object> withBackup(Map<String, Object> result, String backup, String whyNone) {
        if (!whyNone.isEmpty()) {
            result.put(MESSAGE, result.get(MESSAGE) + ", without a backup: " + whyNone);
        }
        result.put("backup", backup);
        return result;
    }

    static Map<String, Object> of(Comparison comparison) {
        List<String> differences = comparison.differences();
        Map<String, Object> result = of(true,
                "%d different, %d skipped".formatted(differences.size(), comparison.skipped().size()));
        result.put("same", differences.isEmpty());
        result.put("differences", String.join("\n", differences));
        result.put("skipped", String.join("\n", comparison.skipped().lines()));
        return result;
    }

    static Map<String, Object> of(Restoration restoration) {
        List<String> failed = restoration.failed().lines();
        Map<String, Object> result = of(failed.isEmpty(),
                "%d changed, %d skipped".formatted(restoration.changed().size(), restoration.skipped().size())
                        + (failed.isEmpty() ? "" : "; failed " + String.join("; ", failed)));
        result.put("changed", String.join("\n", restoration.changed()));
        result.put("failed", String.join("\n", failed));
        result.put("skipped", String.join("\n", restoration.skipped().lines()));
        return result;
    }

    static Map<String, Object> of(Schedule schedule) {
        Map<String, Object> result = of(true, schedule.toString());
        result.put("slot", schedule.slot());
        result.put("enabled", schedule.enabled());
        result.put("onTime", schedule.onText());
        result.put("offTime", schedule.offText());
        result.put("days", schedule.daysText());
        result.put("input", schedule.input());
        return result;
    }

    private static Map<String, Object> of(boolean success, String message) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put(SUCCESS, success);
        result.put(MESSAGE, message);
        return result;
    }
}
