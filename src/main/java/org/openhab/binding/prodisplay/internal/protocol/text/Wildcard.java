package org.openhab.binding.prodisplay.internal.protocol.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a line of text looks like, in any letter case: {@code *} stands for any text, and {@code {}} for the value. It
 * is no regular expression, so no pattern is costly to try.
 */
@NonNullByDefault
public record Wildcard(String pattern) {
    public static final String VALUE = "{}";
    private static final String ANY = "*";

    public Wildcard(String pattern) {
        this.pattern = pattern.trim();
    }

    public boolean matches(String line) {
        return valueIn(line) != null;
    }

    /** The text in the place of the value, or the whole line if the pattern has no such place; null if it differs. */
    public @Nullable String valueIn(String line) {
        int place = pattern.indexOf(VALUE);
        if (place < 0) {
            return fits(pattern, line) ? line : null;
        }
        int start = endOfPrefix(pattern.substring(0, place), line);
        String after = pattern.substring(place + VALUE.length());
        for (int end = start; start >= 0 && end <= line.length(); end++) {
            if (fits(after, line.substring(end))) {
                return line.substring(start, end).trim();
            }
        }
        return null;
    }

    /** Whether only one text fits. */
    public boolean isLiteral() {
        return !pattern.contains(ANY) && !pattern.contains(VALUE);
    }

    /** Whether every line fits, so that a reply does not tell what it answers. */
    public boolean isBare() {
        return sample("").isEmpty();
    }

    /** The shortest line that fits and holds this value. */
    public String sample(String value) {
        return pattern.replace(ANY, "").replace(VALUE, value);
    }

    private static boolean fits(String glob, String text) {
        int lastStar = glob.lastIndexOf(ANY);
        if (lastStar < 0) {
            return glob.equalsIgnoreCase(text);
        }
        String tail = glob.substring(lastStar + 1);
        int end = endOfPrefix(glob.substring(0, lastStar), text);
        int tailStart = text.length() - tail.length();
        return end >= 0 && end <= tailStart && text.regionMatches(true, tailStart, tail, 0, tail.length());
    }

    /** Where the shortest start of the text ends that fits, or -1. */
    private static int endOfPrefix(String glob, String text) {
        String[] parts = glob.split("\\*", -1);
        int at = 0;
        for (int i = 0; i < parts.length; i++) {
            while (!text.regionMatches(true, at, parts[i], 0, parts[i].length())) {
                if (i == 0 || at >= text.length()) {
                    return -1;
                }
                at++;
            }
            at += parts[i].length();
        }
        return at;
    }
}
