package org.openhab.binding.prodisplay.internal.maker.lg;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;

/** Makes one report of the fan's and the lamp's, of which a display may have either, both or none. */
@NonNullByDefault
final class FaultChecks {
    static final Request FAN = Commands.read("dw");
    static final Set<FaultList.Kind> KINDS = Set.of(FaultList.Kind.FAN, FaultList.Kind.BACKLIGHT);

    private static final int FAULTY = 0;
    /** No fan, or a lamp that is off. */
    private static final int IDLE = 2;
    private static final int SILENCES_UNTIL_LACKING = 2;
    /** A check that is taken to be lacking is still tried now and then, in case its replies were only lost. */
    private static final int ROUNDS_BETWEEN_TRIES = 20;

    private final Check fan = new Check(FAN);
    private final Check lamp = new Check(Commands.read("dp"));

    static @Nullable Set<FaultList.Kind> decode(Bytes report) {
        if (report.isEmpty() || IntStream.range(0, report.size()).anyMatch(index -> report.at(index) > IDLE)) {
            return null;
        }
        Set<FaultList.Kind> faults = EnumSet.noneOf(FaultList.Kind.class);
        if (report.at(0) == FAULTY) {
            faults.add(FaultList.Kind.FAN);
        }
        if (report.size() > 1 && report.at(1) == FAULTY) {
            faults.add(FaultList.Kind.BACKLIGHT);
        }
        return faults;
    }

    CompletableFuture<Outcome> read(Dialect.Sender wire) {
        return fan.ask(wire).thenCompose(ofFan -> !ofFan.isReport() ? CompletableFuture.completedFuture(ofFan)
                : lamp.ask(wire).thenApply(ofLamp -> combine(ofFan, ofLamp)));
    }

    private Outcome combine(Outcome ofFan, Outcome ofLamp) {
        if (!ofLamp.isReport()) {
            return ofLamp;
        }
        return fan.everReported || lamp.everReported ? Outcome.report(Bytes.of(ofFan.data().at(0), ofLamp.data().at(0)))
                : Outcome.LACKING;
    }

    private static final class Check {
        private static final Outcome LACKING = Outcome.report(Bytes.of(IDLE));

        private final Request read;
        private boolean everReported;
        private int silences;
        private int roundsToSkip;

        Check(Request read) {
            this.read = read;
        }

        /** Once it has reported, a refusal stays one: it must not clear a fault. */
        CompletableFuture<Outcome> ask(Dialect.Sender wire) {
            if (roundsToSkip > 0) {
                roundsToSkip--;
                return CompletableFuture.completedFuture(LACKING);
            }
            return wire.send(read).thenApply(outcome -> {
                everReported |= outcome.isReport();
                silences = outcome.kind() == Outcome.Kind.SILENCE ? silences + 1 : 0;
                if (!everReported && silences >= SILENCES_UNTIL_LACKING) {
                    roundsToSkip = ROUNDS_BETWEEN_TRIES;
                }
                return !everReported && outcome.isRefusal() ? LACKING : outcome;
            });
        }
    }
}
