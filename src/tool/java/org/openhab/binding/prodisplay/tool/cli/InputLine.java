package org.openhab.binding.prodisplay.tool.cli;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.backup.TextInput;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/** A line {@code ID CHANNEL VALUE} of standard input. */
@NonNullByDefault
record InputLine(String id, String channel, String value) {
    private static final int MAX_LINE = 1000;

    /**
     * Hands over each line until the input ends, on a thread of its own. A bad line is a message, not the end.
     *
     * @param consumer may throw an {@link IllegalArgumentException} that says what is wrong
     * @return completes at the end of the input
     */
    static CompletableFuture<Boolean> readAll(Terminal terminal, Consumer<InputLine> consumer) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Thread thread = new Thread(() -> {
            try {
                read(terminal, consumer);
            } catch (IOException e) {
                terminal.message("Standard input cannot be read, as in a background job, and is ignored: "
                        + DisplayException.reason(e));
            } finally {
                ended.complete(true);
            }
        }, "prodisplay-input");
        thread.setDaemon(true);
        thread.start();
        return ended;
    }

    private static void read(Terminal terminal, Consumer<InputLine> consumer) throws IOException {
        Reader reader = TextInput.reader(terminal.in());
        StringBuilder line = new StringBuilder();
        int next;
        do {
            next = reader.read();
            if (next < 0 || next == '\n' || next == '\r') {
                take(line.toString(), terminal, consumer);
                line.setLength(0);
            } else if (line.length() <= MAX_LINE) {
                line.append((char) next);
            }
        } while (next >= 0);
    }

    private static void take(String line, Terminal terminal, Consumer<InputLine> consumer) {
        String tidy = Typed.tidy(line);
        String[] words = tidy.split(" ", 3);
        if (line.length() > MAX_LINE) {
            terminal.message("A line of more than %d characters is ignored.".formatted(MAX_LINE));
        } else if (words.length == 3) {
            try {
                consumer.accept(new InputLine(words[0], words[1], words[2]));
            } catch (IllegalArgumentException | DisplayException e) {
                terminal.message(DisplayException.reason(e));
            }
        } else if (!tidy.isEmpty()) {
            terminal.message("\"%s\" is not ID CHANNEL VALUE, such as: 1 volume 20".formatted(Printable.excerpt(tidy)));
        }
    }

    /** @throws InvalidValueException listing the ids, unless this line names one of them */
    <T> T displayIn(Map<String, T> byId) {
        T found = byId.get(id.replaceFirst("^0+(?=\\d)", ""));
        if (found == null) {
            throw new InvalidValueException("The id", id, String.join(", ", byId.keySet()));
        }
        return found;
    }
}
