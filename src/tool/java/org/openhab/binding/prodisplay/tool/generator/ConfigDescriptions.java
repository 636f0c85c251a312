package org.openhab.binding.prodisplay.tool.generator;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.ANY_DISPLAY;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.BINDING_ID;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;

/**
 * Writes the descriptions of the Things' parameters. They leave the limits to the handlers: given a minimum, openHAB
 * throws on any text that is no plain number, and the Thing stays without a status that says why.
 */
@NonNullByDefault
final class ConfigDescriptions {

    private static final List<String> BAUD_RATES = List.of("2400", "4800", "9600", "19200", "38400", "57600", "115200");
    private static final Set<Parameter> BASIC = Set.of(Parameter.SERIAL_PORT, Parameter.BAUD_RATE, Parameter.HOST,
            Parameter.PORT, Parameter.PIN, Parameter.USER, Parameter.PASSWORD, Parameter.DISPLAY_ID,
            Parameter.REFRESH_INTERVAL, Parameter.STANDBY, Parameter.MAC_ADDRESS, Parameter.POWER_OFF,
            Parameter.SYNC_CLOCK, Parameter.MEMBERS, Parameter.BROADCAST, Parameter.POWER_ON_INTERVAL);

    private final Translations translations;

    ConfigDescriptions(Translations translations) {
        this.translations = translations;
    }

    /** @param defaults those in which the Thing type differs from the others */
    void add(Xml thingType, String id, List<Parameter> parameters, Map<String, String> defaults) {
        String key = "thing-type.config." + BINDING_ID + "." + id + ".";
        Xml description = thingType.child("config-description");
        parameters.stream().map(ConfigDescriptions::group).filter(group -> !group.isEmpty()).distinct()
                .forEach(group -> description.child("parameter-group").with("name", group).leaf("label",
                        translations.add(key + "group." + group + ".label", Text.of("group." + group))));
        for (Parameter parameter : parameters) {
            Xml element = description.child("parameter");
            addAttributes(element, parameter);
            boolean isTheModel = parameter == Parameter.MODEL && ANY_DISPLAY.equals(id);
            if (isTheModel) {
                element.with("required", true);
            }
            addContent(element, key + parameter.key(), parameter,
                    defaults.getOrDefault(parameter.key(), parameter.defaultValue()), range(id, parameter));
            if (!BASIC.contains(parameter) && !isTheModel) {
                element.leaf("advanced", "true");
            }
        }
    }

    /** Such as {@code (1..255)}, as a status gives it. */
    private static String range(String thingType, Parameter parameter) {
        String limits = Makers.catalogue().find(thingType).filter(model -> parameter == Parameter.DISPLAY_ID)
                .map(model -> model.protocol().ids().lowest() + ".." + model.variant().highestId())
                .orElseGet(() -> parameter.min() + ".." + parameter.max() + " " + parameter.unit());
        return parameter.isNumber() ? " (" + limits.strip() + ")" : "";
    }

    private static void addAttributes(Xml element, Parameter parameter) {
        element.with("name", parameter.key());
        if (parameter.isNumber()) {
            element.with("type", "integer");
        } else {
            element.with("type", parameter.defaultValue().matches("true|false") ? "boolean" : "text");
        }
        if (parameter == Parameter.SERIAL_PORT || parameter == Parameter.HOST) {
            element.with("required", true);
        }
        if (parameter == Parameter.MEMBERS) {
            element.with("multiple", true);
        }
        if (!parameter.unit().isEmpty()) {
            element.with("unit", parameter.unit());
        }
        if (!group(parameter).isEmpty()) {
            element.with("groupName", group(parameter));
        }
    }

    private void addContent(Xml element, String key, Parameter parameter, String defaultValue, String range) {
        String source = "parameter." + parameter.key();
        element.leaf("label", translations.add(key + ".label", Text.of(source + ".label")));
        element.leaf("description", translations.add(key + ".description", Text.of(source + ".description"), range));
        if (!defaultValue.isEmpty()) {
            element.leaf("default", defaultValue);
        }
        switch (parameter) {
            case SERIAL_PORT -> element.leaf("context", "serial-port").leaf("limitToOptions", "false");
            case MODEL -> element.leaf("limitToOptions", "false");
            case HOST -> element.leaf("context", "network-address");
            case PIN, PASSWORD -> element.leaf("context", "password");
            case BAUD_RATE -> suggest(element, BAUD_RATES, rate -> rate);
            case PORT ->
                suggest(element, Makers.catalogue().ports().stream().sorted().toList(), ConfigDescriptions::portLabel);
            case POWER_OFF -> suggest(element, List.of(DisplayOptions.PowerOff.values()),
                    way -> translations.add(key + ".option." + way, Text.of(source + "." + way)));
            case STANDBY -> suggest(element, List.of(DisplayOptions.Standby.values()),
                    way -> translations.add(key + ".option." + way, Text.of(source + "." + way)));
            case PROTOCOL -> suggest(element,
                    branded().filter(model -> model.variants().size() > 1)
                            .flatMap(model -> DisplayOptions.protocolChoices(model).stream()).distinct().toList(),
                    way -> translations.add(key + ".option." + way, Text.of(source + "." + way)));
            default -> {
                // A plain field.
            }
        }
    }

    private static <T> void suggest(Xml element, List<T> values, Function<T, String> label) {
        Xml options = element.child("options");
        values.forEach(value -> options.child("option").with("value", String.valueOf(value)).text(label.apply(value)));
        element.leaf("limitToOptions", "false");
    }

    private static String portLabel(int port) {
        return branded().filter(model -> model.variant().port() == port).map(Model::vendor).distinct()
                .collect(Collectors.joining(", ", port + " (", ")"));
    }

    private static Stream<Model> branded() {
        return Makers.catalogue().all().stream().filter(model -> !model.vendor().isEmpty());
    }

    private static String group(Parameter parameter) {
        return switch (parameter) {
            case REFRESH_INTERVAL, SETTINGS_INTERVAL, COMMAND_GAP -> "polling";
            case WARM_UP, STANDBY, MAC_ADDRESS, WAKE_ADDRESS, POWER_OFF -> "power";
            default -> "";
        };
    }
}
