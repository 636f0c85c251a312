package org.openhab.binding.prodisplay.internal.scan;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/** Reads where to scan: host names, addresses and ranges, each with an optional port. */
@NonNullByDefault
public final class AddressList {
    private static final String NAME = "host";
    private static final Pattern IPV4_WITH_PORT = Pattern.compile("([\\d./-]+)(:[^:]*)?");

    private AddressList() {
    }

    /**
     * @param text separated by commas, semicolons or spaces
     * @param ports for each host that names none
     * @return in the order given, and each once
     * @throws InvalidValueException or a {@link ConfigurationException}, naming the cause
     */
    public static List<Endpoint> parse(String text, List<Integer> ports) {
        Set<Endpoint> endpoints = new LinkedHashSet<>();
        Set<String> hosts = new HashSet<>();
        for (String entry : entries(text)) {
            for (Endpoint endpoint : endpointsOf(entry, ports)) {
                endpoints.add(endpoint);
                hosts.add(endpoint.host());
            }
            if (hosts.size() > AddressRange.MAX_ADDRESSES) {
                throw new InvalidValueException("The list has more than the %s addresses that a scan takes."
                        .formatted(AddressRange.MAX_ADDRESSES));
            }
        }
        if (endpoints.isEmpty()) {
            throw new InvalidValueException("No host name or address is given.");
        }
        return List.copyOf(endpoints);
    }

    /** The ports of each address that a valid text names by itself. Most of a range is empty, which needs no word. */
    public static List<List<Endpoint>> named(String text, List<Integer> ports) {
        return entries(text).stream().map(entry -> endpointsOf(entry, ports).stream().distinct().toList())
                .filter(all -> all.stream().map(Endpoint::host).distinct().count() == 1).distinct().toList();
    }

    private static List<String> entries(String text) {
        return Stream.of(Typed.tidy(text).replaceAll("(?<=\\d) ?([-/]) ?(?=\\d)", "$1").split("[,; ]+"))
                .filter(entry -> !entry.isEmpty()).toList();
    }

    private static List<Endpoint> endpointsOf(String entry, List<Integer> ports) {
        Matcher numeric = IPV4_WITH_PORT.matcher(entry);
        String addresses = numeric.matches() ? Objects.requireNonNull(numeric.group(1)) : "";
        if (!addresses.contains(".")) {
            return ports.stream().map(port -> Endpoint.parse(NAME, entry, port)).toList();
        }
        String ownPort = entry.substring(addresses.length());
        return AddressRange.parse(addresses).endpoints(ports).stream()
                .map(endpoint -> Endpoint.parse(NAME, endpoint.host() + ownPort, endpoint.port())).toList();
    }
}
