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
 * still on after it, since standby, a boot and a change of input look like a lost signal, and on some displays like a
 * fault.
 */
@NonNullByDefault
final class EventDetector {
    /** What returns from an outage may report ON while it is still booting. */
    private static final Duration BOOT_AFTER_OUTAGE = Duration.ofSeconds(15);
    /** A change of input by the remote may not have been polled yet, so a loss of signal has to last this long. */
    private static final Duration MIN_SIGNAL_LOSS = Duration.ofSeconds(3);
    private static final Duration WATCH_SIGNAL_EVERY = Duration.ofSeconds(2);

    private final DisplayContext context;
    private final PowerController power;
    private final StateCache states;
    private final Poller poller;
    private final Consumer<Event> listener;
    private final List<Control> sources;
    private final Map<Channel, String> known = new HashMap<>(2);

    private Instant onSince = Instants.NEVER;
    private Instant bootedAt = Instants.LONG_AGO;
    private Instant noSignalSince = Instants.NEVER;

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
        if (context.reachability.isLost()) {
            bootedAt = Instants.NEVER;
        } else if (context.reachability.isAnswering() && Instants.NEVER.equals(bootedAt)) {
            bootedAt = context.now().plus(BOOT_AFTER_OUTAGE);
        }
        if (power.state() != PowerState.ON) {
            onSince = Instants.NEVER;
        } else if (Instants.NEVER.equals(onSince)) {
            onSince = context.now();
            sources.forEach(source -> poller.reread(source.setting(), Duration.ZERO));
        }
        sources.forEach(this::review);
    }

    private void review(Control source) {
        String value = states.value(source.channel());
        Instant readAt = states.readAt(source.setting());
        Instant countsFrom = Instants.max(onSince, bootedAt);
        if (source.is(Channels.SIGNAL)) {
            noSignalSince = OnOff.OFF.equals(value) ? Instants.min(noSignalSince, readAt) : Instants.NEVER;
            if (OnOff.OFF.equals(value)) {
                countsFrom = Instants.max(countsFrom,
                        Instants.max(context.inputSettledAt(), noSignalSince.plus(MIN_SIGNAL_LOSS)));
            }
        }
        String before = known.get(source.channel());
        if (value == null || readAt.isBefore(countsFrom)) {
            if (value != null && power.state().isOn()) {
                poller.readBy(source.setting(), OnOff.OFF.equals(value) ? readAt.plus(WATCH_SIGNAL_EVERY) : countsFrom);
            }
        } else if (before == null) {
            known.put(source.channel(), value);
        } else if (!value.equals(before) && power.confirmOnSince(readAt)) {
            known.put(source.channel(), value);
            eventFor(source, before, value).ifPresent(listener);
        }
    }

    private static Optional<Event> eventFor(Control source, String before, String value) {
        if (source.is(Channels.SIGNAL)) {
            return Optional.of(OnOff.ON.equals(value) ? Event.SIGNAL_RESTORED : Event.SIGNAL_LOST);
        }
        if (FaultList.NONE.equals(value)) {
            return Optional.of(Event.FAULT_CLEARED);
        }
        return List.of(before.split(",")).containsAll(List.of(value.split(","))) ? Optional.empty()
                : Optional.of(Event.FAULT);
    }
}
