package org.openhab.binding.prodisplay.tool.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.scan.Finding;

/** A bridge with the displays that were found on it. */
@NonNullByDefault
record FoundBridge(String name, Map<String, String> parameters, List<Finding> findings) {
    FoundBridge {
        parameters = new HashMap<>(parameters);
        // The parameters get printed, so they tell only that there is a PIN.
        parameters.replace(Parameter.PIN.key(), "");
    }
}
