package org.openhab.binding.prodisplay.internal.chain;

import java.time.Duration;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.internal.transport.SerialTransport;
import org.openhab.binding.prodisplay.internal.transport.TcpTransport;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.internal.transport.WakeOnLan;

/** Makes the chain that a bridge's parameters describe. Bad ones cause a {@link ConfigurationException}. */
@NonNullByDefault
public final class Bridges {
    /** Lets TCP repeat a lost connection request once. */
    private static final Duration SHORTEST_CONNECT_TIMEOUT = Duration.ofSeconds(2);

    private Bridges() {
    }

    public static Chain serial(EventLoop loop, Map<String, ?> configuration, ChainListener listener) {
        Transport transport = new SerialTransport(loop, Parameter.SERIAL_PORT.requiredIn(configuration),
                Parameter.BAUD_RATE.numberIn(configuration));
        return new Chain(transport, loop, new WakeOnLan(loop), timeout(configuration), listener);
    }

    public static Chain tcp(EventLoop loop, Map<String, ?> configuration, ChainListener listener) {
        Duration timeout = timeout(configuration);
        Transport transport = new TcpTransport(loop, endpoint(configuration),
                Instants.max(timeout, SHORTEST_CONNECT_TIMEOUT));
        return new Chain(transport, loop, new WakeOnLan(loop), timeout, listener);
    }

    /** Where a {@code tcp} bridge connects. A port in the host wins over the port parameter. */
    public static Endpoint endpoint(Map<String, ?> configuration) {
        return Endpoint.parse(Parameter.HOST.key(), Parameter.HOST.requiredIn(configuration),
                Parameter.PORT.numberIn(configuration));
    }

    private static Duration timeout(Map<String, ?> configuration) {
        return Duration.ofMillis(Parameter.TIMEOUT.numberIn(configuration));
    }
}
