package org.openhab.binding.prodisplay.internal.maker.sharp;

import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * A level that runs to 31 or to 100, which no read tells. It is taken to run to 31 until the display shows more, so
 * that nothing gets louder than was asked for.
 */
@NonNullByDefault
final class Scale {
    private static final int SHORT = 31;
    private static final int FULL = 100;

    private int highest;
    /** The latest percentage written. Its code reads as that, and not as the middle of the three that share it. */
    private int written;

    Scale(boolean reaches100) {
        highest = reaches100 ? FULL : SHORT;
    }

    void reaches100() {
        highest = FULL;
    }

    CompletableFuture<Outcome> send(Request request, Dialect.Sender wire) {
        if (request.isRead()) {
            return read(request, wire);
        }
        written = Coding.FOUR_DIGITS.read(request.data()).orElseThrow();
        return wire.send(Request.set(request.opcode(), Coding.FOUR_DIGITS.write(codeOf(written))));
    }

    /** A code above the short scale has to come twice, since a damaged digit would make every later write louder. */
    private CompletableFuture<Outcome> read(Request request, Dialect.Sender wire) {
        return wire.send(request)
                .thenCompose(first -> codeIn(first) <= highest ? CompletableFuture.completedFuture(first)
                        : wire.send(request).thenApply(second -> {
                            highest = second.equals(first) && codeIn(first) <= FULL ? FULL : highest;
                            return second;
                        }))
                .thenApply(this::inPercent);
    }

    private Outcome inPercent(Outcome outcome) {
        int code = codeIn(outcome);
        return code < 0 ? outcome
                : Outcome.report(Coding.FOUR_DIGITS
                        .write(code == codeOf(written) ? written : (code * FULL + highest / 2) / highest));
    }

    private int codeOf(int percent) {
        return (percent * highest + FULL / 2) / FULL;
    }

    private static int codeIn(Outcome outcome) {
        return outcome.isReport() ? Coding.FOUR_DIGITS.read(outcome.data()).orElse(-1) : -1;
    }
}
