package org.openhab.binding.prodisplay.internal.transport;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread on which the sockets, tasks and timers of all bridges run. */
@NonNullByDefault
public final class EventLoop implements Scheduler, AutoCloseable {
    private static final int READ_BUFFER_SIZE = 4096;
    private static final Duration MAX_WAIT = Duration.ofHours(1);
    private static final Duration CLOSE_LIMIT = Duration.ofSeconds(5);
    /** Closing runs the tasks that the last tasks give in turn, but not for ever. */
    private static final int CLOSING_ROUNDS = 100;

    private final Logger logger = LoggerFactory.getLogger(EventLoop.class);
    private final Instant origin = Instant.now();
    private final long originNanos = System.nanoTime();
    private final Queue<Runnable> tasks = new LinkedBlockingQueue<>();
    private final TimerQueue timers = new TimerQueue();
    private final ByteBuffer readBuffer = ByteBuffer.allocate(READ_BUFFER_SIZE);
    private final HostLookup hosts;
    private final Selector selector;
    private final Thread thread;
    private volatile boolean closing;

    public EventLoop() {
        this(Resolver.SYSTEM);
    }

    public EventLoop(Resolver resolver) {
        try {
            selector = Selector.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        hosts = new HostLookup(this, resolver);
        thread = Threads.daemon("loop", this::run);
        thread.start();
    }

    @Override
    public Instant now() {
        return origin.plusNanos(System.nanoTime() - originNanos);
    }

    /** A task given after {@link #close} is dropped. */
    @Override
    public void execute(@Nullable Runnable task) {
        Runnable given = Objects.requireNonNull(task);
        if (isCurrentThread()) {
            tasks.add(given);
        } else if (!closing) {
            tasks.add(given);
            selector.wakeup();
        }
    }

    @Override
    public Timer schedule(Instant when, Runnable task) {
        return timers.add(when, task);
    }

    /** Runs {@code onReady} whenever the non-blocking channel is ready. Call this on the loop's thread only. */
    public SelectionKey register(SelectableChannel channel, int operations, Runnable onReady) throws IOException {
        return channel.register(selector, operations, onReady);
    }

    /**
     * What a host resolves to now, and what it last did before, to which a connection may still be open. May be called
     * from any thread, but never completes once the loop is closed.
     */
    public CompletableFuture<List<InetAddress>> addressesOf(String host) {
        CompletableFuture<List<InetAddress>> all = new CompletableFuture<>();
        execute(() -> {
            List<InetAddress> before = hosts.lastAddresses(host);
            hosts.lookUp(host, now -> all.complete(Stream.concat(now.stream(), before.stream()).distinct().toList()));
        });
        return all;
    }

    /** Runs the tasks already given, closes the sockets that are left, and waits until threads and ports are free. */
    @Override
    public void close() {
        closing = true;
        selector.wakeup();
        if (!isCurrentThread()) {
            Threads.awaitEnd(thread, CLOSE_LIMIT);
            PortClaim.awaitLeavers();
        }
    }

    HostLookup hosts() {
        return hosts;
    }

    /** An empty buffer that all connections share; its content is good until the task ends. */
    ByteBuffer readBuffer() {
        return readBuffer.clear();
    }

    /** Lets a test see that no timer is left behind. */
    int timerCount() {
        return timers.size();
    }

    private boolean isCurrentThread() {
        return Thread.currentThread().equals(thread);
    }

    private void run() {
        while (!closing) {
            serveChannels();
            runWaitingTasks();
            timers.runDue(now(), this::runGuarded);
        }
        for (int round = 0; round < CLOSING_ROUNDS && !tasks.isEmpty(); round++) {
            runWaitingTasks();
        }
        hosts.close();
        List.copyOf(selector.keys()).forEach(key -> closeQuietly(key.channel()));
        closeQuietly(selector);
    }

    private void serveChannels() {
        // A task that leaves the thread interrupted would otherwise make every select return at once.
        Thread.interrupted();
        try {
            long wait = tasks.isEmpty() ? millisToNextTimer() : 0;
            if (wait > 0) {
                selector.select(this::serve, wait);
            } else {
                selector.selectNow(this::serve);
            }
        } catch (IOException e) {
            logger.debug("Waiting for sockets failed: {}", e.getMessage());
        }
    }

    private void serve(SelectionKey key) {
        if (key.isValid() && key.attachment() instanceof Runnable onReady) {
            runGuarded(onReady);
        }
    }

    private long millisToNextTimer() {
        Instant now = now();
        Instant due = Instants.min(Instants.max(timers.nextDue(), now), now.plus(MAX_WAIT));
        return Duration.between(now, due).plusMillis(1).minusNanos(1).toMillis();
    }

    /** Tasks given meanwhile wait a round, so that they cannot starve sockets and timers. */
    private void runWaitingTasks() {
        for (int left = tasks.size(); left > 0; left--) {
            runGuarded(tasks.remove());
        }
    }

    private void runGuarded(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            logger.warn("A task failed. This is a bug in the binding; please report it.", e);
        }
    }

    void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            logger.debug("Closing failed: {}", e.getMessage());
        }
    }
}
