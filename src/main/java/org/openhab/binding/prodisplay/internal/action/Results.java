package org.openhab.binding.prodisplay.internal.action;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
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

    static Map<String, Object> of(List<Schedule> schedules) {
        return done("schedules", schedules.stream().map(Schedule::toString).collect(Collectors.joining("\n")));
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
