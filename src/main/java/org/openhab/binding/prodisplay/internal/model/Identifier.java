package org.openhab.binding.prodisplay.internal.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Finds out, once, which model a display is, with reads that no model takes for a write. */
@NonNullByDefault
public final class Identifier {
    /**
     * @param model null unless the replies fit one model
     * @param name what a display that fits no model calls itself
     */
    public record Identity(@Nullable Model model, Evidence evidence, @Nullable String name) {
        public boolean answered() {
            return evidence != Evidence.NONE;
        }
    }

    /** What an identity rests on. */
    public enum Evidence {
        /** Nothing answered. */
        NONE,
        /** Replies were late or lost, so that the check has not happened. */
        DISTURBED,
        /** Some reads were ignored time after time, while the display answered others in between. */
        SILENCES,
        /** Every read was refused. */
        REFUSALS,
        /** Every read was answered, and some with a report. */
        REPLIES
    }

    private static final Identity NOBODY = new Identity(null, Evidence.NONE, null);
    private static final int SILENCES_UNTIL_IGNORED = 3;
    private static final int MAX_SURVEYS = 3;

    private final Catalogue catalogue;
    private final Map<Request, Outcome> outcomes = new HashMap<>();

    /** A read that the display answers, which tells its ignoring another from its being away. */
    private @Nullable Request control;
    private boolean disturbed;
    private BooleanSupplier hasTurnedUp = () -> false;

    public Identifier(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Tries the probes in turn, and identifies the display as soon as one gets any reply. */
    public CompletableFuture<Identity> survey(Requester requester, Protocol protocol, List<Request> probes) {
        if (probes.isEmpty() || hasTurnedUp.getAsBoolean()) {
            return CompletableFuture.completedFuture(NOBODY);
        }
        return requester.send(probes.get(0))
                .thenCompose(outcome -> outcome.isMiss() ? survey(requester, protocol, probes.subList(1, probes.size()))
                        : identify(requester, probes.get(0), modelsOf(protocol).toList(), MAX_SURVEYS));
    }

    /** Surveys every protocol for a display that ignores the expected model's power read, that model's last. */
    public CompletableFuture<Identity> search(Model expected, int displayId, Function<Protocol, Requester> requesters,
            BooleanSupplier hasTurnedUp) {
        this.hasTurnedUp = hasTurnedUp;
        CompletableFuture<Identity> search = CompletableFuture.completedFuture(NOBODY);
        for (Protocol protocol : catalogue.protocols().stream().filter(each -> each.ids().contains(displayId))
                .sorted(Comparator.comparing(expected.protocol()::equals)).toList()) {
            List<Request> probes = protocol.probes(true).stream().filter(
                    probe -> !protocol.equals(expected.protocol()) || !probe.equals(expected.table().powerRead()))
                    .toList();
            search = search.thenCompose(found -> found.answered() ? CompletableFuture.completedFuture(found)
                    : survey(requesters.apply(protocol), protocol, probes));
        }
        return search;
    }

    /** Identifies a display that is known to answer. The expected model is asked only its own signature. */
    public CompletableFuture<Identity> identify(Requester requester, Model expected) {
        return identify(requester, expected.table().powerRead(),
                Stream.concat(Stream.of(expected), modelsOf(expected.protocol())).distinct().toList(), 1);
    }

    /** Whether any read of the model's signature draws a value that does not fit it. */
    public CompletableFuture<Boolean> contradicts(Requester requester, Model model) {
        control = model.table().powerRead();
        return Steps
                .inTurn(model.variant().signature(),
                        probe -> outcomeOf(requester, probe.read()).thenApply(
                                outcome -> isValue(model.protocol(), outcome) && !probe.fits().test(outcome)))
                .thenApply(objections -> objections.contains(true));
    }

    private CompletableFuture<Identity> identify(Requester requester, Request answered, List<Model> candidates,
            int tries) {
        control = answered;
        disturbed = false;
        outcomes.clear();
        return firstFit(requester, candidates, 0)
                .thenCompose(identity -> identity.evidence() == Evidence.DISTURBED && tries > 1
                        ? identify(requester, answered, candidates, tries - 1)
                        : CompletableFuture.completedFuture(identity));
    }

    private Stream<Model> modelsOf(Protocol protocol) {
        return catalogue.speaking(protocol).stream();
    }

    private CompletableFuture<Identity> firstFit(Requester requester, List<Model> candidates, int index) {
        if (index == candidates.size()) {
            return CompletableFuture.completedFuture(unknown(candidates.get(0).protocol()));
        }
        Model candidate = candidates.get(index);
        return allFit(requester.speaking(candidate), candidate.variant().signature())
                .thenCompose(fits -> fits ? CompletableFuture.completedFuture(fitting(candidate))
                        : firstFit(requester, candidates, index + 1));
    }

    /** A report names its request, so it counts however late it came. Refusals and silences do not. */
    private Identity fitting(Model model) {
        List<Outcome> used = model.variant().signature().stream()
                .map(probe -> Objects.requireNonNull(outcomes.get(probe.read()))).toList();
        if (disturbed && !used.stream().allMatch(outcome -> isValue(model.protocol(), outcome))) {
            return new Identity(null, Evidence.DISTURBED, null);
        }
        return new Identity(model, used.stream().anyMatch(Outcome::isMiss) ? Evidence.SILENCES : Evidence.REPLIES,
                null);
    }

    private Identity unknown(Protocol protocol) {
        String name = modelsOf(protocol)
                .flatMap(model -> model.table().properties().stream()
                        .filter(property -> Property.MODEL.equals(property.name())
                                && property.read().equals(model.variant().signature().get(0).read())))
                .flatMap(property -> Stream
                        .ofNullable(property.valueIn(outcomes.getOrDefault(property.read(), Outcome.SILENCE))))
                .findFirst().orElse(null);
        return new Identity(null, evidence(protocol), name);
    }

    private Evidence evidence(Protocol protocol) {
        if (disturbed) {
            return Evidence.DISTURBED;
        }
        if (outcomes.values().stream().anyMatch(Outcome::isMiss)) {
            return Evidence.SILENCES;
        }
        return outcomes.values().stream().anyMatch(outcome -> isValue(protocol, outcome)) ? Evidence.REPLIES
                : Evidence.REFUSALS;
    }

    private static boolean isValue(Protocol protocol, Outcome outcome) {
        return outcome.isReport() && !protocol.resemblesRefusal(outcome);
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
        return requester.send(request).thenCompose(first -> {
            if (first.isMiss()) {
                return confirmMiss(requester, request, first, SILENCES_UNTIL_IGNORED - 1);
            }
            // A refusal may be a late one, so it has to come twice.
            return first.isReport() ? CompletableFuture.completedFuture(first)
                    : requester.send(request).thenApply(second -> {
                        disturbed |= second.isMiss();
                        return second;
                    });
        }).whenComplete((outcome, failure) -> outcomes.put(request, outcome));
    }

    private CompletableFuture<Outcome> confirmMiss(Requester requester, Request request, Outcome miss, int repeats) {
        return requester.send(Objects.requireNonNull(control)).thenCompose(ofControl -> {
            disturbed |= ofControl.isMiss();
            if (ofControl.isMiss() || repeats == 0) {
                return CompletableFuture.completedFuture(miss);
            }
            return requester.send(request).thenCompose(again -> {
                disturbed |= !again.equals(miss);
                return again.equals(miss) ? confirmMiss(requester, request, miss, repeats - 1)
                        : CompletableFuture.completedFuture(again);
            });
        });
    }
}
