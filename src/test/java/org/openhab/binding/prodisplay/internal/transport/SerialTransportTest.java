package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.tool.demo.Conditions;
import org.openhab.binding.prodisplay.tool.simulator.Pty;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;

@Timeout(60)
@EnabledOnOs({ OS.LINUX, OS.MAC })
class SerialTransportTest {
    private static final Bytes EVERY_BYTE = Bytes.of(IntStream.range(0, 256).toArray());

    private final EventLoop loop = new EventLoop();
    private final BlockingQueue<Bytes> written = new LinkedBlockingQueue<>();
    private final List<TransportDriver> drivers = new ArrayList<>();
    private final Set<Thread> earlierThreads = Thread.getAllStackTraces().keySet();
    private Pty pty;
    private Path link;
    @TempDir
    Path locks;

    @BeforeEach
    void plugIn(@TempDir Path directory) throws IOException {
        link = directory.resolve("adapter");
        plugIn(written::add);
    }

    @AfterEach
    void nothingIsLeftBehind() throws InterruptedException {
        drivers.forEach(driver -> loop.execute(driver.transport()::close));
        loop.close();
        pty.close();
        awaitEndOfSerialThreads();
        assertThat(locks).isEmptyDirectory();
    }

    @Test
    void carriesEveryByteBothWays() throws Exception {
        TransportDriver driver = driver("  " + link + "\t").connect();

        driver.send(EVERY_BYTE);
        pty.write(EVERY_BYTE);

        assertThat(Await.take(written, 256)).isEqualTo(EVERY_BYTE);
        assertThat(driver.read(256)).isEqualTo(EVERY_BYTE);
        assertThat(driver.transport().name()).isEqualTo(link.toString());
        assertThat(driver.transport().isNetwork()).isFalse();
    }

    @Test
    void dropsWhatArrivedBeforeOpeningAndHandsOnASingleByte() throws Exception {
        pty.write(EVERY_BYTE);
        TransportDriver driver = driver(link).connect();

        pty.write(Bytes.of(0x21));

        assertThat(driver.next()).isEqualTo(Bytes.of(0x21));
    }

