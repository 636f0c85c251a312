package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.backup.TextInput;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;

/**
 * One display's report, out of the text that somebody has pasted.
 *
 * @param model null if the display was not identified
 * @param exchanges empty if the report has no frames
 */
@NonNullByDefault
record PastedReport(int displayId, Protocol protocol, @Nullable Model model, List<Row> rows, List<Exchange> exchanges) {

    private static final String START = "Report of display ";
    private static final String HEX = "[0-9A-FX]{2}(?:,? [0-9A-FX]{2})*+";
    private static final Pattern ROW = Pattern.compile("(.+?) \\| (.+?) \\| (-|" + HEX + ") \\| (.+)");
    private static final Pattern EXCHANGE = Pattern.compile("(" + HEX + ") > (-|" + HEX + ")");

    record Row(String subject, String request, String data, String meaning) {
        String text() {
            return String.join(" | ", subject, request, data, meaning);
        }
    }

    record Exchange(String sent, String received) {
    }

    /** Windows PowerShell redirects output as UTF-16. */
    static List<PastedReport> allIn(byte[] file) throws IOException {
        StringWriter text = new StringWriter();
        TextInput.reader(new ByteArrayInputStream(file)).transferTo(text);
        return allIn(text.toString());
    }

    /** A report ends at a code fence or at the next report. What surrounds it is ignored. */
    static List<PastedReport> allIn(String text) {
        List<List<String>> reports = new ArrayList<>();
        List<String> current = new ArrayList<>();
        for (String line : text.replace("\uFEFF", "").lines().map(String::strip).toList()) {
            if (line.matches("`*" + START + "\\d+")) {
                current = new ArrayList<>();
                reports.add(current);
            }
            current.add(line.replaceAll("^`{3,}|`{3,}$", ""));
            if (line.endsWith("```")) {
                current = new ArrayList<>();
            }
        }
        List<PastedReport> answered = reports.stream().filter(lines -> !answersAs(lines).startsWith("nothing"))
                .map(PastedReport::of).toList();
        assertThat(answered).as("reports of a display that answered").isNotEmpty();
        return answered;
    }

    private static PastedReport of(List<String> lines) {
        String type = answersAs(lines);
        Model model = type.startsWith("no known model") ? null : Makers.catalogue().byId(type);
        List<Row> rows = entries(lines, " | ", ROW)
                .map(row -> new Row(row.group(1), row.group(2), row.group(3), row.group(4))).toList();
        List<Exchange> exchanges = entries(lines.stream().filter(line -> !line.contains(" | ")).toList(), " >",
                EXCHANGE).map(frames -> new Exchange(frames.group(1), frames.group(2))).toList();
        return new PastedReport(Integer.parseInt(after(lines, START)),
                model == null ? protocolOf(after(lines, "Each line below: ")) : model.protocol(), model, rows,
                exchanges);
    }

    /** A line that a terminal has wrapped or cut must not be passed over. */
    private static Stream<MatchResult> entries(List<String> lines, String separator, Pattern form) {
        return lines.stream().filter(line -> line.contains(separator) && !line.startsWith("Each line")).map(line -> {
            Matcher matcher = form.matcher(line);
            assertThat(matcher.matches()).as("The line is damaged: %s", line).isTrue();
            return matcher.toMatchResult();
        });
    }

    private static Protocol protocolOf(String heading) {
        return Makers.catalogue().all().stream().map(Model::protocol)
                .filter(each -> heading.startsWith(each.name() + " frame")).findFirst()
                .orElseThrow(() -> new AssertionError("No protocol fits: " + heading));
    }

    private static String answersAs(List<String> lines) {
        return after(lines, "Answers as: ");
    }

    private static String after(List<String> lines, String start) {
        return lines.stream().filter(line -> line.startsWith(start)).findFirst()
                .orElseThrow(() -> new AssertionError("No line starts with: " + start)).substring(start.length());
    }
}
