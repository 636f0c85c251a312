package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** How many exchanges it takes to refresh the four fast channels, where one read reports them all. */
@NonNullByDefault
final class StatusRead implements Scenario {
    private static final Set<Channel> FAST_CHANNELS = Set.of(Channels.POWER, Channels.INPUT, Channels.VOLUME,
            Channels.MUTE);
    /** Keeps the slow polls of signal and faults out of the count. */
    private static final Map<String, Integer> PARAMETERS = Map.of(Parameter.SETTINGS_INTERVAL.key(), 3600);
    private static final Duration MAX_START = Duration.ofMinutes(1);
    private static final Duration SETTLING = Duration.ofSeconds(25);
    private static final Duration WINDOW = Duration.ofSeconds(30);

    @Override
    public List<Figure> measure(WireTimes wire, Trial trial) {
        CompletableFuture<Double> iiyama = Waits.inBackground(() -> exchangesPerRefresh(Workload.MODEL, trial));
        return List.of(
                Figure.of("25 Samsungs: exchanges for 4 fast channels", Unit.RATIO,
                        exchangesPerRefresh(Makers.catalogue().byId("samsung-mdc"), trial)).heldTo(Target.exactly(1)),
                Figure.of("The same for 25 iiyamas", Unit.RATIO, iiyama.join()));
    }

    private static double exchangesPerRefresh(Model model, Trial trial) {
        try (EventLoop simulatorLoop = new EventLoop();
                SimulatedLine line = new SimulatedLine(simulatorLoop, model, Workload.CHAIN_LENGTH, trial.seed());
                EventLoop loop = new EventLoop()) {
            DrivenBridge bridge = DrivenBridge.tcp(loop, line.endpoint(), trial);
            try {
                bridge.start(model, line.length(), PARAMETERS, FAST_CHANNELS);
                Waits.require("the binding knew all fast channels",
                        () -> FAST_CHANNELS.stream().allMatch(bridge::knowsAll), MAX_START);
                Waits.sleep(SETTLING);
                List<Request> requests = new CopyOnWriteArrayList<>();
                line.tap((id, request) -> requests.add(request.asRequest()));
                line.chain().displays().forEach(display -> display.remote(Channels.VOLUME, "77"));
                Waits.sleep(WINDOW);
                List<Request> counted = List.copyOf(requests);
                // Fewer exchanges count only if the states still follow.
                boolean follows = line.ids().stream()
                        .allMatch(id -> bridge.display(id).state(Channels.VOLUME).filter("77"::equals).isPresent());
                return follows ? (double) counted.size() / Collections.frequency(counted, model.table().powerRead())
                        : Double.NaN;
            } finally {
                bridge.close();
            }
        }
    }
}
