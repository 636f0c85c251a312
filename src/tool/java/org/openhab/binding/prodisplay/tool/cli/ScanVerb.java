package org.openhab.binding.prodisplay.tool.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.Inventory;
import org.openhab.binding.prodisplay.internal.diagnostics.Printout;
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
                "  prodisplay scan --host 127.0.0.1 --things > displays.things", //
                "  prodisplay scan --site site.csv --items > displays.items" })
@NonNullByDefault
final class ScanVerb extends Verb {
    @Mixin
    Address address = new Address();

    @Option(names = "--id", paramLabel = "IDS", order = 5, description = "The ids to try. Default: 0-16.")
    @Nullable
    String idList;

    @Option(names = "--site", paramLabel = "FILE", order = 3, description = Site.HELP)
    @Nullable
    String siteFile;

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
        String file = siteFile;
        if (file != null) {
            return scan(Site.of(this, file, address, usualPorts, idList));
        }
        Map<String, String> bridge = address.configuration(List.of());
        String list = idList;
        List<Integer> ids = list == null ? IdList.upTo(Parameter.SCAN_UP_TO.numberIn(bridge))
                : IdList.parse(list, Parameter.DISPLAY_ID.min(), Parameter.DISPLAY_ID.max());
        print(new Finder(this, usualPorts, this::show).find(bridge, ids));
        return true;
    }

    private boolean scan(Site site) throws InterruptedException {
        Map<String, FoundBridge> bridges = new LinkedHashMap<>();
        boolean allFound;
        try (SiteSession session = site.open()) {
            List<CompletableFuture<Inventory>> rows = site.inventory(session);
            allFound = Printout.printAll(rows.stream().map(row -> row.thenApply(this::printout)).toList(), terminal);
            rows.stream().map(CompletableFuture::join).filter(Inventory::answered)
                    .forEach(row -> bridges.put(row.address(),
                            bridges.getOrDefault(row.address(), FoundBridge.at(row.address(), site.configuration()))
                                    .with(row.name(), finding(row))));
        }
        if (!bridges.isEmpty()) {
            print(List.copyOf(bridges.values()));
        }
        return allFound;
    }

    private Printout printout(Inventory row) {
        List<String> line = List.of(row.name() + "\t"
                + (row.answered() ? ScanLines.of(row.address(), finding(row)) : "not found: " + row.failure()));
        return things || items || sitemap ? new Printout(List.of(), line, row.answered())
                : new Printout(line, List.of(), row.answered());
    }

    private Finding finding(Inventory row) {
        return new Finding(Integer.parseInt(row.id()), models.catalogue().byId(row.type()), row.properties());
    }

    private void print(List<FoundBridge> bridges) {
        ConfigText text = new ConfigText(bridges, models.catalogue().builtInOnly());
        if (things) {
            text.things().forEach(terminal::result);
        }
        if (items) {
            text.items().forEach(terminal::result);
        }
        if (sitemap) {
            text.sitemap().forEach(terminal::result);
        }
    }

    private void show(String place, Finding finding) {
        if (things || items || sitemap) {
            terminal.message(ScanLines.of(place, finding));
        } else {
            terminal.result(ScanLines.of(place, finding));
        }
    }
}
