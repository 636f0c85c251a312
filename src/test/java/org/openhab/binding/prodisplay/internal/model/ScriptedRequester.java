package org.openhab.binding.prodisplay.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** A display that acknowledges every write, reports what it was scripted to, and notes what it was sent. */
public final class ScriptedRequester implements Requester {
    private final Map<Integer, Deque<Bytes>> reports = new HashMap<>();
    private final Map<Integer, Outcome> outcomes = new HashMap<>();
    private final List<Request> requests = new ArrayList<>();

    /** Reads of the opcode get these reports in turn, and the last one from then on. */
    public ScriptedRequester reporting(int opcode, Bytes... data) {
        reports.put(opcode, new ArrayDeque<>(List.of(data)));
        return this;
    }

    public ScriptedRequester reporting(int opcode, String... hex) {
        return reporting(opcode, Stream.of(hex).map(Bytes::fromHex).toArray(Bytes[]::new));
    }

    public ScriptedRequester answering(int opcode, Outcome outcome) {
        outcomes.put(opcode, outcome);
        return this;
    }

    public ScriptedRequester refusing(int opcode) {
        return answering(opcode, new Outcome(Outcome.Kind.REFUSED, Bytes.of(3)));
    }

    /** The result, or the failure as it was thrown. */
    public <T> T run(Procedure<T> procedure) {
        try {
            return procedure.steps().apply(this).join();
        } catch (CompletionException e) {
            throw (RuntimeException) e.getCause();
        }
    }

    public List<Request> requests() {
        return requests;
    }

    /** The sets, each as its opcode and data in hex. */
    public List<String> writes() {
        return requests.stream().filter(request -> !request.isRead()).map(ScriptedRequester::hex).toList();
    }

    public static String hex(Request request) {
        return ("%02X ".formatted(request.opcode()) + request.data()).strip();
    }

    @Override
    public CompletableFuture<Outcome> send(Request request) {
        requests.add(request);
        return CompletableFuture
                .completedFuture(outcomes.getOrDefault(request.opcode(), new Outcome(Outcome.Kind.DONE, Bytes.of(0))));
    }

    @Override
    public CompletableFuture<Outcome> sendUnanswered(Request request) {
        requests.add(request);
        return CompletableFuture.completedFuture(Outcome.SENT);
    }

    @Override
    public CompletableFuture<Bytes> read(Request request) {
        requests.add(request);
        Deque<Bytes> left = reports.get(request.opcode());
        if (left == null) {
            return CompletableFuture.failedFuture(new DisplayException("no answer"));
        }
        return CompletableFuture.completedFuture(left.size() > 1 ? left.poll() : left.peek());
    }
}
