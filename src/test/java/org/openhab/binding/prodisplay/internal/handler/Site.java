package org.openhab.binding.prodisplay.internal.handler;

import static org.mockito.Mockito.mock;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

import org.mockito.invocation.InvocationOnMock;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.display.Chain;
import org.openhab.binding.prodisplay.internal.display.ChainListener;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFolder;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.transport.MacAddress;
import org.openhab.binding.prodisplay.tool.demo.LogTap;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedChain;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Bridge;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.BridgeBuilder;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** A bridge and its Things, with a mock for openHAB, on simulated displays and a fake clock. */
public final class Site {
    public static final ZoneId ZONE = ZoneId.of("Pacific/Kiritimati");

    public final FakeScheduler clock = new FakeScheduler();
    public final SimulatedChain wire;
    final ThingHandlerCallback openhab = mock(ThingHandlerCallback.class, this::answer);
    final Bridge bridge = BridgeBuilder.create(new ThingTypeUID("prodisplay", "tcp"), "bridge").build();
    final BridgeHandler bridgeHandler;
    final Set<ChannelUID> links = new HashSet<>();
    final List<MacAddress> woken = new ArrayList<>();

    public final Map<String, DisplayHandler> rooms = new HashMap<>();
    private final Map<ThingUID, Bridge> otherBridges = new HashMap<>();
    private final Map<ChannelUID, List<State>> states = new HashMap<>();
    private final Roster roster;
    private int things;
    private ModelFolder folder = new ModelFolder(Path.of("no-such-folder"), Makers.catalogue());

    public Site() {
        this(Hookup.SERIAL);
    }

    public Site(Hookup hookup) {
        this(hookup, Path.of("target", "no-store"));
    }

    /** @param store where backups and scenes are kept */
    public Site(Hookup hookup, Path store) {
        roster = new Roster(clock, new Store(store, clock));
        wire = new SimulatedChain(clock, hookup, 1);
        bridgeHandler = start(new BridgeHandler(bridge, clock, this::makeChain));
    }

    /** For the Things that start from now on. */
    ModelFolder useModelFiles(Path path) {
        folder = new ModelFolder(path, folder.catalogue());
        folder.reload();
        return folder;
    }

    /** A simulated display and its Thing, whose first polls are over. */
    public DisplayHandler running(String model, int id) {
        wire.add(Makers.catalogue().byId(model), id);
        DisplayHandler handler = display(model, Map.of("displayId", id));
        pass(10);
        return handler;
    }

    public DisplayHandler display(String model, Map<String, Object> configuration) {
        return display(thing(model, configuration).build());
    }

    DisplayHandler display(Thing thing) {
        return start(new DisplayHandler(thing, clock, folder, () -> ZONE, roster));
    }

    public GroupHandler allDisplays(Map<String, Object> configuration) {
        return start(new GroupHandler(thing("all-displays", configuration).build(), clock, roster));
    }

    public GroupHandler group(Map<String, Object> configuration) {
        return start(new GroupHandler(thing("group", configuration).withBridge(null).build(), clock, roster));
    }

    /** A simulated display with its own LAN connection and bridge. Its Thing is {@code prodisplay:MODEL:NAME}. */
    public SimulatedDisplay room(String name, String model) {
        SimulatedChain own = new SimulatedChain(clock, Hookup.LAN, ++things);
        SimulatedDisplay simulated = own.add(Makers.catalogue().byId(model), 1);
        Bridge link = BridgeBuilder.create(new ThingTypeUID("prodisplay", "tcp"), name).build();
        otherBridges.put(link.getUID(), link);
        start(new BridgeHandler(link, clock, (configuration, listener) -> new Chain(folder.catalogue(), own.transport(),
                clock, own, Duration.ofSeconds(1), listener)));
        Thing thing = ThingBuilder.create(new ThingTypeUID("prodisplay", model), name).withBridge(link.getUID())
                .build();
        thing.setLabel(name);
        rooms.put(name, display(thing));
        return simulated;
    }

    void removeRoom(String name) {
        rooms.get(name).dispose();
        roster.remove(rooms.remove(name));
    }

    ThingBuilder thing(String type, Map<String, Object> configuration) {
        return ThingBuilder.create(new ThingTypeUID("prodisplay", type), "thing" + ++things).withBridge(bridge.getUID())
                .withConfiguration(new Configuration(configuration));
    }

    public void pass(int seconds) {
        clock.advance(Duration.ofSeconds(seconds));
    }

    public void link(ThingHandler handler, String... channels) {
        for (String id : channels) {
            links.add(channel(handler, id));
            handler.channelLinked(channel(handler, id));
        }
        pass(2);
    }

    void send(ThingHandler handler, String id, Command command) {
        handler.handleCommand(channel(handler, id), command);
        pass(3);
    }

    /** What has been published for a channel since the last call. */
    List<State> published(ThingHandler handler, String id) {
        return Objects.requireNonNullElse(states.remove(channel(handler, id)), List.of());
    }

    static ChannelUID channel(ThingHandler handler, String id) {
        return new ChannelUID(handler.getThing().getUID(), id);
    }

    static String status(ThingHandler handler) {
        return handler.getThing().getStatusInfo().toString();
    }

    /** The lines that the work logs above debug level. */
    static List<String> logOf(Runnable work) {
        try (LogTap log = new LogTap()) {
            work.run();
            return log.lines();
        }
    }

    private Chain makeChain(Map<String, ?> configuration, ChainListener listener) {
        return new Chain(folder.catalogue(), wire.transport(), clock, (address, destination) -> {
            woken.add(address);
            wire.wake(address, destination);
        }, Duration.ofMillis(Parameter.TIMEOUT.numberIn(configuration)), listener);
    }

    private <H extends ThingHandler> H start(H handler) {
        handler.setCallback(openhab);
        handler.getThing().setHandler(handler);
        handler.getThing().setStatusInfo(new ThingStatusInfo(ThingStatus.INITIALIZING, ThingStatusDetail.NONE, null));
        handler.initialize();
        if (!(handler instanceof BridgeHandler)) {
            bridgeHandler.childHandlerInitialized(handler, handler.getThing());
        }
        return handler;
    }

    private Object answer(InvocationOnMock call) {
        switch (call.getMethod().getName()) {
            case "stateUpdated" ->
                states.computeIfAbsent(call.getArgument(0), key -> new ArrayList<>()).add(call.getArgument(1));
            case "statusUpdated" -> call.<Thing> getArgument(0).setStatusInfo(call.getArgument(1));
            case "isChannelLinked" -> {
                return links.contains(call.<ChannelUID> getArgument(0));
            }
            case "createChannelBuilder" -> {
                return ChannelBuilder.create(call.<ChannelUID> getArgument(0)).withType(call.getArgument(1));
            }
            case "getBridge" -> {
                return otherBridges.getOrDefault(call.<ThingUID> getArgument(0), bridge);
            }
            default -> {
                // The rest is only recorded.
            }
        }
        return null;
    }
}
