package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/**
 * The strategies that the binding is compared with. Each gets the kindest reading: a poll covers one display and not
 * the chain, whoever has waited longest goes next, and nothing is read back.
 */
@NonNullByDefault
final class Baseline implements Controller {
    private static final Duration PAUSE_AFTER_REPLY = Duration.ofMillis(100);
    private static final Duration SLEEP_PER_FRAME = Duration.ofMillis(500);

    /** What holds the line without a break: one command, or the whole poll of one display. */
    private record Turn(int displayId, List<Request> requests, boolean isPoll) {
    }

    private final Strategy strategy;
    private final int length;
    private final Queue<Turn> waiting = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<?> work;
    private volatile boolean started;
    private volatile boolean stopped;

    Baseline(Strategy strategy, Endpoint endpoint, int length) {
        this.strategy = strategy;
        this.length = length;
        waiting.add(new Turn(1, Workload.POLL, true));
        work = Waits.inBackground(() -> serve(endpoint));
    }

    @Override
    public void awaitReady() {
        Waits.require("a baseline had started", () -> started || work.isDone(), Duration.ofSeconds(30));
    }

    @Override
    public void command(int displayId, Control control, String value) {
        waiting.add(new Turn(displayId, List.of(control.write(value, Bytes.EMPTY)), false));
    }

    /** Throws if the baseline broke down, since its figures would then be too bad. */
    void stop() {
        stopped = true;
        work.join();
    }

    private Baseline serve(Endpoint endpoint) {
        try (PlainClient client = new PlainClient(endpoint)) {
            while (!stopped) {
                take(Objects.requireNonNull(waiting.poll()), client);
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void take(Turn turn, PlainClient client) throws IOException {
        for (Request request : turn.requests()) {
            if (stopped) {
                return;
            }
            long sentAt = System.nanoTime();
            client.exchange(turn.displayId(), request);
            started = true;
            if (strategy == Strategy.FIFO) {
                Waits.sleep(PAUSE_AFTER_REPLY);
            } else if (strategy == Strategy.SLEEP) {
                Waits.sleepUntil(sentAt + SLEEP_PER_FRAME.toNanos());
            }
        }
        if (turn.isPoll()) {
            waiting.add(new Turn(turn.displayId() % length + 1, Workload.POLL, true));
        }
    }
}
