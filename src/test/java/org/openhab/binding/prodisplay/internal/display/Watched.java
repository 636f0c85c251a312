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
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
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
        display.link(Stream.concat(Channels.BASIC.stream(), Stream.of(dimmer())).collect(Collectors.toSet()));
    }

    /** A Dimmer for the picture, or the volume on a model without any. */
    Channel dimmer() {
        return has(Channels.BACKLIGHT) ? Channels.BACKLIGHT
                : has(Channels.BRIGHTNESS) ? Channels.BRIGHTNESS : Channels.VOLUME;
    }

    Watched linkAll() {
        display.link(display.model().controls().stream().map(Control::channel).collect(Collectors.toSet()));
        return this;
    }

    Control control(Channel channel) {
        return display.model().control(channel).orElseThrow();
    }

    List<Channel> readable() {
        return display.model().controls().stream().filter(Control::isReadable).map(Control::channel).toList();
    }

    boolean has(Channel channel) {
        return display.model().control(channel).isPresent();
    }

    CompletableFuture<Optional<String>> command(Channel channel, Object value) {
        return display.command(channel, value.toString());
    }

    CompletableFuture<String> read(Channel channel) {
        return display.read(control(channel));
    }

    /** Makes the fault strike each request that fits. */
    void strike(Fault fault, Predicate<ReceivedRequest> fits) {
        simulated.onRequest(request -> {
            if (fits.test(request)) {
                simulated.faults().next(fault, 1);
            }
        });
    }

    String truth(Channel channel) {
        return simulated.value(channel);
    }

    List<ReceivedRequest> received(Intent intent) {
        return simulated.requests().stream().filter(request -> request.intent() == intent).toList();
    }

    long readsOf(Channel channel) {
        int opcode = control(channel).setting().read().opcode();
        return received(Intent.READ).stream().filter(request -> request.opcode() == opcode).count();
    }

    @Override
    void forgetHistory() {
        super.forgetHistory();
        simulated.forgetRequests();
    }
}
