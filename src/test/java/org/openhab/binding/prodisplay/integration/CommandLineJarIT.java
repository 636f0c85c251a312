package org.openhab.binding.prodisplay.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.demo.Artifacts;

/** The command line's jar, copied away from the build, needs nothing but Java. */
@Execution(ExecutionMode.CONCURRENT)
class CommandLineJarIT {
    private static final Model MODEL = Makers.catalogue().byId("planar-ra");

    private final Simulation simulation = new Simulation();
    private @TempDir Path elsewhere;

    @BeforeEach
    void copyJar() throws IOException {
        Files.copy(Artifacts.named("prodisplay.cli"), elsewhere.resolve("copy.jar"));
    }

    @AfterEach
    void stop() {
        simulation.close();
    }

    @Test
    void setsAValueThroughTcp() throws Exception {
        Simulation.OnTcp lan = simulation.onTcp(MODEL);

        JavaRun run = JavaRun.in(elsewhere, "-jar", "copy.jar", "set", "--host", "127.0.0.1", "--port",
                Integer.toString(lan.server().port()), "--model", MODEL.id(), "backlight", "45");

        assertThat(run.exitCode()).as("%s", run).isZero();
        assertThat(run.out().lines()).containsExactly("1 backlight 45");
        assertThat(lan.display().value(Channels.BACKLIGHT)).isEqualTo("45");
    }

    @Test
    void getsAValueThroughASerialPort() throws Exception {
        Simulation.OnPty serial = simulation.onPty(MODEL);
        serial.display().remote(Channels.BACKLIGHT, "12");

        JavaRun run = JavaRun.in(elsewhere, "-Djava.io.tmpdir=" + elsewhere, "-jar", "copy.jar", "get", "--serial",
                serial.port(), "--model", MODEL.id(), "backlight");

        assertThat(run.exitCode()).as("%s", run).isZero();
        assertThat(run.out().lines()).containsExactly("1 backlight 12");
    }

    @Test
    void explainsThatTheDemoNeedsTheSources() throws Exception {
        JavaRun run = JavaRun.in(elsewhere, "-jar", "copy.jar", "demo");

        assertThat(run.exitCode()).isNotZero();
        assertThat(run.err()).contains("./prodisplay").doesNotContain("Exception", "NoClassDefFoundError");
    }
}
