package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.management.OperatingSystemMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the benchmark runs on. */
@NonNullByDefault
final class Machine {
    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

    private Machine() {
    }

    /** Includes the load, so that figures from a busy machine give themselves away. */
    static String describe() {
        OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
        double load = system.getSystemLoadAverage();
        return "%d cores (%s), %s, Java %d%s".formatted(system.getAvailableProcessors(),
                processor().orElseGet(system::getArch), system.getName(), Runtime.version().feature(),
                load < 0 ? "" : String.format(Locale.ROOT, ", load average %.1f at the start", load));
    }

    /** The bytes that survive a full collection. */
    static long heapInUse() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        // The second frees what the cleaners of the first let go.
        memory.gc();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }

    /** The time spent on garbage collections so far. */
    static Duration collectionTime() {
        return Duration.ofMillis(ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(collector -> Math.max(0, collector.getCollectionTime())).sum());
    }

    /** Fails unless this many more files and sockets can be opened, where the system tells. */
    static void requireOpenFiles(long count) {
        long limit;
        long needed;
        try {
            MBeanServer server = ManagementFactory.getPlatformMBeanServer();
            ObjectName system = ManagementFactory.getOperatingSystemMXBean().getObjectName();
            limit = (Long) server.getAttribute(system, "MaxFileDescriptorCount");
            needed = count + (Long) server.getAttribute(system, "OpenFileDescriptorCount");
        } catch (JMException e) {
            // Only Unix has such a limit.
            return;
        }
        if (limit >= 0 && limit < needed) {
            throw new IllegalStateException(
                    "it needs %d open files, but the limit is %d. Raise it with ulimit -n".formatted(needed, limit));
        }
    }

    private static Optional<String> processor() {
        try {
            return Files.readAllLines(CPU_INFO).stream().filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip()).findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
