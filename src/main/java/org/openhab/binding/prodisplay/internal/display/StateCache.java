package org.openhab.binding.prodisplay.internal.display;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Instants;

/** What a display last reported, and what has been published of it. */
@NonNullByDefault
final class StateCache {

    private final BiConsumer<Channel, @Nullable String> publisher;
    private final Map<Setting, Bytes> reports = new HashMap<>();
    private final Map<Setting, Instant> readAt = new HashMap<>();
    private final Set<Setting> readSinceLastWrite = new HashSet<>();
    private final Map<Channel, String> values = new ConcurrentHashMap<>();
    private final Set<Channel> unpublished = new TreeSet<>();
    private final Set<Channel> unknown = ConcurrentHashMap.newKeySet();
    private @Nullable String lastAudibleVolume;

    StateCache(BiConsumer<Channel, @Nullable String> publisher) {

        this.publisher = publisher;
    }

    /** Safe on any thread. */
    @Nullable
    String value(Channel channel) {
        return values.get(channel);
    }

    @Nullable
    Bytes report(Setting setting) {
        return reports.get(setting);
    }

    @Nullable
    String lastAudibleVolume() {
        return lastAudibleVolume;
    }

    boolean wasReadAfter(Setting setting, Instant moment) {
        return readSinceLastWrite.contains(setting) && readAt(setting).isAfter(moment);
    }

    Instant readAt(Setting setting) {
        return readAt.getOrDefault(setting, Instants.LONG_AGO);
    }

    void noteWrite() {
        readSinceLastWrite.clear();
    }

    /** Takes a report, and returns whether it differs from an earlier one. */
    boolean accept(Setting setting, Bytes report, Instant now) {
        readAt.put(setting, now);
        readSinceLastWrite.add(setting);
        Bytes before = reports.put(setting, report);
        if (report.equals(before)) {
            return false;
        }
        setting.controls().forEach(control -> accept(control, report));
        return before != null;
    }

    private void accept(Control control, Bytes report) {
        Channel channel = control.channel();
        String reported = control.valueIn(report);
        if (reported != null) {
            // The value that was given stays, also across a mute, although a coarser scale would round it.
            String given = channel.equals(Channels.VOLUME) ? lastAudibleVolume : values.get(channel);
            set(channel, given != null && control.holds(report, given) ? given : reported);
        } else if (values.containsKey(channel) || control.bytesIn(report) != null) {
            forget(channel);
        }
    }

    /** Safe on any thread. */
    boolean isUnreadable(Channel channel) {
        return unknown.contains(channel);
    }

    /** Also drops the report, so that the same one counts as news when it comes again. */
    void forget(Control control) {
        reports.remove(control.setting());
        forget(control.channel());
    }

    /** Shows that the value is not known. */
    void forget(Channel channel) {
        values.remove(channel);
        if (unknown.add(channel)) {
            unpublished.add(channel);
        }
    }

    void set(Channel channel, String value) {
        unknown.remove(channel);
        if (!value.equals(values.put(channel, value))) {
            unpublished.add(channel);
        }
        if (channel.equals(Channels.VOLUME) && !"0".equals(value)) {
            lastAudibleVolume = value;
        }
    }

    /** Has the value published again, or the lack of one, because an Item may now show another. */
    void republish(Channel channel) {
        unpublished.add(channel);
    }

    /** Publishes what has changed, except what a command is about to change again. */
    void publish(Predicate<Channel> isBeingChanged) {
        if (unpublished.isEmpty()) {
            return;
        }
        for (Channel channel : List.copyOf(unpublished)) {
            if (!isBeingChanged.test(channel)) {
                unpublished.remove(channel);
                publisher.accept(channel, values.get(channel));
            }
        }
    }
}
