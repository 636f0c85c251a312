package org.openhab.binding.prodisplay.internal.scan;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Identifier;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Relay;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Tries ids on a chain one after the other, with reads that are harmless on every model. */
@NonNullByDefault
public final class ChainScan {

    /** The rates that the makers' manuals and public drivers name, the likeliest first. */
    public static final List<Integer> BAUD_RATES = List.of(9600, 115_200, 19_200, 38_400);

    /** Where a model needs long pauses, its first properties are enough. Its Thing reads the others. */
    private static final Duration PROPERTY_PAUSES = Duration.ofMillis(1500);

    private static final int MAX_PROPERTIES = 9;
    private static final Duration GREETING_WAIT = Duration.ofMillis(300);
    /** On a maker's own port. If that maker greets, its session waits much longer before the first request. */
    private static final Duration GREETING_WAIT_ON_OWN_PORT = Duration.ofMillis(100);

    /** Follows a scan. May be called on the scheduler's thread, so it must not block. */
    public interface Listener {
        void found(Finding finding);

        default void trying(int displayId, Protocol protocol) {
        }
    }

    private record Step(int displayId, Protocol protocol) {
    }

    private final Chain chain;
    private final Listener listener;
    private final Deque<Step> steps = new ArrayDeque<>();
    /** The steps that got no reply in their short wait. */
    private final Set<Step> unanswered = new HashSet<>();
    private final Set<Step> repeated = new HashSet<>();
    private final Set<Step> answeredWithId = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();
    private final CompletableFuture<List<Finding>> result = new CompletableFuture<>();
    private final List<Integer> ids;
    private final OptionalInt ownBaudRate;
    private final Deque<Integer> otherBaudRates = new ArrayDeque<>();
    private volatile OptionalInt otherBaudRate = OptionalInt.empty();
    private volatile @Nullable Future<?> job;
    private @Nullable Protocol heard;
    private @Nullable Protocol lastAsked;

    private ChainScan(Chain chain, List<Integer> ids, Listener listener) {
        this.chain = chain;
        this.listener = listener;
        this.ids = ids;
        ownBaudRate = chain.baudRate();
        ownBaudRate.ifPresent(own -> BAUD_RATES.stream().filter(rate -> rate != own).forEach(otherBaudRates::add));
        plan();
    }

    /** Most chains begin at a factory id, 0 or 1, which then settles the protocol for all the others. */
    private void plan() {
        List<Protocol> protocols = likeliestFirst(chain);
        long first = Math.max(1, ids.stream().filter(id -> id <= 1).count());
        protocols.forEach(protocol -> ids.stream().limit(first).forEach(id -> steps.add(new Step(id, protocol))));
        protocols.forEach(protocol -> ids.stream().skip(first).forEach(id -> steps.add(new Step(id, protocol))));
    }

    /** Only on a port that no Thing uses, and on which nothing has answered. */
    private boolean tryOtherBaudRate() {
        Integer rate = otherBaudRates.poll();
        if (rate == null || heard != null || !chain.displays().isEmpty() || result.isDone()) {
            return false;
        }
        otherBaudRate = OptionalInt.of(rate);
        chain.scans().useBaudRate(rate);
        lastAsked = null;
        unanswered.clear();
        repeated.clear();
        plan();
        return true;
    }

    private void end() {
        endJob();
        if (otherBaudRate.isPresent()) {
            chain.scans().useBaudRate(ownBaudRate.orElseThrow());
        }
    }

    /**
     * Keeps to the ids and the protocol of the displays that are online, if there are any. Cancelling the future ends
     * the scan.
     *
     * @return the findings in the order of the ids; fails with a {@link DisplayException} if the link is down
     */
    public static CompletableFuture<List<Finding>> start(Chain chain, List<Integer> ids, Listener listener) {
        ChainScan scan = new ChainScan(chain, ids, listener);
        scan.result.whenComplete((findings, failure) -> scan.end());
        chain.scans().beginScan(scan.result, scan::noteAnswer);
        chain.scans().awaitGreeting(greetingWait(chain)).thenAccept(greeter -> {
            scan.heard = greeter.orElse(null);
            scan.next();
        }).exceptionally(scan::fail);
        return scan.result;
    }

