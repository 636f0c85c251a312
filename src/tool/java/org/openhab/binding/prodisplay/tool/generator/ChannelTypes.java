package org.openhab.binding.prodisplay.tool.generator;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.ChannelTypeIds;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Option;

/** Writes channels and their types. */
@NonNullByDefault
final class ChannelTypes {

    private final Translations translations;
    private final Xml sharedFile;
    private final Set<Channel> shared = new HashSet<>();

    ChannelTypes(Translations translations, Xml sharedFile) {
        this.translations = translations;
        this.sharedFile = sharedFile;
    }

    /**
     * Adds the channel to a Thing type's channels, and its type to that file or the shared one. Returns the type's id.
     */
    String add(Xml file, Xml channels, String thingType, ChannelSpec spec) {
        Channel channel = spec.channel();
        String typeId = ChannelTypeIds.of(thingType, channel, spec.writable(), spec.momentary());
        Xml element = channels.child("channel").with("id", channel.id()).with("typeId", typeId);
        if (!spec.isShared()) {
            define(file, typeId, spec);
        } else if (typeId.startsWith(ChannelTypeIds.SYSTEM_PREFIX)) {
            describe(element, "thing-type." + BINDING_ID + "." + thingType + ".channel." + channel.id(), channel);
        } else if (shared.add(channel)) {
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

    /** Defines the types of the channels that only a model file has. The handler adds their texts and options. */
    void defineForFiles() {
        for (ItemType itemType : ItemType.values()) {
            if (itemType != ItemType.DATE_TIME) {
                Xml type = fileType(ChannelTypeIds.ofFile(itemType), itemType);
                if (itemType != ItemType.SWITCH && itemType != ItemType.STRING) {
                    type.child("state").with("pattern", pattern(itemType));
                }
            }
        }
        fileType(ChannelTypeIds.FILE_COMMAND, ItemType.STRING).leaf("autoUpdatePolicy", "veto");
    }

    private Xml fileType(String id, ItemType itemType) {
        Xml type = sharedFile.child("channel-type").with("id", id);
        addItemType(type, itemType);
        return type.leaf("label",
                translations.add("channel-type." + BINDING_ID + "." + id + ".label", Text.of("channel.file.label")))
                .leaf("category", "settings");
    }

    private static void addItemType(Xml type, ItemType itemType) {
        Xml element = type.child("item-type").text(itemType.id());
        if (hasFixedUnit(itemType)) {
            element.with("unitHint", itemType.unit());
        }
    }

    private void define(Xml file, String id, ChannelSpec spec) {
        Channel channel = spec.channel();
        String key = "channel-type." + BINDING_ID + "." + id;
        Xml type = file.child("channel-type").with("id", id);
        if (channel.isAdvanced()) {
            type.with("advanced", true);
        }
        addItemType(type, channel.itemType());
        describe(type, key, channel);
        Xml tags = type.leaf("category", channel.icon()).child("tags");
        spec.tags().forEach(tag -> tags.leaf("tag", tag));

        if (spec.momentary()) {
            addOptions(type.child("command"), key + ".command", spec);
            // A key press leaves no state behind.
            type.leaf("autoUpdatePolicy", "veto");
        } else if (!spec.writable() || spec.bounds().isPresent() || !spec.options().isEmpty()) {
            addState(type.child("state"), key + ".state", spec);
        }
    }

    private void describe(Xml element, String key, Channel channel) {
        String source = "channel." + channel.id();
        element.leaf("label", translations.add(key + ".label", new Text(source + ".label", channel.label())));
        element.leaf("description",
                translations.add(key + ".description", new Text(source + ".description", channel.description())));
    }

    private void addState(Xml state, String key, ChannelSpec spec) {
        spec.bounds().ifPresent(bounds -> {
            if (spec.writable()) {
                state.with("min", bounds.min()).with("max", bounds.max()).with("step", 1);
            }
            state.with("pattern", pattern(spec.channel().itemType()));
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
                    .text(translations.addOption(key + ".option." + option.value(), spec.channel(), option));
        }
    }

    private static String pattern(ItemType type) {
        return switch (type) {
            case DIMMER -> ChannelTypeIds.PERCENT_PATTERN;
            case NUMBER -> "%d";
            default -> "%.0f " + (hasFixedUnit(type) ? type.unit() : "%unit%");
        };
    }

    /** A temperature is shown in the unit of the user's region. */
    private static boolean hasFixedUnit(ItemType type) {
        return !type.unit().isEmpty() && type != ItemType.CELSIUS;
    }
}
