package org.openhab.binding.prodisplay.tool.generator;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.ChannelTypeIds;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Option;

/** What openHAB is told about one channel of one Thing type. */
@NonNullByDefault
record ChannelSpec(Channel channel, boolean writable, boolean momentary, List<Option> options,
        Optional<Bounds> bounds) {

    static ChannelSpec of(Control control) {
        return new ChannelSpec(control.channel(), control.isWritable(), control.setting().isMomentary(),
                control.codec().options(), control.codec().bounds());
    }

    /** The channel of a group. It lists the options of every model, which the binding narrows to the members'. */
    static ChannelSpec ofAll(Channel channel) {
        if (!Channels.BASIC.contains(channel)) {
            return new ChannelSpec(channel, false, false, List.of(), Optional.empty());
        }
        List<Control> controls = Makers.catalogue().all().stream().flatMap(model -> model.control(channel).stream())
                .toList();
        // Two makers' own options can have one value.
        Map<String, Option> byValue = new LinkedHashMap<>();
        controls.forEach(
                control -> control.codec().options().forEach(option -> byValue.putIfAbsent(option.value(), option)));
        List<Option> options = byValue.values().stream().sorted(Comparator.comparing(Option::label)).toList();
        return new ChannelSpec(channel, true, false, options, controls.get(0).codec().bounds());
    }

    List<String> tags() {
        return channel.tags(writable);
    }

    boolean isShared() {
        return ChannelTypeIds.isShared(channel, writable, momentary);
    }
}
