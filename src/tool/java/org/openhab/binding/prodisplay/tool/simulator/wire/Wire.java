package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/** A full-duplex serial line: the time that bytes take, the replies that collide, and how long it has been in use. */
@NonNullByDefault
public final class Wire {
    public static final int UNLIMITED = 0;

    private static final long BITS_PER_BYTE = 10;
    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private final Timeline timeline;
    private final List<Transmission> underWay = new ArrayList<>();
    private final Set<Integer> amidGarbledFrame = new HashSet<>();
    private int baudRate = 9600;
    private Instant requestsFreeAt = Instants.LONG_AGO;
    private Instant repliesFreeAt = Instants.LONG_AGO;
    private Instant noiseEndsAt = Instants.LONG_AGO;
    private Instant busyUntil = Instants.LONG_AGO;
    private Duration busy = Duration.ZERO;
    private long collisions;

    private static final class Transmission {
        private final int displayId;
        private final Instant start;
        private final Instant end;
        private boolean collided;

        Transmission(int displayId, Instant start, Instant end) {
            this.displayId = displayId;
            this.start = start;
            this.end = end;
        }
    }

    public Wire(Timeline timeline) {
        this.timeline = timeline;
    }

    public void baudRate(int newRate) {
        baudRate = newRate;
    }

    public boolean understands(int sendersBaudRate) {
        return baudRate == UNLIMITED || baudRate == sendersBaudRate;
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

    /** Noise waits for the replies on the wire, and later replies wait for it. */
    public void carryNoise(Burst burst, Consumer<Burst> receiver) {
        noiseEndsAt = transmit(Instants.max(burst.ready(), repliesFreeAt), burst);
        timeline.at(noiseEndsAt, () -> receiver.accept(burst));
    }

    /** A display waits for its own bytes, but cannot know of another's. The receiver hears with the last byte. */
    public void carryReply(int displayId, Burst burst, Consumer<Burst> receiver) {
        Instant start = Instants.max(burst.ready(), noiseEndsAt);
        for (Transmission other : underWay) {
            if (other.displayId == displayId) {
                start = Instants.max(start, other.end);
            }
        }
        Transmission sent = new Transmission(displayId, start, transmit(start, burst));
        for (Transmission other : underWay) {
            if (other.start.isBefore(sent.end) && start.isBefore(other.end)) {
                other.collided = true;
                sent.collided = true;
            }
        }
        if (sent.collided) {
            collisions++;
        }
        underWay.add(sent);
        timeline.at(sent.end, () -> receiver.accept(arrive(sent, burst)));
    }

    public long collisions() {
        return collisions;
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

    /** Returns when the last byte arrives. */
    private Instant transmit(Instant start, Burst burst) {
        Instant end = start.plus(timeFor(burst.bytes().size()));
        repliesFreeAt = Instants.max(repliesFreeAt, end);
        occupy(start, end);
        return end;
    }

    private Burst arrive(Transmission sent, Burst burst) {
        underWay.remove(sent);
        // The later pieces of a frame share the fate of one that was hit, or the rest might still pass for a reply.
        boolean followsHit = amidGarbledFrame.remove(sent.displayId);
        if (!sent.collided && !followsHit) {
            return burst;
        }
        if (!burst.endsFrame()) {
            amidGarbledFrame.add(sent.displayId);
        }
        return burst.garbled(timeline.random());
    }
}
