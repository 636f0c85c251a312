package org.openhab.binding.prodisplay.internal.display.poll;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.display.identity.Twin;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** What a display last reported, and what has been published of it. */
@NonNullByDefault
public final class StateCache {
    private final Model model;
    private final Supplier<@Nullable Twin> twin;
    private final BiConsumer<Channel, @Nullable String> publisher;
    private final Map<Setting, Bytes> reports = new HashMap<>();
    private final Map<Setting, Instant> readAt = new HashMap<>();
    private final Set<Setting> readSinceLastWrite = new HashSet<>();
    private final Map<Channel, String> values = new ConcurrentHashMap<>();
    private final Set<Channel> unpublished = new TreeSet<>();
    private final Set<Channel> unknown = ConcurrentHashMap.newKeySet();
    private @Nullable String lastAudibleVolume;

    public StateCache(Model model, Supplier<@Nullable Twin> twin, BiConsumer<Channel, @Nullable String> publisher) {
        this.twin = twin;
        this.model = model;
        this.publisher = publisher;
    }

    /** Safe on any thread. */
    public @Nullable String value(Channel channel) {
        return values.get(channel);
    }

    public @Nullable Bytes report(Setting setting) {
        return reports.get(setting);
    }

    public @Nullable String lastAudibleVolume() {
        return lastAudibleVolume;
    }

    public boolean wasReadAfter(Setting setting, Instant moment) {
        return readSinceLastWrite.contains(setting) && readAt(setting).isAfter(moment);
    }

    Instant readAt(Setting setting) {
        return readAt.getOrDefault(setting, Instants.LONG_AGO);
    }

    public void noteWrite() {
        readSinceLastWrite.clear();
    }

    /** Takes a report, and returns whether it differs from an earlier one. */
    public boolean accept(Setting setting, Bytes report, Instant now) {
        readAt.put(setting, now);
        readSinceLastWrite.add(setting);
        Bytes before = reports.put(setting, report);
        if (report.equals(before)) {
            return false;
        }
        Twin other = twin.get();
        for (Control field : setting.controls()) {
            (other == null ? Optional.of(field) : other.fieldFor(field)).ifPresent(each -> accept(each, report));
        }
        return before != null;
    }

    private void accept(Control field, Bytes report) {
        Channel channel = field.channel();
        String reported = field.valueIn(report);
        if (reported != null) {
            // The value that was given stays, also across a mute, although a coarser scale would round it.
            String given = channel.equals(Channels.VOLUME) ? lastAudibleVolume : values.get(channel);
            set(channel, given != null && field.holds(report, given) ? given : reported);
        } else if (values.containsKey(channel) || field.bytesIn(report) != null) {
            forget(channel);
        }
    }

    /** Safe on any thread. */
    public boolean isUnreadable(Channel channel) {
        return unknown.contains(channel);
    }

    /** Shows that the value is not known. */
    public void forget(Channel channel) {
        values.remove(channel);
        if (unknown.add(channel)) {
            unpublished.add(channel);
        }
    }

    public void set(Channel channel, String value) {
        unknown.remove(channel);
        if (!value.equals(values.put(channel, value))) {
            unpublished.add(channel);
        }
        if (channel.equals(Channels.VOLUME) && !"0".equals(value)) {
            lastAudibleVolume = value;
        }
    }

    /** Has the value published again, or the lack of one, because an Item may now show another. */
    public void republish(Channel channel) {
        unpublished.add(channel);
    }

    /** Publishes what has changed, except what a command is about to change again. */
    public void publish(Predicate<Control> isBeingChanged) {
        if (unpublished.isEmpty()) {
            return;
        }
        for (Channel channel : List.copyOf(unpublished)) {
            if (!model.control(channel).filter(isBeingChanged).isPresent()) {
                unpublished.remove(channel);
                publisher.accept(channel, values.get(channel));
            }
        }
    }
}
