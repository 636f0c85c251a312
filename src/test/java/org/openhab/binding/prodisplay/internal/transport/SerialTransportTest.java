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
import org.openhab.binding.prodisplay.tool.demo.Patience;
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
    private final List<Probe> probes = new ArrayList<>();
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
        probes.forEach(probe -> loop.execute(probe.transport()::close));
        loop.close();
        pty.close();
        awaitEndOfSerialThreads();
        assertThat(locks).isEmptyDirectory();
    }

    @Test
    void carriesEveryByteBothWays() throws Exception {
        Probe probe = probe("  " + link + "\t").connect();

        probe.send(EVERY_BYTE);
        pty.write(EVERY_BYTE);

        assertThat(Await.take(written, 256)).isEqualTo(EVERY_BYTE);
        assertThat(probe.read(256)).isEqualTo(EVERY_BYTE);
        assertThat(probe.transport().name()).isEqualTo(link.toString());
        assertThat(probe.transport().isNetwork()).isFalse();
    }

    @Test
    void dropsWhatArrivedBeforeOpeningAndHandsOnASingleByte() throws Exception {
        pty.write(EVERY_BYTE);
        Probe probe = probe(link).connect();

        pty.write(Bytes.of(0x21));

        assertThat(probe.next()).isEqualTo(Bytes.of(0x21));
    }

    @Test
    void missingPortIsNotFound() throws Exception {
        Path absent = link.resolveSibling("absent");

        assertThat(probe(absent).open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, absent));
        assertThat(probe(" ").open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, ""));
    }

    @Test
    void neverTakesALikeNamedDeviceForAMissingOne() throws Exception {
        // jSerialComm would find this pty under the name.
        String name = OS.MAC.isCurrentOs() ? link.resolveSibling(pty.path().getFileName()).toString()
                : "pts/" + pty.path().getFileName();

        assertThat(probe(name).open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, name));
    }

    @Test
    void ordinaryFileFails() throws Exception {
        Path file = Files.createFile(link.resolveSibling("notes"));

        assertThat(probe(file).open()).isEqualTo(Problem.of(Cause.PORT_FAILED, file, "it is not a serial port"));
    }

    @Test
    void portWithoutPermissionSaysSo() throws Exception {
        Files.setPosixFilePermissions(pty.path(), Set.of());
        assumeFalse(Files.isReadable(pty.path()), "root may open anything");

        assertThat(probe(link).open()).isEqualTo(Problem.of(Cause.PORT_NOT_PERMITTED, link));
    }

    @Test
    void portOfAnotherBridgeIsInUseUnderAnyName() throws Exception {
        Probe holder = probe(pty.path()).connect();

        assertThat(probe(pty.path()).open()).isEqualTo(Problem.of(Cause.PORT_IN_USE, pty.path()));
        assertThat(probe(link).open()).isEqualTo(Problem.of(Cause.PORT_IN_USE, link));
        pty.write(Bytes.of(1));
        assertThat(holder.next()).isEqualTo(Bytes.of(1));
    }

    @Test
    void portOfAnotherProgramIsInUse() throws Exception {
        Locks libc = Native.load(Platform.C_LIBRARY_NAME, Locks.class);
        int descriptor = libc.open(pty.path().toString(), Platform.isMac() ? 0x20000 : 0x100); // O_NOCTTY
        Probe probe = probe(link);
        try {
            assertThat(libc.flock(descriptor, 2)).isZero(); // LOCK_EX

            assertThat(probe.open()).isEqualTo(Problem.of(Cause.PORT_IN_USE, link));
        } finally {
            libc.close(descriptor);
        }
        assertThat(probe.open()).isEqualTo(Probe.OPENED);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void lockedPortIsNotTouched() throws Exception {
        stty("115200");
        Path lock = Files.writeString(locks.resolve("LCK..pts_" + pty.path().getFileName()), "1\n");
        Probe probe = probe(link);

        assertThat(probe.open()).isEqualTo(Problem.of(Cause.PORT_LOCKED, link, lock));
        assertThat(stty("speed")).isEqualTo("115200");

        Files.delete(lock);
        probe.connect();
        assertThat(locks.resolve("LCK.." + pty.path().getFileName())).exists();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void restoresItsSettingsWhenReadsStopWaiting() throws Exception {
        Probe probe = probe(link).connect();

        stty("115200", "min", "0", "time", "0");

        Patience.awaitValue("The baud rate", "9600", () -> stty("speed"));
        assertThat(stty("-a")).contains("min = 0; time = 1;");
        pty.write(EVERY_BYTE);
        assertThat(probe.read(256)).isEqualTo(EVERY_BYTE);
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = { "115200", "115200 min 1 time 0", "115200 icanon" })
    void reopeningAtOnceRestoresWhateverAnotherProgramSet(String settings) throws Exception {
        Probe probe = probe(link).connect();
        stty(settings.split(" "));
        // The read after this one starts with the new settings.
        pty.write(Bytes.of('\n'));
        probe.read(1);

        probe.connect();

        assertThat(stty("-a")).contains("speed 9600", "min = 0; time = 1;", "-icanon");
        pty.write(EVERY_BYTE);
        assertThat(probe.read(256)).isEqualTo(EVERY_BYTE);
    }

    @Test
    void unpluggingClosesAndRepluggingOpensTheNewDevice() throws Exception {
        Probe probe = probe(link).connect();
        // Made first, so that it cannot get the old one's name.
        Pty replacement = new Pty(written::add);

        pty.close();
        Files.delete(link);
        pty = replacement;
        assertThat(probe.next()).isEqualTo(Probe.CLOSED);
        probe.send(EVERY_BYTE);
        assertThat(probe.open()).isEqualTo(Problem.of(Cause.PORT_NOT_FOUND, link));

        Files.createSymbolicLink(link, replacement.path());
        probe.connect().send(Bytes.of(7));
        assertThat(Await.take(written)).isEqualTo(Bytes.of(7));
    }

    @Test
    void reconfiguredBridgeTakesThePortOverAtOnce() throws Exception {
        Probe old = probe(link).connect();
        for (int round = 0; round < 5; round++) {
            Probe leaving = old;
            Probe abandoned = probe(link);
            Probe next = probe(link);
            Await.run(loop, () -> {
                leaving.transport().close();
                abandoned.transport().open(abandoned);
                abandoned.transport().close();
                next.transport().open(next);
            });

            assertThat(next.next()).isEqualTo(Probe.OPENED);
            assertThat(leaving.rest()).isEmpty();
            assertThat(abandoned.rest()).isEmpty();
            old = next;
        }
    }

    @Test
    void closingTheLoopRightAfterStillSendsAndReleases() throws Exception {
        Transport transport = probe(link).connect().transport();

        loop.execute(() -> {
            transport.send(EVERY_BYTE);
            transport.close();
        });
        loop.close();

        assertThat(Await.take(written, 256)).isEqualTo(EVERY_BYTE);
        awaitEndOfSerialThreads();
        try (EventLoop another = new EventLoop()) {
            new Probe(another, new SerialTransport(another, link.toString(), 9600)).connect().close();
        }
    }

    @Test
    void endlessGarbageDoesNotPileUpBeforeAStalledScheduler() throws Exception {
        FakeScheduler stalled = new FakeScheduler();
        Transport transport = new SerialTransport(stalled, link.toString(), 9600);
        transport.open(new Probe(stalled, transport));
        int limit = 1 + SerialSession.MOST_WAITING_CHUNKS;

        Patience.await(() -> {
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
        Probe probe = probe(link).connect();
        try {
            for (int i = 0; i < 2 * SerialWriter.MOST_WAITING_FRAMES; i++) {
                probe.send(Bytes.zeros(4096));
            }

            assertThat(probe.next()).isEqualTo(Probe.CLOSED);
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

    private Probe probe(Object name) {
        Probe probe = new Probe(loop, new SerialTransport(loop, name.toString(), 9600, locks));
        probes.add(probe);
        return probe;
    }
}
