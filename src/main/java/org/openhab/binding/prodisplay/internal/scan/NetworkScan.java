package org.openhab.binding.prodisplay.internal.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** Scans the chains behind many TCP ports, a few at a time. Lives on the scheduler's thread. */
@NonNullByDefault
public final class NetworkScan {
    public static final int MAX_CONNECTIONS = 128;

    /** Follows a scan. Called on the scheduler's thread, so it must not block. */
    public interface Listener {
        /** Returns whether to look for more displays behind this port. */
        boolean found(Endpoint endpoint, Finding finding);

        default void trying(Endpoint endpoint, int displayId, Protocol protocol) {
        }

        /** A display is behind this port, but it does not let the scan in. */
        default void secured(Endpoint endpoint, Problem problem) {
        }

        /** Nothing is behind this port, or nothing that a scan knows. */
        default void empty(Endpoint endpoint, Problem why) {
        }

        /** @param failure why the scan of this port was cut short, as it is for a closed one; else empty */
        default void ended(Endpoint endpoint, String failure) {
        }
    }

    private final Scheduler scheduler;
    private final Function<Endpoint, Chain> connector;
    private final Deque<Endpoint> waiting;
    private final List<Integer> ids;
    private final Listener listener;
    private final Set<PortScan> open = new HashSet<>();
    private final CompletableFuture<Integer> result = new CompletableFuture<>();
    private int displays;

    private NetworkScan(Scheduler scheduler, Function<Endpoint, Chain> connector, List<Endpoint> endpoints,
            List<Integer> ids, Listener listener) {
        this.scheduler = scheduler;
        this.connector = connector;
        this.waiting = new ArrayDeque<>(endpoints);
        this.ids = ids;
        this.listener = listener;
    }

    /**
     * Cancelling the future ends the scan and closes its connections.
     *
     * @param connector makes a chain on the scheduler, which the scan starts and closes
     * @return how many displays were found
     */
    public static CompletableFuture<Integer> start(Scheduler scheduler, Function<Endpoint, Chain> connector,
            List<Endpoint> endpoints, List<Integer> ids, Listener listener) {
        NetworkScan scan = new NetworkScan(scheduler, connector, endpoints, ids, listener);
        scan.result.whenComplete(
                (count, failure) -> scheduler.execute(() -> List.copyOf(scan.open).forEach(PortScan::stop)));
        scheduler.execute(scan::fill);
        return scan.result;
    }

    /** The connector for real sockets, with the other parameters of a {@code tcp} bridge. */
    public static Function<Endpoint, Chain> tcp(EventLoop loop, Catalogue catalogue, Map<String, String> parameters) {
        return endpoint -> {
            Map<String, String> configuration = new HashMap<>(parameters);
            configuration.put(Parameter.HOST.key(), endpoint.toString());
            return Bridges.tcp(loop, catalogue, configuration, status -> {
                // The scan of the chain fails with the same cause.
            });
        };
    }

    private void fill() {
        while (!result.isDone() && open.size() < MAX_CONNECTIONS && !waiting.isEmpty()) {
            PortScan port = new PortScan(waiting.remove());
            open.add(port);
            port.start();
        }
        if (open.isEmpty()) {
            result.complete(displays);
        }
    }

    /** The scan of one port. */
    private final class PortScan implements ChainScan.Listener {
        private final Endpoint endpoint;
        private final Chain chain;
        private Future<?> scan = new CompletableFuture<>();
        private boolean hasDisplay;

        PortScan(Endpoint endpoint) {
            this.endpoint = endpoint;
            chain = connector.apply(endpoint);
        }

        void start() {
            chain.start();
            CompletableFuture<List<Finding>> started = ChainScan.start(chain, ids, this);
            scan = started;
            started.handle((findings, failure) -> failure == null || started.isCancelled() ? ""
                    : DisplayException.reason(failure)).thenAccept(this::end);
        }

        void stop() {
            scan.cancel(false);
        }

        @Override
        public void found(Finding finding) {
            displays++;
            hasDisplay = true;
            if (result.isDone() || !listener.found(endpoint, finding)) {
                stop();
            }
        }

        @Override
        public void trying(int displayId, Protocol protocol) {
            listener.trying(endpoint, displayId, protocol);
        }

        private void end(String failure) {
            if (!result.isDone()) {
                Problem problem = chain.status().problem();
                if (problem != null && (problem.cause().isRefusedLogin() || problem.cause() == Cause.TLS_FAILED)) {
                    listener.secured(endpoint, problem);
                } else if (!hasDisplay) {
                    listener.empty(endpoint, problem != null && !failure.isEmpty() ? problem
                            : Problem.of(chain.scans().hasHeardGarbage() ? Cause.UNKNOWN_PROTOCOL : Cause.SILENT_PORT,
                                    endpoint));
                }
                listener.ended(endpoint, failure);
            }
            chain.close().thenRunAsync(() -> {
                open.remove(this);
                fill();
            }, scheduler);
        }
    }
}
