package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;

@EnabledOnOs({ OS.LINUX, OS.MAC })
class LockFileTest {
    private static final long OWN = ProcessHandle.current().pid();
    /** The first process is always running, and no system counts this high. */
    private static final int LIVE = 1;
    private static final int DEAD = 99_999_999;

    @TempDir
    Path folder;
    private SerialDevice device;
    private Path lock;

    @BeforeEach
    void plugIn(@TempDir Path dev) throws Exception {
        Path real = Files.createFile(dev.resolve("ttyUSB7"));
        Files.createSymbolicLink(dev.resolve("zwave"), real);
        device = SerialDevice.named(Files.createSymbolicLink(dev.resolve("adapter"), real).toString());
        lock = folder.resolve("LCK..ttyUSB7");
    }

    @Test
    void locksByTheRealNameUntilClosed() throws Exception {
        Files.writeString(folder.resolve("LCK..ttyUSB70"), "1\n");

        try (LockFile held = new LockFile(folder, device)) {
            held.acquire();
            assertThat(lock).hasContent("%10d\n".formatted(OWN));
        }

        assertThat(lock).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({ "ttyUSB7, '%10d\n'", "adapter, %d", "zwave, '%d minicom root\n'", "ttyUSB7, %04d" })
    void honoursALiveLockUnderAnyName(String name, String format) throws Exception {
        assertHonoured(Files.writeString(folder.resolve("LCK.." + name), format.formatted(LIVE)));
    }

    @Test
    void honoursABinaryLock() throws Exception {
        assertHonoured(Files.write(lock, ByteBuffer.allocate(4).order(ByteOrder.nativeOrder()).putInt(LIVE).array()));
    }

    @Test
    void honoursAnotherBindingInThisProcess() throws Exception {
        assertHonoured(Files.writeString(lock, "%10d\n".formatted(OWN)));
    }

    @Test
    void honoursALockThatIsStillBeingWritten() throws Exception {
        assertHonoured(Files.setLastModifiedTime(Files.createFile(lock), FileTime.from(Instant.now().plusSeconds(4))));
    }

    static Stream<String> staleContents() {
        return Stream.of(DEAD + "\n", "9999999999", "", "0", "-1", "nonsense", "%10d\n".formatted(OWN));
    }

    @ParameterizedTest
    @MethodSource("staleContents")
    void replacesAStaleLockEvenWithTheSameIdFromAnEarlierRun(String content) throws Exception {
        Files.setLastModifiedTime(Files.writeString(lock, content), FileTime.fromMillis(0));

        try (LockFile held = new LockFile(folder, device)) {
            held.acquire();
            assertThat(lock).hasContent("%10d\n".formatted(OWN));
        }

        assertThat(lock).doesNotExist();
    }

    @Test
    void goesOnWhereThereIsNoFolder() throws Exception {
        try (LockFile held = new LockFile(folder.resolve("absent"), device)) {
            held.acquire();
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void leavesALockThatAnotherProgramHasTakenOver() throws Exception {
        try (LockFile held = new LockFile(folder, device)) {
            held.acquire();
            Files.writeString(lock, "1\n");
        }

        assertThat(lock).hasContent("1\n");
    }

    private void assertHonoured(Path foreign) throws IOException {
        byte[] content = Files.readAllBytes(foreign);
        try (LockFile refused = new LockFile(folder, device)) {
            assertThatThrownBy(refused::acquire).isInstanceOfSatisfying(PortException.class,
                    e -> assertThat(e.problem()).isEqualTo(Problem.of(Cause.PORT_LOCKED, device.name(), foreign)));
        }
        assertThat(foreign).hasBinaryContent(content);
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
