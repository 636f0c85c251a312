package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.value.FaultList;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.time.Instants;

/**
 * Turns changes of signal and fault into events. A reading counts only if the display had settled before it and is
 * still on after it, since standby and a boot look like a lost signal, and on some displays like a fault.
 */
@NonNullByDefault
final class EventDetector {
    private final DisplayContext context;
    private final PowerController power;
    private final StateCache states;
    private final Poller poller;
    private final Consumer<Event> listener;
    private final List<Control> sources;
    private final Map<Channel, String> known = new HashMap<>(2);
    private Instant settledAt = Instants.NEVER;

    EventDetector(DisplayContext context, PowerController power, StateCache states, Poller poller,
            Consumer<Event> listener) {
        this.context = context;
        this.power = power;
        this.states = states;
        this.poller = poller;
        this.listener = listener;
        sources = Event.SOURCES.stream().sorted().flatMap(channel -> context.model().control(channel).stream())
                .toList();
    }

    void review() {
        if (power.state() != PowerState.ON) {
            settledAt = Instants.NEVER;
            return;
        }
        if (Instants.NEVER.equals(settledAt)) {
            settledAt = context.now();
            sources.forEach(source -> poller.reread(source.setting(), Duration.ZERO));
        }
        for (Control source : sources) {
            String value = states.value(source.channel());
            Instant readAt = states.readAt(source.setting());
            String before = known.get(source.channel());
            if (value == null || value.equals(before) || readAt.isBefore(settledAt)) {
                continue;
            }
            if (before != null && !power.confirmOnSince(readAt)) {
                continue;
            }
            known.put(source.channel(), value);
            if (before != null) {
                eventFor(source.channel(), before, value).ifPresent(listener);
            }
        }
    }

    private static Optional<Event> eventFor(Channel source, String before, String value) {
        if (source.equals(Channels.SIGNAL)) {
            return Optional.of(OnOff.ON.equals(value) ? Event.SIGNAL_RESTORED : Event.SIGNAL_LOST);
        }
        if (FaultList.NONE.equals(value)) {
            return Optional.of(Event.FAULT_CLEARED);
        }
        return List.of(before.split(",")).containsAll(List.of(value.split(","))) ? Optional.empty()
                : Optional.of(Event.FAULT);
    }
}
