package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** How fast a command to a group reaches the last of its displays, each on a bridge of its own, and what that costs. */
@NonNullByDefault
final class LargeGroup implements Scenario {
    private static final int COMMANDS = 10;

    /** @param cpuMicros the binding's processor time for one command, per member */
    private record Outcome(double slowestMillis, double cpuMicros) {
    }

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        // The larger goes first: code that is not yet compiled would raise the reference and flatter the ratio.
        Outcome many = measure(2000, trial);
        Outcome few = measure(500, trial);
        return List.of(
                Figure.of("Group of 500: a command reaches the last display, worst of 10", Unit.MILLISECONDS,
                        few.slowestMillis()).heldTo(Target.atMost(1000)),
                Figure.of("Group of 2,000: the same", Unit.MILLISECONDS, many.slowestMillis()),
                Figure.ratio("CPU per member and command: 2,000 over 500", many.cpuMicros(), few.cpuMicros())
                        .heldTo(Target.atMost(1.5)));
    }

    private static Outcome measure(int size, Trial trial) {
        Machine.requireOpenFiles(3L * size + 100);
        try (EventLoop simulatorLoop = new EventLoop(); EventLoop loop = new EventLoop()) {
            List<Deliveries> deliveries = new ArrayList<>();
            List<DrivenBridge> bridges = new ArrayList<>();
            for (int index = 0; index < size; index++) {
                SimulatedLine line = new SimulatedLine(simulatorLoop, 1, index);
                deliveries.add(new Deliveries(line, Workload.BACKLIGHT));
                bridges.add(DrivenBridge.tcp(loop, line.endpoint(), trial).start(Workload.MODEL, 1, Workload.DEFAULTS,
                        Set.copyOf(Channels.BASIC)));
            }
            bridges.forEach(DrivenBridge::awaitReady);
            List<Member> members = bridges.stream().map(bridge -> bridge.display(1))
                    .map(display -> Member.of(display.chain().name(), display.chain().name(), display)).toList();
            DisplayGroup group = new DisplayGroup(loop, () -> members, false, Duration.ZERO, DisplayListener.NONE);
            group.membersChanged();
            group.link(Set.copyOf(Channels.OF_GROUP));
            Waits.sleep(Duration.ofSeconds(3));
            return command(group, deliveries, loop);
        }
    }

    /** One command in two seconds whatever the size, so that each member is polled as often meanwhile. */
    private static Outcome command(DisplayGroup group, List<Deliveries> deliveries, EventLoop loop) {
        double slowest = 0;
        long cpu = -CpuTime.nanosOf(loop);
        for (int value = 1; value <= COMMANDS; value++) {
            long start = System.nanoTime();
            String text = Integer.toString(value);
            List<CompletableFuture<Double>> delays = deliveries.stream().map(each -> each.expect(1, text)).toList();
            cpu -= CpuTime.nanosOfThisThread();
            CompletableFuture<?> confirmed = group.command(Workload.BACKLIGHT.channel(), text);
            cpu += CpuTime.nanosOfThisThread();
            slowest = Math.max(slowest, Deliveries.collect(delays).max());
            confirmed.join();
            Waits.sleepUntil(start + Duration.ofSeconds(2).toNanos());
        }
        return new Outcome(slowest, (cpu + CpuTime.nanosOf(loop)) / 1e3 / COMMANDS / deliveries.size());
    }
}
