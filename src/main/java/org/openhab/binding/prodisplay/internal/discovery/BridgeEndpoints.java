package org.openhab.binding.prodisplay.internal.discovery;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;

import java.net.InetAddress;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;

/** Finds the addresses and ports that bridges use. It reads their Things, since a disabled one has no handler. */
@NonNullByDefault
final class BridgeEndpoints {
    /** openHAB 5.2 fills these in for the handler only. */
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{ENV:([^}]+)}");
    private static final int LOOKUP_SECONDS = 30;

    private final Function<String, CompletableFuture<List<InetAddress>>> lookup;
    private final Map<String, String> environment;

    BridgeEndpoints(Function<String, CompletableFuture<List<InetAddress>>> lookup, Map<String, String> environment) {
        this.lookup = lookup;
        this.environment = environment;
    }

    /** Waits for the host names, which are looked up side by side. */
    Set<Endpoint> of(Collection<Thing> things) {
        List<CompletableFuture<Stream<Endpoint>>> lookups = things.stream().flatMap(thing -> configured(thing).stream())
                .map(this::resolve).toList();
        return lookups.stream().flatMap(CompletableFuture::join).collect(Collectors.toSet());
    }

    private CompletableFuture<Stream<Endpoint>> resolve(Endpoint named) {
        return lookup.apply(named.host()).completeOnTimeout(List.of(), LOOKUP_SECONDS, TimeUnit.SECONDS).thenApply(
                addresses -> addresses.stream().map(address -> new Endpoint(address.getHostAddress(), named.port())));
    }

    private Optional<Endpoint> configured(Thing thing) {
        ThingTypeUID type = thing.getThingTypeUID();
        try {
            return switch (BINDING_ID.equals(type.getBindingId()) ? type.getId() : "") {
                case TCP_BRIDGE -> Optional.of(Bridges.endpoint(configurationOf(thing)));
                case SERIAL_BRIDGE -> Bridges.rfc2217Server(configurationOf(thing));
                default -> Optional.empty();
            };
        } catch (ConfigurationException e) {
            // The bridge's own status says that it reaches nothing.
            return Optional.empty();
        }
    }

    private Map<String, String> configurationOf(Thing bridge) {
        Map<String, String> filled = new HashMap<>();
        bridge.getConfiguration().getProperties()
                .forEach((name, value) -> filled.put(name, VARIABLE.matcher(Objects.toString(value, "")).replaceAll(
                        found -> Matcher.quoteReplacement(environment.getOrDefault(found.group(1), found.group())))));
        return filled;
    }
}
