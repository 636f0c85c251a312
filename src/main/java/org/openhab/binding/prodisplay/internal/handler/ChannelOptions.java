package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.ChannelTypeIds;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.option.Input;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.type.DynamicCommandDescriptionProvider;
import org.openhab.core.thing.type.DynamicStateDescriptionProvider;
import org.openhab.core.types.CommandDescription;
import org.openhab.core.types.CommandDescriptionBuilder;
import org.openhab.core.types.CommandOption;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.StateDescriptionFragmentBuilder;
import org.openhab.core.types.StateOption;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Fits a channel's options and limits to the model that its Thing names, and offers only the inputs that a display has
 * listed. A group offers what its members have. openHAB asks this of every channel of every binding, and takes null for
 * no change.
 */
@Component(service = { DynamicStateDescriptionProvider.class, DynamicCommandDescriptionProvider.class })
@NonNullByDefault
public class ChannelOptions implements DynamicStateDescriptionProvider, DynamicCommandDescriptionProvider {
    private static final Set<String> BY_NAME = Set.of(Channels.INPUT.id(), Channels.PIP_INPUT.id());

    private final ThingRegistry things;

    @Activate
    public ChannelOptions(@Reference ThingRegistry things) {
        this.things = things;
    }

    @Override
    public @Nullable StateDescription getStateDescription(Channel channel, @Nullable StateDescription original,
            @Nullable Locale locale) {
        ChannelUID uid = channel.getUID();
        StateDescription fitted = fit(uid, original);
        StateDescription current = fitted == null ? original : fitted;
        // The volume has openHAB's own channel type, and so its pattern.
        return current != null && BINDING_ID.equals(uid.getBindingId()) && "%d %%".equals(current.getPattern())
                ? StateDescriptionFragmentBuilder.create(current).withPattern(ChannelTypeIds.PERCENT_PATTERN).build()
                        .toStateDescription()
                : fitted;
    }

    private @Nullable StateDescription fit(ChannelUID uid, @Nullable StateDescription original) {
        if (thing(uid).map(Thing::getHandler).orElse(null) instanceof GroupHandler group) {
            return original == null || original.getOptions().isEmpty() ? null : ofMembers(group, uid.getId(), original);
        }
        StateDescription ofModel = control(uid).filter(control -> !control.setting().isMomentary())
                .map(control -> describe(control, original)).orElse(null);
        StateDescription narrowed = withListedInputs(uid, ofModel == null ? original : ofModel);
        return narrowed == null ? ofModel : narrowed;
    }

    @Override
    public @Nullable CommandDescription getCommandDescription(Channel channel, @Nullable CommandDescription original,
            @Nullable Locale locale) {
        Map<String, String> translated = new HashMap<>();
        if (original != null) {
            original.getCommandOptions()
                    .forEach(option -> translated.put(option.getCommand(), String.valueOf(option.getLabel())));
        }
        return control(channel.getUID()).filter(control -> control.setting().isMomentary())
                .map(control -> CommandDescriptionBuilder.create()
                        .withCommandOptions(options(control, translated, CommandOption::new)).build())
                .orElse(null);
    }

    private Optional<Thing> thing(ChannelUID uid) {
        return BINDING_ID.equals(uid.getBindingId()) ? Optional.ofNullable(things.get(uid.getThingUID()))
                : Optional.empty();
    }

    /** Empty unless the Thing's parameter names its model. */
    private Optional<Control> control(ChannelUID uid) {
        return thing(uid).map(Thing::getHandler).filter(DisplayHandler.class::isInstance)
                .flatMap(handler -> ((DisplayHandler) handler).namedModel()).flatMap(model -> model.controls().stream()
                        .filter(control -> control.id().equals(uid.getId())).findFirst());
    }

    private static @Nullable StateDescription describe(Control control, @Nullable StateDescription original) {
        Map<String, String> translated = new HashMap<>();
        StateDescriptionFragmentBuilder builder = StateDescriptionFragmentBuilder.create();
        if (original != null) {
            original.getOptions()
                    .forEach(option -> translated.put(option.getValue(), String.valueOf(option.getLabel())));
            Optional.ofNullable(original.getPattern()).ifPresent(builder::withPattern);
        }
        control.codec().bounds().filter(bounds -> control.isWritable())
                .ifPresent(bounds -> builder.withMinimum(BigDecimal.valueOf(bounds.min()))
                        .withMaximum(BigDecimal.valueOf(bounds.max())).withStep(BigDecimal.ONE));
        return builder.withReadOnly(!control.isWritable()).withOptions(options(control, translated, StateOption::new))
                .build().toStateDescription();
    }

    private static @Nullable StateDescription ofMembers(GroupHandler group, String channelId, StateDescription all) {
        Map<String, StateOption> translated = new HashMap<>();
        all.getOptions().forEach(option -> translated.put(option.getValue(), option));
        Map<String, StateOption> offered = new HashMap<>();
        group.target().stream().flatMap(running -> running.members().stream())
                .flatMap(member -> member.display().stream()).flatMap(display -> optionsOf(display, channelId))
                .forEach(option -> offered.computeIfAbsent(option.value(),
                        value -> translated.getOrDefault(value, new StateOption(value, option.label()))));
        return StateDescriptionFragmentBuilder.create(all)
                .withOptions(offered.values().stream()
                        .sorted(Comparator.comparing(option -> String.valueOf(option.getLabel()))).toList())
                .build().toStateDescription();
    }

    private static Stream<Option> optionsOf(Display display, String channelId) {
        List<Option> all = display.model().controls().stream()
                .filter(control -> control.id().equals(channelId) && control.isWritable())
                .flatMap(control -> control.codec().options().stream()).toList();
        List<String> listed = display.lastKnown(Property.INPUTS).filter(any -> BY_NAME.contains(channelId))
                .map(names -> List.of(names.split(","))).orElseGet(List::of);
        List<Option> narrowed = all.stream().filter(option -> listed.contains(option.value())).toList();
        return (narrowed.isEmpty() ? all : narrowed).stream();
    }

    private static <T> List<T> options(Control control, Map<String, String> translated,
            BiFunction<String, String, T> maker) {
        return control.codec().options().stream()
                .map(option -> maker.apply(option.value(), translated.getOrDefault(option.value(), option.label())))
                .toList();
    }

    /** The list is a Thing property, so openHAB keeps it over a restart during which the display is in standby. */
    private @Nullable StateDescription withListedInputs(ChannelUID uid, @Nullable StateDescription all) {
        boolean byNumber = Channels.INPUT_ID.id().equals(uid.getId());
        String listed = all == null || !byNumber && !BY_NAME.contains(uid.getId()) ? null
                : thing(uid).map(thing -> thing.getProperties().get(Property.INPUTS)).orElse(null);
        // A code that has no name in the list may have one in the Thing's model file.
        if (all == null || listed == null || listed.contains("0x") && control(uid).isPresent()) {
            return null;
        }
        List<String> names = List.of(listed.split(","));
        List<String> values = Stream.of(Input.values()).filter(input -> names.contains(input.value()))
                .map(input -> byNumber ? Integer.toString(input.id()) : input.value()).toList();
        List<StateOption> options = all.getOptions().stream().filter(option -> values.contains(option.getValue()))
                .toList();
        return options.isEmpty() ? null
                : StateDescriptionFragmentBuilder.create(all).withOptions(options).build().toStateDescription();
    }
}
