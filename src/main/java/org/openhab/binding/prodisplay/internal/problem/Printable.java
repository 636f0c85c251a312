package org.openhab.binding.prodisplay.internal.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes text from a user or a display safe for a log, a terminal or a line of output. */
@NonNullByDefault
public final class Printable {
    private static final int MAX_QUOTE = 200;

    private Printable() {
    }

    /** Spells out control and invisible characters, as in {@code \x1B}. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> safe.append(isInvisible(c) ? "\\x%02X".formatted(c) : Character.toString(c)));
        return safe.toString();
    }

    /** As {@link #of}, and cut short so that endless input cannot make an endless message. */
    public static String excerpt(String text) {
        return text.length() <= MAX_QUOTE ? of(text) : of(text.substring(0, MAX_QUOTE)) + "...";
    }

    private static boolean isInvisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE ->
                true;
            default -> false;
        };
    }
}
