package org.openhab.binding.prodisplay.internal.action;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.backup.Comparison;
import org.openhab.binding.prodisplay.internal.backup.Restoration;
import org.openhab.binding.prodisplay.internal.diagnostics.Check;
import org.openhab.binding.prodisplay.internal.diagnostics.Inventory;
import org.openhab.binding.prodisplay.internal.display.CommandTarget;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** The maps that actions return. */
@NonNullByDefault
final class Results {

    static final String SUCCESS = "success";
    static final String MESSAGE = "message";
    static final String FAILED = "failed";

    private Results() {
    }

    /** Bad input and a display's failure become the result. */
    static Map<String, Object> orFailure(Supplier<Map<String, Object>> action) {
        try {
            return action.get();
        } catch (InvalidValueException | DisplayException e) {
            return failure(DisplayException.reason(e));
        }
    }

    /** For the log, which has room for what a group's short message leaves to {@code failed}. */
    static String whyFailed(Map<String, Object> result) {
        String message = String.valueOf(result.get(MESSAGE));
        String failed = String.valueOf(result.getOrDefault(FAILED, "")).replace("\n", "; ");
        return message.contains(failed) ? message : message + ": " + failed;
    }

    /** Joins the results of a group's members. Each line of an output begins with the name of its display. */
    static Map<String, Object> ofAll(List<Member> members, List<Map<String, Object>> results) {
        long done = results.stream().filter(result -> Boolean.TRUE.equals(result.get(SUCCESS))).count();
        Map<String, Object> all = of(done == results.size(),
                "done on %d of %d displays".formatted(done, results.size()));
        Map<String, List<String>> lines = new LinkedHashMap<>(Map.of(FAILED, new ArrayList<>()));
        for (int i = 0; i < results.size(); i++) {
            Map<String, Object> result = new LinkedHashMap<>(results.get(i));
            String message = String.valueOf(result.remove(MESSAGE));
            if (Boolean.FALSE.equals(result.remove(SUCCESS))) {
                result.putIfAbsent(FAILED, message);
            }
            String name = members.get(i).name();
            result.forEach((output, value) -> {
                if (value instanceof Boolean flag) {
                    all.put(output, flag && done == results.size() && !Boolean.FALSE.equals(all.get(output)));
                } else {
                    Objects.requireNonNull(lines.computeIfAbsent(output, key -> new ArrayList<>()))
                            .addAll(value.toString().lines().map(line -> name + ": " + line).toList());
                }
            });
        }
        lines.forEach((output, each) -> all.put(output, String.join("\n", each)));
        return all;
    }

    static Map<String, Object> ofChecks(List<Check> checks) {
        List<String> problems = checks.stream()
                .flatMap(check -> check.problems().stream().map(problem -> check.name() + ": " + problem)).toList();
        Map<String, Object> result = of(true,
                "%d of %d displays have a problem, %d not compared".formatted(
                        checks.stream().filter(check -> !check.problems().isEmpty()).count(), checks.size(),
                        checks.stream().filter(check -> !check.notCompared().isEmpty()).count()));
        result.put("ok", problems.isEmpty());
        result.put("problems", String.join("\n", problems));
        result.put("notCompared",
                checks.stream()
                        .flatMap(check -> check.notCompared().stream().map(reason -> check.name() + ": " + reason))
                        .collect(Collectors.joining("\n")));
        return result;
    }

    static Map<String, Object> ofInventory(List<Inventory> rows) {
        Map<String, Object> result = of(true,
                "%d of %d displays answered".formatted(rows.stream().filter(Inventory::answered).count(), rows.size()));
        result.put("inventory", Stream.concat(Stream.of(Inventory.HEADER), rows.stream().map(Inventory::csv))
                .collect(Collectors.joining("\n", "", "\n")));
        return result;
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

    static Map<String, Object> of(Optional<CommandTarget.Failure> failure) {
        Map<String, Object> result = of(true, failure.map(last -> last.channel().id() + ": " + last.reason())
                .orElseGet(() -> "no command has failed"));
        result.put("channel", failure.map(last -> last.channel().id()).orElseGet(() -> ""));
        result.put("reason", failure.map(CommandTarget.Failure::reason).orElseGet(() -> ""));
        return result;
    }

    static Map<String, Object> of(Backup backup) {
        return withBackup(kept(backup), backup.text(), "");
    }

    static Map<String, Object> kept(Backup backup) {
        return of(true, "%d saved, %d left out".formatted(backup.size(), backup.leftOut().size()));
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
        result.put(FAILED, String.join("\n", failed));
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
