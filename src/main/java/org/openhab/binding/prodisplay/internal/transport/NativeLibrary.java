package org.openhab.binding.prodisplay.internal.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.LoggerFactory;

import com.fazecast.jSerialComm.SerialPort;

/**
 * Loads jSerialComm's native library from a new folder that only this user can enter. Left to itself, jSerialComm runs
 * and deletes what it finds in a folder that all users share. A new folder also lets an updated bundle load it again.
 */
@NonNullByDefault
final class NativeLibrary {
    static final String FOLDER_PREFIX = "prodisplay-serial-";

    private static final String PATH_PROPERTY = "jSerialComm.library.path";
    private static final String APP_ID_PROPERTY = "fazecast.jSerialComm.appid";
    /** jSerialComm's folders by the start of {@code os.name}. On other systems it would end the JVM. */
    private static final Map<String, String> SYSTEMS = Map.of("Linux", "Linux/%s/libjSerialComm.so", //
            "Windows", "Windows/%s/jSerialComm.dll", "Mac", "OSX/%s/libjSerialComm.jnilib", //
            "FreeBSD", "FreeBSD/%s/libjSerialComm.so", "OpenBSD", "OpenBSD/%s/libjSerialComm.so", //
            "SunOS", "Solaris/%s/libjSerialComm.so");
    /** jSerialComm finds the right one by trying them all. */
    static final List<String> PROCESSORS = List.of("x86_64", "x86", "amd64", "aarch64", "arm64", "armv5", "armv6hf",
            "armv7", "armv7hf", "armv8_32", "armv8_64", "ppc64le", "sparcv8plus_32", "sparcv9_64");
    private static final Duration MAX_LOAD = Duration.ofMinutes(10);

    private static boolean loaded;

    private NativeLibrary() {
    }

    /** @throws LinkageError if the library cannot be loaded */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        List<Path> parents = Stream.of("java.io.tmpdir", "user.home")
                .map(name -> Path.of(property(name)).toAbsolutePath()).toList();
        List<String> failures = new ArrayList<>();
        for (Path parent : parents) {
            try {
                loadBelow(parent, parents);
                loaded = true;
                return;
            } catch (IOException e) {
                failures.add(e.toString());
            }
        }
        throw new UnsatisfiedLinkError("Cannot unpack the serial library: " + String.join("; ", failures));
    }

    private static void loadBelow(Path parent, List<Path> parents) throws IOException {
        Path folder = Files.createTempDirectory(parent, FOLDER_PREFIX).toRealPath();
        try {
            deleteLeftovers(folder);
            unpack(folder);
            initialize(Map.of(PATH_PROPERTY, folder.toString(), APP_ID_PROPERTY, appId(folder, parents)));
        } finally {
            delete(folder);
        }
    }

    private static void unpack(Path folder) throws IOException {
        String system = property("os.name");
        String pattern = SYSTEMS.entrySet().stream().filter(each -> system.startsWith(each.getKey())).findFirst()
                .orElseThrow(() -> new UnsatisfiedLinkError("There is no serial library for " + system)).getValue();
        for (String processor : PROCESSORS) {
            String name = pattern.formatted(processor);
            try (InputStream content = SerialPort.class.getResourceAsStream("/" + name)) {
                if (content != null) {
                    Path file = folder.resolve(name);
                    Files.createDirectories(Objects.requireNonNull(file.getParent()));
                    Files.copy(content, file);
                    if (!file.toFile().setExecutable(true) || !Files.isExecutable(file)) {
                        throw new IOException(folder.getParent() + " is mounted noexec");
                    }
                }
            }
        }
    }

    /**
     * jSerialComm cleans up in {@code <parent>/jSerialComm/<app id>}, and unpacks there if all else fails. So the id
     * cannot be guessed, and leads from there into the private folder. On Windows both parents are private already.
     */
    private static String appId(Path folder, List<Path> parents) throws IOException {
        int depth = 0;
        for (Path parent : parents) {
            depth = Math.max(depth, parent.toFile().getCanonicalFile().toPath().getNameCount());
        }
        return (SerialPorts.ON_WINDOWS ? "" : "../".repeat(depth + 1) + folder + "/") + UUID.randomUUID();
    }

    /** The properties are put back, because other bindings may have a jSerialComm of their own. */
    private static void initialize(Map<String, String> properties) {
        Map<String, String> before = new HashMap<>();
        properties.forEach((name, value) -> {
            String old = System.setProperty(name, value);
            if (old != null) {
                before.put(name, old);
            }
        });
        try {
            SerialPort.getVersion();
        } finally {
            properties.keySet().forEach(System::clearProperty);
            before.forEach(System::setProperty);
        }
    }

    /** Windows keeps a library while it is loaded, and a run may have been killed while loading. */
    private static void deleteLeftovers(Path own) {
        Instant limit = Instant.now().minus(MAX_LOAD);
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(own.resolve(".."), FOLDER_PREFIX + "*")) {
            for (Path folder : folders) {
                if (Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))
                        && Files.getLastModifiedTime(folder, LinkOption.NOFOLLOW_LINKS).toInstant().isBefore(limit)) {
                    delete(folder);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            LoggerFactory.getLogger(NativeLibrary.class).debug("Cannot look for leftovers: {}", e.toString());
        }
    }

    private static String property(String name) {
        return Objects.requireNonNullElse(System.getProperty(name), "");
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(NativeLibrary.class).debug("Cannot delete {}: {}", folder, e.toString());
        }
    }
}
