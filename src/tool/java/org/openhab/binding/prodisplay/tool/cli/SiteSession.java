package org.openhab.binding.prodisplay.tool.cli;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** The connections to the displays of a site file, open for the length of one verb. All rows work at once. */
@NonNullByDefault
final class SiteSession implements AutoCloseable {
    private static final Duration CLOSE_LIMIT = Duration.ofSeconds(2);

    /** One port, which the rows of a daisy chain share. */
    private final class Link {
        final CompletableFuture<Status> firstStatus = new CompletableFuture<>();
        final Chain chain;
        /** A chain takes one scan at a time. */
        CompletableFuture<?> lastScan = CompletableFuture.completedFuture(true);

        Link(Endpoint endpoint) {
            Map<String, String> bridge = new HashMap<>(configuration);
            bridge.put(Parameter.HOST.key(), endpoint.toString());
            chain = Bridges.tcp(loop, catalogue, bridge, firstStatus::complete);
            tracer.accept(chain);
            chain.start();
        }

        /** Fails with the cause if the first attempt to connect does. */
        CompletableFuture<Link> open() {
            return firstStatus.thenApply(status -> {
                if (status.isOffline()) {
                    throw new DisplayException(status.text());
                }
                return this;
            });
        }
    }

    private record Place(Chain chain, Model model, int id) {
    }

    private final EventLoop loop = new EventLoop();
    /** Only the loop's thread adds to it. */
    private final Map<Endpoint, Link> links = new ConcurrentHashMap<>();
    private final Catalogue catalogue;
    private final Map<String, String> configuration;
    private final List<Integer> usualPorts;
    private final Consumer<Chain> tracer;

    /** @param configuration the parameters that all bridges and displays get */
    SiteSession(Catalogue catalogue, Map<String, String> configuration, List<Integer> usualPorts,
            Consumer<Chain> tracer) {
        this.catalogue = catalogue;
        this.configuration = configuration;
        this.usualPorts = usualPorts;
        this.tracer = tracer;
    }

    /**
     * Finds the display of each row, and starts the work on it before its first request leaves.
     *
     * @param notFound gives the result of a row from the reason why its display was not found
     */
    <T> List<CompletableFuture<T>> start(List<SiteFile.Row> rows, Function<Member, CompletableFuture<T>> work,
            BiFunction<SiteFile.Row, String, T> notFound) {
        return rows.stream()
                .map(row -> CompletableFuture.completedFuture(row).thenComposeAsync(this::find, loop)
                        .thenApply(place -> add(row, place)).thenCompose(work)
                        .exceptionally(failure -> notFound.apply(row, DisplayException.reason(failure))))
                .toList();
    }