    @Test
    void missingPortIsNotFound() throws Exception {
        Path absent = link.resolveSibling("absent");

        assertThat(driver(absent).open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, absent));
        assertThat(driver(" ").open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, ""));
    }

    @Test
    void neverTakesALikeNamedDeviceForAMissingOne() throws Exception {
        // jSerialComm would find this pty under the name.
        String name = OS.MAC.isCurrentOs() ? link.resolveSibling(pty.path().getFileName()).toString()
                : "pts/" + pty.path().getFileName();

        assertThat(driver(name).open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, name));
    }

    @Test
    void ordinaryFileFails() throws Exception {
        Path file = Files.createFile(link.resolveSibling("notes"));

        assertThat(driver(file).open()).isEqualTo(Problem.of(Cause.NOT_A_SERIAL_PORT, file));
    }

    @Test
    void portWithoutPermissionSaysSo() throws Exception {
        Files.setPosixFilePermissions(pty.path(), Set.of());
        assumeFalse(Files.isReadable(pty.path()), "root may open anything");

        assertThat(driver(link).open()).isEqualTo(Problem.of(Cause.PORT_NOT_PERMITTED, link));
    }

    @Test
    void portOfAnotherBridgeIsInUseUnderAnyName() throws Exception {
        TransportDriver holder = driver(pty.path()).connect();

        assertThat(driver(pty.path()).open()).isEqualTo(Problem.of(Cause.PORT_IN_USE, pty.path()));
        assertThat(driver(link).open()).isEqualTo(Problem.of(Cause.PORT_IN_USE, link));
        pty.write(Bytes.of(1));
        assertThat(holder.next()).isEqualTo(Bytes.of(1));
    }

    @Test
    void portOfAnotherProgramIsInUse() throws Exception {
        Locks libc = Native.load(Platform.C_LIBRARY_NAME, Locks.class);
        int descriptor = libc.open(pty.path().toString(), Platform.isMac() ? 0x20000 : 0x100); // O_NOCTTY
        TransportDriver driver = driver(link);
        try {
            assertThat(libc.flock(descriptor, 2)).isZero(); // LOCK_EX

            assertThat(driver.open()).isEqualTo(Problem.of(Cause.PORT_IN_USE, link));
        } finally {
            libc.close(descriptor);
        }
        assertThat(driver.open()).isEqualTo(TransportDriver.OPENED);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void lockedPortIsNotTouched() throws Exception {
        stty("115200");
        Path lock = Files.writeString(locks.resolve("LCK..pts_" + pty.path().getFileName()), "1\n");
        TransportDriver driver = driver(link);

        assertThat(driver.open()).isEqualTo(Problem.of(Cause.PORT_LOCKED, link, lock));
        assertThat(stty("speed")).isEqualTo("115200");

        Files.delete(lock);
        driver.connect();
        assertThat(locks.resolve("LCK.." + pty.path().getFileName())).exists();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void restoresItsSettingsWhenReadsStopWaiting() throws Exception {
        TransportDriver driver = driver(link).connect();

        stty("115200", "min", "0", "time", "0");

        Conditions.awaitValue("The baud rate", "9600", () -> stty("speed"));
        assertThat(stty("-a")).contains("min = 0; time = 1;");
        pty.write(EVERY_BYTE);
        assertThat(driver.read(256)).isEqualTo(EVERY_BYTE);
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = { "115200", "115200 min 1 time 0", "115200 icanon" })
    void reopeningAtOnceRestoresWhateverAnotherProgramSet(String settings) throws Exception {
        TransportDriver driver = driver(link).connect();
        stty(settings.split(" "));
        // The read after this one starts with the new settings.
        pty.write(Bytes.of('\n'));
        driver.read(1);

        driver.connect();

        assertThat(stty("-a")).contains("speed 9600", "min = 0; time = 1;", "-icanon");
        pty.write(EVERY_BYTE);
        assertThat(driver.read(256)).isEqualTo(EVERY_BYTE);
    }

    @Test
    void unpluggingClosesAndRepluggingOpensTheNewDevice() throws Exception {
        TransportDriver driver = driver(link).connect();
        // Made first, so that it cannot get the old one's name.
        Pty replacement = new Pty(written::add);

        pty.close();
        Files.delete(link);
        pty = replacement;
        assertThat(driver.next()).isEqualTo(TransportDriver.CLOSED);
        driver.send(EVERY_BYTE);
        assertThat(driver.open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, link));

        Files.createSymbolicLink(link, replacement.path());
        driver.connect().send(Bytes.of(7));
        assertThat(Await.take(written)).isEqualTo(Bytes.of(7));
    }

    @Test
    void reconfiguredBridgeTakesThePortOverAtOnce() throws Exception {
        TransportDriver old = driver(link).connect();
        for (int round = 0; round < 5; round++) {
            TransportDriver leaving = old;
            TransportDriver abandoned = driver(link);
            TransportDriver next = driver(link);
            Await.run(loop, () -> {
                leaving.transport().close();
                abandoned.transport().open(abandoned);
                abandoned.transport().close();
                next.transport().open(next);
            });

            assertThat(next.next()).isEqualTo(TransportDriver.OPENED);
            assertThat(leaving.rest()).isEmpty();
            assertThat(abandoned.rest()).isEmpty();
            old = next;
        }
    }

    @Test
    void closingTheLoopRightAfterStillSendsAndReleases() throws Exception {
        Transport transport = driver(link).connect().transport();

        loop.execute(() -> {
            transport.send(EVERY_BYTE);
            transport.close();
        });
        loop.close();

        assertThat(Await.take(written, 256)).isEqualTo(EVERY_BYTE);
        awaitEndOfSerialThreads();
        try (EventLoop another = new EventLoop()) {
            new TransportDriver(another, new SerialTransport(another, link.toString(), 9600)).connect().close();
        }
    }

    @Test
    void endlessGarbageDoesNotPileUpBeforeAStalledScheduler() throws Exception {
        FakeScheduler stalled = new FakeScheduler();
        Transport transport = new SerialTransport(stalled, link.toString(), 9600);
        transport.open(new TransportDriver(stalled, transport));
        int limit = 1 + SerialSession.MAX_WAITING_CHUNKS;

        Conditions.await(() -> {
            pty.write(EVERY_BYTE);
            return stalled.pending() >= limit;
        }, () -> "The reader hands on too little");
        IntStream.range(0, 20_000).forEach(i -> pty.write(EVERY_BYTE));

        int pending = stalled.pending();
        transport.close();
        assertThat(pending).isEqualTo(limit);
    }

    @Test
    void stuckAdapterIsGivenUpWithoutBlockingTheLoop() throws Exception {
        CompletableFuture<Void> stuck = new CompletableFuture<>();
        pty.close();
        plugIn(chunk -> stuck.join());
        TransportDriver driver = driver(link).connect();
        try {
            for (int i = 0; i < 2 * SerialWriter.MAX_WAITING_FRAMES; i++) {
                driver.send(Bytes.zeros(4096));
            }

            assertThat(driver.next()).isEqualTo(TransportDriver.CLOSED);
            awaitEndOfSerialThreads();
        } finally {
            stuck.complete(null);
        }
    }

    /** Locks a port as another program that uses jSerialComm would. */
    interface Locks extends Library {
        int open(String path, int flags);

        int flock(int descriptor, int operation);

        int close(int descriptor);
    }

    /** Reads or changes the port's settings as another program. */
    private String stty(String... arguments) {
        List<String> command = new ArrayList<>(List.of("stty", "-F", pty.path().toString()));
        command.addAll(List.of(arguments));
        try (InputStream out = new ProcessBuilder(command).start().getInputStream()) {
            return new String(out.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void awaitEndOfSerialThreads() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("OH-binding-prodisplay-serial") && !earlierThreads.contains(thread)) {
                thread.join(20_000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    private void plugIn(Consumer<Bytes> receiver) throws IOException {
        pty = new Pty(receiver);
        Files.deleteIfExists(link);
        Files.createSymbolicLink(link, pty.path());
    }

    private TransportDriver driver(Object name) {
        TransportDriver driver = new TransportDriver(loop, new SerialTransport(loop, name.toString(), 9600, locks));
        drivers.add(driver);
        return driver;
    }
}
