package org.openhab.binding.prodisplay.tool.simulator.wire;

import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Faults;
import org.openhab.binding.prodisplay.tool.simulator.time.Timeline;

/** What a client must pass before a simulated LAN port takes its requests. */
@NonNullByDefault
public interface PortLock {
    /** The display's end of one connection. */
    interface Session {
        void receive(Bytes chunk);

        void send(Bytes reply);
    }

    /** @param requests takes what the client sends once it is logged in */
    Session accept(Connection.Peer client, Consumer<Bytes> requests, Timeline timeline, Faults faults);
}
