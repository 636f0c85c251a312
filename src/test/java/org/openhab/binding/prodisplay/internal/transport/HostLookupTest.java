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
    private final Set<String> hanging = ConcurrentHashMap.newKeySet();
    private volatile CompletableFuture<List<InetAddress>> failure = new CompletableFuture<>();
    private final HostLookup hosts = new HostLookup(clock, name -> {
        threads.add(Thread.currentThread());
        CompletableFuture<List<InetAddress>> answer = failure;
        return name.startsWith("bad") && hanging.add(name) ? answer.join() : LOOPBACK;
    });

    @AfterEach
    void close() {
        failure.complete(List.of());
        hosts.close();
    }

    @Test
    void goodNameBehindManySlowOnesResolvesWithinHalfASecond() {
        askForBadNames(24);
        ask("good.test");

        clock.advance(Duration.ofMillis(500));

        assertThat(answerFor("good.test")).isEqualTo(LOOPBACK);
        assertThat(answers).hasSize(1);
        assertThat(threads.size()).isLessThanOrEqualTo(25);
    }

    @Test
    void retriesOfSlowFailuresLeaveThreadsForANewName() {
        askForBadNames(50);
        clock.advance(Duration.ofSeconds(5));
        failure.complete(List.of());
        awaitAnswers(50);
        answers.clear();
        hanging.clear();
        failure = new CompletableFuture<>();

        askForBadNames(50);
        clock.advance(Duration.ofSeconds(1));
        ask("good.test");

        assertThat(answerFor("good.test")).isEqualTo(LOOPBACK);
        assertThat(hanging.size()).isLessThanOrEqualTo(HostLookup.MAX_THREADS_FOR_RETRIES);
    }

    @Test
    void withAllThreadsTakenAKnownNameResolvesAndANewOneWaitsWithoutFailing() {
        ask("known.test");
        answerFor("known.test");
        answers.clear();
        askForBadNames(200);
        ask("new.test");
        clock.advance(Duration.ofMinutes(10));

        ask("known.test");
        assertThat(answerFor("known.test")).isEqualTo(LOOPBACK);
        assertThat(answers).doesNotContainKey("new.test");
        assertThat(threads.size()).isLessThanOrEqualTo(HostLookup.MAX_THREADS);

        failure.complete(List.of());
        assertThat(answerFor("new.test")).isEqualTo(LOOPBACK);
    }

    @Test
    void quickNamesTakeNoMoreThanTheUsualThreads() {
        IntStream.range(0, 5000).forEach(i -> ask("good" + i + ".test"));

        awaitAnswers(5000);

        assertThat(threads.size()).isLessThanOrEqualTo(HostLookup.USUAL_THREADS);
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

    private void awaitAnswers(int count) {
        while (!clock.runUntil(() -> answers.size() == count, Duration.ZERO) && !Thread.interrupted()) {
            Thread.yield();
        }
        assertThat(answers).hasSize(count);
    }
}
