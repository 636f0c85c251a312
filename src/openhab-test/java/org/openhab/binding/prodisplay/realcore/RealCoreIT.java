package org.openhab.binding.prodisplay.realcore;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.integration.Simulation;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.demo.Artifacts;
import org.openhab.binding.prodisplay.tool.demo.Conditions;
import org.openhab.binding.prodisplay.tool.demo.LogTap;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.osgi.framework.Bundle;
import org.slf4j.LoggerFactory;

/** The default build's jar in real openHAB core, driven through Items, against simulated displays. */
class RealCoreIT {
    private static final Path JAR = Artifacts.named("prodisplay.defaultBundle");
    private static final Set<String> THING_TYPES = Set.of("serial", "tcp", "ifp6504e", "iiyama-tf39", "agneovo-tbx2201",
            "planar-ra", "benq-rp03", "samsung-mdc", "lg-signage", "sharp-nec", "philips-sicp", "iiyama-lh",
            "viewsonic-lfd", "sony-bravia", "panasonic-th", "sharp-pn", "smart-board", "planar-qe", "display",
            "all-displays", "group");
    private static final Model MODEL = Makers.catalogue().byId("iiyama-tf39");

    private final Simulation simulation = new Simulation();
    private LogTap log;
    private RealCore core;
    private OpenHab openHab;
    private Bundle binding;
    private int warningsOfCore;

    @BeforeEach
    void start() throws Exception {
        log = new LogTap();
        core = new RealCore();
        openHab = core.openHab();
        LoggerFactory.getLogger(RealCoreIT.class).warn("Core is up; from here on, a warning fails the test");
        warningsOfCore = log.warnings().size();
        assertThat(warningsOfCore).as("the tap hears the warning above").isPositive();
        assertThat(log.warnings()).as("core's own start").noneMatch(line -> line.contains("ERROR"));

        binding = core.felix().install(JAR);
        core.felix().start(binding);
        Conditions.awaitValue("The set of Thing types", THING_TYPES, openHab::thingTypes);
    }

    @AfterEach
    void stop() throws Exception {
        List<String> lines = log.lines();
        List<String> warnings = log.warnings();
        try (simulation; LogTap tap = log; RealCore running = core) {
            assertThat(warnings.stream().skip(warningsOfCore)).as("warnings in%n%s", String.join("\n", lines))
                    .isEmpty();
        }
    }

    @Test
    void runsTheVersionAskedFor() {
        assertThat(core.felix().context().getBundles())
                .filteredOn(bundle -> bundle.getSymbolicName().startsWith("org.openhab.core")).isNotEmpty()
                .allMatch(bundle -> bundle.getVersion().toString()
                        .startsWith(System.getProperty("openhab.expectedVersion")));
    }

    @Test
    void everyThingTypeLoadsWithAllItRefersTo() {
        Conditions.await(openHab::knowsAddon, () -> "Core has not read addon.xml");
        for (String type : THING_TYPES) {
            Conditions.awaitValue("The list of faults of " + type, List.of(), () -> openHab.faultsOf(type));
        }
        for (Model model : Makers.catalogue().all()) {
            assertThat(openHab.parametersOf(model.id())).containsExactlyInAnyOrderElementsOf(
                    Parameter.ofThing(List.of(model)).stream().map(Parameter::key).toList());
        }
    }

    @Test
    void everyModelIsControlledThroughTcpAndFillsAllItsItems() throws Exception {
        Map<String, SimulatedDisplay> displays = new LinkedHashMap<>();
        for (Model model : Makers.catalogue().all()) {
            Simulation.OnTcp lan = simulation.onTcp(model);
            displays.put(addDisplay(addBridge(lan), model), lan.display());
        }

        displays.forEach((thing, display) -> {
            awaitOnline(thing);
            List<Control> controls = display.model().controls();
            assertThat(openHab.channelsOf(thing))
                    .containsExactlyInAnyOrderElementsOf(Stream.concat(controls.stream().map(Control::id),
                            Stream.of("power-state", "reachable", "last-seen", "event")).toList());
            Map<Channel, String> items = new LinkedHashMap<>();
            controls.forEach(control -> items.put(control.channel(), openHab.addLinkedItem(thing, control.id())));
            controls.stream().filter(Control::isReadable).map(Control::channel)
                    .forEach(channel -> awaitState(items.get(channel),
                            (display.value(channel) + " " + channel.itemType().unit()).strip()));
            assertControls(items.get(Channels.VOLUME), display, 50);
            assertThat(openHab.propertiesOf(thing).containsKey("vendor"))
                    .isEqualTo(!display.model().vendor().isEmpty());
        });
    }

    @Test
    void serialBridgeWorksBeforeAndAfterEachOfThreeUpdates() throws Exception {
        Simulation.OnPty serial = simulation.onPty(MODEL);
        String thing = addDisplay(openHab.addThing("serial", "rs232", null, Map.of("serialPort", serial.port())),
                MODEL);
        String item = openHab.addLinkedItem(thing, "volume");
        awaitOnline(thing);
        assertControls(item, serial.display(), 40);
        Set<Class<?>> handlerClasses = new HashSet<>(Set.of(openHab.handlerClassOf(thing)));

        for (int update = 1; update <= 3; update++) {
            core.felix().update(binding, JAR);

            awaitOnline(thing);
            assertThat(handlerClasses.add(openHab.handlerClassOf(thing))).as("the handler is loaded anew").isTrue();
            assertControls(item, serial.display(), 40 + update);
        }
    }

    @Test
    void allDisplaysPassesOnACommand() throws Exception {
        Simulation.OnTcp lan = simulation.onTcp(MODEL);
        String bridge = addBridge(lan);
        awaitOnline(addDisplay(bridge, MODEL));
        String group = openHab.addThing("all-displays", "all", bridge, Map.of());
        String item = openHab.addLinkedItem(group, "volume");
        awaitOnline(group);

        assertControls(item, lan.display(), 50);
    }

    @Test
    void theRuleEngineOffersTheActions() throws Exception {
        awaitOnline(addDisplay(addBridge(simulation.onTcp(MODEL)), MODEL));

        Conditions.await(() -> !openHab.ruleActions().isEmpty(), () -> "The rule engine has no action of the binding");
    }

    private String addBridge(Simulation.OnTcp lan) {
        int port = lan.server().port();
        return openHab.addThing("tcp", "lan" + port, null, Map.of("host", "127.0.0.1", "port", port));
    }

    private String addDisplay(String bridge, Model model) {
        return openHab.addThing(model.id(), "display", bridge, Map.of("refreshInterval", 1, "commandGap", 0));
    }

    /** Auto-update is off, so a state can only come from the binding. */
    private void assertControls(String volumeItem, SimulatedDisplay display, int volume) {
        openHab.sendCommand(volumeItem, Integer.toString(volume));
        awaitState(volumeItem, Integer.toString(volume));
        assertThat(display.value(Channels.VOLUME)).isEqualTo(Integer.toString(volume));

        display.remote(Channels.VOLUME, "10");
        awaitState(volumeItem, "10");
    }

    private void awaitOnline(String thing) {
        Conditions.awaitValue("The status of " + thing, "ONLINE", () -> openHab.status(thing));
    }

    private void awaitState(String item, String state) {
        Conditions.awaitValue("The state of " + item, state, () -> openHab.state(item));
    }
}
