package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The figures of a run as a table, which reads well in a terminal and as Markdown. */
@NonNullByDefault
record Report(List<Figure> figures) {
    long misses() {
        return figures.stream().filter(Figure::isMissed).count();
    }

    String summary() {
        long targets = figures.stream().filter(figure -> figure.target() != null).count();
        return "%d of %d targets met, %d missed.".formatted(targets - misses(), targets, misses());
    }

    String table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(Strategy.OTHERS.stream().map(Strategy::label), "Figure", "Target", Strategy.BINDING.label(),
                "Verdict"));
        figures.forEach(figure -> rows.add(row(Strategy.OTHERS.stream().map(figure::valueText), figure.name(),
                figure.targetText(), figure.valueText(Strategy.BINDING), figure.verdict())));
        List<Integer> widths = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
                .toList();
        rows.add(1, widths.stream().map("-"::repeat).toList());
        return rows.stream().map(row -> line(row, widths)).collect(Collectors.joining());
    }

    private static List<String> row(Stream<String> last, String... first) {
        return Stream.concat(Stream.of(first), last).toList();
    }

    private static String line(List<String> cells, List<Integer> widths) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> cells.get(column) + " ".repeat(widths.get(column) - cells.get(column).length()))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
