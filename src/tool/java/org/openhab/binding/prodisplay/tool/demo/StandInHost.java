package org.openhab.binding.prodisplay.tool.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TimeZoneProvider;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.BridgeHandler;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.internal.BridgeImpl;
import org.openhab.core.types.Command;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * Runs the packaged bundle in Felix with no openHAB: the API comes from the class path, and this class gives the Things
 * their handlers.
 */
@NonNullByDefault
public final class StandInHost implements AutoCloseable {
    private static final String BINDING = "prodisplay";
    /** What every openHAB offers. A bundle that imports anything else must not resolve here either. */
    private static final Pattern OFFERED = Pattern
            .compile("(org\\.(openhab\\.core|osgi|slf4j)|javax\\.(measure|net\\.ssl))\\b.*");

    /** One thread makes every call to the handlers' life cycle, so that none overtakes another. */
    private final ExecutorService manager = Executors.newSingleThreadExecutor();
    private final ThingStore store = new ThingStore(manager);
    private final Path jar;
    private final Felix felix;
    private final Bundle bundle;

    public StandInHost(Path jar) throws IOException, BundleException {
        this.jar = jar;
        Path componentRuntime = Artifacts.componentRuntime();
        List<PackageClause> lent = new ArrayList<>(Felix.needsOf(List.of(componentRuntime)));
        PackageClause.importsOf(jar).stream().filter(need -> OFFERED.matcher(need.name()).matches()).forEach(lent::add);
        felix = new Felix(lent);
        try {
            felix.context().registerService(TimeZoneProvider.class, (TimeZoneProvider) ZoneId::systemDefault, null);
            felix.context().registerService(LocaleProvider.class, Fakes.of(LocaleProvider.class, new Object()), null);
            felix.context().registerService(TranslationProvider.class,
                    Fakes.of(TranslationProvider.class, new Object()), null);
            felix.context().registerService(ThingRegistry.class, Fakes.of(ThingRegistry.class, store), null);
            felix.install(componentRuntime).start();
            bundle = felix.install(jar);
            bundle.start();
        } catch (IOException | BundleException e) {
            felix.close();
            throw e;
        }
    }

    public Bridge addSerialBridge(String id, String port) {
        return addBridge("serial", id, Map.of("serialPort", port));
    }

    public Bridge addTcpBridge(String id, int loopbackPort) {
        return addBridge("tcp", id, Map.of("host", "127.0.0.1", "port", loopbackPort));
    }

    /** Adds a display that is polled every second. */
    public Thing addDisplay(Bridge bridge, String id, Model model, int displayId) {
        ThingTypeUID type = new ThingTypeUID(BINDING, model.id());
        ThingUID uid = new ThingUID(type, bridge.getUID(), id);
        Thing thing = ThingBuilder.create(type, uid).withBridge(bridge.getUID())
                .withConfiguration(new Configuration(Map.of("displayId", displayId, "refreshInterval", 1))).build();
        ((BridgeImpl) bridge).addThing(thing);
        add(thing);
        return thing;
    }

    /** Sends a command. Only a state that is published from now on ends a wait on that channel. */
    public void command(Thing thing, Channel channel, Command command) {
        ChannelUID uid = new ChannelUID(thing.getUID(), channel.id());
        store.forget(uid);
        Objects.requireNonNull(thing.getHandler()).handleCommand(uid, command);
    }

    /** The state that was last published, or an empty text. */
    String state(Thing thing, Channel channel) {
        return store.state(new ChannelUID(thing.getUID(), channel.id()));
    }

    public void awaitState(Thing thing, Channel channel, String expected) {
        Conditions.awaitValue("The " + channel.id() + " of " + thing.getUID(), expected, () -> state(thing, channel));
    }

    public void awaitOnline(Thing thing) {
        Conditions.await(() -> thing.getStatus() == ThingStatus.ONLINE,
                () -> thing.getUID() + " is " + thing.getStatusInfo() + ", not ONLINE");
    }

    /** Replaces the bundle with a fresh copy of itself, and gives the Things new handlers. */
    public void updateBundle() throws IOException, BundleException {
        removeHandlers();
        felix.update(bundle, jar);
        store.getAll().forEach(thing -> manage(() -> attachHandler(thing)));
    }

    public void stopBundle() throws BundleException {
        removeHandlers();
        bundle.stop();
    }

    @Override
    public void close() throws BundleException {
        try {
            removeHandlers();
        } finally {
            manager.shutdown();
            felix.close();
        }
    }

    private Bridge addBridge(String type, String id, Map<String, Object> configuration) {
        Bridge bridge = BridgeBuilder.create(new ThingTypeUID(BINDING, type), id)
                .withConfiguration(new Configuration(configuration)).build();
        add(bridge);
        return bridge;
    }

    private void add(Thing thing) {
        store.add(thing);
        manage(() -> attachHandler(thing));
    }

    private void removeHandlers() {
        List<Thing> things = new ArrayList<>(store.getAll());
        Collections.reverse(things);
        things.forEach(thing -> manage(() -> removeHandler(thing)));
    }

    private void manage(Runnable step) {
        CompletableFuture.runAsync(step, manager).join();
    }

    private void attachHandler(Thing thing) {
        ThingHandler handler = felix.service(ThingHandlerFactory.class).registerHandler(thing);
        handler.setCallback(Fakes.of(ThingHandlerCallback.class, store));
        thing.setHandler(handler);
        thing.setStatusInfo(new ThingStatusInfo(ThingStatus.INITIALIZING, ThingStatusDetail.NONE, null));
        handler.initialize();
        Conditions.await(() -> thing.getStatus() != ThingStatus.INITIALIZING, () -> thing.getUID() + " sets no status");
        bridgeHandlerOf(thing).ifPresent(bridge -> bridge.childHandlerInitialized(handler, thing));
    }

    private void removeHandler(Thing thing) {
        ThingHandler handler = thing.getHandler();
        if (handler != null) {
            handler.dispose();
            bridgeHandlerOf(thing).ifPresent(bridge -> bridge.childHandlerDisposed(handler, thing));
            felix.service(ThingHandlerFactory.class).unregisterHandler(thing);
            handler.setCallback(null);
            thing.setHandler(null);
            thing.setStatusInfo(new ThingStatusInfo(ThingStatus.UNINITIALIZED, ThingStatusDetail.NONE, null));
        }
    }

    private Optional<BridgeHandler> bridgeHandlerOf(Thing thing) {
        ThingUID uid = thing.getBridgeUID();
        Bridge bridge = uid == null ? null : store.getBridge(uid);
        return Optional.ofNullable(bridge == null ? null : bridge.getHandler());
    }
}
