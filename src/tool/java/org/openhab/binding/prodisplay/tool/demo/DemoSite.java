package org.openhab.binding.prodisplay.tool.demo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.PtyServer;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Thing;

/** One simulated display of each model, wired to the bundle's Things. */
@NonNullByDefault
final class DemoSite implements AutoCloseable {
    private final EventLoop loop = new EventLoop();
    private final Map<String, DemoDisplay> displays = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable PtyServer pty;

    /** A display to be: its Thing's id, and its type. */
    private record Plan(String name, String model) {
    }

    void connectTo(StandInHost host) throws IOException {
        wire(host, Hookup.SERIAL, new Plan("lobby", "iiyama-tf39"), new Plan("canteen", "planar-ra"),
                new Plan("kiosk", "agneovo-tbx2201"));
        wire(host, Hookup.LAN, new Plan("boardroom", "ifp6504e"));
        wire(host, Hookup.LAN, new Plan("classroom", "benq-rp03"));
        wire(host, Hookup.LAN, new Plan("shop", "samsung-mdc"));
        wire(host, Hookup.LAN, new Plan("window", "lg-signage"));
        wire(host, Hookup.LAN, new Plan("gate", "sharp-nec"));
        wire(host, Hookup.LAN, new Plan("menu", "philips-sicp"));
        wire(host, Hookup.LAN, new Plan("foyer", "iiyama-lh"));
        wire(host, Hookup.LAN, new Plan("studio", "viewsonic-lfd"));
        wire(host, Hookup.LAN, new Plan("bar", "sony-bravia"));
        wire(host, Hookup.LAN, new Plan("platform", "panasonic-th"));
        wire(host, Hookup.LAN, new Plan("library", "sharp-pn"));
        wire(host, Hookup.DEVICE_SERVER, new Plan("lab", "smart-board"));
        wire(host, Hookup.LAN, new Plan("control", "planar-qe"));
    }

    List<DemoDisplay> displays() {
        return List.copyOf(displays.values());
    }

    DemoDisplay display(String name) {
        return Objects.requireNonNull(displays.get(name));
    }

    /** Where the wiring is not as planned. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public void close() {
        PtyServer open = pty;
        if (open != null) {
            open.close();
        }
        loop.close();
    }

    private void wire(StandInHost host, Hookup hookup, Plan... plans) throws IOException {
        SimulatedChain chain = new SimulatedChain(loop, hookup, displays.size());
        for (int index = 0; index < plans.length; index++) {
            chain.add(Makers.catalogue().byId(plans[index].model()), index + 1);
        }
        Wiretap wire = new Wiretap(chain);
        String bridgeId = "line" + displays.size();
        String device = hookup == Hookup.SERIAL ? offerPty(chain) : null;
        Bridge bridge;
        String connection;
        if (device != null) {
            bridge = host.addSerialBridge(bridgeId, device);
            connection = "serial " + device;
        } else {
            int port = new TcpServer(loop, chain, 0).port();
            bridge = host.addTcpBridge(bridgeId, port);
            connection = "tcp 127.0.0.1:" + port;
        }
        for (SimulatedDisplay display : chain.displays()) {
            String name = plans[display.id() - 1].name();
            Thing thing = host.addDisplay(bridge, name, display.model(), display.id());
            displays.put(name, new DemoDisplay(thing, display, wire, connection));
        }
    }

    private @Nullable String offerPty(SimulatedChain chain) {
        try {
            PtyServer opened = new PtyServer(chain);
            pty = opened;
            return opened.path();
        } catch (IOException | LinkageError e) {
            notes.add("This system gives no pty, so the daisy chain is on TCP, as behind a serial device server.");
            return null;
        }
    }
}
