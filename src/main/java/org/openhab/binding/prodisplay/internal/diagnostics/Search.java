package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;

/** Scans a chain, and prints each display as it is found. */
@NonNullByDefault
public final class Search implements Pending {
    private final Chain chain;
    private final List<Display> known;
    /** Ends with an empty element. The scheduler's thread never waits for a printer. */
    private final BlockingQueue<Optional<Finding>> findings = new LinkedBlockingQueue<>();
    private final CompletableFuture<List<Finding>> scan;

    public Search(Chain chain, List<Integer> ids) {
        this.chain = chain;
        known = chain.scans().trustedDisplays().stream().filter(display -> ids.contains(display.id())).toList();
        scan = ChainScan.start(chain, ids, finding -> findings.add(Optional.of(finding)));
        scan.whenComplete((all, failure) -> findings.add(Optional.empty()));
    }

    @Override
    public boolean print(Printer printer) throws InterruptedException {
        known.forEach(display -> printer.message(
                "Id %s is left out: it is a Thing already (%s).".formatted(display.id(), display.model().id())));
        try {
            for (Optional<Finding> next = findings.take(); next.isPresent(); next = findings.take()) {
                printer.result(ScanLines.of(chain.name(), next.get()));
            }
            boolean found = !Pending.await(scan).isEmpty();
            if (!found) {
                printer.message(
                        known.isEmpty() ? ScanLines.nothingFound(chain.isNetwork()) : "No other display found.");
            }
            return found;
        } finally {
            scan.cancel(false);
        }
    }
}
