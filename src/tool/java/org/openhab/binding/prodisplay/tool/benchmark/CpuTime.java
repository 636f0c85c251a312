package org.openhab.binding.prodisplay.tool.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** The processor time of some of this program's threads. */
@NonNullByDefault
final class CpuTime {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private CpuTime() {
    }

    static Set<Long> liveThreads() {
        return LongStream.of(THREADS.getAllThreadIds()).boxed().collect(Collectors.toSet());
    }

    /** Of the live threads that are not among these. */
    static long nanosOfAllBut(Set<Long> others) {
        return liveThreads().stream().filter(id -> !others.contains(id))
                .mapToLong(id -> Math.max(0, THREADS.getThreadCpuTime(id))).sum();
    }

    static long nanosOf(EventLoop loop) {
        return CompletableFuture.supplyAsync(CpuTime::nanosOfThisThread, loop).join();
    }

    static long nanosOfThisThread() {
        return THREADS.getCurrentThreadCpuTime();
    }
}
