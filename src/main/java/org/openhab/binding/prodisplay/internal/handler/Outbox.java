package org.openhab.binding.prodisplay.internal.handler;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries updates from the event loop to openHAB, in order and on another thread, because openHAB runs a link's profile
 * and stores a Thing on the thread that tells it. Of the updates on one topic that still wait, the latest counts.
 */
@NonNullByDefault
final class Outbox {

    static final Object STATUS = "status";

    private final Logger logger = LoggerFactory.getLogger(Outbox.class);
    private final Executor executor;
    private final Map<Object, Runnable> waiting = new LinkedHashMap<>();
    /** Held while openHAB is being told, so never taken on the event loop. */
    private final Object delivery = new Object();
    private boolean flushDue;
    private boolean closed;

    Outbox(Executor executor) {
        this.executor = executor;
    }

    /** For a handler that is not yet initialized. */
    static Outbox closed() {
        Outbox outbox = new Outbox(Runnable::run);
        outbox.close();
        return outbox;
    }

    /** Never blocks. */
    void post(Object topic, Runnable update) {
        synchronized (this) {
            if (closed) {
                return;
            }
            waiting.remove(topic);
            waiting.put(topic, update);
            if (flushDue) {
                return;
            }
            flushDue = true;
        }
        executor.execute(this::flush);
    }

    /** Delivers what waits, on this thread. */
    void flush() {
        synchronized (delivery) {
            for (Runnable update = next(); update != null; update = next()) {
                try {
                    update.run();
                } catch (RuntimeException e) {
                    // Happens to a Thing that has just been removed, and must not hold up what follows.
                    logger.debug("openHAB did not take an update: {}", e.getMessage());
                }
            }
        }
    }

    /** Once this returns, nothing more is delivered. */
    void close() {
        synchronized (this) {
            closed = true;
            waiting.clear();
        }
        flush();
    }

    synchronized boolean isClosed() {
        return closed;
    }

    private synchronized @Nullable Runnable next() {
        flushDue = !waiting.isEmpty();
        return flushDue ? waiting.remove(waiting.keySet().iterator().next()) : null;
    }
}
