package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Reads one channel of the table now, linked or not. */
@NonNullByDefault
final class ReadTask extends Task<String> {
    /** A refusal may be a late one, so it has to come twice. */
    private static final int MAX_REFUSALS = 2;

    /** What happens after a refusal or a silence. */
    enum Effort {
        ONCE,
        /** It asks again, and then looks whether the display is still on. */
        UNTIL_SURE,
        /** As the one before, but it is held like a command until the display is on. */
        ONCE_ON
    }

    private final Effort effort;
    private Control control;

    ReadTask(DisplayController display, Control control, Effort effort) {
        super(display, effort == Effort.ONCE_ON);
        this.control = control;
        this.effort = effort;
    }

    @Override
    Instant dueAt() {
        return effort == Effort.ONCE_ON && !check.isReady() ? Instants.NEVER
                : dueWhenReady(control.setting().worksInStandby());
    }

    @Override
    boolean adaptTo(Model model) {
        Optional<Control> other = model.control(control.channel()).filter(Control::isReadable);
        other.ifPresent(found -> control = found);
        return other.isPresent();
    }

    @Override
    CompletableFuture<@Nullable Void> step() {
        Setting setting = control.setting();
        Bytes known = display.states.report(setting);
        // Channels that share a frame and were asked for together share a read.
        return (known != null && display.states.wasReadAfter(setting, givenAt())
                ? CompletableFuture.completedFuture(Outcome.report(known))
                : display.poller.reader().read(setting)).thenCompose(this::conclude);
    }

    private CompletableFuture<@Nullable Void> conclude(Outcome outcome) {
        String value = display.states.value(control.channel());
        if (outcome.isReport() && value != null && control.valueIn(outcome.data()) != null) {
            result().complete(value);
        } else if (outcome.isReport()) {
            Bytes bytes = control.bytesIn(outcome.data());
            fail(bytes == null ? "not reported by this display"
                    : "reported as " + bytes + ", which is not a known value");
        } else if (effort == Effort.ONCE) {
            fail(outcome.kind().words());
        } else if (countMiss() >= (outcome.isMiss() ? MAX_TRIES : MAX_REFUSALS)) {
            return (power.state().isStandby() ? Job.done() : power.read())
                    .thenRun(() -> fail(power.state().isStandby() ? IN_STANDBY : outcome.kind().words()));
        }
        return Job.done();
    }
}
