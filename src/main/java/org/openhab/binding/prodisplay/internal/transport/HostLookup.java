package org.openhab.binding.prodisplay.internal.transport;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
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
 * cannot be interrupted, so a name has one lookup at a time, and one that hangs holds only one thread.
 */
@NonNullByDefault
final class HostLookup {
    static final int MAX_THREADS = 64;
    /** Long enough for the system to try a second name server. */
    static final Duration TIMEOUT = Duration.ofSeconds(12);
    private static final int IDLE_SECONDS = 10;

    private final Logger logger = LoggerFactory.getLogger(HostLookup.class);
    private final Scheduler loop;
    private final Resolver resolver;
    private final Map<String, Lookup> lookups = new HashMap<>();
    private final Deque<Lookup> waiting = new ArrayDeque<>();
    private final Map<String, List<InetAddress>> lastAddresses = new HashMap<>();
    private final ThreadPoolExecutor pool = new ThreadPoolExecutor(MAX_THREADS, MAX_THREADS, IDLE_SECONDS,
            TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> Threads.daemon("lookup", work));

    /** Hears on the loop's thread what a host resolves to. Equal clients hear once between them. */
    interface Client {
        /** @param addresses empty if the host is unknown */
        void resolved(List<InetAddress> addresses);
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
            // If dead names hold every thread, one that has resolved before gets the next that is free.
            if (lastAddresses.containsKey(name)) {
                waiting.addFirst(lookup);
            } else {
                waiting.addLast(lookup);
            }
        }
        lookup.add(client);
        startWaiting();
    }

    /** Lets go of a client that lost interest. An answer already on its way may still reach it. */
    void forget(String host, Client client) {
        Lookup lookup = lookups.get(host);
        if (lookup != null && lookup.clients.remove(client) && lookup.clients.isEmpty() && waiting.remove(lookup)) {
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
        while (!waiting.isEmpty() && lookups.size() - waiting.size() < MAX_THREADS) {
            waiting.remove().start();
        }
    }

    private final class Lookup {
        final Set<Client> clients = new LinkedHashSet<>();
        private final String name;
        private final Resolver source;
        private final Alarm timeout = new Alarm(loop, this::timeOut);
        private boolean timedOut;

        Lookup(String name, Resolver source) {
            this.name = name;
            this.source = source;
        }

        void add(Client client) {
            clients.add(client);
            if (timedOut) {
                answer(List.of());
            }
        }

        void start() {
            timeout.setIn(TIMEOUT);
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

        private void timeOut() {
            timedOut = true;
            answer(List.of());
        }

        private void end(List<InetAddress> addresses) {
            timeout.cancel();
            lookups.remove(name);
            if (!addresses.isEmpty()) {
                lastAddresses.put(name, addresses);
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
