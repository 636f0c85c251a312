package org.openhab.binding.prodisplay.internal.maker.lg;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;
import org.openhab.binding.prodisplay.internal.protocol.lg.LgProtocol;

/** Bridges the generations of LG's displays, as far as one display gives away which it is. */
@NonNullByDefault
final class LgDialect implements Dialect {
    private static final int INPUT = Commands.opcode("xb");
    private static final int LANGUAGE = Commands.opcode("fi");
    private static final int ENERGY_SAVING = Commands.opcode("jq");
    private static final int OLD_ENERGY_SAVING = Commands.opcode("fl");
    private static final Request HOURS = Commands.read("dl");

    private final LgInputs inputs = new LgInputs();
    private final FaultChecks faults = new FaultChecks();
    private boolean namesItself;

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        if (request.equals(FaultChecks.FAN)) {
            return faults.read(wire);
        }
        if (request.equals(HOURS)) {
            return wire.send(request).thenApply(LgDialect::asWord);
        }
        if (request.opcode() == INPUT) {
            return request.isRead() ? wire.send(request).thenApply(this::noteInput)
                    : selectInput(inputs.codesToTry(request.data().at(0)), wire);
        }
        if (request.opcode() == LANGUAGE) {
            // The older list has other languages under the same codes.
            return byGeneration(wire, () -> wire.send(request), () -> CompletableFuture.completedFuture(LgProtocol.NG));
        }
        if (request.opcode() == ENERGY_SAVING) {
            return wire.send(request)
                    .thenCompose(outcome -> !outcome.isRefusal() ? CompletableFuture.completedFuture(outcome)
                            : byGeneration(wire, () -> CompletableFuture.completedFuture(outcome),
                                    () -> wire.send(new Request(request.kind(), OLD_ENERGY_SAVING, request.data()))));
        }
        return wire.send(request);
    }

    /** A refusal of the name is not remembered, since a display that is starting refuses everything. */
    private CompletableFuture<Outcome> byGeneration(Sender wire, Supplier<CompletableFuture<Outcome>> newer,
            Supplier<CompletableFuture<Outcome>> older) {
        if (namesItself) {
            return newer.get();
        }
        return wire.send(LgSignage.NAME).thenCompose(name -> {
            namesItself = name.isReport();
            return name.isMiss() ? CompletableFuture.completedFuture(name) : namesItself ? newer.get() : older.get();
        });
    }

    private Outcome noteInput(Outcome outcome) {
        if (outcome.isReport()) {
            inputs.noteReported(outcome.data().at(0));
        }
        return outcome;
    }

    private static CompletableFuture<Outcome> selectInput(List<Integer> codes, Sender wire) {
        return wire.send(Request.set(INPUT, codes.get(0)))
                .thenCompose(outcome -> outcome.isRefusal() && codes.size() > 1
                        ? selectInput(codes.subList(1, codes.size()), wire)
                        : CompletableFuture.completedFuture(outcome));
    }

    /** More hours than two bytes hold are no value, rather than a wrong one. */
    private static Outcome asWord(Outcome outcome) {
        if (!outcome.isReport()) {
            return outcome;
        }
        BigInteger hours = new BigInteger(1, outcome.data().toArray());
        return Outcome.report(hours.bitLength() > Short.SIZE ? Bytes.EMPTY : Coding.WORD.write(hours.intValue()));
    }
}
