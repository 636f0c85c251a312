package org.openhab.binding.prodisplay.tool.simulator;

import java.io.Closeable;
import java.io.IOException;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.LoggerFactory;

/** What the simulator's sockets have in common: they are on this machine only. */
@NonNullByDefault
final class Loopback {
    static final String HOST = "127.0.0.1";

    private Loopback() {
    }

    static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(Loopback.class).debug("Closing a socket failed: {}", e.getMessage());
        }
    }
}
