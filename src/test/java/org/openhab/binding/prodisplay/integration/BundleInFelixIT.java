package org.openhab.binding.prodisplay.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.demo.Artifacts;
import org.openhab.binding.prodisplay.tool.demo.Conditions;
import org.openhab.binding.prodisplay.tool.demo.StandInHost;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.thing.Thing;

/** The packaged jar in Apache Felix, against simulated displays. */
class BundleInFelixIT {
    private static final Model MODEL = Makers.catalogue().byId("iiyama-tf39");
    private static final Path OPEN_FILES = Path.of("/proc/self/fd");

    private final Simulation simulation = new Simulation();
    private final Set<Thread> threadsBefore = bindingThreads();
    private StandInHost host;

    @BeforeEach
    void start() throws Exception {
        host = new StandInHost(Artifacts.bundle());
    }

    @AfterEach
    void stop() throws Exception {
        try (simulation) {
            host.close();
        }
    }

    @Test
    void reachesADisplayThroughJSerialCommOnAPty() throws Exception {
        Simulation.OnPty serial = simulation.onPty(MODEL);

        assertControls(add(serial), serial.display(), 45);
    }

    @Test
    void reachesADisplayThroughTcp() throws Exception {
        Simulation.OnTcp lan = simulation.onTcp(MODEL);

        assertControls(add(lan), lan.display(), 45);
    }

    @Test
    void serialBridgeWorksAfterEachOfThreeUpdates() throws Exception {
        Simulation.OnPty serial = simulation.onPty(MODEL);
        Thing thing = add(serial);
        assertControls(thing, serial.display(), 40);
        Set<Class<?>> handlerClasses = new HashSet<>(Set.of(thing.getHandler().getClass()));

        for (int update = 1; update <= 3; update++) {
            host.updateBundle();

            assertThat(handlerClasses.add(thing.getHandler().getClass())).as("the handler is loaded anew").isTrue();
            assertControls(thing, serial.display(), 40 + update);
        }
    }

    @Test
    void stoppingLeavesNoThreadAndNoConnection() throws Exception {
        Simulation.OnTcp lan = simulation.onTcp(MODEL);
        host.awaitOnline(add(lan));
        host.awaitOnline(add(simulation.onPty(MODEL)));
        assertThat(newThreads()).isNotEmpty();
        assertThat(lan.server().openConnections()).isOne();

        host.stopBundle();

        Conditions.awaitValue("The list of threads left", List.of(), this::newThreads);
        Conditions.awaitValue("The number of connections", 0, lan.server()::openConnections);
    }

    @Test
    void stoppingClosesTheSerialPort() throws Exception {
        assumeTrue(Files.isDirectory(OPEN_FILES), "This system does not list open files");
        Simulation.OnPty serial = simulation.onPty(MODEL);
        long heldBySimulator = timesOpen(serial.port());
        host.awaitOnline(add(serial));
        assertThat(timesOpen(serial.port())).isGreaterThan(heldBySimulator);

        host.stopBundle();

        assertThat(timesOpen(serial.port())).isEqualTo(heldBySimulator);
    }

    private Thing add(Simulation.OnPty serial) {
        return host.addDisplay(host.addSerialBridge("rs232", serial.port()), "display", MODEL, 1);
    }

    private Thing add(Simulation.OnTcp lan) {
        return host.addDisplay(host.addTcpBridge("lan", lan.server().port()), "display", MODEL, 1);
    }

    private void assertControls(Thing thing, SimulatedDisplay display, int volume) {
        host.awaitOnline(thing);
        host.command(thing, Channels.VOLUME, new PercentType(volume));
        host.awaitState(thing, Channels.VOLUME, Integer.toString(volume));
        assertThat(display.value(Channels.VOLUME)).isEqualTo(Integer.toString(volume));

        display.remote(Channels.VOLUME, "7");
        host.awaitState(thing, Channels.VOLUME, "7");
    }

    private List<String> newThreads() {
        return bindingThreads().stream().filter(thread -> !threadsBefore.contains(thread)).map(Thread::getName)
                .toList();
    }

    /** By name, and by class for those that the embedded library might start. */
    private static Set<Thread> bindingThreads() {
        return Thread.getAllStackTraces().entrySet().stream().filter(
                entry -> entry.getKey().getName().contains("prodisplay") || Stream.of(entry.getValue()).anyMatch(
                        frame -> frame.getClassName().matches("com\\.fazecast\\..*|.*\\.prodisplay\\.internal\\..*")))
                .map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    private static long timesOpen(String device) throws IOException {
        try (Stream<Path> descriptors = Files.list(OPEN_FILES)) {
            return descriptors.filter(descriptor -> leadsTo(descriptor, device)).count();
        }
    }

    private static boolean leadsTo(Path descriptor, String device) {
        try {
            return Files.readSymbolicLink(descriptor).toString().equals(device);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
