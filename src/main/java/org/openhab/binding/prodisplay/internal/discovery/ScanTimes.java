package org.openhab.binding.prodisplay.internal.discovery;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.internal.scan.NetworkScan;

/** Estimates how long scans take. Nearly all of it is the wait at ids and addresses where nothing is. */
@NonNullByDefault
final class ScanTimes {
    /** The wait for a reply, and the frame's time on the wire. */
    private static final Duration PER_PROBE = Duration.ofMillis(285);
    /** The last id gets the whole timeout, and a display is identified and asked for its properties. */
    private static final Duration PER_PASS = Duration.ofSeconds(2);
    private static final Duration PER_CONNECTION = Duration.ofSeconds(2);

    private ScanTimes() {
    }

    /** To try each id in each protocol, at one baud rate. */
    static Duration ofIds(List<Integer> ids, List<Protocol> protocols) {
        return PER_PASS.plus(PER_PROBE.multipliedBy(protocols.stream()
                .mapToLong(protocol -> ids.stream().filter(protocol::hasId).count() * protocol.probes(false).size())
                .sum()));
    }

    /** To try all that a chain on which nothing answers is asked. */
    static Duration ofSilent(Chain chain, List<Integer> ids) {
        OptionalInt own = chain.baudRate();
        long otherRates = own.isEmpty() ? 0
                : ChainScan.BAUD_RATES.stream().filter(rate -> rate != own.getAsInt()).count();
        return ofIds(ids, chain.catalogue().protocols()).multipliedBy(1 + otherRates);
    }

    /** In a range, most addresses are empty. Among a few ports, it is an open and silent one that takes time. */
    static Duration ofPorts(Catalogue catalogue, int count, List<Integer> ids) {
        return count <= NetworkScan.MAX_CONNECTIONS ? ofIds(ids, catalogue.protocols())
                : PER_CONNECTION.multipliedBy(1 + count / NetworkScan.MAX_CONNECTIONS).plus(PER_PASS);
    }
}
