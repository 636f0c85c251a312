package org.openhab.binding.prodisplay.internal.backup;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** The text of a backup, as the binding writes it and as people edit it. It knows no channel and no model. */
@NonNullByDefault
public final class BackupFile {
    static final int MAX_BYTES = 1_000_000;
    private static final String FORMAT = "1";
    private static final int MAX_LINE = 1000;
    private static final char UNDECODABLE = '\uFFFD';

    private static final String AFTER_NAME = "(?: ?[=:] ?| )";
    private static final Pattern ENTRY = Pattern.compile("([^ =:]+)" + AFTER_NAME + "(.+)");
    private static final Pattern FORMAT_LINE = comment("(?:prodisplay backup,? )?format" + AFTER_NAME + "(\\d\\S*)");
    private static final Pattern MODEL_LINE = comment("model" + AFTER_NAME + "(\\S+)");
    private static final Pattern DISPLAY_LINE = comment("display" + AFTER_NAME + "(\\d{1,4})(?: on (.+))?");

    /** A line that names a setting. */
    record Entry(int line, String name, String value) {
        InvalidValueException refused(String reason) {
            return refusal(line, reason);
        }
    }

    /** @param link the name of the bridge's port or host, or empty */
    record Origin(int displayId, String link) {
    }

    private final List<String> lines;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private BackupFile(String text) {
        lines = text.lines().map(Typed::tidy).toList();
        // First, since a later format may have lines that this one refuses.
        for (int i = 0; i < lines.size(); i++) {
            Matcher format = FORMAT_LINE.matcher(lines.get(i));
            if (format.matches() && !FORMAT.equals(format.group(1))) {
                throw refusal(i + 1, "This backup has format %s, and this version of the binding reads format %s"
                        .formatted(Printable.excerpt(format.group(1)), FORMAT));
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                add(entry(i + 1, lines.get(i)));
            }
        }
        if (entries.isEmpty()) {
            throw new InvalidValueException("The backup holds no settings. Each needs a line, such as: volume 20");
        }
    }

    /** @throws InvalidValueException with the number of the first line that is not in form */
    public static BackupFile parse(String text) {
        if (text.length() > MAX_BYTES || text.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
            throw tooLarge();
        }
        return new BackupFile(text);
    }

    /** As {@link #parse}, in any encoding of {@link TextInput}. */
    public static BackupFile read(InputStream in) {
        try {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw tooLarge();
            }
            return new BackupFile(TextInput.text(bytes));
        } catch (IOException e) {
            throw new InvalidValueException("The backup cannot be read: " + DisplayException.reason(e));
        }
    }

    /** As {@link #read(InputStream)}. */
    public static BackupFile read(String fileName) {
        try (InputStream in = new FileInputStream(new File(fileName).getAbsoluteFile())) {
            return read(in);
        } catch (IOException e) {
            throw new InvalidValueException(
                    "The backup cannot be read: " + Printable.excerpt(DisplayException.reason(e)));
        }
    }

    /** @param settings the values by name */
    static List<String> write(Display display, Map<String, String> settings, Remarks leftOut) {
        List<String> text = new ArrayList<>(
                List.of("# prodisplay backup, format " + FORMAT, "# model " + display.model().id(),
                        "# display " + display.id() + " on " + Printable.of(display.chain().name())));
        leftOut.lines().forEach(line -> text.add("# left out " + line));
        settings.forEach((name, value) -> text.add(line(name, value)));
        return text;
    }

    /**
     * The value as a restore would find it in the line that holds it.
     *
     * @throws InvalidValueException if that line would be refused
     */
    static String reread(String name, String value) {
        return entry(1, Typed.tidy(line(name, value))).value();
    }

    /** Free text may itself begin with a separator. */
    private static String line(String name, String value) {
        return name + (value.matches("[=:].*") ? " = " : " ") + value;
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    /** The Thing type that it was taken from, which this version may not know. */
    Optional<String> modelId() {
        return first(MODEL_LINE).map(line -> line.group(1));
    }

    Optional<Origin> origin() {
        return first(DISPLAY_LINE).map(
                line -> new Origin(Integer.parseInt(line.group(1)), Objects.requireNonNullElse(line.group(2), "")));
    }

    private Optional<Matcher> first(Pattern comment) {
        return lines.stream().map(comment::matcher).filter(Matcher::matches).findFirst();
    }

    private static Entry entry(int number, String line) {
        if (line.length() > MAX_LINE) {
            throw refusal(number, "It has more than " + MAX_LINE + " characters");
        }
        if (line.indexOf(UNDECODABLE) >= 0) {
            throw refusal(number, "It is not text in UTF-8 or UTF-16");
        }
        Matcher entry = ENTRY.matcher(line);
        if (!entry.matches() || entry.group(2).matches("[=:]")) {
            throw refusal(number, "\"%s\" is not CHANNEL VALUE, such as: volume 20".formatted(Printable.excerpt(line)));
        }
        return new Entry(number, entry.group(1), entry.group(2));
    }

    private void add(Entry entry) {
        Entry earlier = entries.putIfAbsent(Typed.key(entry.name()), entry);
        if (earlier != null && !earlier.value().equalsIgnoreCase(entry.value())) {
            throw entry.refused(
                    "%s has another value in line %d".formatted(Printable.excerpt(entry.name()), earlier.line()));
        }
    }

    private static Pattern comment(String form) {
        return Pattern.compile("# ?" + form, Pattern.CASE_INSENSITIVE);
    }

    private static InvalidValueException refusal(int line, String reason) {
        return new InvalidValueException("Line " + line + ": " + reason);
    }

    private static InvalidValueException tooLarge() {
        return new InvalidValueException("The backup is larger than 1 MB");
    }
}
