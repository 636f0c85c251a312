package org.openhab.binding.prodisplay.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.tool.demo.Artifacts;
import org.openhab.binding.prodisplay.tool.demo.PackageClause;

/** What the packaged jar holds, and what it asks of openHAB. */
class BundleContentIT {
    private static final String OWN_CLASSES = "org/openhab/binding/prodisplay/internal/";
    private static final String LIBRARY_CLASSES = "com/fazecast/jSerialComm/";

    private final Path jar = Artifacts.bundle();

    @Test
    void holdsAllOfEshInfUnderTheNameThatOpenhabReads() throws IOException {
        Path source = Path.of("ESH-INF");
        try (Stream<Path> files = Files.walk(source)) {
            List<String> expected = files.filter(Files::isRegularFile)
                    .map(file -> "OH-INF/" + source.relativize(file).toString().replace('\\', '/')).toList();

            assertThat(entries()).containsAll(expected).contains("OH-INF/addon/addon.xml")
                    .anyMatch(name -> name.startsWith("OH-INF/thing/")).noneMatch(name -> name.startsWith("ESH-INF"));
        }
    }

    @Test
    void embedsJSerialCommWithItsNativeLibraries() throws IOException {
        assertThat(entries()).contains(LIBRARY_CLASSES + "SerialPort.class", "Linux/x86_64/libjSerialComm.so",
                "Linux/armv7hf/libjSerialComm.so", "Linux/armv8_64/libjSerialComm.so",
                "OSX/aarch64/libjSerialComm.jnilib", "Windows/x86_64/jSerialComm.dll");
    }

    @Test
    void carriesItsLicenceAndNotices() throws IOException {
        assertThat(entries()).contains("LICENSE", "NOTICE", "META-INF/licenses/Apache-2.0.txt");
    }

    @Test
    void holdsTheModelFilesAndTheirParser() throws IOException {
        assertThat(entries()).contains(OWN_CLASSES + "maker/files/index.txt",
                "org/snakeyaml/engine/v2/api/lowlevel/Parse.class");
    }

    @Test
    void holdsNothingOfTheTestDoubleOrTheTool() throws IOException {
        assertThat(entries()).filteredOn(name -> name.endsWith(".class")).isNotEmpty()
                .allMatch(name -> name.startsWith(OWN_CLASSES) || name.startsWith(LIBRARY_CLASSES)
                        || name.startsWith("org/snakeyaml/engine/"));
        assertThat(entries()).noneMatch(name -> name.matches(".*(\\.jar|/tool/.*|simplelogger.*)"));
    }

    @Test
    void importsOpenhabWithoutVersions() throws IOException {
        assertThat(PackageClause.importsOf(jar)).filteredOn(need -> need.name().startsWith("org.openhab.")).isNotEmpty()
                .allMatch(need -> need.version().isEmpty());
    }

    @Test
    void importsOnlyWhatEveryOpenhabOffersAndExportsNothing() throws IOException {
        assertThat(PackageClause.importsOf(jar)).extracting(PackageClause::name)
                .allMatch(name -> name.matches("(org\\.(openhab\\.core|osgi|slf4j)|javax\\.(measure|net\\.ssl))\\b.*"))
                .noneMatch(name -> name.contains(".internal") || name.contains(".io.transport"));
        assertThat(PackageClause.exportsOf(jar)).isEmpty();
    }

    private List<String> entries() throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();
        }
    }
}
