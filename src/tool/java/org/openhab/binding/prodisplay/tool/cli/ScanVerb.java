package org.openhab.binding.prodisplay.tool.cli;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds displays on a serial port, a host or a range of addresses. */
@Command(name = "scan", description = "Find displays with harmless reads, and print ID TYPE details.", //
        footer = { "", "Without --port, every maker's port is tried. --host may be a list, or a range of up to a /22.", //
                "", "Examples:", "  prodisplay scan --serial /dev/ttyUSB0 --id 1-32", //
                "  prodisplay scan --host 192.168.1.0/24", //
                "  prodisplay scan --host 127.0.0.1 --things > displays.things" })
@NonNullByDefault
final class ScanVerb extends Verb {
    @Mixin
    Address address = new Address();

    @Option(names = "--id", paramLabel = "IDS", order = 5, description = "The ids to try. Default: 0-16.")
    @Nullable
    String idList;

    @Option(names = "--things", order = 10, description = "Print text for a .things file instead.")
    boolean things;

    @Option(names = "--items", order = 11, description = "Print text for an .items file instead.")
    boolean items;

    @Option(names = "--sitemap", order = 12, description = "Print a sitemap for those Items instead.")
    boolean sitemap;

    private final List<Integer> usualPorts;

    ScanVerb(Terminal terminal, List<Integer> usualPorts) {
        super(terminal);
        this.usualPorts = usualPorts;
    }

    @Override
    boolean run() throws InterruptedException {
        Map<String, String> bridge = address.configuration(List.of());
        String list = idList;
        List<Integer> ids = list == null ? IdList.upTo(Parameter.SCAN_UP_TO.numberIn(bridge))
                : IdList.parse(list, Parameter.DISPLAY_ID.min(), Parameter.DISPLAY_ID.max());
        List<FoundBridge> sites = new Finder(this, usualPorts, this::show).find(bridge, ids);
        if (things) {
            ConfigText.things(sites).forEach(terminal::result);
        }
        if (items) {
            ConfigText.items(sites).forEach(terminal::result);
        }
        if (sitemap) {
            ConfigText.sitemap(sites).forEach(terminal::result);
        }
        return true;
    }

    private void show(String place, Finding finding) {
        if (things || items || sitemap) {
            terminal.message(ScanLines.of(place, finding));
        } else {
            terminal.result(ScanLines.of(place, finding));
        }
    }
}
