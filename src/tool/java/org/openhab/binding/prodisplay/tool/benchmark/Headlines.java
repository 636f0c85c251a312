package org.openhab.binding.prodisplay.tool.benchmark;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The figures that an installer plans with, in words that need no other row. A missed target is always among them. */
@NonNullByDefault
final class Headlines {
    /** By the beginning of the figure's name. */
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            entry("Exchanges", "Requests that one chain carries"),
            entry("Command under that load", "A command on an overloaded chain of 25, in 95 of 100 cases"),
            entry("Command that must read first", "The same for a setting that has to be read first"),
            entry("Last of 50 slider values", "The last value of a dragged slider, at worst"),
            entry("Return at default intervals", "A dead display that returns is ONLINE after, at worst"),
            entry("Start-up: 25 power states", "The power of 25 displays on a chain is known after a start"),
            entry("Without broadcast", "From the first to the last of 25 displays, without broadcast"),
            entry("Sharp/NEC, all channels", "The health of a Sharp/NEC is known after a start"),
            entry("Backup of a Sharp/NEC", "A backup of a Sharp/NEC that refuses most settings"),
            entry("Backup of an LG", "A backup of an LG that ignores most settings"),
            entry("Scan of a LAN port", "A scan finds a display on its maker's LAN port, at worst"),
            entry("Scan of a serial port", "A scan finds a display on a serial port, at worst"),
            entry("Heap per display: 5,000 bridges", "Memory for each of 5,000 displays"),
            entry("Group of 500", "A command reaches the last display of a group of 500, at worst"),
            entry("Command line, one get", "Command line: `get` of one display"),
            entry("get --site, 250", "Command line: `get --site` of 250 displays"),
            entry("samsung-mdc, 1 ", "For comparison, vgavro/samsung-mdc: one display"),
            entry("samsung-mdc, 250", "For comparison, vgavro/samsung-mdc: 250 displays"));

    private Headlines() {
    }

    static String table(List<Figure> figures) {
        return figures.stream().flatMap(Headlines::row)
                .collect(Collectors.joining("", "| What | Measured |\n|---|---|\n", ""));
    }

    private static Stream<String> row(Figure figure) {
        String miss = figure.isMissed() ? " (MISSED: the target is %s)".formatted(figure.targetText()) : "";
        return WORDS.stream().filter(words -> figure.name().startsWith(words.getKey())).map(Map.Entry::getValue)
                .findFirst().or(() -> Stream.of(figure.name()).filter(name -> figure.isMissed()).findFirst())
                .map(words -> "| %s | %s%s |\n".formatted(words, figure.valueText(Strategy.BINDING), miss)).stream();
    }
}
