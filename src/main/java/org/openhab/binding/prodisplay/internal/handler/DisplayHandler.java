package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.PROPERTY_UNIQUE_ID;

import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.display.DisplayListener;
import org.openhab.binding.prodisplay.internal.display.Member;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Origin;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFolder;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.scan.Names;
import org.openhab.core.i18n.TimeZoneProvider;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.ThingHandlerService;

/** One display of any model. */
@NonNullByDefault
public class DisplayHandler extends ChildHandler<Display> {

    /** The Thing property that says which model its channels were made for. */
    private static final String PROPERTY_MODEL = "model";
    /** What is no fact about the display, and so outlasts a swap. */
    private static final Set<String> OWN_PROPERTIES = Set.of("thingTypeVersion", PROPERTY_UNIQUE_ID);

    /** The model that the configuration names, or why there is none. */
    private record Choice(Optional<Model> model, Optional<Problem> problem) {
    }

    private final Catalogue catalogue;
    private final ModelFolder folder;
    /** Empty on the Thing type that takes any model. */
    private final Optional<Model> ofType;
    private final TimeZoneProvider timeZone;
    private final Object lifeCycle = new Object();
    private volatile Choice choice;
    private boolean running;

    DisplayHandler(Thing thing, Executor publisher, ModelFolder folder, TimeZoneProvider timeZone, Roster roster) {
        super(thing, publisher, roster, List.of());
        this.folder = folder;
        this.timeZone = timeZone;
        catalogue = folder.catalogue();
        ofType = catalogue.builtInOnly().find(thing.getThingTypeUID().getId());
        choice = new Choice(ofType, Optional.empty());
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(DisplayActions.class);
    }

    @Override
    public void initialize() {
        synchronized (lifeCycle) {
            running = true;
            choice = choose();
            choice.model().ifPresent(this::adopt);
            super.initialize();
            roster.add(this);
        }
    }

    @Override
    public void dispose() {
        synchronized (lifeCycle) {
            running = false;
            super.dispose();
        }
    }

    /** Starts over if the Thing's model file has changed, come or gone. */
    void modelsChanged() {
        synchronized (lifeCycle) {
            if (running && !choose().equals(choice)) {
                dispose();
                initialize();
            }
        }
    }

    /** Empty while its model file is missing or bad. */
    public Optional<Model> model() {
        return choice.model();
    }

    /** The model, unless it is that of the Thing type, which the Thing XML describes. */
    Optional<Model> namedModel() {
        return model().filter(model -> !isOfType(model));
    }

    @Override
    public List<Member> members() {
        return List.of(member());
    }

    Member member() {
        String uid = getThing().getUID().getAsString();
        String label = getThing().getLabel();
        String name = label == null || label.isBlank() ? uid : label;
        return target().map(display -> Member.of(uid, name, display)).orElseGet(() -> Member.unusable(uid, name));
    }

    @Override
    List<Parameter> parameters() {
        return Parameter.ofThing(ofType.map(List::of).orElseGet(catalogue::all));
    }

    @Override
    Display addTo(Chain chain, Map<String, ?> configuration, DisplayListener listener) {
        Choice chosen = choice;
        Model model = chosen.model().orElseThrow(() -> new ConfigurationException(chosen.problem().orElseThrow()));
        Display display = chain.add(model, DisplayOptions.parse(model, withoutTypeDefaults(configuration)),
                () -> ZonedDateTime.now(timeZone.getTimeZone()), listener);
        String uniqueId = Names.uniqueId(chain.name(), display.id());
        Map<String, String> earlier = new HashMap<>(getThing().getProperties());
        if (!uniqueId.equals(earlier.get(PROPERTY_UNIQUE_ID))) {
            // A Thing that the user has pointed at another display has not been replaced.
            earlier.remove(Property.SERIAL_NUMBER);
        }
        display.remember(earlier);
        roster.changed();
        listener.propertyChanged(PROPERTY_UNIQUE_ID, uniqueId);
        return display;
    }

    @Override
    boolean isAnsweringOn(Chain chain) {
        return BridgeHandler.displayIdOf(getThing()).stream()
                .anyMatch(id -> model().filter(model -> chain.scans().answersAs(model, id)).isPresent());
    }

    private Choice choose() {
        String id = Parameter.MODEL.textIn(getConfig().getProperties());
        try {
            Model model = id.isEmpty()
                    ? ofType.orElseThrow(
                            () -> new ConfigurationException(Cause.MISSING_PARAMETER, Parameter.MODEL.key()))
                    : folder.model(id);
            ofType.filter(type -> !Origin.descendsFrom(model, type.id())).ifPresent(type -> {
                throw new ConfigurationException(Cause.MODEL_OF_OTHER_TYPE, model.id(), type.id());
            });
            return new Choice(Optional.of(model), Optional.empty());
        } catch (ConfigurationException e) {
            return new Choice(Optional.empty(), Optional.of(e.problem()));
        }
    }

    private boolean isOfType(Model model) {
        return ofType.filter(type -> type.id().equals(model.id())).isPresent();
    }

    /** A Thing that has never named a model keeps the channels that openHAB gave it. */
    private void adopt(Model model) {
        useChannels(model.table().channels().stream().map(Control::channel).toList());
        Map<String, String> properties = new HashMap<>(getThing().getProperties());
        ThingHandlerCallback openhab = getCallback();
        String before = properties.remove(PROPERTY_MODEL);
        if (openhab != null && (before != null || !isOfType(model))) {
            if (ofType.isEmpty() && before != null && !before.equals(model.id())) {
                properties.keySet().retainAll(OWN_PROPERTIES);
            }
            if (!isOfType(model)) {
                properties.put(PROPERTY_MODEL, model.id());
            }
            var channels = new ModelChannels(model, catalogue).build(getThing().getUID(), openhab);
            if (!properties.equals(getThing().getProperties()) || !ModelChannels.fingerprint(channels)
                    .equals(ModelChannels.fingerprint(getThing().getChannels()))) {
                updateThing(editThing().withChannels(channels).withProperties(properties).build());
            }
        }
        // A stored Thing may carry one from when it was filled in regardless.
        if (model.vendor().isEmpty() && getThing().getProperties().containsKey(Property.VENDOR)) {
            updateProperty(Property.VENDOR, null);
        }
    }

    /** openHAB has filled in the timing of the Thing type, which would hide that of a file. */
    private Map<String, ?> withoutTypeDefaults(Map<String, ?> configuration) {
        Map<String, Object> own = new HashMap<>(configuration);
        ofType.map(Parameter::defaultsOf).ifPresent(defaults -> own.entrySet().removeIf(entry -> String
                .valueOf(entry.getValue()).replaceFirst("\\.0+$", "").equals(defaults.get(entry.getKey()))));
        return own;
    }
}
