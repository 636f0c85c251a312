package org.openhab.binding.prodisplay.internal.maker.shared;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.RefusalCheck;
import org.openhab.binding.prodisplay.internal.model.Requester;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** For the A6 models whose status repeats the opcode, so that a refused read looks like the value 3 or 4. */
@NonNullByDefault
public final class EchoedRefusalCheck implements RefusalCheck {
    /** A busy display may refuse a few reads in a row. A value of 3 or 4 is rare, so these cost little. */
    private static final int CONFIRMATIONS = 4;

    @Override
    public CompletableFuture<Outcome> verify(Model model, Setting setting, Outcome report, Requester requester,
            Supplier<CompletableFuture<Outcome>> readPower) {
        if (!setting.controls().stream().allMatch(control -> control.isListedIn(report.data()))) {
            return CompletableFuture.completedFuture(Outcome.REFUSED);
        }
        return readPower.get().thenCompose(power -> objection(model, setting, power, requester))
                .thenCompose(objection -> objection.isPresent() ? CompletableFuture.completedFuture(objection.get())
                        : confirm(setting, report, requester, CONFIRMATIONS));
    }

    /** The display must be on, and not also "report" a 3 or 4 for mute, which has no such code. */
    private static CompletableFuture<Optional<Outcome>> objection(Model model, Setting setting, Outcome power,
            Requester requester) {
        String state = model.table().powerIn(power);
        Request muteRead = model.control(Channels.MUTE).map(mute -> mute.setting().read()).orElse(null);
        if (!OnOff.ON.equals(state)) {
            return CompletableFuture.completedFuture(unless(setting.worksInStandby() && state != null, power));
        }
        return muteRead == null ? CompletableFuture.completedFuture(Optional.empty())
                : requester.send(muteRead)
                        .thenApply(mute -> unless(mute.isReport() && !model.protocol().resemblesRefusal(mute), mute));
    }

    private static Optional<Outcome> unless(boolean proper, Outcome outcome) {
        return proper ? Optional.empty() : Optional.of(outcome.isMiss() ? outcome : Outcome.REFUSED);
    }

    private static CompletableFuture<Outcome> confirm(Setting setting, Outcome report, Requester requester, int times) {
        return requester.send(Objects.requireNonNull(setting.read())).thenCompose(again -> {
            if (!again.equals(report)) {
                return CompletableFuture.completedFuture(again.isMiss() ? again : Outcome.REFUSED);
            }
            return times > 1 ? confirm(setting, report, requester, times - 1)
                    : CompletableFuture.completedFuture(report);
        });
    }
}
