package org.openhab.binding.prodisplay.internal.scan;

import static org.mockito.Mockito.mock;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** A simulated chain and the binding's chain on it, with no socket between them. */
public final class Wiring {
    private static final List<String> BINARY_MODELS = List.of("ifp6504e", "iiyama-tf39", "agneovo-tbx2201",
            "planar-ra");

    public final SimulatedChain simulated;
    public final Transport port;
    public final Chain chain;

    public Wiring(Scheduler scheduler) {
        this(scheduler, new SimulatedChain(scheduler, Hookup.SERIAL, 1));
    }

    Wiring(Scheduler scheduler, SimulatedChain simulated) {
        this.simulated = simulated;
        port = simulated.transport();
        chain = new Chain(Makers.catalogue(), port, scheduler, simulated, Duration.ofSeconds(1), status -> {
        });
        chain.start();
    }

    public SimulatedDisplay simulate(String model, int id) {
        return simulate(Makers.catalogue().byId(model), id);
    }

    public SimulatedDisplay simulate(Model model, int id) {
        return simulated.add(model, id).recordRequests(1000);
    }

    /** An IFP, an iiyama TF, a TBX and a Planar, which share a framing, at these four ids. */
    public void simulateBinaryModels(int... ids) {
        IntStream.range(0, ids.length).forEach(i -> simulate(BINARY_MODELS.get(i), ids[i]));
    }

    /** Adds what a Thing would. */
    public Display configure(String modelId, int id) {
        Model model = Makers.catalogue().byId(modelId);
        Map<String, Object> parameters = new HashMap<>(Map.of("displayId", id, "commandGap", 0));
        if (model.variants().size() > 1) {
            parameters.put("protocol", model.protocol().variantName());
        }
        return chain.add(model, DisplayOptions.parse(model, parameters), mock(DisplayListener.class));
    }

    public long writes() {
        return simulated.displays().stream().mapToLong(SimulatedDisplay::writes).sum();
    }

    /** A list that gains each request that the chain sends from now on. */
    public static List<LineEvent> requestsOf(Chain chain) {
        List<LineEvent> sent = new ArrayList<>();
        chain.observe(event -> {
            if (event.kind() == LineEvent.Kind.SENT) {
                sent.add(event);
            }
        });
        return sent;
    }
}
