package org.openhab.binding.prodisplay.internal.maker.samsung;

import java.util.Set;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/**
 * In standby a display may report mute and a lamp fault that it does not have. It can go there at any moment, so
 * either is believed only if the display is on afterwards.
 */
@NonNullByDefault
record StandbyCheck(Model model, Set<Request> doubtfulReads, Dialect next) implements Dialect {
    @Override
    public CompletableFuture<Outcome> send(Request request, Sender line) {
        Sender wire = each -> next.send(each, line);
        return wire.send(request).thenCompose(outcome -> {
            if (!doubtfulReads.contains(request) || !isRaised(outcome)) {
                return CompletableFuture.completedFuture(outcome);
            }
            return wire.send(model.table().powerRead())
                    .thenApply(power -> OnOff.ON.equals(model.table().powerIn(power)) ? outcome
                            : power.isMiss() ? power : Outcome.REFUSED);
        });
    }

    /** Both flags are the first byte of their report. */
    private static boolean isRaised(Outcome outcome) {
        return outcome.isReport() && !outcome.data().isEmpty() && outcome.data().at(0) == 1;
    }
}
