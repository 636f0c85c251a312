package org.openhab.binding.prodisplay.tool.demo;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.types.State;

/** What openHAB would know of the Things. It serves as the handlers' callback and as the Thing registry. */
@NonNullByDefault
final class ThingStore {
    private final List<Thing> things = new CopyOnWriteArrayList<>();
    private final Map<ChannelUID, State> states = new ConcurrentHashMap<>();
    private final Executor notifier;

    /** @param notifier tells Things of their bridge's status, which openHAB never does on the bridge's own thread */
    ThingStore(Executor notifier) {
        this.notifier = notifier;
    }

    void add(Thing thing) {
        things.add(thing);
    }

    /** The state that was last published, or an empty text. */
    String state(ChannelUID channel) {
        State state = states.get(channel);
        return state == null ? "" : state.toString();
    }

    void forget(ChannelUID channel) {
        states.remove(channel);
    }

    /** In the order they were added, so bridges before their Things. */
    public List<Thing> getAll() {
        return List.copyOf(things);
    }

    public @Nullable Thing get(ThingUID uid) {
        return things.stream().filter(thing -> thing.getUID().equals(uid)).findFirst().orElse(null);
    }

    public @Nullable Bridge getBridge(ThingUID uid) {
        return get(uid) instanceof Bridge bridge ? bridge : null;
    }

    /** The basic channels are linked, the advanced ones are not. */
    public boolean isChannelLinked(ChannelUID channel) {
        return Channels.BASIC.stream().map(Channel::id).anyMatch(channel.getId()::equals);
    }

    public void stateUpdated(ChannelUID channel, State state) {
        states.put(channel, state);
    }

    public void statusUpdated(Thing thing, ThingStatusInfo status) {
        boolean changed = !status.equals(thing.getStatusInfo());
        thing.setStatusInfo(status);
        if (changed && thing instanceof Bridge bridge && status.getStatus() != ThingStatus.UNKNOWN) {
            notifier.execute(() -> bridge.getThings().forEach(child -> {
                ThingHandler handler = child.getHandler();
                if (handler != null) {
                    handler.bridgeStatusChanged(status);
                }
            }));
        }
    }

    public void channelTriggered(Thing thing, ChannelUID channel, String event) {
        // There are no rules to run.
    }

    public void thingUpdated(Thing thing) {
        // Properties change in place, and nothing is stored.
    }
}
