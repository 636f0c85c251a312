package org.openhab.binding.prodisplay.internal.modelfile;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.value.OnOff;
import org.openhab.binding.prodisplay.internal.model.value.Typed;

/** Finds the channel that a file names: one with the same meaning on every model, or one of the file's own. */
@NonNullByDefault
final class ChannelNames {
    private static final List<ItemType> TYPES = List.of(ItemType.SWITCH, ItemType.DIMMER, ItemType.NUMBER,
            ItemType.STRING, ItemType.SECONDS, ItemType.MINUTES, ItemType.HOURS, ItemType.CELSIUS);
    /** After all built-in channels. */
    private static final int OWN_POSITION = Integer.MAX_VALUE;

    private final List<Channel> known;
    private final Set<String> derived = new HashSet<>(Set.of(Event.CHANNEL, Channels.INPUT_ID.id()));

    ChannelNames(Catalogue builtIn) {
        known = builtIn.channels();
        for (Model model : builtIn.all()) {
            model.table().channels().stream().filter(control -> model.control(control.channel()).isEmpty())
                    .forEach(control -> derived.add(control.id()));
        }
    }

    static boolean isSame(String one, String other) {
        return Typed.key(one).equals(Typed.key(other));
    }

    Channel channel(Node entry, Optional<Channel> inherited) {
        if (derived.stream().anyMatch(id -> isSame(id, entry.name()))) {
            throw entry.refused("The binding derives the channel " + entry.name() + ", so a file cannot define it.");
        }
        Channel usual = inherited.or(() -> known.stream().filter(channel -> isSame(channel.id(), entry.name()))
                .filter(channel -> Channels.BASIC.contains(channel) || fits(entry, channel.itemType())).findFirst())
                .orElseGet(() -> own(entry));
        entry.get("type").filter(type -> type(type) != usual.itemType()).ifPresent(type -> {
            throw type.refused("%s is a %s on every model. For another type, choose another id.".formatted(usual.id(),
                    usual.itemType().id()));
        });
        if (Stream.of("label", "description", "backup").noneMatch(entry::has)) {
            return usual;
        }
        Set<Channel.Trait> traits = new HashSet<>(usual.traits());
        entry.get("backup").ifPresent(backup -> {
            if (!backup.flag()) {
                traits.add(Channel.Trait.NOT_A_SETTING);
            } else if (usual.position() == OWN_POSITION) {
                traits.remove(Channel.Trait.NOT_A_SETTING);
            }
        });
        return new Channel(usual.position(), usual.id(), entry.get("label").map(Node::label).orElseGet(usual::label),
                usual.itemType(), usual.icon(), entry.get("description").map(Node::label).orElseGet(usual::description),
                Set.copyOf(traits));
    }

    /** If not, the channel is the file's own. So a file outlasts a release that gives its id to another maker. */
    private static boolean fits(Node entry, ItemType type) {
        if (entry.has("type")) {
            return type(entry.require("type")) == type;
        }
        List<String> names = entry.entriesOf("values").stream().map(value -> Typed.key(value.name())).toList();
        return switch (type) {
            case SWITCH -> !entry.has("range") && List.of(OnOff.ON, OnOff.OFF).containsAll(names);
            case STRING -> !entry.has("range");
            case DIMMER -> names.isEmpty();
            default -> names.stream().allMatch(name -> name.matches("\\d+"));
        };
    }

    /** Nothing shows what a write without a read did, and it may be a key or a reset, so it is never repeated. */
    private static Channel own(Node entry) {
        String id = ModelFile.id(entry.key("A channel"));
        if (!entry.has("get") && !entry.has("set")) {
            throw entry.refused("The model has no channel " + id + ". A new one needs the key get or set.");
        }
        String label = Stream.of(id.split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
        ItemType type = entry.get("type").map(ChannelNames::type).orElseGet(() -> impliedType(entry));
        return new Channel(OWN_POSITION, id, label, type, "settings", "Defined by a model file.",
                entry.has("get") ? Set.of() : Set.of(Channel.Trait.MOMENTARY));
    }

    private static ItemType impliedType(Node entry) {
        Set<String> names = entry.entriesOf("values").stream().map(value -> Typed.key(value.name()))
                .collect(Collectors.toSet());
        return Set.of(OnOff.ON, OnOff.OFF).equals(names) ? ItemType.SWITCH
                : entry.has("range") ? ItemType.NUMBER : ItemType.STRING;
    }

    private static ItemType type(Node type) {
        return type.oneOf(TYPES, each -> each.name().toLowerCase(Locale.ROOT));
    }
}
