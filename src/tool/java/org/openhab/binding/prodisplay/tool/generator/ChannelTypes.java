package org.openhab.binding.prodisplay.tool.generator;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Option;

/** Writes channels and their types. */
@NonNullByDefault
final class ChannelTypes {

    private static final Set<Channel> SYSTEM = Set.of(Channels.POWER, Channels.VOLUME, Channels.MUTE);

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
        String typeId = !spec.isShared() ? thingType + "-" + channel.id()
                : SYSTEM.contains(channel) ? "system." + channel.id() : channel.id();
        Xml element = channels.child("channel").with("id", channel.id()).with("typeId", typeId);
        if (!spec.isShared()) {
            define(file, typeId, spec);
        } else if (SYSTEM.contains(channel)) {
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

    private void define(Xml file, String id, ChannelSpec spec) {
        Channel channel = spec.channel();
        String key = "channel-type." + BINDING_ID + "." + id;
        Xml type = file.child("channel-type").with("id", id);
        if (channel.isAdvanced()) {
            type.with("advanced", true);
        }
        Xml itemType = type.child("item-type").text(channel.itemType().id());
        if (hasFixedUnit(channel.itemType())) {
            itemType.with("unitHint", channel.itemType().unit());
        }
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
