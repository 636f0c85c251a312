package org.openhab.binding.prodisplay.tool.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/**
 * A bridge with the displays that were found on it.
 *
 * @param names what a site file calls the displays, by id
 */
@NonNullByDefault
record FoundBridge(String name, Map<String, String> parameters, List<Finding> findings, Map<Integer, String> names) {
    FoundBridge {
        parameters = new HashMap<>(parameters);
        // The parameters get printed, so they tell only that there is a secret.
        parameters.replace(Parameter.PIN.key(), "");
        parameters.replace(Parameter.PASSWORD.key(), "");
    }

    FoundBridge(String name, Map<String, String> parameters, List<Finding> findings) {
        this(name, parameters, findings, Map.of());
    }

    /** A {@code tcp} bridge without displays, with those of the parameters that are a bridge's. */
    static FoundBridge at(String address, Map<String, String> given) {
        Endpoint endpoint = Endpoint.parse(Parameter.HOST.key(), address, Parameter.PORT.defaultNumber());
        Map<String, String> parameters = new HashMap<>(given);
        parameters.keySet().retainAll(Bridges.TCP_PARAMETERS.stream().map(Parameter::key).toList());
        parameters.put(Parameter.HOST.key(), endpoint.host());
        parameters.put(Parameter.PORT.key(), Integer.toString(endpoint.port()));
        return new FoundBridge(address, parameters, List.of());
    }

    FoundBridge with(String displayName, Finding finding) {
        Map<Integer, String> all = new HashMap<>(names);
        all.put(finding.displayId(), displayName);
        return new FoundBridge(name, parameters, Stream.concat(findings.stream(), Stream.of(finding)).toList(), all);
    }
}
