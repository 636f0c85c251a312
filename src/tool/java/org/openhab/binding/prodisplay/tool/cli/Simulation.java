package org.openhab.binding.prodisplay.tool.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.diagnostics.Lines;
import org.openhab.binding.prodisplay.internal.diagnostics.Trace;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.Printable;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.PtyServer;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;
import org.openhab.binding.prodisplay.tool.simulator.WakeOnLanListener;
import org.openhab.binding.prodisplay.tool.simulator.wire.PortLock;

/** Simulated chains, the servers that carry them, and what is printed about them. */
@NonNullByDefault
final class Simulation implements AutoCloseable {

    /**
     * One chain to serve.
     *
     * @param link the symbolic link to its pty, or empty
     */
    record Plan(Map<Integer, Model> displays, Hookup hookup, int port, String link) {
    }

    private final EventLoop loop = new EventLoop();
    private final Terminal terminal;
    private final boolean trace;
    private final Function<SimulatedChain, @Nullable PortLock> locks;
    private final List<Runnable> closers = new CopyOnWriteArrayList<>();
    private final Map<String, SimulatedDisplay> byName = new LinkedHashMap<>();

    /** @param locks makes what the port of a chain asks for, or null */
    Simulation(Terminal terminal, boolean trace, Function<SimulatedChain, @Nullable PortLock> locks) {
        this.locks = locks;
        this.terminal = terminal;
        this.trace = trace;
    }

    /** Prints where everything listens, once it all does. */
    void serve(List<Plan> plans, int baudRate, List<FaultChoice> faults, @Nullable Integer wakePort) {
        List<SimulatedChain> chains = new ArrayList<>();
        for (Plan plan : plans) {
            SimulatedChain chain = new SimulatedChain(loop, plan.hookup(), chains.size() + 1).baudRate(baudRate);
            plan.displays().forEach(
                    (id, model) -> follow(chain.add(model, id), (plans.size() > 1 ? plan.port() + ":" : "") + id));
            chains.add(chain);
        }
        faults.forEach(fault -> fault.applyTo(chains));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            String place = listen(plans.get(i), chains.get(i));
            chains.get(i).displays().forEach(
                    display -> lines.add("%s id %d simulated %s".formatted(place, display.id(), display.model().id())
                            + (wakePort == null ? "" : " macAddress=" + display.macAddress())));
        }
        if (wakePort != null) {
            lines.add(listenForWakeUps(wakePort, chains) + " simulated Wake-on-LAN (UDP)");
        }
        lines.forEach(terminal::result);
    }

    /** Among several chains, a bare id means the first chain's display, and {@code PORT:ID} any. */
    void useRemote(InputLine line) {
        SimulatedDisplay display = line.displayIn(byName);
        display.remote(display.model().control(line.channel()).channel(), line.value());
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
        loop.close();
    }

    private void follow(SimulatedDisplay display, String name) {
        byName.putIfAbsent(Integer.toString(display.id()), display);
        byName.put(name, display);
        display.onValueChanged((channel, value) -> terminal.result(name + " " + Lines.value(channel, value)));
        if (trace) {
            Instant origin = loop.now();
            display.onRequest(received -> {
                LineEvent event = new LineEvent(loop.now(), LineEvent.Kind.SENT, display.model().protocol(),
                        display.id(), received.frame(), received.asRequest(), null);
                terminal.message(Trace.line(Makers.catalogue(), display.model(), event, origin));
            });
        }
    }

    private String listen(Plan plan, SimulatedChain chain) {
        try {
            if (plan.hookup().isNetwork()) {
                TcpServer server = new TcpServer(loop, chain, plan.port(), locks.apply(chain));
                closers.add(server::close);
                return server.endpoint().toString();
            }
            PtyServer server = new PtyServer(chain,
                    plan.link().isEmpty() ? null : Path.of(plan.link()).toAbsolutePath());
            closers.add(server::close);
            return Printable.of(server.path());
        } catch (FileAlreadyExistsException e) {
            throw cannotLink(plan, "it exists already");
        } catch (NoSuchFileException e) {
            throw cannotLink(plan, "its directory does not exist");
        } catch (AccessDeniedException e) {
            throw cannotLink(plan, "its directory is not writable");
        } catch (IOException e) {
            throw new DisplayException("Cannot listen on %s: %s".formatted(
                    plan.hookup().isNetwork() ? "port " + plan.port() : "a pty", DisplayException.reason(e)));
        }
    }

    private Endpoint listenForWakeUps(int port, List<SimulatedChain> chains) {
        try {
            WakeOnLanListener listener = new WakeOnLanListener(loop, port, chains);
            closers.add(listener::close);
            return listener.endpoint();
        } catch (IOException e) {
            throw new DisplayException("Cannot listen on UDP port %d: %s".formatted(port, DisplayException.reason(e)));
        }
    }

    private static DisplayException cannotLink(Plan plan, String cause) {
        return new DisplayException("Cannot make the link %s: %s".formatted(plan.link(), cause));
    }
}