    @Override
    public void close() {
        try {
            Pending.endsWithin(CompletableFuture.allOf(
                    links.values().stream().map(link -> link.chain.close()).toArray(CompletableFuture<?>[]::new)),
                    CLOSE_LIMIT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            loop.close();
        }
    }

    private Member add(SiteFile.Row row, Place place) {
        Map<String, String> parameters = new HashMap<>(configuration);
        parameters.put(Parameter.DISPLAY_ID.key(), Integer.toString(place.id()));
        return Member.of(row.name(), row.name(), place.chain().add(place.model(),
                DisplayOptions.parse(place.model(), parameters), DisplayListener.NONE));
    }

    private CompletableFuture<Place> find(SiteFile.Row row) {
        if (row.model().isPresent()) {
            Model model = row.model().get();
            return link(row.endpoint().orElseThrow()).open()
                    .thenCompose(link -> row.id().map(CompletableFuture::completedFuture)
                            .orElseGet(() -> findId(link.chain, model))
                            .thenApply(id -> new Place(link.chain, model, id)));
        }
        CompletableFuture<Place> first = new CompletableFuture<>();
        List<CompletableFuture<String>> reasons = row.port().map(List::of).orElseGet(() -> usualPorts).stream()
                .map(port -> link(new Endpoint(row.host(), port)).open().thenCompose(link -> scan(link, row, first))
                        .exceptionally(DisplayException::reason))
                .toList();
        CompletableFuture.allOf(reasons.toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> first.completeExceptionally(new DisplayException(mostTelling(row, reasons))));
        return first;
    }

    /** Of all the makers' ports, that on which something happened says more than those that are closed. */
    private String mostTelling(SiteFile.Row row, List<CompletableFuture<String>> reasons) {
        List<String> all = reasons.stream().map(CompletableFuture::join).toList();
        Set<String> closed = usualPorts.stream()
                .map(port -> Problem.of(Cause.CONNECTION_REFUSED, new Endpoint(row.host(), port)).text())
                .collect(Collectors.toSet());
        return all.stream().filter(reason -> all.size() == 1 || !closed.contains(reason)).findFirst()
                .orElseGet(() -> Problem.of(Cause.CONNECTION_REFUSED, row.host()).text());
    }

    /** Gives the reason why this port is not the row's, once its scan has ended. */
    private CompletableFuture<String> scan(Link link, SiteFile.Row row, CompletableFuture<Place> first) {
        CompletableFuture<String> reason = new CompletableFuture<>();
        link.lastScan.thenRunAsync(() -> {
            CompletableFuture<?> scan = ChainScan.start(link.chain, row.id().map(List::of).orElseGet(this::ids),
                    finding -> {
                        Model model = finding.model();
                        if (model != null) {
                            first.complete(new Place(link.chain, model, finding.displayId()));
                        } else {
                            reason.complete("Display %d %s If you know its type, give its model."
                                    .formatted(finding.displayId(), ScanLines.unidentified(finding)));
                        }
                    });
            scan.whenComplete((all, failure) -> reason
                    .complete(failure == null ? ScanLines.nothingFound(true) : DisplayException.reason(failure)));
            CompletableFuture.anyOf(first, reason).whenComplete((any, failure) -> scan.cancel(false));
        }, loop);
        link.lastScan = reason;
        return reason;
    }

    private CompletableFuture<Integer> findId(Chain chain, Model model) {
        List<Integer> ids = ids().stream().filter(id -> id >= model.protocol().ids().lowest()
                && id <= model.variant().highestId() && id != model.protocol().ids().broadcast()).toList();
        // A protocol that has no harmless read, or only one id, leaves nothing to ask.
        List<Request> probes = model.protocol().probes(true);
        return ids.size() < 2 || probes.isEmpty()
                ? CompletableFuture.completedFuture(ids.stream().findFirst().orElseGet(model.protocol().ids()::lowest))
                : firstToAnswer(chain, model.protocol(), probes, ids);
    }

    private static CompletableFuture<Integer> firstToAnswer(Chain chain, Protocol protocol, List<Request> probes,
            List<Integer> ids) {
        if (ids.isEmpty()) {
            return CompletableFuture.failedFuture(new DisplayException(ScanLines.nothingFound(true)));
        }
        int id = ids.get(0);
        return chain
                .probe(id, protocol, id <= 1 ? Transaction.Wait.FULL : Transaction.Wait.SCAN,
                        requester -> answers(requester, probes))
                .thenCompose(answered -> answered ? CompletableFuture.completedFuture(id)
                        : firstToAnswer(chain, protocol, probes, ids.subList(1, ids.size())));
    }

    private static CompletableFuture<Boolean> answers(Requester requester, List<Request> probes) {
        return probes.isEmpty() ? CompletableFuture.completedFuture(false)
                : requester.send(probes.get(0))
                        .thenCompose(outcome -> outcome.isMiss() ? answers(requester, probes.subList(1, probes.size()))
                                : CompletableFuture.completedFuture(true));
    }

    /** The usual id goes first. */
    private List<Integer> ids() {
        return IdList.upTo(Parameter.SCAN_UP_TO.numberIn(configuration)).stream()
                .sorted(Comparator.comparing(id -> id != 1)).toList();
    }

    private Link link(Endpoint endpoint) {
        return Objects.requireNonNull(links.computeIfAbsent(endpoint, Link::new));
    }
}
