package org.openhab.core.config.discovery;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

@NonNullByDefault
public class DiscoveryResultBuilder {

    private record Result(ThingUID getThingUID, @Nullable ThingUID getBridgeUID, String getLabel,
            Map<String, Object> getProperties, @Nullable String getRepresentationProperty) implements DiscoveryResult {
    }

    private final ThingUID thingUID;
    private final Map<String, Object> properties = new HashMap<>();
    private @Nullable ThingUID bridgeUID;
    private @Nullable String label;
    private @Nullable String representationProperty;

    private DiscoveryResultBuilder(ThingUID thingUID) {
        this.thingUID = thingUID;
    }

    public static DiscoveryResultBuilder create(ThingUID thingUID) {
        return new DiscoveryResultBuilder(thingUID);
    }

    public DiscoveryResultBuilder withThingType(@Nullable ThingTypeUID thingTypeUID) {
        return this;
    }

    public DiscoveryResultBuilder withBridge(@Nullable ThingUID bridgeUID) {
        if (bridgeUID != null && !thingUID.getBridgeIds().contains(bridgeUID.getId())) {
            throw new IllegalArgumentException(thingUID + " does not name the bridge " + bridgeUID);
        }
        this.bridgeUID = bridgeUID;
        return this;
    }

    public DiscoveryResultBuilder withLabel(@Nullable String label) {
        this.label = label;
        return this;
    }

    public DiscoveryResultBuilder withProperties(@Nullable Map<String, Object> properties) {
        this.properties.putAll(Objects.requireNonNullElse(properties, Map.of()));
        return this;
    }

    public DiscoveryResultBuilder withRepresentationProperty(@Nullable String representationProperty) {
        this.representationProperty = representationProperty;
        return this;
    }

    public DiscoveryResultBuilder withTTL(long ttl) {
        return this;
    }

    public DiscoveryResult build() {
        return new Result(thingUID, bridgeUID, Objects.requireNonNullElse(label, ""), Map.copyOf(properties),
                representationProperty);
    }
}
