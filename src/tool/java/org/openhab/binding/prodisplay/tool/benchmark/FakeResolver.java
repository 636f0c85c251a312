package org.openhab.binding.prodisplay.tool.benchmark;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.Resolver;

/** Stands in for the name server: it knows some names at once, and takes its time to deny all others. */
@NonNullByDefault
final class FakeResolver implements Resolver {
    private final Duration timeToFail;
    private final Map<String, InetAddress> known = new ConcurrentHashMap<>();
    private final Set<Thread> callers = new HashSet<>();
    private int mostThreads;

    FakeResolver(Duration timeToFail) {
        this.timeToFail = timeToFail;
    }

    /** Returns the same endpoint under the name. */
    Endpoint register(String name, Endpoint endpoint) {
        known.put(name, new InetSocketAddress(endpoint.host(), endpoint.port()).getAddress());
        return new Endpoint(name, endpoint.port());
    }

    @Override
    public List<InetAddress> resolve(String name) throws UnknownHostException {
        noteCaller();
        InetAddress address = known.get(name);
        if (address == null) {
            Waits.sleep(timeToFail);
            throw new UnknownHostException(name);
        }
        return List.of(address);
    }

    /** The most threads that were alive at once, of those that have asked. */
    synchronized int mostThreads() {
        return mostThreads;
    }

    private synchronized void noteCaller() {
        callers.removeIf(thread -> !thread.isAlive());
        callers.add(Thread.currentThread());
        mostThreads = Math.max(mostThreads, callers.size());
    }
}
