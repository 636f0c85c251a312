package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** A simulated display, the binding's view of it, and what that view has published. */
final class Watched extends Recorder {
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    final SimulatedDisplay simulated;
    final Display display;
    Duration wallClockAhead = Duration.ZERO;

    Watched(Rig rig, SimulatedDisplay simulated, Model model, DisplayOptions options) {
        this.simulated = simulated;
        display = rig.chain.add(model, options, () -> rig.clock.now().plus(wallClockAhead).atZone(ZONE), this);
        display.link(Stream.concat(Feature.BASIC.stream(), Stream.of(dimmer())).collect(Collectors.toSet()));
    }

    /** The Dimmer for the picture that every model has one of. */
    Feature dimmer() {
        return has(Feature.BACKLIGHT) ? Feature.BACKLIGHT : Feature.BRIGHTNESS;
    }

    Watched linkAll() {
        display.link(display.model().controls().stream().map(Control::feature).collect(Collectors.toSet()));
        return this;
    }

    Control control(Feature feature) {
        return display.model().control(feature).orElseThrow();
    }

    List<Feature> readable() {
        return display.model().controls().stream().filter(Control::isReadable).map(Control::feature).toList();
    }

    boolean has(Feature feature) {
        return display.model().control(feature).isPresent();
    }

    CompletableFuture<Optional<String>> command(Feature feature, Object value) {
        return display.command(control(feature), value.toString());
    }

    CompletableFuture<String> read(Feature feature) {
        return display.read(control(feature));
    }

    /** Makes the fault strike each request that fits. */
    void strike(Fault fault, Predicate<ReceivedRequest> fits) {
        simulated.onRequest(request -> {
            if (fits.test(request)) {
                simulated.faults().next(fault, 1);
            }
        });
    }

    String truth(Feature feature) {
        return simulated.value(feature);
    }

    List<ReceivedRequest> received(Intent intent) {
        return simulated.requests().stream().filter(request -> request.intent() == intent).toList();
    }

    long readsOf(Feature feature) {
        int opcode = control(feature).setting().read().opcode();
        return received(Intent.READ).stream().filter(request -> request.opcode() == opcode).count();
    }

    @Override
    void forgetHistory() {
        super.forgetHistory();
        simulated.forgetRequests();
    }
}
