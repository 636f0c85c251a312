package org.openhab.binding.prodisplay.tool.cli;

import java.io.IOException;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;

/** The base of tests that run verbs against an empty simulated chain on a loopback port. */
@Timeout(90)
@Execution(ExecutionMode.CONCURRENT)
@NonNullByDefault
abstract class OnSimulatedChain {
    final EventLoop loop = new EventLoop();
    final SimulatedChain chain = new SimulatedChain(loop, Hookup.LAN, 1).baudRate(0);
    @NonNullByDefault({})
    TcpServer server;
    String at = "";

    @BeforeEach
    void serve() throws IOException {
        server = new TcpServer(loop, chain, 0);
        at = "--host 127.0.0.1 --port " + server.port();
    }

    @AfterEach
    void stop() {
        server.close();
        loop.close();
    }

    SimulatedDisplay add(String model, int id) {
        return chain.add(Makers.catalogue().byId(model), id);
    }
}
