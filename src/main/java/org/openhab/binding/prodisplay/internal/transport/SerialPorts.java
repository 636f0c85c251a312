package org.openhab.binding.prodisplay.internal.transport;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.LoggerFactory;

import com.fazecast.jSerialComm.SerialPort;

/** The one door to jSerialComm's native library, and the list of this machine's ports. */
@NonNullByDefault
public final class SerialPorts {
    static final boolean ON_WINDOWS = File.separatorChar == '\\';

    private static final Path STABLE_NAMES = Path.of("/dev/serial/by-id");

    private SerialPorts() {
    }

    /**
     * Loads the native library now and not on first use. Loading makes the process ignore SIGHUP.
     *
     * @throws LinkageError if it cannot be loaded
     */
    public static void load() {
        NativeLibrary.load();
    }

    /** The ports to offer in the UI, with the names that survive replugging. May block for a moment. */
    public static List<String> names() {
        return Stream.concat(detected().stream(), linksIn(STABLE_NAMES).stream()).distinct().sorted().toList();
    }

    /** A new object every time: an old one stays with the device that its name once led to. */
    static SerialPort portAt(String device) {
        load();
        return SerialPort.getCommPort(device);
    }

    static List<String> linksIn(Path directory) {
        try (Stream<Path> links = Files.list(directory)) {
            return links.map(Path::toString).toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static List<String> detected() {
        try {
            load();
            return Arrays.stream(SerialPort.getCommPorts())
                    .map(port -> ON_WINDOWS ? port.getSystemPortName() : port.getSystemPortPath()).toList();
        } catch (LinkageError e) {
            LoggerFactory.getLogger(SerialPorts.class).debug("Cannot list the serial ports: {}", e.getMessage());
            return List.of();
        }
    }
}
