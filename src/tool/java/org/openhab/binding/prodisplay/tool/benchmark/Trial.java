package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Instant;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.diagnostics.Trace;
import org.openhab.binding.prodisplay.internal.display.Chain;

/**
 * What the command line decides for all cases of a run.
 *
 * @param tracer is given each of the binding's bridges before it starts
 */
@NonNullByDefault
record Trial(long seed, Consumer<Chain> tracer) {

    static Trial untraced(long seed) {
        return new Trial(seed, chain -> {
            // Without an observer no frame is formatted.
        });
    }

    /** Bridges run side by side, so each line names its own. */
    static Trial traced(long seed, Consumer<String> lines) {
        return new Trial(seed, chain -> {
            Instant origin = chain.now();
            chain.observe(event -> lines.accept(chain.name() + " " + Trace.line(chain, event, origin)));
        });
    }
}
