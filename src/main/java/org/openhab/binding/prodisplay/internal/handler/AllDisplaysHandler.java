package org.openhab.binding.prodisplay.internal.handler;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.action.GroupActions;
import org.openhab.binding.prodisplay.internal.action.GroupSource;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.display.FailedCommand;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** Every display on one bridge, as one. */
@NonNullByDefault
public class AllDisplaysHandler extends ChildHandler<DisplayGroup> implements GroupSource {

    AllDisplaysHandler(Thing thing, Executor publisher) {
        super(thing, publisher, Channels.BASIC);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(GroupActions.class);
    }

    @Override
    public Optional<DisplayGroup> group() {
        return target();
    }

    @Override
    List<Parameter> parameters() {
        return Parameter.OF_ALL_DISPLAYS;
    }

    @Override
    DisplayGroup addTo(Chain chain, Map<String, ?> configuration, DisplayListener listener) {
        return chain.addGroup(Parameter.BROADCAST.flagIn(configuration),
                Parameter.POWER_ON_INTERVAL.durationIn(configuration), listener);
    }

    @Override
    Optional<FailedCommand> lastFailure(DisplayGroup group) {
        return group.lastFailure();
    }

    @Override
    void remove(DisplayGroup group) {
        group.close();
    }

    @Override
    void link(DisplayGroup group, Set<Channel> channels) {
        group.link(channels);
    }

    @Override
    void refresh(DisplayGroup group, Channel channel) {
        group.refresh(channel);
    }

    @Override
    CompletableFuture<?> command(DisplayGroup group, Channel channel, String text) {
        return group.command(channel, text);
    }
}
