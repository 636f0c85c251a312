package org.openhab.binding.prodisplay.tool.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

/** Simulated displays with ids from 1 behind a loopback port, and the place where they are observed. */
@NonNullByDefault
final class SimulatedLine implements AutoCloseable {
    private final EventLoop loop;
    private final SimulatedChain chain;
    private final TcpServer server;

    SimulatedLine(EventLoop loop, int displays, long seed) {
        this(loop, Workload.MODEL, displays, seed);
    }

    SimulatedLine(EventLoop loop, Model model, int displays, long seed) {
        this.loop = loop;
        chain = newChain(loop, Hookup.DEVICE_SERVER, model, displays, seed);
        try {
            server = new TcpServer(loop, chain, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The displays and the wire that every case simulates. */
    static SimulatedChain newChain(EventLoop loop, Hookup hookup, Model model, int displays, long seed) {
        SimulatedChain chain = new SimulatedChain(loop, hookup, seed).baudRate(9600).thinkTime(Duration.ofMillis(10));
        IntStream.rangeClosed(1, displays).forEach(id -> chain.add(model, id));
        return chain;
    }

    SimulatedChain chain() {
        return chain;
    }

    Endpoint endpoint() {
        return server.endpoint();
    }

    int length() {
        return chain.displays().size();
    }

    List<Integer> ids() {
        return chain.displays().stream().map(SimulatedDisplay::id).toList();
    }

    /** By the displays' true values, whatever they would answer. */
    boolean allHave(Channel channel, String value) {
        return chain.displays().stream().allMatch(display -> value.equals(display.value(channel)));
    }

    /** The clock of the requests' arrival times. */
    Instant now() {
        return loop.now();
    }

    /** The listener hears on the simulator's thread of each request that reaches a display, with that display's id. */
    void tap(BiConsumer<Integer, ReceivedRequest> listener) {
        chain.displays().forEach(display -> display.onRequest(request -> listener.accept(display.id(), request)));
    }

    /** From a tap, runs the task once the display has dealt with the request. */
    void afterwards(Runnable task) {
        loop.execute(task);
    }

    @Override
    public void close() {
        server.close();
    }
}
