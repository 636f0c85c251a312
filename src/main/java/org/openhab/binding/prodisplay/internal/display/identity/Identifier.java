package org.openhab.binding.prodisplay.internal.display.identity;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Finds out, once, which model a display is, with reads that no model takes for a write. */
@NonNullByDefault
public final class Identifier {
    /**
     * @param model null unless the replies fit one model
     * @param answered whether anything answered
     * @param complete whether every read was answered
     */
    public record Identity(@Nullable Model model, boolean answered, boolean complete) {
    }

    private static final Identity NOBODY = new Identity(null, false, false);

    private final List<Model> catalogue;
    private final Map<Request, Outcome> outcomes = new HashMap<>();

    public Identifier(List<Model> catalogue) {
        this.catalogue = catalogue;
    }

    /** Tries the probes in turn, and identifies the display as soon as one gets any reply. */
    public CompletableFuture<Identity> survey(Requester requester, Protocol protocol, List<Request> probes) {
        if (probes.isEmpty()) {
            return CompletableFuture.completedFuture(NOBODY);
        }
        return requester.send(probes.get(0))
                .thenCompose(outcome -> outcome.isMiss() ? survey(requester, protocol, probes.subList(1, probes.size()))
                        : firstFit(requester, modelsOf(protocol).toList()));
    }

    /** Surveys every protocol for a display that ignores the expected model's power read, that model's last. */
    CompletableFuture<Identity> search(Model expected, int displayId, Function<Protocol, Requester> requesters) {
        CompletableFuture<Identity> search = CompletableFuture.completedFuture(NOBODY);
        for (Protocol protocol : catalogue.stream().map(Model::protocol).distinct()
                .filter(each -> each.hasId(displayId)).sorted(Comparator.comparing(expected.protocol()::equals))
                .toList()) {
            List<Request> probes = protocol.probes(true).stream()
                    .filter(probe -> !protocol.equals(expected.protocol()) || !probe.equals(expected.powerRead()))
                    .toList();
            search = search.thenCompose(found -> found.answered() ? CompletableFuture.completedFuture(found)
                    : survey(requesters.apply(protocol), protocol, probes));
        }
        return search;
    }

    /** Identifies a display that is known to answer. The expected model is asked only its own signature. */
    CompletableFuture<Identity> identify(Requester requester, Model expected) {
        return firstFit(requester,
                Stream.concat(Stream.of(expected), modelsOf(expected.protocol())).distinct().toList());
    }

    private Stream<Model> modelsOf(Protocol protocol) {
        return catalogue.stream().filter(model -> model.protocol().equals(protocol));
    }

    private CompletableFuture<Identity> firstFit(Requester requester, List<Model> candidates) {
        if (candidates.isEmpty()) {
            return identity(null);
        }
        return allFit(requester, candidates.get(0).signature()).thenCompose(fits -> fits ? identity(candidates.get(0))
                : firstFit(requester, candidates.subList(1, candidates.size())));
    }

    private CompletableFuture<Identity> identity(@Nullable Model model) {
        return CompletableFuture
                .completedFuture(new Identity(model, true, outcomes.values().stream().noneMatch(Outcome::isMiss)));
    }

    private CompletableFuture<Boolean> allFit(Requester requester, List<Probe> probes) {
        if (probes.isEmpty()) {
            return CompletableFuture.completedFuture(true);
        }
        return outcomeOf(requester, probes.get(0).read()).thenCompose(
                outcome -> probes.get(0).fits().test(outcome) ? allFit(requester, probes.subList(1, probes.size()))
                        : CompletableFuture.completedFuture(false));
    }

    private CompletableFuture<Outcome> outcomeOf(Requester requester, Request request) {
        Outcome known = outcomes.get(request);
        if (known != null) {
            return CompletableFuture.completedFuture(known);
        }
        // Silence may be a lost frame, and a refusal a late one, so either has to happen twice.
        return requester.send(request)
                .thenCompose(
                        first -> first.isReport() ? CompletableFuture.completedFuture(first) : requester.send(request))
                .whenComplete((outcome, failure) -> outcomes.put(request, outcome));
    }
}
