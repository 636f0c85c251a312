package org.openhab.core.thing.binding;

import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;

/** As in openHAB, the callback is called with the handler's monitor held, and without one an update is dropped. */
@NonNullByDefault
public abstract class BaseThingHandler implements ThingHandler {

    protected Thing thing;

    private @Nullable ThingHandlerCallback callback;

    public BaseThingHandler(Thing thing) {
        this.thing = thing;
    }

    @Override
    public Thing getThing() {
        return thing;
    }

    @Override
    public void setCallback(@Nullable ThingHandlerCallback thingHandlerCallback) {
        synchronized (this) {
            callback = thingHandlerCallback;
        }
    }

    @Override
    public void dispose() {
    }

    public void thingUpdated(Thing updated) {
        dispose();
        thing = updated;
        initialize();
    }

    /** Only as openHAB does it for a running handler and values that differ. */
    public void handleConfigurationUpdate(Map<String, Object> configurationParameters) {
        dispose();
        configurationParameters.forEach(getConfig()::put);
        tell(framework -> framework.thingUpdated(thing));
        initialize();
    }

    @Override
    public void channelLinked(ChannelUID channelUID) {
        handleCommand(channelUID, RefreshType.REFRESH);
    }

    @Override
    public void channelUnlinked(ChannelUID channelUID) {
    }

    @Override
    public void bridgeStatusChanged(ThingStatusInfo bridgeStatusInfo) {
        boolean waitsForBridge = thing.getStatusInfo().getStatusDetail() == ThingStatusDetail.BRIDGE_OFFLINE;
        if (bridgeStatusInfo.getStatus() == ThingStatus.OFFLINE) {
            updateStatus(ThingStatus.OFFLINE, ThingStatusDetail.BRIDGE_OFFLINE, null);
        } else if (waitsForBridge && bridgeStatusInfo.getStatus() == ThingStatus.ONLINE) {
            updateStatus(ThingStatus.ONLINE, ThingStatusDetail.NONE, null);
        }
    }

    protected Configuration getConfig() {
        return thing.getConfiguration();
    }

    protected void updateState(String channelID, State state) {
        tell(framework -> framework.stateUpdated(new ChannelUID(thing.getUID(), channelID), state));
    }

    protected void triggerChannel(String channelID, String event) {
        tell(framework -> framework.channelTriggered(thing, new ChannelUID(thing.getUID(), channelID), event));
    }

    protected void updateStatus(ThingStatus status, ThingStatusDetail statusDetail, @Nullable String description) {
        tell(framework -> framework.statusUpdated(thing, new ThingStatusInfo(status, statusDetail, description)));
    }

    /** Adds to the properties that are there; only {@code null} clears them. */
    protected void updateProperties(@Nullable Map<String, String> properties) {
        Map<String, String> before = thing.getProperties();
        if (properties == null) {
            before.keySet().forEach(name -> thing.setProperty(name, null));
        } else {
            properties.forEach(thing::setProperty);
        }
        if (!before.equals(thing.getProperties())) {
            tell(framework -> framework.thingUpdated(thing));
        }
    }

    protected void updateProperty(String name, @Nullable String value) {
        String before = thing.setProperty(name, value);
        if (before == null || !before.equals(value)) {
            tell(framework -> framework.thingUpdated(thing));
        }
    }

    protected @Nullable ThingHandlerCallback getCallback() {
        return callback;
    }

    protected ThingBuilder editThing() {
        return ThingBuilder.create(thing.getThingTypeUID(), thing.getUID()).withBridge(thing.getBridgeUID())
                .withChannels(thing.getChannels()).withConfiguration(thing.getConfiguration())
                .withProperties(thing.getProperties());
    }

    /** In openHAB it is the framework that hands the status and the handler on to the new Thing. */
    protected void updateThing(Thing thing) {
        thing.setStatusInfo(this.thing.getStatusInfo());
        thing.setHandler(this);
        this.thing = thing;
        tell(framework -> framework.thingUpdated(thing));
    }

    protected @Nullable Bridge getBridge() {
        ThingUID bridgeUID = thing.getBridgeUID();
        synchronized (this) {
            return callback == null || bridgeUID == null ? null : callback.getBridge(bridgeUID);
        }
    }

    protected boolean isLinked(String channelId) {
        ThingHandlerCallback framework = callback;
        return framework != null && framework.isChannelLinked(new ChannelUID(thing.getUID(), channelId));
    }

    private synchronized void tell(Consumer<ThingHandlerCallback> message) {
        if (callback != null) {
            message.accept(callback);
        }
    }
}
