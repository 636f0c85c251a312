package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;

/** How long after a slider stops its last value reaches the display, on an overloaded line. */
@NonNullByDefault
final class Slider implements Scenario {
    private static final int VALUES = 50;
    private static final Duration BETWEEN_VALUES = Duration.ofMillis(5);
    private static final int MAX_DRAGS = 40;
    /** Ends the drags of a slow strategy early. */
    private static final Duration WINDOW = Duration.ofSeconds(120);

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        CompletableFuture<Double> readFirst = Waits
                .inBackground(() -> slowest(Strategy.BINDING, Workload.VOLUME, trial));
        Map<Strategy, Double> delays = Strategy.compare(strategy -> slowest(strategy, Workload.BACKLIGHT, trial));
        Target limit = Target.atMost(wire.sliderLimit());
        return List.of(Figure.of("Last of 50 slider values, slowest drag", Unit.MILLISECONDS, delays).heldTo(limit),
                Figure.of("The same where it must read first", Unit.MILLISECONDS, readFirst.join()).heldTo(limit));
    }

    private static double slowest(Strategy strategy, Control control, Trial trial) {
        Random random = new Random(trial.seed());
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            SimulatedLine line = rig.line();
            Deliveries deliveries = new Deliveries(line, control);
            Controller controller = rig.overload(strategy);
            Samples delays = new Samples();
            Instant end = line.now().plus(WINDOW);
            for (int drag = 0; drag < MAX_DRAGS && line.now().isBefore(end); drag++) {
                int id = 1 + random.nextInt(Workload.CHAIN_LENGTH);
                int last = random.nextInt(VALUES, 101);
                long start = System.nanoTime();
                for (int step = 1; step < VALUES; step++) {
                    controller.command(id, control, String.valueOf(last - VALUES + step));
                    Waits.sleepUntil(start + step * BETWEEN_VALUES.toNanos());
                }
                String value = String.valueOf(last);
                CompletableFuture<Double> delivery = deliveries.expect(id, value);
                controller.command(id, control, value);
                double delay = Deliveries.collect(List.of(delivery)).max();
                Waits.sleep(Duration.ofMillis(random.nextInt(1000, 2000)));
                boolean stayed = value.equals(line.chain().display(id).value(control.channel()));
                delays.add(stayed ? delay : Double.POSITIVE_INFINITY);
            }
            return delays.max();
        }
    }
}
