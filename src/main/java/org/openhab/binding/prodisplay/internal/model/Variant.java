package org.openhab.binding.prodisplay.internal.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * How a model speaks one protocol.
 *
 * @param signature the probes that all fit this model, and never all fit another; they are tried in order
 * @param port the TCP port of the display's own LAN socket, or {@link #NO_PORT}
 * @param dialect makes the dialect for one display of the model
 */
@NonNullByDefault
public record Variant(Table table, List<Probe> signature, int port, int highestId, Timing timing,
        Function<Model, Dialect> dialect, List<Capability> capabilities) {

    public static final int NO_PORT = 0;
    private static final int USUAL_PORT = 5000;

    public static Variant of(Table table, List<Probe> signature) {
        return new Variant(table, signature, USUAL_PORT, table.protocol().ids().highest(), Timing.USUAL,
                model -> Dialect.NONE, List.of());
    }

    public Variant onPort(int other) {
        return new Variant(table, signature, other, highestId, timing, dialect, capabilities);
    }

    public Variant withIdsUpTo(int other) {
        return new Variant(table, signature, port, other, timing, dialect, capabilities);
    }

    public Variant withTiming(Timing other) {
        return new Variant(table, signature, port, highestId, other, dialect, capabilities);
    }

    public Variant withDialect(Function<Model, Dialect> other) {
        return new Variant(table, signature, port, highestId, timing, other, capabilities);
    }

    public Variant with(Capability... more) {
        return new Variant(table, signature, port, highestId, timing, dialect,
                Stream.concat(capabilities.stream(), Stream.of(more)).toList());
    }

    /** @param linkName a serial port, or {@code host:port} */
    public boolean isOwnPort(String linkName) {
        return linkName.endsWith(":" + port);
    }

    public boolean hasPort() {
        return port != NO_PORT;
    }

    /** Whether the display's own port is worth naming to someone who cannot reach it on this link. */
    public boolean hasOtherPortThan(String linkName) {
        return hasPort() && !isOwnPort(linkName);
    }
}
