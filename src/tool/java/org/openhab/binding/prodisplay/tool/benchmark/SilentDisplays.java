package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;

/** How long power takes to reach a chain of displays that acknowledge no power command and are silent in standby. */
@NonNullByDefault
final class SilentDisplays implements Scenario {
    private static final Duration REST = Duration.ofSeconds(3);
    private static final Duration OFF_TO_ON = Duration.ofSeconds(35);
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final Target LIMIT = Target.atMost(3);

    private record Outcome(double offMillis, double onMillis) {
    }

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        CompletableFuture<Outcome> beside = Waits.inBackground(() -> offAndOn(List.of(Fault.STANDBY_ANSWERING), trial));
        Outcome silent = offAndOn(List.of(Fault.POWER_UNACKNOWLEDGED, Fault.STANDBY_SILENT), trial);
        Outcome answering = beside.join();
        return Stream.concat(figures("OFF", answering.offMillis(), silent.offMillis()),
                figures("ON", answering.onMillis(), silent.onMillis())).toList();
    }

    private static Stream<Figure> figures(String value, double answering, double silent) {
        return Stream.of(Figure.of(value + " to 25 displays that answer", Unit.MILLISECONDS, answering),
                Figure.of(value + " to 25 silent displays", Unit.MILLISECONDS, silent),
                Figure.ratio(value + ": silent over answering", silent, answering).heldTo(LIMIT));
    }

    private static Outcome offAndOn(List<Fault> faults, Trial trial) {
        try (Rig rig = new Rig(Workload.CHAIN_LENGTH, trial)) {
            faults.forEach(rig.line().chain().faults()::on);
            DrivenBridge bridge = rig.startBinding(Workload.DEFAULTS);
            DisplayGroup group = bridge.addGroup(false);
            bridge.awaitReady();
            Waits.sleep(REST);
            double off = untilLastHasIt(rig.line(), group, "OFF", Intent.POWER_OFF);
            Waits.sleep(OFF_TO_ON);
            return new Outcome(off, untilLastHasIt(rig.line(), group, "ON", Intent.POWER_ON));
        }
    }

    private static double untilLastHasIt(SimulatedLine line, DisplayGroup group, String value, Intent intent) {
        Map<Integer, Instant> arrivals = new ConcurrentHashMap<>();
        line.tap((id, request) -> {
            if (request.intent() == intent) {
                arrivals.putIfAbsent(id, request.time());
            }
        });
        Instant given = line.now();
        group.command(Channels.POWER, value);
        return Waits.until(() -> arrivals.size() == line.length() && line.allHave(Channels.POWER, value), TIMEOUT)
                ? Unit.millisBetween(given, Collections.max(arrivals.values()))
                : Double.POSITIVE_INFINITY;
    }
}
