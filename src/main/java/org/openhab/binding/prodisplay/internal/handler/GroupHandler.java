package org.openhab.binding.prodisplay.internal.handler;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants;
import org.openhab.binding.prodisplay.internal.action.GroupActions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** Several displays as one: the members of a {@code group}, or for {@code all-displays} those of its bridge. */
@NonNullByDefault
public class GroupHandler extends ChildHandler<DisplayGroup> {
    private final boolean ofBridge;

    GroupHandler(Thing thing, Executor publisher, Roster roster) {
        super(thing, publisher, roster, isOfBridge(thing) ? Channels.BASIC : Channels.OF_GROUP);
        ofBridge = isOfBridge(thing);
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(GroupActions.class);
    }

    @Override
    public List<Member> members() {
        List<Member> members = target().map(DisplayGroup::members).orElseGet(List::of);
        return ofBridge ? roster.asThings(members) : members;
    }

    @Override
    List<Parameter> parameters() {
        return ofBridge ? Parameter.OF_ALL_DISPLAYS : Parameter.OF_GROUP;
    }

    @Override
    void takePlace() {
        if (ofBridge) {
            super.takePlace();
        } else if (target().isEmpty()) {
            attach((configuration, listener) -> roster.addGroup(Parameter.MEMBERS.wordsIn(configuration),
                    Parameter.BROADCAST.flagIn(configuration), Parameter.POWER_ON_INTERVAL.durationIn(configuration),
                    listener));
        }
    }

    @Override
    DisplayGroup addTo(Chain chain, Map<String, ?> configuration, DisplayListener listener) {
        return chain.addGroup(Parameter.BROADCAST.flagIn(configuration),
                Parameter.POWER_ON_INTERVAL.durationIn(configuration), listener);
    }

    private static boolean isOfBridge(Thing thing) {
        return ProDisplayBindingConstants.ALL_DISPLAYS.equals(thing.getThingTypeUID().getId());
    }
}
