package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channels;

/** Whether a display costs the same, and a command takes as long, among 5,000 bridges as among 500. */
@NonNullByDefault
final class Scale implements Scenario {
    /** Light enough for one thread to simulate 5,000 displays. The times are whole rounds of the fast poll. */
    private static final LargeSite.Load LOAD = new LargeSite.Load(Workload.DEFAULTS, Set.copyOf(Channels.BASIC),
            Duration.ofSeconds(15), Duration.ofSeconds(5), Duration.ofSeconds(20));

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        // The larger goes first: code that is not yet compiled would raise the reference and flatter the ratios.
        LargeSite.Outcome many = LargeSite.measure(5000, LOAD, trial);
        LargeSite.Outcome few = LargeSite.measure(500, LOAD, trial);
        return Stream.of(
                List.of(Figure.of("Basic channels, 500 bridges: threads", Unit.COUNT, few.threads()),
                        Figure.of("5,000 bridges: threads", Unit.COUNT, many.threads())
                                .heldTo(Target.atMost(few.threads()))),
                compare("Heap per display", Unit.KILOBYTES, few.kilobytesPerDisplay(), many.kilobytesPerDisplay(), 1.2),
                compare("CPU per display", Unit.MICROSECONDS_PER_SECOND, few.work().cpuMicros(),
                        many.work().cpuMicros(), 1.2),
                compare("Command, p95", Unit.MILLISECONDS, few.p95(), many.p95(), 1.5),
                // A binding that fell behind with its polls would seem cheap.
                List.of(Figure
                        .ratio("Requests per display: 5,000 over 500", many.work().requests(), few.work().requests())
                        .heldTo(Target.atLeast(0.95)),
                        Figure.of("Commands lost at 5,000", Unit.COUNT, many.lostCommands()),
                        Figure.of("Simulator's thread busy at 5,000", Unit.PERCENT, many.work().simulatorPercent()),
                        Figure.of("Garbage collection at 5,000", Unit.PERCENT, many.work().collectionPercent()),
                        Figure.of("Shared pool at 5,000: calls that block", Unit.COUNT, many.blockedCalls())
                                .heldTo(Target.exactly(0))))
                .flatMap(List::stream).toList();
    }

    private static List<Figure> compare(String name, Unit unit, double few, double many, double limit) {
        return List.of(Figure.of(name + ": 500 bridges", unit, few), Figure.of(name + ": 5,000 bridges", unit, many),
                Figure.ratio(name + ": 5,000 over 500", many, few).heldTo(Target.atMost(limit)));
    }
}
