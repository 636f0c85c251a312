package org.openhab.binding.prodisplay.internal.action;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Main UI shows each output of an action on one line, and cuts off the rest. So an output that does not fit is repeated
 * in pieces, as outputs named 1, 2 and so on, which a browser lists first and in order. openHAB passes on only the
 * outputs that an action declares: three such lines, or seven if it gives lists.
 */
@NonNullByDefault
final class DialogLines {
    private static final Pattern LINE = Pattern.compile("\\S.{0,59}(?=\\s|$)|\\S{60}");
    private static final int MAX_MESSAGE_LINES = 3;
    private static final int MAX_LINES = 7;
    /** The most urgent first. */
    private static final List<String> LISTS = List.of(Results.FAILED, "problems", "differences", "changed",
            "notCompared", "skipped");

    private DialogLines() {
    }

    static Map<String, Object> addTo(Map<String, Object> result) {
        List<String> lines = new ArrayList<>();
        // Beside a list of failures, a long message only repeats them.
        if (linesOf(result, Results.FAILED).isEmpty() && linesOf(result, Results.MESSAGE).size() > 1) {
            lines.addAll(first(MAX_MESSAGE_LINES, linesOf(result, Results.MESSAGE)));
        }
        for (String output : LISTS) {
            List<String> ofOutput = linesOf(result, output);
            if (ofOutput.size() > 1) {
                lines.add(output.replaceAll("\\p{Lu}", " $0").toLowerCase(Locale.ROOT) + ":");
                lines.addAll(ofOutput);
            }
        }
        Map<String, Object> all = new LinkedHashMap<>(result);
        List<String> shown = first(MAX_LINES, lines);
        IntStream.range(0, shown.size()).forEach(index -> all.put(Integer.toString(index + 1), shown.get(index)));
        return all;
    }

    private static List<String> first(int most, List<String> lines) {
        return lines.size() <= most ? lines
                : Stream.concat(lines.stream().limit(most - 1L), Stream.of("The rest is under Raw Output Value."))
                        .toList();
    }

    private static List<String> linesOf(Map<String, Object> result, String output) {
        return LINE.matcher(String.valueOf(result.getOrDefault(output, ""))).results().map(MatchResult::group).toList();
    }
}
