package org.openhab.binding.prodisplay.internal.action;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Main UI shows each output of an action on one line, and cuts off the rest. So an output that does not fit is repeated
 * in pieces, as outputs named 1, 2 and so on, which a browser lists first and in order.
 */
@NonNullByDefault
final class DialogLines {
    private static final Pattern LINE = Pattern.compile("\\S.{0,54}(?=\\s|$)|\\S{55}");
    private static final int MAX_LINES = 100;
    /** The most urgent first. A backup's text is for rules, and the schedules have an output for each slot. */
    private static final List<String> OUTPUTS = List.of(Results.FAILED, "problems", "differences", "changed",
            "notCompared", "skipped", "inventory", "reply");

    private DialogLines() {
    }

    static Map<String, Object> addTo(Map<String, Object> result) {
        List<String> lines = new ArrayList<>();
        // A long message only repeats what has failed.
        if (linesOf(result, Results.FAILED).isEmpty() && linesOf(result, Results.MESSAGE).size() > 1) {
            lines.addAll(linesOf(result, Results.MESSAGE));
        }
        for (String output : OUTPUTS) {
            List<String> ofOutput = linesOf(result, output);
            if (ofOutput.size() > 1 && !Objects.equals(result.get(output), result.get(Results.MESSAGE))) {
                lines.add(output + ":");
                lines.addAll(ofOutput);
            }
        }
        Map<String, Object> all = new LinkedHashMap<>(result);
        for (int i = 0; i < Math.min(lines.size(), MAX_LINES + 1); i++) {
            all.put(Integer.toString(i + 1), i < MAX_LINES ? lines.get(i) : "The rest is under Raw Output Value.");
        }
        return all;
    }

    private static List<String> linesOf(Map<String, Object> result, String output) {
        return LINE.matcher(String.valueOf(result.getOrDefault(output, ""))).results().map(MatchResult::group).toList();
    }
}
