package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** Makes the values of {@code reachable} and {@code last-seen}. */
@NonNullByDefault
final class Presence {
    private static final Duration LAST_SEEN_INTERVAL = Duration.ofMinutes(1);

    private final DisplayContext context;
    /** Keeps its value between a miss and the verdict on it. */
    private @Nullable String reachable;
    private Instant shown = Instants.LONG_AGO;

    Presence(DisplayContext context) {
        this.context = context;
    }

    /** Null until the display has answered or is lost. */
    @Nullable
    String reachable() {
        if (context.reachability.isAnswering() || context.reachability.isLost()) {
            reachable = context.reachability.isAnswering() ? OnOff.ON : OnOff.OFF;
        }
        return reachable;
    }

    /** Null if the display has never answered. */
    @Nullable
    String lastSeen() {
        return !context.reachability.wasEverHeard() ? null
                : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        context.localTime.get().minus(Duration.between(context.reachability.lastHeard(), context.now()))
                                .truncatedTo(ChronoUnit.SECONDS));
    }

    /** @param linked only these are published, since {@code last-seen} changes all the time */
    void update(StateCache states, Set<Channel> linked) {
        String value = reachable();
        if (value != null && linked.contains(Channels.REACHABLE)) {
            states.set(Channels.REACHABLE, value);
        }
        Instant heard = context.reachability.lastHeard();
        boolean due = context.reachability.isLost() || !heard.isBefore(shown.plus(LAST_SEEN_INTERVAL));
        if (due && heard.isAfter(shown) && linked.contains(Channels.LAST_SEEN)) {
            shown = heard;
            states.set(Channels.LAST_SEEN, Objects.requireNonNull(lastSeen()));
        }
    }
}
