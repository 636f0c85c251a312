package org.openhab.binding.prodisplay.tool.generator;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Option;

/** Writes channels and their types. */
@NonNullByDefault
final class ChannelTypes {

    private static final Set<Feature> SYSTEM = Set.of(Feature.POWER, Feature.VOLUME, Feature.MUTE);

    private final Translations translations;
    private final Xml sharedFile;
    private final Set<Feature> shared = new HashSet<>();

    ChannelTypes(Translations translations, Xml sharedFile) {
        this.translations = translations;
        this.sharedFile = sharedFile;
    }

    /**
     * Adds the channel to a Thing type's channels, and its type to that file or the shared one. Returns the type's id.
     */
    String add(Xml file, Xml channels, String thingType, ChannelSpec spec) {
        Feature feature = spec.feature();
        String typeId = !spec.isShared() ? thingType + "-" + feature.id()
                : SYSTEM.contains(feature) ? "system." + feature.id() : feature.id();
        Xml channel = channels.child("channel").with("id", feature.id()).with("typeId", typeId);
        if (!spec.isShared()) {
            define(file, typeId, spec);
        } else if (SYSTEM.contains(feature)) {
            describe(channel, "thing-type." + BINDING_ID + "." + thingType + ".channel." + feature.id(), feature);
        } else if (shared.add(feature)) {
            define(sharedFile, typeId, spec);
        }
        return typeId;
    }

    /** Defines the type of the trigger channel, whose id is the channel's. */
    void defineEvent() {
        String key = "channel-type." + BINDING_ID + "." + Event.CHANNEL;
        Xml options = sharedFile.child("channel-type").with("id", Event.CHANNEL).leaf("kind", "trigger")
                .leaf("label", translations.add(key + ".label", Text.of("channel.event.label")))
                .leaf("description", translations.add(key + ".description", Text.of("channel.event.description")))
                .child("event").child("options");
        Stream.of(Event.values())
                .forEach(event -> options.child("option").with("value", event.value()).text(event.label()));
    }

    private void define(Xml file, String id, ChannelSpec spec) {
        Feature feature = spec.feature();
        String key = "channel-type." + BINDING_ID + "." + id;
        Xml type = file.child("channel-type").with("id", id);
        if (feature.isAdvanced()) {
            type.with("advanced", true);
        }
        Xml itemType = type.child("item-type").text(feature.itemType().id());
        if (hasFixedUnit(feature.itemType())) {
            itemType.with("unitHint", feature.itemType().unit());
        }
        describe(type, key, feature);
        Xml tags = type.leaf("category", feature.icon()).child("tags");
        spec.tags().forEach(tag -> tags.leaf("tag", tag));

        if (spec.momentary()) {
            addOptions(type.child("command"), key + ".command", spec);
            // A key press leaves no state behind.
            type.leaf("autoUpdatePolicy", "veto");
        } else if (!spec.writable() || spec.bounds().isPresent() || !spec.options().isEmpty()) {
            addState(type.child("state"), key + ".state", spec);
        }
    }

    private void describe(Xml element, String key, Feature feature) {
        String source = "channel." + feature.id();
        element.leaf("label", translations.add(key + ".label", new Text(source + ".label", feature.label())));
        element.leaf("description",
                translations.add(key + ".description", new Text(source + ".description", feature.description())));
    }

    private void addState(Xml state, String key, ChannelSpec spec) {
        spec.bounds().ifPresent(bounds -> {
            if (spec.writable()) {
                state.with("min", bounds.min()).with("max", bounds.max()).with("step", 1);
            }
            state.with("pattern", pattern(spec.feature().itemType()));
        });
        if (!spec.writable()) {
            state.with("readOnly", true);
        }
        if (!spec.options().isEmpty()) {
            addOptions(state, key, spec);
        }
    }

    private void addOptions(Xml parent, String key, ChannelSpec spec) {
        Xml options = parent.child("options");
        for (Option option : spec.options()) {
            options.child("option").with("value", option.value())
                    .text(translations.addOption(key + ".option." + option.value(), spec.feature(), option));
        }
    }

    private static String pattern(ItemType type) {
        return switch (type) {
            case DIMMER -> "%d %%";
            case NUMBER -> "%d";
            default -> "%.0f " + (hasFixedUnit(type) ? type.unit() : "%unit%");
        };
    }

    /** A temperature is shown in the unit of the user's region. */
    private static boolean hasFixedUnit(ItemType type) {
        return !type.unit().isEmpty() && type != ItemType.CELSIUS;
    }
}
