package org.openhab.binding.prodisplay.internal.diagnostics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Reply;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The frames behind a report. Its other lines show data that a decoder and a dialect have already worked on. */
@NonNullByDefault
final class Transcript {
    private final Chain chain;
    private final int displayId;
    private final Protocol protocol;
    private final Map<Model, Dialect> dialects = new HashMap<>();
    private final List<CompletableFuture<String>> lines = new CopyOnWriteArrayList<>();

    Transcript(Chain chain, int displayId, Protocol protocol) {
        this.chain = chain;
        this.displayId = displayId;
        this.protocol = protocol;
    }

    /** @param wire speaks no dialect */
    Requester recording(Requester wire) {
        return new Recorder(wire, null);
    }

    void print(Printer printer) throws InterruptedException {
        printer.result("Each line below: " + protocol.name() + " frame sent > frames received");
        for (CompletableFuture<String> line : lines) {
            printer.result(Pending.await(line));
        }
    }

    /** @param read the table's request, for which the dialect has sent this one */
    @SuppressWarnings("PMD.CompareObjectsWithEquals")
    private String line(Request read, Request sent, List<LineEvent> events) {
        // By identity, because a Thing may have sent an equal request to the same display.
        List<LineEvent> replies = events.stream()
                .filter(event -> event.kind() == LineEvent.Kind.REPLY && event.request() == sent).toList();
        boolean hidden = replies.stream().anyMatch(event -> hides(read, sent, event.reply()));
        String received = replies.stream().map(LineEvent::frame)
                .map(frame -> hidden ? Masks.inPlaceOf(frame) : frame.toString()).collect(Collectors.joining(", "));
        return protocol.encode(displayId, sent) + " > " + (replies.isEmpty() ? "-" : received);
    }

    /** A dialect may fetch a private value with a request that no table names, so the table's read counts too. */
    private boolean hides(Request read, Request sent, @Nullable Reply reply) {
        Outcome outcome = reply == null ? null : protocol.match(sent, reply);
        return outcome == null || Masks.hides(chain.catalogue(), protocol, sent, outcome)
                || Masks.hides(chain.catalogue(), protocol, read, outcome);
    }

    /** Speaks the dialects itself, to see what they send. */
    private final class Recorder implements Requester {
        private final Requester wire;
        private final @Nullable Model model;

        Recorder(Requester wire, @Nullable Model model) {
            this.wire = wire;
            this.model = model;
        }

        @Override
        public Requester speaking(Model other) {
            return new Recorder(wire, other);
        }

        @Override
        public CompletableFuture<Outcome> send(Request request) {
            Model spoken = model;
            Dialect dialect = spoken == null ? Dialect.NONE
                    : Objects.requireNonNull(dialects.computeIfAbsent(spoken, Model::newDialect));
            return dialect.send(request, each -> {
                if (!each.isRead()) {
                    return CompletableFuture.failedFuture(new DisplayException("it takes a write"));
                }
                Request sent = new Request(each.kind(), each.opcode(), each.data());
                return wire.send(sent).thenApply(outcome -> {
                    lines.add(chain.trace().thenApply(events -> line(request, sent, events)));
                    return outcome;
                });
            });
        }

        @Override
        public CompletableFuture<Outcome> sendUnanswered(Request request) {
            return unrecorded().sendUnanswered(request);
        }

        @Override
        public CompletableFuture<Bytes> read(Request request) {
            return unrecorded().read(request);
        }

        private Requester unrecorded() {
            Model spoken = model;
            return spoken == null ? wire : wire.speaking(spoken);
        }
    }
}
