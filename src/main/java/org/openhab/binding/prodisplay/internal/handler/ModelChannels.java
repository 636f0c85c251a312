package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.ChannelTypeIds;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

/**
 * Makes the channels of a Thing whose parameter names its model. They have only types from the Thing XML, because
 * openHAB holds a Thing back for minutes if the type of a stored channel is missing, as a file's could be.
 */
@NonNullByDefault
final class ModelChannels {
    private final Model model;
    /** The built-in models to take a type from, the model's own ancestors first. */
    private final List<Model> builtIn;

    ModelChannels(Model model, Catalogue catalogue) {
        this.model = model;
        builtIn = Stream.concat(
                Origin.lineage(model).stream().map(Model::id).flatMap(id -> catalogue.builtInOnly().find(id).stream()),
                catalogue.all().stream()).toList();
    }

    List<Channel> build(ThingUID thing, ThingHandlerCallback openhab) {
        List<Channel> channels = new ArrayList<>();
        model.table().channels().forEach(control -> channels.add(build(control, thing, openhab)));
        channels.add(
                openhab.createChannelBuilder(new ChannelUID(thing, Event.CHANNEL), typeUid(Event.CHANNEL)).build());
        return channels;
    }

    /** What tells two versions of a Thing's channels apart, in any order. */
    static Set<List<Object>> fingerprint(List<Channel> channels) {
        return channels.stream()
                .map(channel -> List.<Object> of(channel.getUID(), Optional.ofNullable(channel.getChannelTypeUID()),
                        Optional.ofNullable(channel.getLabel()), Optional.ofNullable(channel.getDescription())))
                .collect(Collectors.toSet());
    }

    private Channel build(Control control, ThingUID thing, ThingHandlerCallback openhab) {
        boolean momentary = control.setting().isMomentary();
        Optional<Model> source = builtIn.stream().filter(each -> sameIn(each, control).isPresent()).findFirst();
        String typeId = source
                .map(each -> ChannelTypeIds.of(each.id(), control.channel(), control.isWritable(), momentary))
                .orElseGet(
                        () -> momentary && control.channel().itemType() == ItemType.STRING ? ChannelTypeIds.FILE_COMMAND
                                : ChannelTypeIds.ofFile(control.channel().itemType()));
        ChannelBuilder builder = openhab.createChannelBuilder(new ChannelUID(thing, control.id()), typeUid(typeId))
                .withDefaultTags(Set.copyOf(control.channel().tags(control.isWritable())));
        // The type's own texts are translated, so they stay unless the file has others.
        Optional<Control> same = source.flatMap(each -> sameIn(each, control));
        if (same.filter(each -> each.channel().label().equals(control.channel().label())).isEmpty()) {
            builder.withLabel(control.channel().label());
        }
        if (same.filter(each -> each.channel().description().equals(control.channel().description())).isEmpty()) {
            // Main UI shows a description as HTML.
            builder.withDescription(
                    control.channel().description().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        }
        return builder.build();
    }

    private static Optional<Control> sameIn(Model source, Control control) {
        return source.table().channels().stream()
                .filter(each -> each.is(control.channel()) && each.isWritable() == control.isWritable()
                        && each.channel().itemType() == control.channel().itemType()
                        && each.setting().isMomentary() == control.setting().isMomentary())
                .findFirst();
    }

    private static ChannelTypeUID typeUid(String typeId) {
        return typeId.startsWith(ChannelTypeIds.SYSTEM_PREFIX)
                ? new ChannelTypeUID("system", typeId.substring(ChannelTypeIds.SYSTEM_PREFIX.length()))
                : new ChannelTypeUID(BINDING_ID, typeId);
    }
}
