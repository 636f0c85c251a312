package org.openhab.binding.prodisplay.tool.cli;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.diagnostics.Pending;
import org.openhab.binding.prodisplay.internal.diagnostics.ScanLines;
import org.openhab.binding.prodisplay.internal.diagnostics.Trace;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.scan.AddressRange;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.Finding;
import org.openhab.binding.prodisplay.internal.scan.IdList;
import org.openhab.binding.prodisplay.internal.scan.NetworkScan;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds displays on a serial port, a host or a range of addresses. */
@Command(name = "scan", description = "Find displays with harmless reads, and print ID TYPE details.", //
        footer = { "", "Without --port, every maker's port is tried. --host may be a range of up to a /22.", //
                "", "Examples:", "  prodisplay scan --serial /dev/ttyUSB0 --id 1-32", //
                "  prodisplay scan --host 192.168.1.0/24", //
                "  prodisplay scan --host 127.0.0.1 --things > displays.things" })
@NonNullByDefault
final class ScanVerb extends Verb {
    @Mixin
    Address address = new Address();

    @Option(names = "--id", paramLabel = "IDS", order = 5, description = "The ids to try. Default: 0-16.")
    @Nullable
    String idList;

    @Option(names = "--things", order = 10, description = "Print text for a .things file instead.")
    boolean things;

    @Option(names = "--items", order = 11, description = "Print text for an .items file instead.")
    boolean items;

    private final List<Integer> usualPorts;

    ScanVerb(Terminal terminal, List<Integer> usualPorts) {
        super(terminal);
        this.usualPorts = usualPorts;
    }

    @Override
    boolean run() throws InterruptedException {
        Map<String, String> bridge = address.configuration(List.of());
        String list = idList;
        List<Integer> ids = list == null ? IdList.upTo(Parameter.SCAN_UP_TO.numberIn(bridge))
                : IdList.parse(list, Catalogue.lowestId(), Parameter.SCAN_UP_TO.max());
        List<ConfigText.Site> sites;
        try {
            sites = Address.isSerial(bridge) ? scanSerial(bridge, ids) : scanNetwork(bridge, ids);
        } finally {
            terminal.progress("");
        }
        if (sites.isEmpty()) {
            terminal.message(ScanLines.nothingFound(!Address.isSerial(bridge)));
            return false;
        }
        if (things) {
            ConfigText.things(sites).forEach(terminal::result);
        }
        if (items) {
            ConfigText.items(sites).forEach(terminal::result);
        }
        return true;
    }

    private List<ConfigText.Site> scanSerial(Map<String, String> bridge, List<Integer> ids)
            throws InterruptedException {
        try (Session session = new Session(bridge, this)) {
            session.requireLink();
            String name = session.chain().name();
            List<Finding> findings = Pending.await(ChainScan.start(session.chain(), ids, new ChainScan.Listener() {
                @Override
                public void found(Finding finding) {
                    show(name, finding);
                }

                @Override
                public void trying(int displayId, Protocol protocol) {
                    terminal.progress(Sweep.progress(displayId, protocol));
                }
            }));
            Map<String, String> parameters = new LinkedHashMap<>(bridge);
            parameters.put(Parameter.SERIAL_PORT.key(), name);
            findings.forEach(finding -> finding.otherBaudRate()
                    .ifPresent(rate -> parameters.put(Parameter.BAUD_RATE.key(), Integer.toString(rate))));
            return findings.isEmpty() ? List.of() : List.of(new ConfigText.Site(name, parameters, findings));
        }
    }

    private List<ConfigText.Site> scanNetwork(Map<String, String> bridge, List<Integer> ids)
            throws InterruptedException {
        String host = Parameter.HOST.textIn(bridge);
        List<Integer> ports = bridge.containsKey(Parameter.PORT.key()) ? List.of(Parameter.PORT.numberIn(bridge))
                : usualPorts;
        boolean isRange = AddressRange.isMeant(host);
        List<Endpoint> endpoints = isRange ? AddressRange.parse(host).endpoints(ports)
                : ports.stream().map(port -> Endpoint.parse(Parameter.HOST.key(), host, port)).distinct().toList();
        Sweep sweep = new Sweep(endpoints, isRange, terminal, this::show);
        try (EventLoop loop = new EventLoop()) {
            Instant origin = loop.now();
            Pending.await(NetworkScan.start(loop, NetworkScan.tcp(loop, bridge).andThen(chain -> {
                if (trace) {
                    chain.observe(event -> terminal.message(chain.name() + " " + Trace.line(chain, event, origin)));
                }
                return chain;
            }), endpoints, ids, sweep));
        }
        return sweep.sites(bridge);
    }

    private void show(String place, Finding finding) {
        if (things || items) {
            terminal.message(ScanLines.of(place, finding));
        } else {
            terminal.result(ScanLines.of(place, finding));
        }
    }
}
