package org.openhab.binding.prodisplay.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/** Says why a network scan found no display at a host. Safe on any thread. */
@NonNullByDefault
public final class EmptyHosts {
    private record Port(int number, Problem problem) {
    }

    private final Map<String, List<Port>> empty = new LinkedHashMap<>();
    private final Set<String> withDisplay = new HashSet<>();

    /** A display is there, whether or not it let the scan in. */
    public synchronized void noteDisplay(Endpoint endpoint) {
        withDisplay.add(endpoint.host());
    }

    public synchronized void noteEmpty(Endpoint endpoint, Problem problem) {
        Objects.requireNonNull(empty.computeIfAbsent(endpoint.host(), host -> new ArrayList<>()))
                .add(new Port(endpoint.port(), problem));
    }

    /** The sentences for those of these hosts that have no display, in the order given. */
    public synchronized List<String> explain(List<String> hosts) {
        return hosts.stream().filter(host -> empty.containsKey(host) && !withDisplay.contains(host))
                .flatMap(host -> explain(host, Objects.requireNonNull(empty.get(host)))).toList();
    }

    /** Every host refuses most of the ports, so a refusal is news only if there is nothing else to say. */
    private static Stream<String> explain(String host, List<Port> ports) {
        List<Problem> open = ports.stream().map(Port::problem).filter(EmptyHosts::isOfOpenPort).toList();
        if (!open.isEmpty()) {
            return open.stream().map(Problem::text);
        }
        Problem first = ports.stream().map(Port::problem).filter(each -> each.cause() == Cause.CONNECTION_REFUSED)
                .findFirst().orElseGet(() -> ports.get(0).problem());
        if (ports.size() == 1 || first.cause() == Cause.UNKNOWN_HOST) {
            return Stream.of(first.text());
        }
        return Stream.of(Problem.of(first.cause(), host).text() + ports.stream().map(Port::number).sorted()
                .map(String::valueOf).collect(Collectors.joining(", ", " Ports tried: ", ".")));
    }

    private static boolean isOfOpenPort(Problem problem) {
        return !List.of(Cause.CONNECTION_REFUSED, Cause.HOST_UNREACHABLE, Cause.UNKNOWN_HOST).contains(problem.cause());
    }
}
