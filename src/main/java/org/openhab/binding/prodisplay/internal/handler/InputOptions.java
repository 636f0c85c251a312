package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Offers only the inputs that a display has listed. The list is a Thing property, so openHAB keeps it over a restart
 * during which the display is in standby.
 */
@NonNullByDefault
@Component(service = DynamicStateDescriptionProvider.class)
public class InputOptions implements DynamicStateDescriptionProvider {

    private static final Set<String> BY_NAME = Set.of(Channels.INPUT.id(), Channels.PIP_INPUT.id());

    private final ThingRegistry things;

    @Activate
    public InputOptions(@Reference ThingRegistry things) {
        this.things = things;
    }

    /** openHAB asks this of every channel of every binding, and takes null for no change. */
    @Override
    public @Nullable StateDescription getStateDescription(org.openhab.core.thing.Channel channel,
            @Nullable StateDescription original, @Nullable Locale locale) {
        ChannelUID uid = channel.getUID();
        boolean byNumber = Channels.INPUT_ID.id().equals(uid.getId());
        if (original == null || !BINDING_ID.equals(uid.getBindingId()) || !byNumber && !BY_NAME.contains(uid.getId())) {
            return null;
        }
        Thing thing = things.get(uid.getThingUID());
        String listed = thing == null ? null : thing.getProperties().get(Property.INPUTS);
        if (listed == null) {
            return null;
        }
        List<String> names = List.of(listed.split(","));
        List<String> values = Stream.of(Input.values()).filter(input -> names.contains(input.value()))
                .map(input -> byNumber ? Integer.toString(input.id()) : input.value()).toList();
        // The original's options are already translated.
        List<StateOption> options = original.getOptions().stream().filter(option -> values.contains(option.getValue()))
                .toList();
        return options.isEmpty() ? null
                : StateDescriptionFragmentBuilder.create(original).withOptions(options).build().toStateDescription();
    }
}
