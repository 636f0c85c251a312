package org.openhab.binding.prodisplay.tool.generator;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Bounds;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Option;

/** What openHAB is told about one channel of one Thing type. */
@NonNullByDefault
record ChannelSpec(Feature feature, String pointTag, boolean writable, boolean momentary, List<Option> options,
        Optional<Bounds> bounds) {

    static ChannelSpec of(Control control) {
        return new ChannelSpec(control.feature(), control.pointTag(), control.isWritable(),
                control.setting().isMomentary(), control.domain().options(), control.domain().bounds());
    }

    /** The channel of {@code all-displays}, which offers the options of every model. */
    static ChannelSpec ofAll(Feature feature) {
        List<Control> controls = Catalogue.all().stream().flatMap(model -> model.control(feature).stream()).toList();
        // Two makers' own options can have one value.
        Map<String, Option> byValue = new LinkedHashMap<>();
        controls.forEach(
                control -> control.domain().options().forEach(option -> byValue.putIfAbsent(option.value(), option)));
        List<Option> options = byValue.values().stream().sorted(Comparator.comparing(Option::label)).toList();
        return new ChannelSpec(feature, feature.pointTag(), true, false, options, controls.get(0).domain().bounds());
    }

    List<String> tags() {
        return Stream.concat(Stream.of(pointTag), feature.propertyTag().stream()).toList();
    }

    /**
     * Whether its type is the same on any model. This must not depend on which models there are, because openHAB stores
     * the id of the type with every Thing.
     */
    boolean isShared() {
        return feature == Feature.POWER_STATE || writable && !momentary
                && (feature.itemType() == ItemType.SWITCH || feature.itemType() == ItemType.DIMMER);
    }
}
