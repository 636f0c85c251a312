package org.openhab.binding.prodisplay.internal.chain;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.ChainListener;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.time.Instants;
import org.openhab.binding.prodisplay.internal.transport.Credentials;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.internal.transport.LoginGuard;
import org.openhab.binding.prodisplay.internal.transport.Rfc2217Transport;
import org.openhab.binding.prodisplay.internal.transport.SerialTransport;
import org.openhab.binding.prodisplay.internal.transport.SessionTransport;
import org.openhab.binding.prodisplay.internal.transport.TcpTransport;
import org.openhab.binding.prodisplay.internal.transport.TelnetDetector;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.internal.transport.WakeOnLan;

/** Makes the chain that a bridge's parameters describe. Bad ones cause a {@link ConfigurationException}. */
@NonNullByDefault
public final class Bridges {
    public static final List<Parameter> SERIAL_PARAMETERS = List.of(Parameter.SERIAL_PORT, Parameter.BAUD_RATE,
            Parameter.TIMEOUT, Parameter.SCAN_UP_TO);
    public static final List<Parameter> TCP_PARAMETERS = List.of(Parameter.HOST, Parameter.PORT, Parameter.PIN,
            Parameter.USER, Parameter.PASSWORD, Parameter.TIMEOUT, Parameter.SCAN_UP_TO);

    /** Lets TCP repeat a lost connection request once. */
    private static final Duration MIN_CONNECT_TIMEOUT = Duration.ofSeconds(2);

    private Bridges() {
    }

    public static Chain serial(EventLoop loop, Catalogue catalogue, Map<String, ?> configuration,
            ChainListener listener) {
        Optional<Endpoint> server = rfc2217Server(configuration);
        int baudRate = Parameter.BAUD_RATE.numberIn(configuration);
        Duration timeout = Parameter.TIMEOUT.durationIn(configuration);
        Transport transport = server.isPresent()
                ? new Rfc2217Transport(loop, socket(loop, server.get(), timeout), baudRate)
                : new SerialTransport(loop, Parameter.SERIAL_PORT.requiredIn(configuration), baudRate);
        return new Chain(catalogue, transport, loop, new WakeOnLan(loop), timeout, listener);
    }

    public static Chain tcp(EventLoop loop, Catalogue catalogue, Map<String, ?> configuration, ChainListener listener) {
        return tcp(loop, catalogue, configuration, new LoginGuard(), listener);
    }

    /** @param guard the same for all chains that one bridge makes in turn */
    public static Chain tcp(EventLoop loop, Catalogue catalogue, Map<String, ?> configuration, LoginGuard guard,
            ChainListener listener) {
        Duration timeout = Parameter.TIMEOUT.durationIn(configuration);
        // The login lies below Telnet, which must neither escape its records nor hold them back.
        Transport transport = new TelnetDetector(loop, new SessionTransport(loop,
                socket(loop, endpoint(configuration), timeout), credentials(configuration), guard));
        return new Chain(catalogue, transport, loop, new WakeOnLan(loop), timeout, listener);
    }

    public static Credentials credentials(Map<String, ?> configuration) {
        return Credentials.parse(configuration.get(Parameter.PIN.key()), configuration.get(Parameter.USER.key()),
                configuration.get(Parameter.PASSWORD.key()));
    }

    /** Where a {@code tcp} bridge connects. A port in the host wins over the port parameter. */
    public static Endpoint endpoint(Map<String, ?> configuration) {
        return Endpoint.parse(Parameter.HOST.key(), Parameter.HOST.requiredIn(configuration),
                Parameter.PORT.numberIn(configuration));
    }

    /** Where a {@code serial} bridge connects, or empty if its port is on this machine. */
    public static Optional<Endpoint> rfc2217Server(Map<String, ?> configuration) {
        return Rfc2217Transport.serverIn(Parameter.SERIAL_PORT.key(), Parameter.SERIAL_PORT.requiredIn(configuration));
    }

    private static Transport socket(EventLoop loop, Endpoint endpoint, Duration timeout) {
        return new TcpTransport(loop, endpoint, Instants.max(timeout, MIN_CONNECT_TIMEOUT));
    }
}
