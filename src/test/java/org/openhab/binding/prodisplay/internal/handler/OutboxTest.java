package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

import org.junit.jupiter.api.Test;

class OutboxTest {
    private final List<Runnable> tasks = new ArrayList<>();
    private final List<String> told = new CopyOnWriteArrayList<>();
    private final Outbox outbox = new Outbox(tasks::add);

    @Test
    void theLatestNewsOfEachTopicGoesInOrderInOneTask() {
        outbox.post("a", () -> told.add("a1"));
        outbox.post("b", () -> told.add("b1"));
        outbox.post("a", () -> told.add("a2"));
        assertThat(told).isEmpty();

        assertThat(tasks).hasSize(1);
        tasks.get(0).run();

        assertThat(told).containsExactly("b1", "a2");
    }

    @Test
    void aFailureDoesNotHoldUpTheRest() {
        outbox.post("a", () -> {
            throw new IllegalArgumentException("not known to the registry");
        });
        outbox.post("b", () -> told.add("b"));

        outbox.flush();

        assertThat(told).containsExactly("b");
    }

    @Test
    void postingDoesNotWaitForASlowDeliveryAndClosingDropsWhatWaits() throws Exception {
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<Boolean> released = new CompletableFuture<>();
        outbox.post("slow", () -> {
            begun.complete(true);
            released.completeOnTimeout(false, 30, TimeUnit.SECONDS).join();
            outbox.close();
        });
        CompletableFuture<?> delivery = CompletableFuture.runAsync(outbox::flush);
        begun.get(30, TimeUnit.SECONDS);

        outbox.post("next", () -> told.add("next"));

        assertThat(released.complete(true)).as("still delivering").isTrue();
        delivery.get(30, TimeUnit.SECONDS);
        assertThat(told).isEmpty();
    }
}
