package org.openhab.binding.prodisplay.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.demo.Artifacts;
import org.openhab.binding.prodisplay.tool.simulator.Pty;

/** The demo, started from the packaged jars as the launcher starts it. */
@Execution(ExecutionMode.CONCURRENT)
class DemoIT {
    private @TempDir Path directory;
    private @TempDir Path temporaryFiles;

    @Test
    void showsAllModelsAndLeavesNothingBehind() throws Exception {
        JavaRun run = demo(Artifacts.bundle());

        assertThat(run.exitCode()).as("%s", run).isZero();
        assertThat(run.out()).contains("openHAB itself is not running", "simulated", "addons")
                .contains(Makers.catalogue().all().stream().map(Model::id).toList())
                .contains(Pty.isSupported() ? "on serial /dev/" : "no pty");
        assertThat(run.err()).isEmpty();
        assertThat(temporaryFiles).isEmptyDirectory();
    }

    @Test
    void fallsBackToTcpWithoutAPty() throws Exception {
        // Keeps JNA, which makes the pty, from finding its native library.
        JavaRun run = demo(Artifacts.bundle(), "-Djna.nosys=true", "-Djna.noclasspath=true");

        assertThat(run.exitCode()).as("%s", run).isZero();
        assertThat(run.out()).contains("no pty").doesNotContain("on serial");
    }

    @Test
    void failsWithoutTheJarAndSaysHowToBuildIt() throws Exception {
        JavaRun run = demo(directory.resolve("absent.jar"));

        assertThat(run.exitCode()).isOne();
        assertThat(run.err()).contains("absent.jar is missing", "mvn package");
    }

    private JavaRun demo(Path bundle, String... options) throws Exception {
        Path cli = Artifacts.named("prodisplay.cli");
        String classPath = cli + File.pathSeparator + cli.resolveSibling("prodisplay-demo.jar");
        if (System.getProperty("openhab.expectedVersion") != null) {
            // A build against real core has no test double to pack.
            classPath += File.pathSeparator + System.getProperty("surefire.test.class.path");
        }
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow",
                "-Djava.io.tmpdir=" + temporaryFiles, "-Dprodisplay.bundle=" + bundle,
                "-Dprodisplay.felix=" + Artifacts.named("prodisplay.felix"), "-cp", classPath,
                "org.openhab.binding.prodisplay.tool.cli.Main", "demo"));
        return JavaRun.in(directory, arguments.toArray(String[]::new));
    }
}
