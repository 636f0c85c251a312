package org.openhab.binding.prodisplay.internal.transport;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A UUCP lock such as {@code /var/lock/LCK..ttyUSB0}, which is all that marks a port that many bindings hold. */
@NonNullByDefault
final class LockFile implements AutoCloseable {
    private static final String PREFIX = "LCK..";
    private static final Pattern PID_AS_TEXT = Pattern.compile("\\s*(\\d{1,10})(\\D.*)?", Pattern.DOTALL);
    private static final int MAX_CONTENT = 64;
    /** A lock is made first and written then. */
    private static final Duration TIME_TO_WRITE = Duration.ofSeconds(5);
    /** Other programs name a lock after the link through which they opened the port. */
    private static final List<String> LINK_FOLDERS = List.of("/dev", "/dev/serial/by-id", "/dev/serial/by-path");
    private static final long OWN_PID = ProcessHandle.current().pid();

    private final Logger logger = LoggerFactory.getLogger(LockFile.class);
    private final Path folder;
    private final SerialDevice device;
    private final Thread atExit = Threads.daemon("unlock", this::delete);
    private @Nullable Path taken;

    LockFile(Path folder, SerialDevice device) {
        this.folder = folder;
        this.device = device;
    }

    static Path systemFolder() {
        return Path.of(System.getProperty("prodisplay.lockFolder", "/var/lock"));
    }

    /**
     * Goes on without a lock of its own where the folder allows none.
     *
     * @throws PortException if a running process has locked the device, under any name
     */
    void acquire() throws PortException {
        if (SerialPorts.ON_WINDOWS) {
            return;
        }
        Path own = folder.resolve(PREFIX + Path.of(device.path()).getFileName());
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (locksDevice(name)) {
                refuseIfHeld(folder.resolve(name));
            }
        }
        if (Files.exists(own, LinkOption.NOFOLLOW_LINKS)) {
            refuseIfHeld(own);
            deleteQuietly(own);
        }
        try {
            Files.writeString(own, String.format(Locale.ROOT, "%10d\n", OWN_PID), StandardOpenOption.CREATE_NEW);
            synchronized (this) {
                taken = own;
            }
            Runtime.getRuntime().addShutdownHook(atExit);
        } catch (FileAlreadyExistsException e) {
            // Either another program was quicker, or a stale lock cannot be removed.
            refuseIfHeld(own);
        } catch (IOException | IllegalStateException e) {
            logger.debug("Cannot lock {}: {}", own, e.toString());
        }
    }

    @Override
    public void close() {
        delete();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException e) {
            // The JVM is ending.
        }
    }

    private boolean locksDevice(String fileName) {
        if (!fileName.startsWith(PREFIX)) {
            return false;
        }
        String name = fileName.substring(PREFIX.length());
        // The last two: beside the name that the user gave, and /dev/pts/3 as pts_3.
        return Stream
                .concat(LINK_FOLDERS.stream().map(links -> new File(links, name)), Stream.of(
                        new File(new File(device.name()).getParent(), name), new File("/dev", name.replace('_', '/'))))
                .anyMatch(this::leadsToDevice);
    }

    private boolean leadsToDevice(File link) {
        try {
            return link.toPath().toRealPath().toString().equals(device.path());
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    private void refuseIfHeld(Path lock) throws PortException {
        if (isHeld(lock)) {
            throw new PortException(Cause.PORT_LOCKED, device.name(), lock);
        }
    }

    private static boolean isHeld(Path lock) {
        try {
            if (!Files.isRegularFile(lock, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            long pid = pidIn(lock);
            Instant written = Files.getLastModifiedTime(lock).toInstant();
            if (pid <= 0) {
                return Duration.between(written, Instant.now()).abs().compareTo(TIME_TO_WRITE) < 0;
            }
            if (pid == OWN_PID) {
                // Another binding's, unless it is older than this JVM: in a container, each run has the same id.
                return written.toEpochMilli() >= ManagementFactory.getRuntimeMXBean().getStartTime();
            }
            return pid <= Integer.MAX_VALUE && ProcessHandle.of(pid).isPresent();
        } catch (NoSuchFileException e) {
            return false;
        } catch (IOException e) {
            // One that cannot be read cannot be shown to be stale.
            return true;
        }
    }

    /** Returns 0 if there is none. Old programs write it as four bytes and not as text. */
    private static long pidIn(Path lock) throws IOException {
        try (InputStream in = Files.newInputStream(lock, LinkOption.NOFOLLOW_LINKS)) {
            byte[] content = in.readNBytes(MAX_CONTENT);
            String text = new String(content, StandardCharsets.ISO_8859_1);
            if (content.length == Integer.BYTES && text.indexOf(0) >= 0) {
                return ByteBuffer.wrap(content).order(ByteOrder.nativeOrder()).getInt();
            }
            Matcher pid = PID_AS_TEXT.matcher(text);
            return pid.matches() ? Long.parseLong(pid.group(1)) : 0;
        }
    }

    private synchronized void delete() {
        Path lock = taken;
        taken = null;
        try {
            if (lock != null && Files.isRegularFile(lock, LinkOption.NOFOLLOW_LINKS) && pidIn(lock) == OWN_PID) {
                Files.delete(lock);
            }
        } catch (IOException e) {
            logger.debug("Cannot unlock {}: {}", lock, e.toString());
        }
    }

    private void deleteQuietly(Path stale) {
        try {
            Files.delete(stale);
        } catch (IOException e) {
            logger.debug("Cannot remove the stale lock {}: {}", stale, e.toString());
        }
    }
}
