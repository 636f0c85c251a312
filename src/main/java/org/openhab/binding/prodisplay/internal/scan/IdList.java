package org.openhab.binding.prodisplay.internal.scan;

import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

/** Reads a list of display ids such as {@code 1-4,7}. */
@NonNullByDefault
public final class IdList {
    private static final Pattern PART = Pattern.compile("(\\d{1,9})(?: ?- ?(\\d{1,9}))?");

    private IdList() {
    }

    /**
     * @return the ids, rising and each once
     * @throws InvalidValueException saying what is allowed
     */
    public static List<Integer> parse(String text, int lowest, int highest) {
        SortedSet<Integer> ids = new TreeSet<>();
        for (String part : Typed.tidy(text).split(",", -1)) {
            Matcher range = PART.matcher(part.strip());
            if (!range.matches()) {
                throw invalid(text, lowest, highest);
            }
            String start = Objects.requireNonNull(range.group(1));
            int first = Integer.parseInt(start);
            int last = Integer.parseInt(Objects.requireNonNullElse(range.group(2), start));
            if (first < lowest || last < first || last > highest) {
                throw invalid(text, lowest, highest);
            }
            IntStream.rangeClosed(first, last).forEach(ids::add);
        }
        return List.copyOf(ids);
    }

    public static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(Parameter.DISPLAY_ID.min(), last).boxed().toList();
    }

    private static InvalidValueException invalid(String text, int lowest, int highest) {
        return new InvalidValueException("The id", text, lowest + ".." + highest + ", or a list such as 1-4,7");
    }
}
