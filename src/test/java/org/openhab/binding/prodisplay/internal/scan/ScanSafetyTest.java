package org.openhab.binding.prodisplay.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;

/** No probe, and no run of probes, is a write in any protocol. */
class ScanSafetyTest {
    private static final List<Model> VARIANTS = Makers.catalogue().protocols().stream()
            .flatMap(protocol -> Makers.catalogue().speaking(protocol).stream()).toList();

    /** What whole scans send to a silent serial port, and to each maker's silent port. */
    private static final List<List<Bytes>> UNANSWERED = Stream.concat(Stream.of(record(Hookup.SERIAL, 0, null, 255)),
            Makers.catalogue().ports().stream().map(port -> record(Hookup.LAN, port, null, 16))).toList();
    private static final Map<Model, List<Bytes>> ANSWERED = VARIANTS.stream()
            .collect(Collectors.toMap(model -> model, model -> record(Hookup.SERIAL, 0, model, 16)));

    /** Within a protocol only the display that answered acts on the reads that follow, since they carry its id. */
    private static List<List<Bytes>> scansHeardBy(Model model) {
        return Stream.concat(UNANSWERED.stream(), VARIANTS.stream()
                .filter(other -> other.equals(model) || !other.protocol().equals(model.protocol())).map(ANSWERED::get))
                .toList();
    }

    private static List<Bytes> record(Hookup hookup, int port, Model answering, int highestId) {
        FakeScheduler clock = new FakeScheduler();
        SimulatedChain wire = new SimulatedChain(clock, hookup, 1).tcpPort(port);
        if (answering != null) {
            IntStream.rangeClosed(1, Math.min(highestId, answering.variant().highestId()))
                    .forEach(id -> wire.add(answering, id));
        }
        Chain chain = new Wiring(clock, wire).chain;
        List<LineEvent> sent = Wiring.requestsOf(chain);
        clock.await(ChainScan.start(chain, IdList.upTo(highestId), finding -> {
        }), Duration.ofHours(1));
        return sent.stream().map(LineEvent::frame).toList();
    }

    static Stream<Arguments> families() {
        return Stream.of(true, false).flatMap(keepsItsBuffer -> Stream.concat(
                VARIANTS.stream().map(model -> Arguments.of(model, keepsItsBuffer, 0)),
                Stream.of(Arguments.of(
                        VARIANTS.stream().filter(model -> "philips-sicp".equals(model.id())).findFirst().orElseThrow(),
                        keepsItsBuffer, 1))));
    }

    /**
     * The simulated displays of model files know only the files' requests, so this goes by the makers' grammars. To a
     * Planar, = + and - write, and a bare name or number is an action: four digits, RESET, or a name with a dot.
     */
    @Test
    void noLineOfAScanIsAWriteToAPlanarOrASmartBoard() {
        Stream<List<Bytes>> scans = Stream.concat(UNANSWERED.stream(), ANSWERED.values().stream());

        List<String> lines = scans.map(scan -> scan.stream().map(Bytes::latin1).collect(Collectors.joining()))
                .flatMap(all -> Stream.of(all.split("[\r\n;]"))).map(line -> line.replaceAll("[^ -~]", "").strip())
                .distinct().toList();

        assertThat(lines).contains("get powerstate", "DISPLAY.POWER?")
                .noneMatch(line -> line.matches("(?i)(\\d{3,4}|[a-z.]{3,}) *(\\(.*\\))? *[=+-].*"))
                .noneMatch(line -> line.matches("(?i)(\\d{4}|reset|[a-z]+(\\.[a-z]+)+) *(\\(.*\\))?"))
                .noneMatch(line -> line.matches("(?i)set.*"));
    }

    @ParameterizedTest
    @MethodSource("families")
    void aWholeScanWritesNothingAtAnyId(Model model, boolean keepsItsBuffer, int withoutGroupByte) {
        FakeScheduler clock = new FakeScheduler();
        SimulatedChain wire = new SimulatedChain(clock, Hookup.SERIAL, 1).baudRate(0);
        wire.faults().on(Fault.NO_GROUP_BYTE, withoutGroupByte).on(Fault.DEAD);
        IntStream.rangeClosed(model.protocol().ids().lowest(), Math.min(model.variant().highestId(), 255))
                .forEach(id -> wire.add(model, id));
        Set<String> writes = new TreeSet<>();
        wire.displays().forEach(display -> display.onRequest(request -> {
            if (request.intent().isWrite()) {
                writes.add(request.intent() + " " + request.frame());
            }
        }));
        Transport port = wire.transport();
        Transport.Listener nobody = mock(Transport.Listener.class, withSettings().stubOnly());

        for (List<Bytes> scan : scansHeardBy(model)) {
            // In one piece no pause lets a parser time out, and a new connection has an empty buffer.
            for (Bytes bytes : keepsItsBuffer ? List.of(scan.stream().reduce(Bytes.EMPTY, Bytes::plus)) : scan) {
                port.open(nobody);
                clock.advance(Duration.ofMillis(1));
                port.send(bytes);
                clock.advance(Duration.ofMillis(1));
            }
        }

        assertThat(wire.displays()).anyMatch(display -> display.count(Intent.READ) > 0);
        assertThat(writes).isEmpty();
    }
}
