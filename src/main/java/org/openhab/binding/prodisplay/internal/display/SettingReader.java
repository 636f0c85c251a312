package org.openhab.binding.prodisplay.internal.display;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.RefusalCheck;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** Reads a setting, and records the report once it is sure to be one. */
@NonNullByDefault
final class SettingReader {
    private final DisplayContext context;
    private final PowerController power;
    private final StateCache states;
    private final Consumer<Setting> onChange;
    /** The report that these are owed may still come, and pass an old value off as the reply to the next read. */
    private final Set<Setting> unanswered = new HashSet<>();

    /** Settings whose write was refused, and whose report has looked like a refusal ever since. */
    private final Set<Setting> refused = new HashSet<>();

    SettingReader(DisplayContext context, PowerController power, StateCache states, Consumer<Setting> onChange) {
        this.context = context;
        this.power = power;
        this.states = states;
        this.onChange = onChange;
    }

    CompletableFuture<Outcome> read(Setting setting) {
        return read(setting, report -> false, false);
    }

    /**
     * @param ownWrites applies the acknowledged writes to a report. A change that they explain needs no second read.
     */
    CompletableFuture<Outcome> readBeforeWrite(Setting setting, UnaryOperator<Bytes> ownWrites) {
        Bytes known = states.report(setting);
        return known == null || unanswered.contains(setting) ? read(setting)
                : read(setting, ownWrites.apply(known)::equals, false);
    }

    /** @param intended recognises the change that was just asked for, which needs no second read */
    CompletableFuture<Outcome> readBack(Setting setting, Predicate<Bytes> intended) {
        refused.remove(setting);
        return read(setting, intended, false);
    }

    CompletableFuture<Outcome> readAfterRefusal(Setting setting) {
        return read(setting, report -> false, true);
    }

    /** Records a report, unless it is one of those without meaning that a display gives while it switches its input. */
    void accept(Setting setting, Bytes report) {
        boolean passing = context.isSwitchingInput() && states.report(setting) != null
                && setting.controls().stream().noneMatch(control -> control.isListedIn(report));
        if (!passing && states.accept(setting, report, context.now())) {
            onChange.accept(setting);
        }
    }

    private CompletableFuture<Outcome> read(Setting setting, Predicate<Bytes> intended, boolean afterRefusal) {
        Bytes known = states.report(setting);
        boolean owed = unanswered.remove(setting);
        return context.requester
                .readConfirmed(Objects.requireNonNull(setting.read()), known == null && !owed,
                        intended.or(report -> !owed && report.equals(known)))
                .thenCompose(outcome -> verify(setting, outcome, known, afterRefusal)).thenApply(outcome -> {
                    if (outcome.isMiss()) {
                        unanswered.add(setting);
                    }
                    if (outcome.isReport()) {
                        accept(setting, outcome.data());
                    }
                    return outcome;
                });
    }

    private CompletableFuture<Outcome> verify(Setting setting, Outcome outcome, @Nullable Bytes known,
            boolean afterRefusal) {
        Optional<RefusalCheck> check = context.model().capability(RefusalCheck.class);
        if (check.isEmpty() || !context.model().protocol().resemblesRefusal(outcome) || outcome.data().equals(known)) {
            if (outcome.isReport()) {
                refused.remove(setting);
            }
            return CompletableFuture.completedFuture(outcome);
        }
        return check.get().verify(context.model(), setting, outcome, context.requester, power::read)
                .thenApply(verified -> {
                    if (verified.isReport() && afterRefusal) {
                        refused.add(setting);
                    }
                    return verified.isReport() && refused.contains(setting) ? Outcome.REFUSED : verified;
                });
    }
}
