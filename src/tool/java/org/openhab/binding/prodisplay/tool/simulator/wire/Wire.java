package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.time.Duration;
import java.time.Instant;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** The time that bytes take on a full-duplex serial line, and how long the line has been in use. */
@NonNullByDefault
public final class Wire {
    public static final int UNLIMITED = 0;

    private static final long BITS_PER_BYTE = 10;
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private int baudRate = 9600;
    private Instant requestsFreeAt = Instants.LONG_AGO;
    private Instant repliesFreeAt = Instants.LONG_AGO;
    private Instant busyUntil = Instants.LONG_AGO;
    private Duration busy = Duration.ZERO;

    public void baudRate(int newRate) {
        baudRate = newRate;
    }

    public Duration timeFor(int bytes) {
        return baudRate == UNLIMITED ? Duration.ZERO
                : Duration.ofNanos(bytes * BITS_PER_BYTE * NANOS_PER_SECOND / baudRate);
    }

    public Instant requestsFreeAt() {
        return requestsFreeAt;
    }

    public Instant repliesFreeAt() {
        return repliesFreeAt;
    }

    /** Returns when the first byte leaves. */
    public Instant carryRequest(Instant ready, int bytes) {
        Instant start = Instants.max(ready, requestsFreeAt);
        requestsFreeAt = start.plus(timeFor(bytes));
        occupy(start, requestsFreeAt);
        return start;
    }

    /** Returns when the last byte arrives. */
    public Instant carryReply(Instant ready, int bytes) {
        Instant start = Instants.max(ready, repliesFreeAt);
        repliesFreeAt = start.plus(timeFor(bytes));
        occupy(start, repliesFreeAt);
        return repliesFreeAt;
    }

    /** Time in which both directions are in use counts once. */
    public void occupy(Instant start, Instant end) {
        if (end.isAfter(busyUntil)) {
            busy = busy.plus(Duration.between(Instants.max(start, busyUntil), end));
            busyUntil = end;
        }
    }

    public Duration busyTime(Instant now) {
        return busyUntil.isAfter(now) ? busy.minus(Duration.between(now, busyUntil)) : busy;
    }
}
