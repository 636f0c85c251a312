package org.openhab.binding.prodisplay.internal.scan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/** Says why a network scan found no display at an address. Safe on any thread. */
@NonNullByDefault
public final class EmptyHosts {
    private final Map<Endpoint, Problem> empty = new HashMap<>();

    public synchronized void note(Endpoint endpoint, Problem problem) {
        empty.put(endpoint, problem);
    }

    /**
     * The sentences for those addresses whose ports were all tried and were all empty, in the order given.
     *
     * @param addresses each with its ports
     */
    public synchronized List<String> explain(List<List<Endpoint>> addresses) {
        return addresses.stream().filter(empty.keySet()::containsAll).flatMap(this::explainOne).toList();
    }

    /** Every host refuses most of the ports, so a refusal is news only if there is nothing else to say. */
    private Stream<String> explainOne(List<Endpoint> ports) {
        List<Problem> problems = ports.stream().map(port -> Objects.requireNonNull(empty.get(port))).toList();
        if (problems.stream().anyMatch(EmptyHosts::isOfOpenPort)) {
            return problems.stream().filter(EmptyHosts::isOfOpenPort).map(Problem::text);
        }
        Problem first = problems.stream().filter(each -> each.cause() == Cause.CONNECTION_REFUSED).findFirst()
                .orElseGet(() -> problems.get(0));
        if (ports.size() == 1 || first.cause() == Cause.UNKNOWN_HOST) {
            return Stream.of(first.text());
        }
        return Stream.of(Problem.of(first.cause(), ports.get(0).host()).text() + ports.stream().map(Endpoint::port)
                .sorted().map(String::valueOf).collect(Collectors.joining(", ", " Ports tried: ", ".")));
    }

    private static boolean isOfOpenPort(Problem problem) {
        return !List.of(Cause.CONNECTION_REFUSED, Cause.HOST_UNREACHABLE, Cause.UNKNOWN_HOST).contains(problem.cause());
    }
}
