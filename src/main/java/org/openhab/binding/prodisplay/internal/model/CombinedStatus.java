package org.openhab.binding.prodisplay.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/**
 * A power report that holds other settings too, which then need no poll of their own.
 *
 * @param channels those whose values follow the power, with one byte each
 */
@NonNullByDefault
public record CombinedStatus(List<Channel> channels) implements Capability {

    public Map<Setting, Bytes> split(Model model, Bytes status) {
        Map<Setting, Bytes> reports = new LinkedHashMap<>();
        for (int i = 1; i <= channels.size() && i < status.size(); i++) {
            Bytes report = status.slice(i, i + 1);
            model.control(channels.get(i - 1)).ifPresent(control -> reports.put(control.setting(), report));
        }
        return reports;
    }
}
