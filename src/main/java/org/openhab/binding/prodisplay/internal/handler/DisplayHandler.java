package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.PROPERTY_UNIQUE_ID;

import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;
import org.openhab.binding.prodisplay.internal.action.DisplaySource;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.display.FailedCommand;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.scan.Names;
import org.openhab.core.i18n.TimeZoneProvider;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerService;

/** One display of any model. */
@NonNullByDefault
public class DisplayHandler extends ChildHandler<Display> implements DisplaySource {

    private final Model model;
    private final TimeZoneProvider timeZone;

    DisplayHandler(Thing thing, Executor publisher, Model model, TimeZoneProvider timeZone) {
        super(thing, publisher, model.table().channels().stream().map(Control::channel).toList());
        this.model = model;
        this.timeZone = timeZone;
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(DisplayActions.class);
    }

    @Override
    public void initialize() {
        super.initialize();
        // A stored Thing may carry one from when it was filled in regardless.
        if (model.vendor().isEmpty() && getThing().getProperties().containsKey(Property.VENDOR)) {
            updateProperty(Property.VENDOR, null);
        }
    }

    @Override
    public Optional<Display> display() {
        return target();
    }

    @Override
    public ZonedDateTime localTime() {
        return ZonedDateTime.now(timeZone.getTimeZone());
    }

    @Override
    List<Parameter> parameters() {
        return Parameter.of(model);
    }

    @Override
    Display addTo(Chain chain, Map<String, ?> configuration, DisplayListener listener) {
        Display display = chain.add(model, DisplayOptions.parse(model, configuration), this::localTime, listener);
        String uniqueId = Names.uniqueId(chain.name(), display.id());
        Map<String, String> earlier = new HashMap<>(getThing().getProperties());
        if (!uniqueId.equals(earlier.get(PROPERTY_UNIQUE_ID))) {
            // A Thing that the user has pointed at another display has not been replaced.
            earlier.remove(Property.SERIAL_NUMBER);
        }
        display.remember(earlier);
        listener.propertyChanged(PROPERTY_UNIQUE_ID, uniqueId);
        return display;
    }

    @Override
    Optional<FailedCommand> lastFailure(Display display) {
        return display.lastFailure();
    }

    @Override
    void remove(Display display) {
        display.close();
    }

    @Override
    void link(Display display, Set<Channel> channels) {
        // openHAB does not say whether a rule waits for an event.
        display.link(Stream.concat(channels.stream(), Event.SOURCES.stream()).collect(Collectors.toSet()));
    }

    @Override
    void refresh(Display display, Channel channel) {
        display.refresh(channel);
    }

    @Override
    CompletableFuture<?> command(Display display, Channel channel, String text) {
        return display.command(model.control(channel.id()), text);
    }
}
