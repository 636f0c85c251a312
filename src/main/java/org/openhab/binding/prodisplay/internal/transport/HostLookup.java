package org.openhab.binding.prodisplay.internal.transport;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Resolves names on threads of its own, because a name server can take many seconds to say no. The system's lookup
 * cannot be interrupted, so one that is slow keeps its thread, and the next name gets another.
 */
@NonNullByDefault
final class HostLookup {
    static final int MAX_THREADS = 64;
    static final int MAX_THREADS_FOR_RETRIES = 16;
    /** Long enough for the system to try a second name server. */
    static final Duration TIMEOUT = Duration.ofSeconds(12);
    static final Duration SLOW = Duration.ofMillis(50);
    /** All the threads there are while no lookup is slow. */
    static final int USUAL_THREADS = 4;
    private static final int IDLE_SECONDS = 10;

    private final Logger logger = LoggerFactory.getLogger(HostLookup.class);
    private final Scheduler loop;
    private final Resolver resolver;
    /** One lookup per name at a time: that bounds the queues, and a name that hangs holds only one thread. */
    private final Map<String, Lookup> lookups = new HashMap<>();
    private final Map<String, List<InetAddress>> lastAddresses = new HashMap<>();
    private final Set<String> failedSlowly = new HashSet<>();
    private final Lane resolvedBefore = new Lane(MAX_THREADS);
    private final Lane untried = new Lane(MAX_THREADS - USUAL_THREADS);
    private final Lane retries = new Lane(MAX_THREADS_FOR_RETRIES);
    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(USUAL_THREADS, MAX_THREADS, IDLE_SECONDS,
            TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> Threads.daemon("lookup", work));
    private int running;
    private int runningSlowly;

    /** Hears on the loop's thread what a host resolves to. Equal clients hear once between them. */
    interface Client {
        /** @param addresses empty if the host is unknown */
        void resolved(List<InetAddress> addresses);
    }

    /** Lookups that wait until fewer than {@code limit} are running, which leaves threads for the lanes before it. */
    private record Lane(int limit, Set<Lookup> waiting) {
        Lane(int limit) {
            this(limit, new LinkedHashSet<>());
        }
    }

    HostLookup(Scheduler loop, Resolver resolver) {
        this.loop = loop;
        this.resolver = resolver;
        pool.allowCoreThreadTimeOut(true);
    }

    /** Always answers, but never from within this call. The wait for a thread does not count towards the timeout. */
    void lookUp(String host, Client client) {
        if (IpLiteral.isMeant(host)) {
            loop.execute(() -> client.resolved(IpLiteral.parse(host).stream().toList()));
        } else {
            lookUp(host, resolver, client);
        }
    }

    /** The same for addresses that come from elsewhere than the name server. */
    void lookUp(String name, Resolver source, Client client) {
        Lookup lookup = lookups.get(name);
        if (lookup == null) {
            lookup = new Lookup(name, source);
            lookups.put(name, lookup);
            lookup.lane.waiting().add(lookup);
        }
        lookup.add(client);
        startWaiting();
    }

    /** Lets go of a client that lost interest. An answer already on its way may still reach it. */
    void forget(String host, Client client) {
        Lookup lookup = lookups.get(host);
        if (lookup != null && lookup.clients.remove(client) && lookup.clients.isEmpty()
                && lookup.lane.waiting().remove(lookup)) {
            lookups.remove(host);
        }
    }

    /** What the name resolved to when it last did. */
    List<InetAddress> lastAddresses(String host) {
        return lastAddresses.getOrDefault(host, List.of());
    }

    void close() {
        pool.shutdownNow();
    }

    private void startWaiting() {
        for (Lane lane : List.of(resolvedBefore, untried, retries)) {
            while (!lane.waiting().isEmpty() && running < lane.limit() && running - runningSlowly < USUAL_THREADS) {
                lane.waiting().iterator().next().start();
            }
        }
    }

    private final class Lookup {
        final Set<Client> clients = new LinkedHashSet<>();
        final Lane lane;
        private final String name;
        private final Resolver source;
        private final Alarm alarm = new Alarm(loop, this::overdue);
        private boolean slow;
        private boolean timedOut;

        Lookup(String name, Resolver source) {
            this.name = name;
            this.source = source;
            lane = failedSlowly.contains(name) ? retries : lastAddresses.containsKey(name) ? resolvedBefore : untried;
        }

        void add(Client client) {
            clients.add(client);
            if (timedOut) {
                answer(List.of());
            }
        }

        void start() {
            lane.waiting().remove(this);
            running++;
            alarm.setIn(SLOW);
            pool.setCorePoolSize(Math.max(USUAL_THREADS, running));
            pool.execute(() -> {
                List<InetAddress> addresses = resolve();
                loop.execute(() -> end(addresses));
            });
        }

        private List<InetAddress> resolve() {
            try {
                return source.resolve(name);
            } catch (UnknownHostException | RuntimeException e) {
                logger.debug("Cannot resolve {}: {}", name, e.getMessage());
                return List.of();
            }
        }

        private void overdue() {
            if (slow) {
                timedOut = true;
                answer(List.of());
            } else {
                slow = true;
                runningSlowly++;
                alarm.setIn(TIMEOUT.minus(SLOW));
                startWaiting();
            }
        }

        private void end(List<InetAddress> addresses) {
            alarm.cancel();
            running--;
            if (slow) {
                runningSlowly--;
            }
            lookups.remove(name);
            failedSlowly.remove(name);
            if (!addresses.isEmpty()) {
                lastAddresses.put(name, addresses);
            } else if (slow) {
                failedSlowly.add(name);
            }
            answer(addresses);
            startWaiting();
        }

        private void answer(List<InetAddress> addresses) {
            clients.forEach(client -> loop.execute(() -> client.resolved(addresses)));
            clients.clear();
        }
    }
}
