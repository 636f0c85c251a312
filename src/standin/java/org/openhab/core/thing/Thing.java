package org.openhab.core.thing;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.common.registry.Identifiable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.binding.ThingHandler;

@NonNullByDefault
public interface Thing extends Identifiable<ThingUID> {
    @Override
    ThingUID getUID();

    ThingTypeUID getThingTypeUID();

    @Nullable
    String getLabel();

    void setLabel(@Nullable String label);

    @Nullable
    ThingUID getBridgeUID();

    Configuration getConfiguration();

    List<Channel> getChannels();

    Map<String, String> getProperties();

    @Nullable
    String setProperty(String name, @Nullable String value);

    ThingStatus getStatus();

    ThingStatusInfo getStatusInfo();

    void setStatusInfo(ThingStatusInfo status);

    @Nullable
    ThingHandler getHandler();

    void setHandler(@Nullable ThingHandler thingHandler);
}
