package org.openhab.binding.prodisplay.internal.handler;

import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.*;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.ANY_DISPLAY;
import static org.openhab.binding.prodisplay.internal.ProDisplayBindingConstants.GROUP;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.chain.Bridges;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFolder;
import org.openhab.binding.prodisplay.internal.transport.EventLoop;
import org.openhab.binding.prodisplay.internal.transport.LoginGuard;
import org.openhab.core.OpenHAB;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.i18n.TimeZoneProvider;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.BaseThingHandlerFactory;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes the handlers, and owns the event loop that they share. */
@NonNullByDefault
@Component(service = { ThingHandlerFactory.class,
        ProDisplayHandlerFactory.class }, configurationPid = "binding.prodisplay")
public class ProDisplayHandlerFactory extends BaseThingHandlerFactory {

    /** Below the configuration folder of openHAB. */
    static final String MODEL_FOLDER = BINDING_ID;

    private final Map<ThingTypeUID, Function<Thing, ThingHandler>> makers = new HashMap<>();
    private final Set<BridgeHandler> bridges = ConcurrentHashMap.newKeySet();
    private final EventLoop loop = new EventLoop();
    private final Catalogue catalogue = Makers.catalogue();
    private final Set<DisplayHandler> displays = ConcurrentHashMap.newKeySet();
    private final ModelFolder folder = new ModelFolder(Path.of(OpenHAB.getConfigFolder(), MODEL_FOLDER), catalogue);

    private final Roster roster;

    @Activate
    public ProDisplayHandlerFactory(@Reference TimeZoneProvider timeZone) {
        // Not the pool that all bindings share, where another binding's waiting would hold up the states.
        Executor publisher = ThreadPoolManager.getPool(BINDING_ID);
        roster = new Roster(loop, new Store(Path.of(OpenHAB.getUserDataFolder(), BINDING_ID), publisher));
        support(SERIAL_BRIDGE, thing -> new BridgeHandler((Bridge) thing, publisher,
                (configuration, listener) -> Bridges.serial(loop, catalogue, configuration, listener)));
        support(TCP_BRIDGE, thing -> {
            LoginGuard guard = new LoginGuard();
            return new BridgeHandler((Bridge) thing, publisher,
                    (configuration, listener) -> Bridges.tcp(loop, catalogue, configuration, guard, listener));
        });
        Stream.of(ALL_DISPLAYS, GROUP)
                .forEach(type -> support(type, thing -> new GroupHandler(thing, publisher, roster)));
        Stream.concat(Stream.of(ANY_DISPLAY), catalogue.all().stream().map(Model::id)).forEach(
                type -> support(type, thing -> new DisplayHandler(thing, publisher, folder, timeZone, roster)));
        folder.reload();
    }

    /** Reads the model files again, and starts the Things over whose model has changed. */
    void reloadModels() {
        folder.reload();
        displays.forEach(DisplayHandler::modelsChanged);
    }

    /** For network discovery, which has no bridge to borrow it from. */
    public EventLoop loop() {
        return loop;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public boolean supportsThingType(ThingTypeUID thingTypeUID) {
        return makers.containsKey(thingTypeUID);
    }

    @Override
    protected @Nullable ThingHandler createHandler(Thing thing) {
        Function<Thing, ThingHandler> maker = makers.get(thing.getThingTypeUID());
        ThingHandler handler = maker == null ? null : maker.apply(thing);
        if (handler instanceof BridgeHandler bridge) {
            bridges.add(bridge);
        } else if (handler instanceof DisplayHandler display) {
            displays.add(display);
        }
        return handler;
    }

    @Override
    protected void removeHandler(ThingHandler handler) {
        bridges.remove(handler);
        if (handler instanceof DisplayHandler display) {
            displays.remove(display);
            roster.remove(display);
        }
    }

    @Override
    protected void deactivate(ComponentContext context) {
        // A serial port left open would stay locked until openHAB restarts.
        bridges.forEach(BridgeHandler::dispose);
        bridges.clear();
        loop.close();
        super.deactivate(context);
    }

    private void support(String thingType, Function<Thing, ThingHandler> maker) {
        makers.put(new ThingTypeUID(BINDING_ID, thingType), maker);
    }
}
