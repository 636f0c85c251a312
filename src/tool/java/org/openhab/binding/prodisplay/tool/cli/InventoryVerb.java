package org.openhab.binding.prodisplay.tool.cli;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Inventory;
import org.openhab.binding.prodisplay.internal.diagnostics.Printout;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Asks every display of a site what it is. */
@Command(name = "inventory", description = "List the displays of a site as CSV, with model, serial number, firmware and hours.", //
        footer = { "", "Example:", "  prodisplay inventory --site site.csv > inventory.csv" })
@NonNullByDefault
final class InventoryVerb extends Verb {
    @Option(names = "--site", paramLabel = "FILE", required = true, order = 0, description = Site.HELP)
    String file = "";

    @Mixin
    LinkOptions options = new LinkOptions();

    private final List<Integer> usualPorts;

    InventoryVerb(Terminal terminal, List<Integer> usualPorts) {
        super(terminal);
        this.usualPorts = usualPorts;
    }

    @Override
    boolean run() throws InterruptedException {
        Site site = new Site(this, file, options, usualPorts);
        try (SiteSession session = site.open()) {
            terminal.result(Inventory.HEADER);
            return Printout.printInOrder(
                    site.inventory(session).stream().map(row -> row.thenApply(Inventory::printout)).toList(), terminal);
        }
    }
}
