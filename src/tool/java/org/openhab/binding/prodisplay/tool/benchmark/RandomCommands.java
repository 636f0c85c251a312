package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;

/** Commands to random displays. They come at their own pace, so that a slow line cannot thin out the samples. */
@NonNullByDefault
final class RandomCommands {
    private static final int MIN_PAUSE_MILLIS = 400;
    private static final int MAX_PAUSE_MILLIS = 1200;

    private final Control control;
    private final Random random;
    private final List<CompletableFuture<Double>> delays = new ArrayList<>();

    RandomCommands(Control control, long seed) {
        this.control = control;
        random = new Random(seed);
    }

    /**
     * Returns once each has arrived or been given up.
     *
     * @param goOn is asked before each command, with the number given in this call so far
     */
    void give(Controller controller, SimulatedLine line, List<Integer> ids, IntPredicate goOn) {
        Deliveries deliveries = new Deliveries(line, control);
        pause();
        for (int given = 0; goOn.test(given); given++) {
            int id = ids.get(random.nextInt(ids.size()));
            String value = String.valueOf(1 + given % 100);
            delays.add(deliveries.expect(id, value));
            controller.command(id, control, value);
            pause();
        }
        Deliveries.await(delays);
    }

    /** Of all commands so far. */
    double p95() {
        return Deliveries.samples(delays).percentile(95);
    }

    private void pause() {
        Waits.sleep(Duration.ofMillis(random.nextInt(MIN_PAUSE_MILLIS, MAX_PAUSE_MILLIS)));
    }
}
