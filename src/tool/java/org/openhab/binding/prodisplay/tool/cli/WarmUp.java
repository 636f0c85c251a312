package org.openhab.binding.prodisplay.tool.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

/** Runs the usual short verbs on a simulated display, so that the launcher can have the JVM archive their classes. */
@NonNullByDefault
public final class WarmUp {
    private WarmUp() {
    }

    public static void main(String[] args) throws IOException {
        try (EventLoop loop = new EventLoop()) {
            SimulatedChain chain = new SimulatedChain(loop, Hookup.LAN, 1).baudRate(SimulatedChain.UNLIMITED_BAUD_RATE);
            chain.add(Makers.catalogue().byId("samsung-mdc"), 1);
            Endpoint display = new TcpServer(loop, chain, 0).endpoint();
            byte[] site = ("name,host,model\nRoom," + display + ",samsung-mdc").getBytes(StandardCharsets.UTF_8);
            for (String line : List.of("get --host " + display + " --model samsung-mdc volume",
                    "set --host " + display + " volume 20", "get --site - volume", "inventory --site -")) {
                Main.run(new Terminal(new ByteArrayInputStream(site), Writer.nullWriter(), Writer.nullWriter(), false),
                        List.of(), line.split(" "));
            }
        }
    }
}
