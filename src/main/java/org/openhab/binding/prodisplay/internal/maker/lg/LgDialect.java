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

/** Bridges the generations of LG's displays, as far as one display gives away which it is. */
@NonNullByDefault
final class LgDialect implements Dialect {
    private static final int INPUT = Commands.opcode("xb");
    private static final int LANGUAGE = Commands.opcode("fi");
    private static final int ENERGY_SAVING = Commands.opcode("jq");
    private static final int OLD_ENERGY_SAVING = Commands.opcode("fl");
    private static final Request HOURS = Commands.read("dl");
    /** The M series has none of these. The SM5B and the LS55A have no name, and no time until it is set. */
    private static final List<Request> SIGNS_OF_NEWER = List.of(LgSignage.NAME, Commands.read("dz"),
            Commands.read("fx"));

    private final LgInputs inputs = new LgInputs();
    private final FaultChecks faults = new FaultChecks();
    private final WallReadBack wall;
    private boolean isNewer;

    LgDialect(LgTiling tiling) {
        wall = new WallReadBack(tiling);
    }

    @Override
    public CompletableFuture<Outcome> send(Request request, Sender wire) {
        if (request.opcode() == LgTiling.GET || request.opcode() == LgTiling.SET) {
            return wall.send(request, wire);
        }
        wall.noteOtherRequest();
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
            return byGeneration(wire, () -> wire.send(request), () -> Dialect.lacking(request,
                    "this display may have the older list of languages, whose codes differ"));
        }
        if (request.opcode() == ENERGY_SAVING) {
            return wire.send(request)
                    .thenCompose(outcome -> !outcome.isRefusal() ? CompletableFuture.completedFuture(outcome)
                            : byGeneration(wire, () -> CompletableFuture.completedFuture(outcome),
                                    () -> wire.send(new Request(request.kind(), OLD_ENERGY_SAVING, request.data()))));
        }
        return wire.send(request);
    }

    /** Refusals are not remembered, since a display that is starting refuses everything. */
    private CompletableFuture<Outcome> byGeneration(Sender wire, Supplier<CompletableFuture<Outcome>> newer,
            Supplier<CompletableFuture<Outcome>> older) {
        if (isNewer) {
            return newer.get();
        }
        return firstReport(SIGNS_OF_NEWER, wire).thenCompose(sign -> {
            isNewer = sign.isReport();
            return sign.isMiss() ? CompletableFuture.completedFuture(sign) : isNewer ? newer.get() : older.get();
        });
    }

    /** Without a report, a miss outweighs a refusal: the lost reply may have been one. */
    private static CompletableFuture<Outcome> firstReport(List<Request> reads, Sender wire) {
        return wire.send(reads.get(0))
                .thenCompose(first -> first.isReport() || reads.size() == 1 ? CompletableFuture.completedFuture(first)
                        : firstReport(reads.subList(1, reads.size()), wire)
                                .thenApply(later -> later.isRefusal() ? first : later));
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