    private static Duration greetingWait(Chain chain) {
        if (!chain.isNetwork() || !chain.displays().isEmpty()) {
            return Duration.ZERO;
        }
        return protocolsOfPort(chain).isEmpty() ? GREETING_WAIT : GREETING_WAIT_ON_OWN_PORT;
    }

    private static List<Protocol> protocolsOfPort(Chain chain) {
        return chain.catalogue().all().stream().filter(model -> model.variant().isOwnPort(chain.name()))
                .map(Model::protocol).toList();
    }

    /** Listens for a greeting, and then gives the protocols in the order in which to try them on one display. */
    public static CompletableFuture<List<Protocol>> protocolsToTry(Chain chain) {
        return chain.scans().awaitGreeting(greetingWait(chain)).thenApply(
                greeter -> Stream.concat(greeter.stream(), likeliestFirst(chain).stream()).distinct().toList());
    }

    /** The protocols, beginning with those of the models whose port the chain is on. */
    private static List<Protocol> likeliestFirst(Chain chain) {
        List<Protocol> ofPort = protocolsOfPort(chain);
        return chain.catalogue().protocols().stream()
                .sorted(Comparator.comparing(protocol -> !ofPort.contains(protocol))).toList();
    }

    private void next() {
        Step step = steps.poll();
        while (step != null && !isWorthTrying(step)) {
            step = steps.poll();
        }
        if (step == null && tryOtherBaudRate()) {
            next();
        } else if (step == null) {
            tellChain();
            result.complete(findings.stream().sorted(Comparator.comparingInt(Finding::displayId)).toList());
        } else if (!result.isDone()) {
            take(step);
        }
    }

    private boolean isWorthTrying(Step step) {
        // One model's id may be another's broadcast, so that is tried only if asked for alone.
        boolean isBroadcast = step.displayId() == step.protocol().ids().broadcast() && ids.size() > 1;
        // No request passes a relay that does not answer itself.
        boolean needsFirst = step.protocol().relay().isPresent() && ids.contains(Relay.FIRST)
                && chain.scans().trustedDisplays().isEmpty()
                || otherBaudRate.isPresent() && !isTriedInFull(otherBaudRate.getAsInt());
        boolean isLater = step.displayId() > Math.max(1, ids.get(0));
        return step.protocol().ids().contains(step.displayId()) && !isBroadcast
                && !(needsFirst && isLater && heard == null) && (heard == null || step.protocol().equals(heard))
                && (otherBaudRate.isEmpty() || chain.displays().isEmpty())
                && chain.scans().trustedDisplays().stream().allMatch(display -> display.id() != step.displayId()
                        && display.model().protocol().equals(step.protocol()));
    }

    /**
     * All ids at one other rate, the likeliest. At the rest only the factory's, or a silent port would take minutes.
     */
    private boolean isTriedInFull(int rate) {
        return BAUD_RATES.stream().filter(each -> each != ownBaudRate.orElseThrow()).limit(1)
                .anyMatch(each -> each == rate);
    }

    private void take(Step step) {
        listener.trying(step.displayId(), step.protocol());
        List<Request> probes = step.protocol().probes(!step.protocol().equals(lastAsked));
        lastAsked = step.protocol();
        // Once the last step is over, nobody listens for a late reply.
        boolean fullTimeout = repeated.contains(step) || steps.stream().noneMatch(this::isWorthTrying);
        CompletableFuture<Optional<Finding>> current = chain.probe(step.displayId(), step.protocol(),
                fullTimeout ? Transaction.Wait.FULL : Transaction.Wait.SCAN,
                requester -> probe(requester, step, probes));
        job = current;
        current.thenAccept(found -> {
            if (found.isEmpty() && !fullTimeout) {
                unanswered.add(step);
            }
            found.filter(finding -> !result.isDone()).ifPresent(finding -> {
                heard = step.protocol();
                Finding placed = new Finding(finding.displayId(), finding.model(), finding.properties(), otherBaudRate);
                findings.add(placed);
                otherBaudRate.ifPresent(chain.scans()::suggestBaudRate);
                tellChain();
                listener.found(placed);
            });
            if (found.isPresent() && findings.size() == 1) {
                endIfAlone(step);
            } else {
                next();
            }
        }).exceptionally(this::fail);
        if (result.isDone()) {
            endJob();
        }
    }

