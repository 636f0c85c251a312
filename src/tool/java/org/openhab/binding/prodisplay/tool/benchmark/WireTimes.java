package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;

/** How many milliseconds exchanges occupy the wire, with the think time, and the limits that follow from them. */
@NonNullByDefault
record WireTimes(double powerRead, double volumeRead, double longestPoll) {
    static WireTimes measure() {
        try (Rig rig = new Rig(1, Trial.untraced(0)); PlainClient client = new PlainClient(rig.line().endpoint())) {
            SimulatedChain chain = rig.line().chain();
            Samples polls = new Samples();
            for (Request read : Workload.POLL) {
                polls.add(timeOf(read, client, chain));
            }
            return new WireTimes(timeOf(Workload.POWER_READ, client, chain),
                    timeOf(Workload.VOLUME_READ, client, chain), polls.max());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The longest that a command has to wait behind a poll of its own display. */
    double longestWait() {
        return longestPoll + commandGap();
    }

    double commandLimit() {
        return 1.1 * longestWait();
    }

    double readFirstLimit() {
        return 1.1 * (longestWait() + volumeRead + commandGap());
    }

    double sliderLimit() {
        return 2 * commandLimit();
    }

    double startUpLimit(int displays) {
        return 1.5 * displays * powerRead;
    }

    List<Figure> figures() {
        return List.of(Figure.of("One power read", Unit.MILLISECONDS, Map.of(Strategy.WIRE_LIMIT, powerRead)),
                Figure.of("One volume read", Unit.MILLISECONDS, Map.of(Strategy.WIRE_LIMIT, volumeRead)),
                Figure.of("Longest poll exchange", Unit.MILLISECONDS, Map.of(Strategy.WIRE_LIMIT, longestPoll)));
    }

    private static double commandGap() {
        return Unit.millis(DisplayOptions.parse(Workload.MODEL, Workload.DEFAULTS).commandGap());
    }

    private static double timeOf(Request request, PlainClient client, SimulatedChain chain) throws IOException {
        Duration before = chain.busyTime();
        client.exchange(1, request);
        return Unit.millis(chain.busyTime().minus(before));
    }
}
