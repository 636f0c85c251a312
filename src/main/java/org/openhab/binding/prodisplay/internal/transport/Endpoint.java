package org.openhab.binding.prodisplay.internal.transport;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;

/** A host and a port. */
@NonNullByDefault
public record Endpoint(String host, int port) {
    private static final int HIGHEST_PORT = 65535;
    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\]]*:[^\\]]*)\\](?::(.*))?");
    private static final Pattern NAME = Pattern.compile("(?=.{1,254}$)([\\p{L}\\p{N}_-]{1,63}(\\.|$))+");
    private static final Pattern ZONE = Pattern.compile("%[\\w.-]+$");

    /**
     * Reads {@code host}, {@code host:port}, an IPv6 address or {@code [address]:port}, with any spaces around it.
     *
     * @param parameter names the parameter in messages
     * @throws ConfigurationException if the text is none of these
     */
    public static Endpoint parse(String parameter, String text, int defaultPort) {
        String typed = Margins.strip(text);
        if (typed.isEmpty()) {
            throw new ConfigurationException(Cause.MISSING_PARAMETER, parameter);
        }
        if (typed.contains("/")) {
            throw new ConfigurationException(Cause.URL_AS_HOST, parameter, typed);
        }
        String host = typed;
        String port = null;
        Matcher bracketed = BRACKETED.matcher(typed);
        int colon = typed.indexOf(':');
        if (bracketed.matches()) {
            host = Objects.requireNonNull(bracketed.group(1));
            port = bracketed.group(2);
        } else if (colon >= 0 && colon == typed.lastIndexOf(':')) {
            host = typed.substring(0, colon);
            port = typed.substring(colon + 1);
        }
        if (!isHost(host)) {
            throw new ConfigurationException(Cause.INVALID_HOST, parameter, typed);
        }
        if (port == null) {
            if (!isPort(defaultPort)) {
                throw new ConfigurationException(Cause.INVALID_PARAMETER, "port", defaultPort, "1.." + HIGHEST_PORT);
            }
            return new Endpoint(host, defaultPort);
        }
        if (!port.matches("\\d{1,5}") || !isPort(Integer.parseInt(port))) {
            throw new ConfigurationException(Cause.INVALID_PORT_IN_HOST, parameter, typed);
        }
        return new Endpoint(host, Integer.parseInt(port));
    }

    private static boolean isHost(String host) {
        // Digits and dots alone are a mistyped address, which the system would read as some other host.
        if (host.contains(":") || host.matches("[\\d.]+")) {
            // The zone's interface may come up later, so it is not checked here.
            return IpLiteral.parse(ZONE.matcher(host).replaceFirst("")).isPresent();
        }
        return NAME.matcher(host).matches();
    }

    private static boolean isPort(int port) {
        return port >= 1 && port <= HIGHEST_PORT;
    }

    /** {@code host:port}, with an IPv6 address in brackets. */
    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