    private void tellChain() {
        Map<Integer, Model> identified = new HashMap<>();
        findings.stream().filter(finding -> finding.otherBaudRate().isEmpty()).forEach(finding -> Optional
                .ofNullable(finding.model()).ifPresent(model -> identified.put(finding.displayId(), model)));
        chain.scans().noteAnswering(identified);
    }

    /** Most displays on the network have nothing behind them, which need not be found out id by id. */
    private void endIfAlone(Step found) {
        List<Integer> others = steps.stream().filter(this::isWorthTrying).map(Step::displayId).distinct().toList();
        if (!chain.isNetwork() || found.protocol().relay().isPresent() || others.isEmpty() || result.isDone()) {
            next();
            return;
        }
        CompletableFuture<Boolean> sweep = Sweep.findsNobodyBeside(found.displayId(), others, found.protocol(), chain);
        result.whenComplete((all, failure) -> sweep.cancel(false));
        sweep.thenAccept(alone -> {
            if (alone) {
                // A slow display with an earlier id may have answered meanwhile.
                steps.removeIf(step -> others.contains(step.displayId()));
            }
            next();
        }).exceptionally(this::fail);
    }

    private @Nullable Void fail(Throwable failure) {
        result.completeExceptionally(failure);
        return null;
    }

    /** A display that answers after its step is slow, and gets the bridge's whole timeout. */
    private void noteAnswer(Reply reply) {
        Step step = new Step(reply.displayId(), reply.protocol());
        answeredWithId.add(step);
        if (unanswered.remove(step)) {
            repeated.add(step);
            steps.addFirst(step);
        }
    }

    private void endJob() {
        Future<?> current = job;
        if (current != null) {
            current.cancel(false);
        }
    }

    private CompletableFuture<Optional<Finding>> probe(Requester requester, Step step, List<Request> probes) {
        if (probes.isEmpty()) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        Request probe = probes.get(0);
        return requester.send(probe).thenCompose(outcome -> {
            if (outcome.kind() == Outcome.Kind.NO_CONNECTION) {
                Status status = chain.status();
                throw new DisplayException(
                        status.isOffline() ? status.text() : "No connection to " + chain.name() + ".");
            }
            return outcome.isMiss() ? probe(requester, step, probes.subList(1, probes.size()))
                    : new Identifier(chain.catalogue()).survey(requester, step.protocol(), List.of(probe, probe))
                            .thenCompose(identity -> describe(requester, step, identity));
        });
    }

    private CompletableFuture<Optional<Finding>> describe(Requester requester, Step step,
            Identifier.Identity identity) {
        int displayId = step.displayId();
        Model model = identity.model();
        if (model == null) {
            String name = identity.name();
            // A bare minus counts as a refusal on the line, but any text service may end a line with one.
            return CompletableFuture.completedFuture(answeredWithId.contains(step)
                    ? Optional.of(new Finding(displayId, null, name == null ? Map.of() : Map.of(Property.MODEL, name)))
                    : Optional.empty());
        }
        Map<String, String> properties = new HashMap<>();
        if (!model.vendor().isEmpty()) {
            properties.put(Property.VENDOR, model.vendor());
        }
        int readsEach = model.protocol().readsToConfirm(model.table().powerRead(), false) > 1 ? 2 : 1;
        long most = Math.min(MAX_PROPERTIES, PROPERTY_PAUSES.dividedBy(model.timing().commandGap()) / readsEach);
        return Steps.inTurn(model.table().properties().stream().limit(most).toList(),
                property -> requester.speaking(model).read(property.read()).thenApply(data -> {
                    String value = property.decoder().apply(data);
                    if (value != null) {
                        properties.put(property.name(), value);
                    }
                    return true;
                }).exceptionally(notGiven -> false))
                .thenApply(all -> Optional.of(new Finding(displayId, model, properties)));
    }
}
