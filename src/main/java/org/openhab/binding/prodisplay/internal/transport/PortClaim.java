package org.openhab.binding.prodisplay.internal.transport;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;

/** The sole right to a device within this JVM, which a successor can wait for once its holder is leaving. */
@NonNullByDefault
final class PortClaim {
    private static final int HANDOVER_SECONDS = 5;
    private static final Map<String, PortClaim> HOLDERS = new ConcurrentHashMap<>();

    private final CountDownLatch released = new CountDownLatch(1);
    private volatile boolean leaving;

    void acquire(SerialDevice device) throws PortException, InterruptedException {
        PortClaim holder;
        while ((holder = HOLDERS.putIfAbsent(device.path(), this)) != null) {
            if (!holder.leaving || !holder.released.await(HANDOVER_SECONDS, TimeUnit.SECONDS)) {
                throw new PortException(Cause.PORT_IN_USE, device.name());
            }
        }
    }

    /** Waits for the ports that are being closed, since an updated bundle has claims of its own and cannot. */
    static void awaitLeavers() {
        try {
            for (PortClaim holder : HOLDERS.values()) {
                if (holder.leaving && !holder.released.await(HANDOVER_SECONDS, TimeUnit.SECONDS)) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether the device was released within the limit. */
    boolean awaitRelease(Duration limit) {
        try {
            return released.await(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void announceLeaving() {
        leaving = true;
    }

    boolean isLeaving() {
        return leaving;
    }

    void release() {
        HOLDERS.values().remove(this);
        released.countDown();
    }
}
