package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

/** Times the commands for one channel, from the call until the last byte of the write reaches the display. */
@NonNullByDefault
final class Deliveries {
    /** A command that never arrives counts as infinitely late after this. */
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private record Open(int displayId, String value, Instant givenAt, CompletableFuture<Double> millis) {
    }

    private final SimulatedLine line;
    private final Control control;
    private final List<Open> open = new ArrayList<>();

    Deliveries(SimulatedLine line, Control control) {
        this.line = line;
        this.control = control;
        int opcode = control.setting().writeOpcode().orElseThrow();
        line.tap((id, request) -> {
            if (request.intent().isWrite() && request.opcode() == opcode) {
                arrived(id, request);
            }
        });
    }

    /** Waits for them all. */
    static Samples collect(List<CompletableFuture<Double>> delays) {
        await(delays);
        return samples(delays);
    }

    static void await(List<CompletableFuture<Double>> delays) {
        Waits.until(() -> delays.stream().allMatch(CompletableFuture::isDone), TIMEOUT);
    }

    static Samples samples(List<CompletableFuture<Double>> delays) {
        Samples samples = new Samples();
        delays.forEach(delay -> samples.add(delay.isDone() ? delay.join() : Double.POSITIVE_INFINITY));
        return samples;
    }

    /** Starts the clock. To be called just before the command is given. */
    synchronized CompletableFuture<Double> expect(int displayId, String value) {
        Open command = new Open(displayId, value, line.now(), new CompletableFuture<>());
        open.add(command);
        return command.millis();
    }

    /** A value also ends the wait of the older ones that it replaced. */
    private synchronized void arrived(int displayId, ReceivedRequest write) {
        List<Open> candidates = open.stream().filter(command -> command.displayId() == displayId).toList();
        int match = candidates.stream().map(Open::value).toList()
                .indexOf(String.valueOf(control.valueIn(write.data())));
        for (Open command : candidates.subList(0, match + 1)) {
            open.remove(command);
            command.millis().complete(Unit.millisBetween(command.givenAt(), write.time()));
        }
    }
}
