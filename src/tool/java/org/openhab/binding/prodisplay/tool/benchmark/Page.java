package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A Markdown page with a marked place for the results, and its chart in {@code images/} beside it. */
@NonNullByDefault
record Page(Path file) {
    static final String START = "<!-- benchmark: start -->";
    static final String END = "<!-- benchmark: end -->";
    private static final String CHART = "images/performance.svg";

    /** Fails as {@link #write} would, before minutes are spent on measuring. */
    void check() throws IOException {
        if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
            throw new IOException("it is not a file that can be written");
        }
        withResults("");
    }

    void write(Report report, String conditions) throws IOException {
        String text = withResults("%s %s\n\n%s\n![The binding beside the two baselines](%s)".formatted(conditions,
                report.summary(), Headlines.table(report.figures()), CHART));
        Path chart = file.resolveSibling(CHART);
        Files.createDirectories(file.resolveSibling("images"));
        Files.writeString(chart, Chart.of(report.figures()));
        Files.writeString(file, text);
    }

    private String withResults(String results) throws IOException {
        String text = Files.readString(file);
        int start = text.indexOf(START);
        int end = text.indexOf(END, start);
        if (start < 0 || end < 0) {
            throw new IOException("it lacks the lines %s and %s".formatted(START, END));
        }
        return text.substring(0, start) + START + "\n\n" + results + "\n\n" + text.substring(end);
    }
}
