package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Reads one channel now, linked or not. */
@NonNullByDefault
final class ReadTask extends Task<String> {
    /** A refusal may be a late one, so it has to come twice. */
    private static final int MAX_REFUSALS = 2;

    private Control control;

    ReadTask(DisplayController display, Control control) {
        super(display);
        this.control = control;
    }

    boolean readsPower() {
        return control.is(Channels.POWER) || control.is(Channels.POWER_STATE);
    }

    @Override
    Instant holdEnd() {
        return givenAt();
    }

    @Override
    Instant dueAt() {
        if (readsPower()) {
            return powerValue() == null || check.isUndecided() ? Instants.NEVER : notBefore();
        }
        return dueWhenReady(control.setting().worksInStandby());
    }

    @Override
    boolean adaptTo(Model model) {
        Optional<Control> other = model.control(control.channel()).filter(Control::isReadable);
        other.ifPresent(found -> control = found);
        return other.isPresent() || readsPower();
    }

    @Override
    CompletableFuture<@Nullable Void> step() {
        if (readsPower()) {
            return power.read().thenAccept(outcome -> {
                String value = powerValue();
                if (value != null && (!outcome.isMiss() || context.reachability.isLost())) {
                    result().complete(value);
                }
            });
        }
        Setting setting = control.setting();
        Bytes known = display.states.report(setting);
        // Channels that share a frame and were asked for together share a read.
        return (known != null && display.states.wasReadAfter(setting, givenAt())
                ? CompletableFuture.completedFuture(Outcome.report(known))
                : display.poller.reader().read(setting)).thenAccept(this::conclude);
    }

    private void conclude(Outcome outcome) {
        String value = display.states.value(control.channel());
        if (outcome.isReport() && value != null && control.valueIn(outcome.data()) != null) {
            result().complete(value);
        } else if (outcome.isReport()) {
            Bytes bytes = control.bytesIn(outcome.data());
            fail(bytes == null ? "not reported by this display"
                    : "reported as " + bytes + ", which is not a known value");
        } else if (countMiss() >= (outcome.isMiss() ? MAX_TRIES : MAX_REFUSALS)) {
            fail(power.state().isStandby() ? IN_STANDBY : outcome.kind().words());
        }
    }

    private @Nullable String powerValue() {
        PowerPhase phase = power.phase();
        return control.is(Channels.POWER) ? power.state().value() : phase == null ? null : phase.value();
    }
}
