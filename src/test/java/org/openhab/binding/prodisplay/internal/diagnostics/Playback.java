package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.PastedReport.Exchange;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoder;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Answers requests with the frames of a report, through the real dialect, encoder and decoder. */
@NonNullByDefault
final class Playback {
    static final String NOT_RECORDED = "The report has no frame ";

    private final PastedReport report;
    private final List<Exchange> unused;
    private final Map<Model, Dialect> dialects = new HashMap<>();
    private final List<String> problems;
    private int maskedReplies;

    /** @param problems gets each frame that the report lacks or the decoder rejects */
    Playback(PastedReport report, List<String> problems) {
        this.report = report;
        this.problems = problems;
        unused = new ArrayList<>(report.exchanges());
    }

    /** How many requests have drawn a masked reply so far. Each was taken for silence. */
    int maskedReplies() {
        return maskedReplies;
    }

    Requester requester(@Nullable Model model) {
        Dialect dialect = model == null ? Dialect.NONE
                : Objects.requireNonNull(dialects.computeIfAbsent(model, Model::newDialect));
        return new Requester() {
            @Override
            public Requester speaking(Model other) {
                return requester(other);
            }

            @Override
            public CompletableFuture<Outcome> send(Request request) {
                return dialect.send(request, each -> CompletableFuture.completedFuture(answer(each)));
            }

            @Override
            public CompletableFuture<Outcome> sendUnanswered(Request request) {
                throw new AssertionError("A report only reads");
            }

            @Override
            public CompletableFuture<Bytes> read(Request request) {
                return send(request).thenApply(Outcome::data);
            }
        };
    }

    /** Equal requests get their replies in the recorded order, and then the last one again. */
    private Outcome answer(Request request) {
        String sent = report.protocol().encode(report.displayId(), request).toString();
        List<Exchange> recorded = unused.stream().filter(exchange -> exchange.sent().equals(sent)).toList();
        if (recorded.isEmpty()) {
            problems.add(NOT_RECORDED + sent);
            return Outcome.SILENCE;
        }
        if (recorded.size() > 1) {
            unused.remove(recorded.get(0));
        }
        String received = recorded.get(0).received();
        if (received.contains("X")) {
            maskedReplies++;
            return Outcome.SILENCE;
        }
        return "-".equals(received) ? Outcome.SILENCE : decode(request, Bytes.fromHex(received.replace(",", "")));
    }

    /** A later reply replaces a provisional one, as on the line. */
    private Outcome decode(Request request, Bytes received) {
        List<Outcome> outcomes = new ArrayList<>();
        report.protocol().newDecoder().feed(received, new Decoder.Sink() {
            @Override
            public void reply(Reply reply, Bytes frame) {
                Outcome outcome = report.protocol().match(request, reply);
                if (outcome != null && List.of(report.displayId(), Reply.UNKNOWN_SENDER).contains(reply.displayId())) {
                    outcomes.add(outcome);
                }
            }

            @Override
            public void damaged(Bytes frame) {
                problems.add("The decoder rejects " + frame);
            }
        });
        if (outcomes.isEmpty()) {
            problems.add("This is no longer a reply to its request: " + received);
            return Outcome.DAMAGED;
        }
        return outcomes.get(outcomes.size() - 1);
    }
}
