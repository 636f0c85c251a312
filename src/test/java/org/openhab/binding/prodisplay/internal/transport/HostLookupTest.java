package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.demo.Conditions;

/** Names that begin with "bad" hang until they are let go, and then fail. */
@Timeout(60)
class HostLookupTest {
    private static final List<InetAddress> LOOPBACK = List.of(InetAddress.getLoopbackAddress());

    private final FakeScheduler clock = new FakeScheduler();
    private final Map<String, List<InetAddress>> answers = new HashMap<>();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<List<InetAddress>> failure = new CompletableFuture<>();
    private final HostLookup hosts = new HostLookup(clock, name -> {
        threads.add(Thread.currentThread());
        return name.startsWith("bad") ? failure.join() : LOOPBACK;
    });

    @AfterEach
    void close() {
        failure.complete(List.of());
        hosts.close();
    }

    @Test
    void goodNameBehindManySlowOnesResolvesAtOnce() {
        askForBadNames(24);
        ask("good.test");

        assertThat(answerFor("good.test")).isEqualTo(LOOPBACK);
        assertThat(answers).hasSize(1);
        assertThat(threads.size()).isLessThanOrEqualTo(25);
    }

    @Test
    void withAllThreadsTakenANameWaitsWithoutFailing() {
        askForBadNames(200);
        ask("new.test");
        clock.advance(Duration.ofMinutes(10));

        assertThat(answers).doesNotContainKey("new.test");

        failure.complete(List.of());
        assertThat(answerFor("new.test")).isEqualTo(LOOPBACK);
        assertThat(threads.size()).isLessThanOrEqualTo(HostLookup.MAX_THREADS);
    }

    @Test
    void nameThatResolvedBeforeGetsTheNextFreeThread() {
        ask("known.test");
        answerFor("known.test");
        answers.clear();
        CompletableFuture<List<InetAddress>> slow = new CompletableFuture<>();
        hosts.lookUp("slow.test", name -> slow.join(), addresses -> answers.put("slow.test", addresses));
        askForBadNames(200);
        ask("known.test");

        slow.complete(LOOPBACK);

        assertThat(answerFor("known.test")).isEqualTo(LOOPBACK);
    }

    @Test
    void lookupThatNeverEndsTimesOutAndHoldsOneThread() {
        ask("bad.test");
        clock.advance(HostLookup.TIMEOUT.minusMillis(1));
        assertThat(answers).isEmpty();

        clock.advance(Duration.ofMillis(1));
        assertThat(answers.remove("bad.test")).isEmpty();
        ask("bad.test");

        assertThat(answerFor("bad.test")).isEmpty();
        assertThat(threads.size()).isLessThanOrEqualTo(1);
    }

    private void askForBadNames(int count) {
        IntStream.range(0, count).forEach(i -> ask("bad" + i + ".test"));
    }

    private void ask(String name) {
        hosts.lookUp(name, addresses -> answers.put(name, addresses));
    }

    /** The clock stands still while this waits for the threads. */
    private List<InetAddress> answerFor(String name) {
        Conditions.await(() -> clock.runUntil(() -> answers.containsKey(name), Duration.ZERO), () -> name + " waits");
        return answers.get(name);
    }
}
