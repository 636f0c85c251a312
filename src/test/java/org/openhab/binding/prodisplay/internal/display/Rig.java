package org.openhab.binding.prodisplay.internal.display;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** A chain and its simulated displays on a fake clock. */
final class Rig implements ChainListener {
    static final Model IFP = Makers.catalogue().byId("ifp6504e");
    static final Model IIYAMA = Makers.catalogue().byId("iiyama-tf39");
    static final Model TBX = Makers.catalogue().byId("agneovo-tbx2201");
    static final Model PLANAR = Makers.catalogue().byId("planar-ra");
    static final Model BENQ = Makers.catalogue().byId("benq-rp03");

    final FakeScheduler clock = new FakeScheduler();
    final SimulatedChain wire;
    final Chain chain;
    final List<Status> statuses = new ArrayList<>();
    final List<Duration> overloads = new ArrayList<>();
    final List<Endpoint> magicPackets = new ArrayList<>();

    Rig() {
        this(Hookup.SERIAL);
    }

    Rig(Hookup hookup) {
        this(hookup, 1);
    }

    Rig(Hookup hookup, long seed) {
        wire = new SimulatedChain(clock, hookup, seed);
        chain = new Chain(Makers.catalogue(), wire.transport(), clock, (address, destination) -> {
            magicPackets.add(destination);
            wire.wake(address, destination);
        }, Duration.ofSeconds(1), this);
        chain.start();
    }

    /** A display with its basic channels linked, whose first polls are over. */
    Watched running(Model model, String... parameters) {
        Watched watched = add(model, parameters);
        pass(8);
        passGaps(model, 15);
        watched.forgetHistory();
        return watched;
    }

    Watched add(Model model, String... parameters) {
        return watch(simulate(model), model, parameters);
    }

    List<Watched> addWall(Model model, int size, String... parameters) {
        return Stream.generate(() -> add(model, parameters)).limit(size).toList();
    }

    /** A display that is in standby when its Thing starts. */
    Watched addInStandby(Model model, String... parameters) {
        return watch(simulate(model).remote(Channels.POWER, "OFF"), model, parameters);
    }

    Watched addWithMacAddress(Model model, String... parameters) {
        SimulatedDisplay simulated = simulate(model);
        return watch(simulated, model,
                Stream.concat(Stream.of("macAddress=" + simulated.macAddress()), Stream.of(parameters))
                        .toArray(String[]::new));
    }

    SimulatedDisplay simulate(Model model) {
        return simulate(model, wire.displays().size() + 1);
    }

    SimulatedDisplay simulate(Model model, int id) {
        return wire.add(model, id).recordRequests(5000);
    }

    /** @param parameters as {@code name=value} */
    Watched watch(SimulatedDisplay simulated, Model configuredAs, String... parameters) {
        Map<String, Object> configuration = new HashMap<>(Map.of("displayId", simulated.id()));
        if (configuredAs.variants().size() > 1 && configuredAs.protocols().contains(simulated.model().protocol())) {
            configuration.put("protocol", simulated.model().protocol().variantName());
        }
        Stream.of(parameters).map(each -> each.split("=")).forEach(pair -> configuration.put(pair[0], pair[1]));
        return new Watched(this, simulated, configuredAs, DisplayOptions.parse(configuredAs, configuration));
    }

    void pass(double seconds) {
        clock.advance(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    /** Allows for a family whose gap is longer than usual, over this many requests. */
    void passGaps(Model model, int requests) {
        Duration extra = model.timing().commandGap().minus(Timing.USUAL.commandGap());
        clock.advance(Instants.max(extra, Duration.ZERO).multipliedBy(requests));
    }

    void passUntil(int seconds, BooleanSupplier condition) {
        clock.await(condition, Duration.ofSeconds(seconds));
    }

    <T> T await(CompletableFuture<T> result) {
        passUntil(300, result::isDone);
        pass(0);
        return result.join();
    }

    String awaitFailure(CompletableFuture<?> result) {
        return await(result.handle((value, failure) -> {
            if (failure == null) {
                throw new AssertionError("It succeeded with " + value);
            }
            return DisplayException.reason(failure);
        }));
    }

    @Override
    public void statusChanged(Status status) {
        statuses.add(status);
    }

    @Override
    public void overloaded(Parameter interval, Duration configured, Duration reached) {
        overloads.add(reached);
    }
}
