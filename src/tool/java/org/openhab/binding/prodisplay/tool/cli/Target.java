package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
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
        configuration.putIfAbsent(Parameter.PORT.key(), Integer.toString(model.defaultPort()));
        String idKey = Parameter.DISPLAY_ID.key();
        if (idList != null && configuration.containsKey(idKey)) {
            throw new InvalidValueException("Give either --id or the option displayId.");
        }
        List<DisplayOptions> displays = new ArrayList<>();
        for (int id : IdList.parse(idList == null ? Parameter.DISPLAY_ID.textIn(configuration) : idList,
                model.protocol().lowestId(), model.highestId())) {
            configuration.put(idKey, Integer.toString(id));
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
            return model.controls().stream().filter(control -> !control.feature().isAdvanced()).toList();
        }
        return "all".equalsIgnoreCase(list.strip()) ? model.channels()
                : Stream.of(list.split(",", -1)).filter(name -> !isEvent(name)).map(model::control).distinct().toList();
    }

    static boolean namesEvents(@Nullable String list) {
        return list != null
                && ("all".equalsIgnoreCase(list.strip()) || Stream.of(list.split(",")).anyMatch(Target::isEvent));
    }

    private static boolean isEvent(String name) {
        return Event.CHANNEL.equalsIgnoreCase(name.strip());
    }
}
