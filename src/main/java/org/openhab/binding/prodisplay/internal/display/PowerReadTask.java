package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.option.PowerPhase;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Reads the power now, for {@code power} or a channel that is derived from it. */
@NonNullByDefault
final class PowerReadTask extends Task<String> {
    private final Channel channel;

    PowerReadTask(DisplayController display, Channel channel) {
        super(display, false);
        this.channel = channel;
    }

    @Override
    Instant dueAt() {
        return value() == null || check.isUndecided() ? Instants.NEVER : notBefore();
    }

    @Override
    boolean adaptTo(Model model) {
        return true;
    }

    @Override
    CompletableFuture<@Nullable Void> step() {
        return power.read().thenAccept(outcome -> {
            String value = value();
            boolean lost = context.reachability.isLost();
            boolean aboutContact = channel.equals(Channels.REACHABLE) || channel.equals(Channels.LAST_SEEN);
            if (value != null && (!outcome.isMiss() || lost && (aboutContact || power.state().isComingOn()))) {
                result().complete(value);
            } else if (value != null && lost) {
                fail("no answer; the display is presumed to be in standby");
            }
        });
    }

    private @Nullable String value() {
        if (channel.equals(Channels.REACHABLE)) {
            return display.presence.reachable();
        }
        if (channel.equals(Channels.LAST_SEEN)) {
            return display.presence.lastSeen();
        }
        PowerPhase phase = power.phase();
        return channel.equals(Channels.POWER) ? power.state().value() : phase == null ? null : phase.value();
    }
}
