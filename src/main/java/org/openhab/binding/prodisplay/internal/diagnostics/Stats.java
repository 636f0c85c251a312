package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.line.TrafficLog;

/** Prints the figures of a line and its displays. */
@NonNullByDefault
public final class Stats implements Pending {
    private final Chain chain;
    private final CompletableFuture<TrafficLog.Stats> figures;

    public Stats(Chain chain) {
        this.chain = chain;
        figures = chain.stats();
    }

    @Override
    public boolean print(Printer printer) throws InterruptedException {
        TrafficLog.Stats stats = Pending.await(figures);
        printer.result("line load " + Math.round(stats.load() * 100) + " %");
        printer.result("line requests " + stats.requests());
        printer.result("line round-trip-mean " + stats.meanRoundTrip().toMillis() + " ms");
        printer.result("line round-trip-longest " + stats.longestRoundTrip().toMillis() + " ms");
        printer.result("line time-outs " + stats.timeouts());
        printer.result("line damaged-frames " + stats.damagedFrames());
        printer.result("line stray-frames " + stats.strayFrames());
        for (Display display : chain.displays()) {
            printer.result(display.id() + " status " + Lines.status(display.status()));
            display.refreshReached()
                    .ifPresent(reached -> printer
                            .result(String.format(Locale.ROOT, "%d refresh %.1f s (set to %d s)", display.id(),
                                    reached.toMillis() / 1000.0, display.options().refreshInterval().toSeconds())));
        }
        return chain.displays().stream().allMatch(display -> display.status().isOnline());
    }
}
