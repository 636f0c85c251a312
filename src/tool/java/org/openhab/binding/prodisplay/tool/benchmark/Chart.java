package org.openhab.binding.prodisplay.tool.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Draws, as SVG bars, each figure that has a target and was also measured for the baselines. */
@NonNullByDefault
final class Chart {
    private static final int WIDTH = 720;
    private static final int MARGIN = 16;
    private static final int BARS_START = 160;
    private static final int MAX_BAR = 470;
    private static final int BAR_HEIGHT = 16;
    private static final int ROW_HEIGHT = 22;
    private static final int TEXT_BASELINE = 13;

    private final StringBuilder body = new StringBuilder();
    private int top = MARGIN;

    private Chart() {
    }

    static String of(List<Figure> figures) {
        Chart chart = new Chart();
        figures.stream().filter(figure -> figure.target() != null && figure.values().containsKey(Strategy.FIFO))
                .forEach(chart::drawPanel);
        chart.drawText(MARGIN, "fill=\"#57606a\"", "Simulated displays at 9600 baud. Each panel has its own scale.");
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
                font-family="sans-serif" font-size="13" fill="#1f2328">
                \t<title>The binding and two baseline strategies on simulated displays</title>
                \t<rect width="%1$d" height="%2$d" fill="#ffffff"/>
                %3$s</svg>
                """, WIDTH, chart.top + BAR_HEIGHT + MARGIN, chart.body);
    }

    private void drawPanel(Figure figure) {
        drawText(MARGIN, "font-weight=\"bold\"",
                "%s (target %s: %s)".formatted(figure.name(), figure.targetText(), figure.verdict()));
        top += ROW_HEIGHT;
        double largest = figure.values().values().stream().filter(Double::isFinite).reduce(Double.MIN_VALUE, Math::max);
        new TreeMap<>(figure.values()).forEach((strategy, value) -> {
            int length = Double.isFinite(value) ? (int) Math.max(1, Math.round(value / largest * MAX_BAR)) : 0;
            drawText(MARGIN, "text-anchor=\"start\"", strategy.label());
            body.append(
                    String.format(Locale.ROOT, "\t<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>\n",
                            BARS_START, top, length, BAR_HEIGHT, strategy == Strategy.BINDING ? "#0969da" : "#afb8c1"));
            drawText(BARS_START + length + 6, "text-anchor=\"start\"", figure.valueText(strategy));
            top += ROW_HEIGHT;
        });
        top += MARGIN;
    }

    private void drawText(int left, String style, String text) {
        body.append(String.format(Locale.ROOT, "\t<text x=\"%d\" y=\"%d\" %s>%s</text>\n", left, top + TEXT_BASELINE,
                style,
                text.replace("&", "&amp;").replace("<=", "\u2264").replace(">=", "\u2265").replace("<", "&lt;")));
    }
}
