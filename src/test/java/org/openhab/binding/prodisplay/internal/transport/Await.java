package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Waits for other threads, long enough for a busy machine. */
@NonNullByDefault
public final class Await {
    private static final int TIMEOUT_SECONDS = 20;

    private Await() {
    }

    public static <T> T on(Executor loop, Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, loop).orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
    }

    public static void run(Executor loop, Runnable work) {
        CompletableFuture.runAsync(work, loop).orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
    }

    public static <T> T take(BlockingQueue<T> queue) throws InterruptedException {
        return Objects.requireNonNull(queue.poll(TIMEOUT_SECONDS, TimeUnit.SECONDS), "Nothing happened");
    }

    public static Bytes take(BlockingQueue<?> chunks, int size) throws InterruptedException {
        Bytes bytes = Bytes.EMPTY;
        while (bytes.size() < size) {
            Object chunk = take(chunks);
            assertThat(chunk).isInstanceOf(Bytes.class);
            bytes = bytes.plus((Bytes) chunk);
        }
        return bytes;
    }
}
