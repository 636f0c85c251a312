package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.scan.IdList;

/** Displays of one model and their bridge, with all parameters checked. */
@NonNullByDefault
record Target(Map<String, String> bridge, Model model, List<DisplayOptions> displays) {

    static Target of(Address address, Model model, @Nullable String idList) {
        Map<String, String> configuration = address.configuration(Parameter.of(model));
        if (model.variant().hasPort()) {
            configuration.putIfAbsent(Parameter.PORT.key(), Integer.toString(model.variant().port()));
        }
        String given = Objects.requireNonNullElse(idsIn(configuration, idList), Parameter.DISPLAY_ID.defaultValue());
        return of(configuration, model,
                IdList.parse(given, model.protocol().ids().lowest(), model.variant().highestId()));
    }

    /** Asks the displays what they are, with the reads of a scan. */
    static Target identify(Verb verb, Address address, @Nullable String idList, List<Integer> usualPorts)
            throws InterruptedException {
        Map<String, String> given = address.configuration(
                Makers.catalogue().all().stream().flatMap(model -> Parameter.of(model).stream()).distinct().toList());
        Identification identification = Identification.of(verb, given, idsIn(given, idList), usualPorts);
        Model model = identification.model();
        verb.terminal.message("Identified: " + identification);
        Address.checkNames(given, Parameter.of(model));
        return of(identification.configuration(), model, identification.ids());
    }

    private static @Nullable String idsIn(Map<String, String> configuration, @Nullable String idList) {
        String option = configuration.get(Parameter.DISPLAY_ID.key());
        if (idList != null && option != null) {
            throw new InvalidValueException("Give either --id or the option displayId.");
        }
        return idList == null ? option : idList;
    }

    private static Target of(Map<String, String> configuration, Model model, List<Integer> ids) {
        List<DisplayOptions> displays = new ArrayList<>();
        for (int id : ids) {
            configuration.put(Parameter.DISPLAY_ID.key(), Integer.toString(id));
            displays.add(DisplayOptions.parse(model, configuration));
        }
        return new Target(configuration, model, displays);
    }

    /** Without the bridge's parameters, which may hold a PIN. */
    @Override
    public String toString() {
        return model.id() + " " + displays;
    }

    /** Whether a link that is down counts as standby, as it does for the Thing. */
    boolean mayCloseItsPort() {
        return !Address.isSerial(bridge) && displays.get(0).macAddress() != null;
    }

    /** The channels that a list such as {@code volume,mute} or {@code all} names; without one, the basic ones. */
    List<Control> channels(@Nullable String list) {
        if (list == null) {
            return basicChannels(model);
        }
        return "all".equalsIgnoreCase(list.strip()) ? model.table().channels()
                : Stream.of(list.split(",", -1)).filter(name -> !isEvent(name)).map(model::control).distinct().toList();
    }

    static List<Control> basicChannels(Model model) {
        return model.controls().stream().filter(control -> !control.channel().isAdvanced()).toList();
    }

    static boolean namesEvents(@Nullable String list) {
        return list != null
                && ("all".equalsIgnoreCase(list.strip()) || Stream.of(list.split(",")).anyMatch(Target::isEvent));
    }

    private static boolean isEvent(String name) {
        return Event.CHANNEL.equalsIgnoreCase(name.strip());
    }
}
