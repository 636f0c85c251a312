package org.openhab.binding.prodisplay.internal.discovery;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.model.value.Typed;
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

    /**
     * What a scan may try, and why the rest is left out.
     *
     * @param free without the ports of bridges, and with one name for each port
     * @param bridges the ports that were left out, each with the bridge that uses it
     */
    record Selection(List<Endpoint> free, Map<Endpoint, Thing> bridges, List<String> unknownHosts) {
    }

    /** Completes once the host names have been looked up, side by side. */
    CompletableFuture<Selection> select(List<Endpoint> wanted, Collection<Thing> things) {
        Map<Thing, Endpoint> bridges = new HashMap<>();
        things.forEach(thing -> configured(thing).ifPresent(endpoint -> bridges.put(thing, endpoint)));
        Map<String, CompletableFuture<List<String>>> lookups = new HashMap<>();
        Stream.concat(bridges.values().stream(), wanted.stream())
                .forEach(endpoint -> lookups.computeIfAbsent(endpoint.host(), this::resolve));
        return CompletableFuture.allOf(lookups.values().toArray(CompletableFuture[]::new))
                .thenApply(all -> select(wanted, bridges, named -> Objects.requireNonNull(lookups.get(named.host()))
                        .join().stream().map(address -> new Endpoint(address, named.port())).toList()));
    }

    private static Selection select(List<Endpoint> wanted, Map<Thing, Endpoint> bridges,
            Function<Endpoint, List<Endpoint>> addressesOf) {
        Map<Endpoint, Thing> taken = new HashMap<>();
        bridges.forEach((bridge, named) -> addressesOf.apply(named).forEach(address -> taken.put(address, bridge)));
        Set<Endpoint> chosen = new HashSet<>();
        List<Endpoint> free = new ArrayList<>();
        Set<String> unknown = new LinkedHashSet<>();
        Map<Endpoint, Thing> owners = new LinkedHashMap<>();
        for (Endpoint endpoint : wanted) {
            List<Endpoint> addresses = addressesOf.apply(endpoint);
            if (addresses.isEmpty()) {
                unknown.add(endpoint.host());
            } else if (addresses.stream().anyMatch(taken::containsKey)) {
                addresses.forEach(address -> Optional.ofNullable(taken.get(address))
                        .ifPresent(bridge -> owners.put(endpoint, bridge)));
            } else if (addresses.stream().noneMatch(chosen::contains)) {
                chosen.addAll(addresses);
                free.add(endpoint);
            }
        }
        return new Selection(free, owners, List.copyOf(unknown));
    }

    private CompletableFuture<List<String>> resolve(String host) {
        return host.matches(Typed.IPV4) ? CompletableFuture.completedFuture(List.of(host))
                : lookup.apply(host).completeOnTimeout(List.of(), LOOKUP_SECONDS, TimeUnit.SECONDS)
                        .thenApply(addresses -> addresses.stream().map(InetAddress::getHostAddress).toList());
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
