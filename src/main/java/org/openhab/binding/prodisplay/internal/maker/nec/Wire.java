package org.openhab.binding.prodisplay.internal.maker.nec;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** The way to one display, with the steps that the parts of the dialect share. */
@NonNullByDefault
record Wire(Dialect.Sender line) {
    /** What the manuals give for the value 0 of most choices. */
    static final int NO_MEANING = 0;

    /** The value in a parameter's report. */
    static int valueIn(Outcome report) {
        return Coding.WORD.read(report.data()).orElse(0);
    }

    static Outcome withValue(Outcome report, int value) {
        return Outcome.report(report.data().with(0, Coding.WORD.write(value)));
    }

    static Request set(int parameter, int value) {
        return Request.set(parameter, Coding.WORD.write(value));
    }

    /** Whether {@link #ask} has found that the display does not know the request. */
    static boolean isLacking(Outcome outcome) {
        return outcome.kind() == Outcome.Kind.REFUSED;
    }

    CompletableFuture<Outcome> send(Request request) {
        return line.send(request);
    }

    /** Goes on with the report, or ends with whatever came instead. */
    CompletableFuture<Outcome> read(Request read, Function<Outcome, CompletableFuture<Outcome>> next) {
        return send(read).thenCompose(outcome -> outcome.isReport() ? next.apply(outcome) : completedFuture(outcome));
    }

    /**
     * Reads what the display may not know. It says "busy" to an unknown command too, so one that says it again just
     * after it has reported its power lacks the command. So does one that ignores it both times.
     */
    CompletableFuture<Outcome> ask(Request read) {
        return send(read).thenCompose(first -> {
            if (!isEvasive(first)) {
                return completedFuture(first);
            }
            return read(Request.get(Opcodes.READ_POWER),
                    power -> send(read).thenApply(second -> second.equals(first) ? Outcome.REFUSED : second));
        });
    }

    private static boolean isEvasive(Outcome outcome) {
        return outcome.kind() == Outcome.Kind.BUSY || outcome.kind() == Outcome.Kind.SILENCE;
    }
}
