package org.openhab.binding.prodisplay.tool.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.scan.EmptyHosts;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.NetworkScan;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

/** Prints the findings of many ports in the order of the ports, each as early as that allows. */
@NonNullByDefault
final class NetworkFindings implements NetworkScan.Listener {
    private final Map<Endpoint, List<Finding>> findings = new LinkedHashMap<>();
    private final Map<Endpoint, String> endings = new HashMap<>();
    private final Deque<Endpoint> unprinted;
    private final boolean isRange;
    private final Terminal terminal;
    private final BiConsumer<String, Finding> show;
    private final EmptyHosts emptyHosts = new EmptyHosts();
    private boolean metSecured;

    /** @param show is given each finding with the name of its port */
    NetworkFindings(List<Endpoint> endpoints, boolean isRange, Terminal terminal, BiConsumer<String, Finding> show) {
        endpoints.forEach(endpoint -> findings.put(endpoint, new ArrayList<>()));
        unprinted = new ArrayDeque<>(endpoints);
        this.isRange = isRange;
        this.terminal = terminal;
        this.show = show;
    }

    static String progress(int displayId, Protocol protocol) {
        return "Trying id %s, %s framing".formatted(displayId, protocol.name());
    }

    @Override
    public boolean found(Endpoint endpoint, Finding finding) {
        findingsAt(endpoint).add(finding);
        if (endpoint.equals(unprinted.peek())) {
            show.accept(endpoint.toString(), finding);
        }
        return true;
    }

    @Override
    public void trying(Endpoint endpoint, int displayId, Protocol protocol) {
        if (endpoint.equals(unprinted.peek())) {
            terminal.progress("%s at %s%s".formatted(progress(displayId, protocol), endpoint,
                    isRange ? " (%s of %s ports done)".formatted(endings.size(), findings.size()) : ""));
        }
    }

    @Override
    public void secured(Endpoint endpoint, Problem problem) {
        metSecured = true;
        terminal.message(problem.text());
    }

    @Override
    public void empty(Endpoint endpoint, Problem why) {
        emptyHosts.note(endpoint, why);
    }

    @Override
    public void ended(Endpoint endpoint, String failure) {
        endings.put(endpoint, failure);
        while (!unprinted.isEmpty() && endings.containsKey(unprinted.element())) {
            unprinted.remove();
            Endpoint next = unprinted.peek();
            if (next != null) {
                findingsAt(next).forEach(finding -> show.accept(next.toString(), finding));
            }
        }
        if (!failure.isEmpty() && !findingsAt(endpoint).isEmpty()) {
            terminal.message("The scan of %s was cut short: %s".formatted(endpoint, failure));
        } else if (isRange) {
            terminal.progress("%s of %s ports done".formatted(endings.size(), findings.size()));
        }
    }

    /**
     * Says why each named host has no display.
     *
     * @throws DisplayException if no port of the one host could be opened, or no display let the scan in
     */
    List<FoundBridge> sites(Map<String, String> bridge, List<List<Endpoint>> named) {
        List<String> reasons = emptyHosts.explain(named);
        if (!isRange && !reasons.isEmpty() && !endings.containsValue("")) {
            throw new DisplayException(String.join(" ", reasons));
        }
        reasons.forEach(terminal::message);
        List<FoundBridge> sites = new ArrayList<>();
        findings.forEach((endpoint, found) -> {
            if (!found.isEmpty()) {
                Map<String, String> parameters = new LinkedHashMap<>(bridge);
                parameters.put(Parameter.HOST.key(), endpoint.host());
                parameters.put(Parameter.PORT.key(), Integer.toString(endpoint.port()));
                sites.add(new FoundBridge(endpoint.toString(), parameters, found));
            }
        });
        if (sites.isEmpty() && metSecured) {
            throw new DisplayException("No display let the scan in. --pin-file or --pin gives it a PIN, "
                    + "and --user with --password-file a login.");
        }
        return sites;
    }

    private List<Finding> findingsAt(Endpoint endpoint) {
        return Objects.requireNonNull(findings.get(endpoint));
    }
}
