package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openhab.binding.prodisplay.internal.scan.Service;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

@Timeout(90)
@Execution(ExecutionMode.CONCURRENT)
class SimulateVerbTest {
    private static final String READY = "Ctrl-C";

    @Test
    void theDefaultSetIsFixed() {
        List<Simulation.Plan> plans = new SimulateVerb(null).plans();

        assertThat(plans)
                .extracting(plan -> plan.port() + " "
                        + plan.displays().entrySet().stream()
                                .map(display -> display.getKey() + "=" + display.getValue().id()).toList())
                .containsExactly("5000 [1=ifp6504e, 2=iiyama-tf39, 3=agneovo-tbx2201, 4=planar-ra]",
                        "4660 [1=benq-rp03]", "5001 [1=planar-ra, 2=planar-ra, 3=planar-ra, 4=planar-ra]",
                        "1515 [1=samsung-mdc, 2=samsung-mdc]", "5011 [1=planar-ra]", "5012 [1=planar-ra]",
                        "5013 [1=planar-ra]", "5014 [1=planar-ra]");
    }

    @Test
    void takesTheRemoteControlAndServesOnAfterItsInputEnds() throws Exception {
        try (Run simulation = Run.of(
                "simulate --model planar-ra --id 3-4 --port 0 --wake-port 0 --fault 4:dead --trace",
                "3 volume 200\n3 volume 50\n")) {
            simulation.out.await("3 volume 50");
            String first = simulation.out.lines().get(0);
            String target = " --model planar-ra --host " + first.split(" ")[0];

            assertThat(first).matches("127\\.0\\.0\\.1:\\d+ id 3 simulated planar-ra macAddress=\\S+");
            assertThat(Run.of("get --id 3-4 volume" + target).results(1)).containsExactly("3 volume 50");
            assertThat(Run.of("set --id 3 input VGA" + target).results(0)).containsExactly("3 input VGA");
            assertThat(simulation.out.lines()).contains("3 input VGA");
            assertThat(simulation.err.text()).contains("Allowed: 0..100", "set input VGA");
        }
    }

    @Test
    void aFaultCanBeGivenToTheDisplayWithIdZero() throws Exception {
        try (Run simulation = Run.of("simulate --model samsung-mdc --id 0-1 --port 0 --baud 0 --fault 0:dead")) {
            simulation.err.await(READY);
            String place = simulation.out.lines().get(0).split(" ")[0];

            assertThat(Run.of("get --model samsung-mdc --id 0-1 power --host " + place).results(1))
                    .containsExactly("1 power ON");
        }
    }

    @Test
    @EnabledOnOs({ OS.LINUX, OS.MAC })
    void servesOnAPtyWhichEachVerbReleases(@TempDir Path directory) throws Exception {
        Path link = directory.resolve("tty");
        try (Run simulation = Run.of("simulate --model benq-rp03 --pty " + link)) {
            simulation.err.await(READY);
            String target = " --serial " + link;

            assertThat(Run.of("set --model benq-rp03 volume 12" + target).results(0)).containsExactly("1 volume 12");
            assertThat(Run.of("get --model benq-rp03 volume" + target).results(0)).containsExactly("1 volume 12");
            assertThat(Run.of("scan --id 1" + target).results(0)).singleElement().asString()
                    .startsWith("1 benq-rp03 at " + link);
        }
        assertThat(Files.exists(link, LinkOption.NOFOLLOW_LINKS)).isFalse();
    }

    @Test
    @EnabledOnOs({ OS.LINUX, OS.MAC })
    void neverReplacesAFileWithItsLink(@TempDir Path directory) throws Exception {
        Path file = Files.writeString(directory.resolve("notes"), "mine");

        Run run = Run.of("simulate --pty " + file);

        assertThat(run.results(1)).isEmpty();
        assertThat(run.err.text()).contains("exists already");
        assertThat(file).hasContent("mine");
    }

    @Test
    void namesAPortThatIsTaken() throws Exception {
        try (Service other = new Service("127.0.0.1", 0, Service.SILENT)) {
            Run run = Run.of("simulate --port " + other.port());

            assertThat(run.results(1)).isEmpty();
            assertThat(run.err.text()).contains("Cannot listen on port " + other.port());
        }
    }

    @Test
    void listsItsFaults() throws Exception {
        assertThat(Run.of("simulate --list-faults").results(0)).hasSize(Fault.values().length);
    }
}
