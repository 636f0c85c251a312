package org.openhab.binding.prodisplay.tool.cli;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.diagnostics.Trace;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.scan.AddressList;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.NetworkScan;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** Scans the serial port or the addresses that a verb was given. */
@NonNullByDefault
final class Finder {
    private final Verb verb;
    private final Terminal terminal;
    private final List<Integer> usualPorts;
    private final BiConsumer<String, Finding> show;

    /**
     * @param usualPorts what is tried where no port is given
     * @param show is given each finding with the name of its port
     */
    Finder(Verb verb, List<Integer> usualPorts, BiConsumer<String, Finding> show) {
        this.verb = verb;
        this.usualPorts = usualPorts;
        this.show = show;
        terminal = verb.terminal;
    }

    /** @throws DisplayException with the cause if nothing answers */
    List<FoundBridge> find(Map<String, String> bridge, List<Integer> ids) throws InterruptedException {
        List<FoundBridge> sites;
        try {
            sites = Address.isSerial(bridge) ? scanSerial(bridge, ids) : scanNetwork(bridge, ids);
        } finally {
            terminal.progress("");
        }
        if (sites.isEmpty()) {
            throw new DisplayException(ScanLines.nothingFound(!Address.isSerial(bridge)));
        }
        return sites;
    }

    private List<FoundBridge> scanSerial(Map<String, String> bridge, List<Integer> ids) throws InterruptedException {
        try (Session session = new Session(bridge, verb)) {
            session.requireLink();
            String name = session.chain().name();
            List<Finding> findings = Pending.await(ChainScan.start(session.chain(), ids, new ChainScan.Listener() {
                @Override
                public void found(Finding finding) {
                    show.accept(name, finding);
                }

                @Override
                public void trying(int displayId, Protocol protocol) {
                    terminal.progress(NetworkFindings.progress(displayId, protocol));
                }
            }));
            Map<String, String> parameters = new LinkedHashMap<>(bridge);
            parameters.put(Parameter.SERIAL_PORT.key(), name);
            findings.forEach(finding -> finding.otherBaudRate()
                    .ifPresent(rate -> parameters.put(Parameter.BAUD_RATE.key(), Integer.toString(rate))));
            return findings.isEmpty() ? List.of() : List.of(new FoundBridge(name, parameters, findings));
        }
    }

    private List<FoundBridge> scanNetwork(Map<String, String> bridge, List<Integer> ids) throws InterruptedException {
        String host = Parameter.HOST.textIn(bridge);
        List<Integer> ports = bridge.containsKey(Parameter.PORT.key()) ? List.of(Parameter.PORT.numberIn(bridge))
                : usualPorts;
        List<Endpoint> endpoints = AddressList.parse(host, ports);
        boolean isRange = endpoints.stream().map(Endpoint::host).distinct().count() > 1;
        NetworkFindings findings = new NetworkFindings(endpoints, isRange, terminal, show);
        try (EventLoop loop = new EventLoop()) {
            Instant origin = loop.now();
            Pending.await(NetworkScan.start(loop, NetworkScan.tcp(loop, Makers.catalogue(), bridge).andThen(chain -> {
                if (verb.trace) {
                    chain.observe(event -> terminal.message(chain.name() + " " + Trace.line(chain, event, origin)));
                }
                return chain;
            }), endpoints, ids, findings));
        }
        return findings.sites(bridge, AddressList.named(host, ports));
    }
}
