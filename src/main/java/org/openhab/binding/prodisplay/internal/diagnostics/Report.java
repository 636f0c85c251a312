package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Identifier;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Probe;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.procedure.Steps;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;

/** Dumps what a display answers, for a bug report. It only reads, and trusts no Thing type. */
@NonNullByDefault
public final class Report implements Pending {

    private record Entry(Protocol protocol, Request read, Outcome outcome) {
    }

    private final Chain chain;
    private final int displayId;
    private final @Nullable Model configured;
    private final List<String> leftOut = new CopyOnWriteArrayList<>();
    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Optional<Model>> identified = new CompletableFuture<>();
    /** Of the last protocol that was tried, which is the one that answered. */
    private volatile @Nullable Transcript transcript;

    /** @param configured the model that the display is taken for, if any */
    public Report(Chain chain, int displayId, @Nullable Model configured) {
        this.chain = chain;
        this.displayId = displayId;
        this.configured = configured;
        Stream<Protocol> expected = configured == null ? Stream.empty() : Stream.of(configured.protocol());
        ChainScan.protocolsToTry(chain).thenAccept(protocols -> {
            Stream<Protocol> all = Stream.concat(expected, protocols.stream()).distinct();
            examine(all.filter(protocol -> protocol.ids().contains(displayId)).toList());
        }).exceptionally(failure -> {
            identified.completeExceptionally(failure);
            return null;
        });
    }

    @Override
    public boolean print(Printer printer) throws InterruptedException {
        Model actual = Pending.await(identified).orElse(null);
        Model expected = configured;
        boolean answered = wasAnswered();
        printer.result("Report of display " + displayId);
        printer.result("Link: " + link());
        printer.result("Configured as: " + (expected == null ? "nothing" : expected.id()));
        printer.result("Answers as: " + (actual != null ? actual.id()
                : answered ? "no known model, so only harmless reads were sent" : "nothing, there is no answer"));
        leftOut.forEach(printer::result);
        printer.result("Each line: what is read | opcode and data sent | data received | meaning");
        entries.forEach(entry -> printer
                .result(line(chain.catalogue(), entry.protocol(), actual, entry.read(), entry.outcome())));
        Transcript frames = transcript;
        if (answered && frames != null) {
            frames.print(printer);
        }
        return answered;
    }

    private void examine(List<Protocol> protocols) {
        Protocol protocol = protocols.get(0);
        Transcript frames = new Transcript(chain, displayId, protocol);
        transcript = frames;
        CompletableFuture<Optional<Model>> job = chain.probe(displayId, protocol, Transaction.Wait.FULL,
                requester -> examine(frames.recording(requester), protocol));
        identified.whenComplete((model, failure) -> job.cancel(false));
        job.thenAccept(model -> {
            if (wasAnswered() || protocols.size() == 1) {
                identified.complete(model);
            } else {
                examine(protocols.subList(1, protocols.size()));
            }
        }).exceptionally(failure -> {
            identified.completeExceptionally(failure);
            return null;
        });
    }

    private CompletableFuture<Optional<Model>> examine(Requester requester, Protocol protocol) {
        List<Request> probes = protocol.probes(true);
        return new Identifier(chain.catalogue().expecting(configured)).survey(requester, protocol, probes)
                .thenCompose(identity -> {
                    Model model = identity.model();
                    Stream<Request> reads = model != null ? model.table().reads()
                            : identity.answered() ? harmlessReads(chain.catalogue().expecting(configured), protocol)
                                    : probes.stream();
                    Requester reader = model == null ? requester : requester.speaking(model);
                    return Steps
                            .inTurn(reads.distinct().toList(),
                                    read -> reader.send(read)
                                            .thenApply(outcome -> entries.add(new Entry(protocol, read, outcome)))
                                            .exceptionally(failure -> leftOut.add("Left out: %s, since %s".formatted(
                                                    new Meanings(chain.catalogue(), protocol, model).subject(read),
                                                    DisplayException.reason(failure)))))
                            .thenApply(all -> model == null ? Optional.<Model> empty() : Optional.of(model));
                });
    }

    static Stream<Request> harmlessReads(Catalogue catalogue, Protocol protocol) {
        List<Model> models = catalogue.speaking(protocol);
        return Stream.concat(models.stream().map(model -> model.table().powerRead()),
                models.stream().flatMap(model -> model.variant().signature().stream()).map(Probe::read));
    }

    private boolean wasAnswered() {
        return entries.stream().anyMatch(entry -> !entry.outcome().isMiss());
    }

    /** Without the host or the device, whose name may hold an adapter's serial number. */
    private String link() {
        Matcher port = Pattern.compile("[^/]*:(\\d+)").matcher(chain.name());
        Problem problem = chain.status().problem();
        return (port.matches() ? "TCP port " + port.group(1) + " of " : "serial port ") + Masks.MASKED
                + (problem == null ? "" : ", " + problem.cause().key());
    }

    /** @param model null if it is not known */
    static String line(Catalogue catalogue, Protocol protocol, @Nullable Model model, Request read, Outcome outcome) {
        Meanings meanings = new Meanings(catalogue, protocol, model);
        boolean hidden = Masks.hides(catalogue, protocol, read, outcome);
        String data = hidden ? Masks.inPlaceOf(outcome.data()) : outcome.data().toString();
        return String.join(" | ", meanings.subject(read), text(protocol, read), data.isEmpty() ? "-" : data,
                hidden ? Masks.MASKED : meanings.of(read, outcome));
    }

    static String text(Protocol protocol, Request read) {
        return (protocol.opcodeText(read.opcode()) + " " + read.data()).strip();
    }
}
