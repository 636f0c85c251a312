package org.openhab.binding.prodisplay.tool.generator;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.ANY_DISPLAY;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.GROUP;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;

/** Writes the XML that describes the add-on and its Thing types. */
@NonNullByDefault
final class ThingTypes {

    private final Translations translations;
    private final ChannelTypes channelTypes;
    private final ConfigDescriptions configDescriptions;
    private final ChannelHistory history = new ChannelHistory();
    private final Xml sharedChannels = descriptions();

    ThingTypes(Translations translations) {
        this.translations = translations;
        channelTypes = new ChannelTypes(translations, sharedChannels);
        channelTypes.defineEvent();
        channelTypes.defineForFiles();
        configDescriptions = new ConfigDescriptions(translations);
    }

    String addon() {
        String key = "addon." + BINDING_ID;
        return new Xml("addon:addon").with("id", BINDING_ID).withSchema("addon").leaf("type", "binding")
                .leaf("name", translations.add(key + ".name", Text.of("addon.name")))
                .leaf("description", translations.add(key + ".description", Text.of("addon.description")))
                .leaf("connection", "local").document();
    }

    String bridges() {
        Xml file = descriptions();
        bridge(file, SERIAL_BRIDGE, Bridges.SERIAL_PARAMETERS);
        bridge(file, TCP_BRIDGE, Bridges.TCP_PARAMETERS);
        return file.document();
    }

    String allDisplays() {
        Xml file = descriptions();
        Xml type = thing(file, ALL_DISPLAYS, text(ALL_DISPLAYS, "label"), text(ALL_DISPLAYS, "description"));
        addChannels(file, type, ALL_DISPLAYS, Channels.BASIC.stream().map(ChannelSpec::ofAll).toList());
        configDescriptions.add(type, ALL_DISPLAYS, Parameter.OF_ALL_DISPLAYS, Map.of());
        return file.document();
    }

    /** Its members may be on any bridges, so it has none itself. */
    String group() {
        Xml file = descriptions();
        Xml type = file.child("thing-type").with("id", GROUP);
        describe(type, GROUP, text(GROUP, "label"), text(GROUP, "description"));
        type.leaf("category", "Screen");
        addChannels(file, type, GROUP, Channels.OF_GROUP.stream().map(ChannelSpec::ofAll).toList());
        configDescriptions.add(type, GROUP, Parameter.OF_GROUP, Map.of());
        return file.document();
    }

    String display(Model model) {
        Xml file = descriptions();
        String key = "thing." + model.id();
        translations.allowEnglish(model.capability(Origin.class).isPresent());
        Xml type = thing(file, model.id(), new Text(key + ".label", model.label()),
                new Text(key + ".description", model.description()));
        addChannels(file, type, model.id(), model.table().channels().stream().map(ChannelSpec::of).toList());
        type.leaf("representation-property", PROPERTY_UNIQUE_ID);
        translations.allowEnglish(false);
        configDescriptions.add(type, model.id(), Parameter.ofThing(List.of(model)), Parameter.defaultsOf(model));
        return file.document();
    }

    /** It has no channels and no timing of its own, since they come from the model. */
    String anyDisplay(List<Model> models) {
        Xml file = descriptions();
        Xml type = thing(file, ANY_DISPLAY, text(ANY_DISPLAY, "label"), text(ANY_DISPLAY, "description"));
        type.leaf("representation-property", PROPERTY_UNIQUE_ID);
        configDescriptions.add(type, ANY_DISPLAY, Parameter.ofThing(models),
                Map.of(Parameter.COMMAND_GAP.key(), "", Parameter.WARM_UP.key(), ""));
        return file.document();
    }

    /** The channel types that the Thing types written so far have in common. */
    String sharedChannels() {
        return sharedChannels.document();
    }

    /** The first channel history of each Thing type written so far that has none, by its path in the project. */
    Map<String, String> newHistories() {
        return history.started();
    }

    /** The update instructions of the Thing types written so far. */
    String updates() {
        return history.document();
    }

    private void addChannels(Xml file, Xml type, String thingType, List<ChannelSpec> specs) {
        Xml channels = type.child("channels");
        Map<String, String> typeIds = new LinkedHashMap<>();
        specs.forEach(spec -> typeIds.put(spec.channel().id(), channelTypes.add(file, channels, thingType, spec)));
        channels.child("channel").with("id", Event.CHANNEL).with("typeId", Event.CHANNEL);
        typeIds.put(Event.CHANNEL, Event.CHANNEL);
        int version = history.add(thingType, typeIds, id -> specs.stream()
                .filter(spec -> spec.channel().id().equals(id)).flatMap(spec -> spec.tags().stream()).toList());
        if (version > 0) {
            type.child("properties").child("property").with("name", "thingTypeVersion").text(Integer.toString(version));
        }
    }

    private void bridge(Xml file, String id, List<Parameter> parameters) {
        Xml type = file.child("bridge-type").with("id", id);
        describe(type, id, text(id, "label"), text(id, "description"));
        type.leaf("representation-property", PROPERTY_UNIQUE_ID);
        configDescriptions.add(type, id, parameters, Map.of());
    }

    private Xml thing(Xml file, String id, Text label, Text description) {
        Xml type = file.child("thing-type").with("id", id);
        Xml bridges = type.child("supported-bridge-type-refs");
        bridges.child("bridge-type-ref").with("id", SERIAL_BRIDGE);
        bridges.child("bridge-type-ref").with("id", TCP_BRIDGE);
        describe(type, id, label, description);
        return type.leaf("category", "Screen");
    }

    private void describe(Xml type, String id, Text label, Text description) {
        String key = "thing-type." + BINDING_ID + "." + id;
        type.leaf("label", translations.add(key + ".label", label));
        type.leaf("description", translations.add(key + ".description", description));
    }

    private static Text text(String thingType, String part) {
        return Text.of("thing." + thingType + "." + part);
    }

    private static Xml descriptions() {
        return new Xml("thing:thing-descriptions").with("bindingId", BINDING_ID).withSchema("thing-description");
    }
}
