package org.openhab.binding.prodisplay.tool.benchmark;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.ChainListener;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.line.TrafficLog;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;

/** One of the binding's bridges and its displays, driven as the handlers drive them. */
@NonNullByDefault
final class DrivenBridge implements Controller {
    private static final Duration MAX_START = Duration.ofMinutes(2);

    private final Chain chain;
    private final List<Display> displays = new CopyOnWriteArrayList<>();
    private final AtomicInteger overloadNotices = new AtomicInteger();

    private DrivenBridge(Function<ChainListener, Chain> newChain, Trial trial) {
        chain = newChain.apply(new ChainListener() {
            @Override
            public void statusChanged(Status status) {
                // The displays' status tells more.
            }

            @Override
            public void overloaded(Parameter interval, Duration configured, Duration reached) {
                overloadNotices.incrementAndGet();
            }
        });
        trial.tracer().accept(chain);
    }

    static DrivenBridge tcp(EventLoop loop, Endpoint endpoint, Trial trial) {
        return new DrivenBridge(listener -> Bridges.tcp(loop, Makers.catalogue(),
                Map.of(Parameter.HOST.key(), endpoint.toString()), listener), trial);
    }

    static DrivenBridge serial(EventLoop loop, String port, Trial trial) {
        return new DrivenBridge(listener -> Bridges.serial(loop, Makers.catalogue(),
                Map.of(Parameter.SERIAL_PORT.key(), port), listener), trial);
    }

    /** Connects, and adds displays with ids from 1 and all channels linked. */
    DrivenBridge start(int length, Map<String, ?> parameters) {
        return start(Workload.MODEL, length, parameters, Workload.ALL_CHANNELS);
    }

    DrivenBridge start(Model model, int length, Map<String, ?> parameters, Set<Channel> channels) {
        chain.start();
        for (int id = 1; id <= length; id++) {
            Map<String, Object> configuration = new HashMap<>(parameters);
            configuration.put(Parameter.DISPLAY_ID.key(), id);
            Display display = chain.add(model, DisplayOptions.parse(model, configuration), DisplayListener.NONE);
            display.link(channels);
            displays.add(display);
        }
        return this;
    }

    Display display(int id) {
        return displays.get(id - 1);
    }

    DisplayGroup addGroup(boolean broadcast) {
        return chain.addGroup(broadcast, Duration.ZERO, DisplayListener.NONE);
    }

    TrafficLog.Stats stats() {
        return chain.stats().join();
    }

    int overloadNotices() {
        return overloadNotices.get();
    }

    boolean knowsAll(Channel channel) {
        return displays.stream().allMatch(display -> display.state(channel).isPresent());
    }

    @Override
    public void awaitReady() {
        // No setting is read before the model check has passed.
        Waits.require("the binding knew every display's input", () -> knowsAll(Channels.INPUT), MAX_START);
    }

    @Override
    public void command(int displayId, Control control, String value) {
        display(displayId).command(control.channel(), value);
    }

    void close() {
        chain.close();
    }
}
