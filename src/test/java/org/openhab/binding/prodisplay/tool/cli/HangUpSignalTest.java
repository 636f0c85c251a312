package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Pty;

import com.sun.jna.Native;
import com.sun.jna.Platform;

@Timeout(90)
@EnabledOnOs(OS.LINUX)
class HangUpSignalTest {
    @Test
    void watchOnASerialPortEndsOnSighupAndUnlocksIt(@TempDir Path locks) throws Exception {
        Signals libc = Native.load(Platform.C_LIBRARY_NAME, Signals.class);
        // A child inherits that this JVM ignores the signal, as it does under nohup or after a serial test.
        byte[] before = new byte[512];
        CompletableFuture<Bytes> request = new CompletableFuture<>();
        try (Pty pty = new Pty(request::complete)) {
            libc.sigaction(1, new byte[before.length], before);
            Process watch = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Dprodisplay.lockFolder=" + locks, "-cp", System.getProperty("java.class.path"),
                    Main.class.getName(), "watch", "--model", "ifp6504e", "--serial", pty.path().toString()).start();
            libc.sigaction(1, before, null);
            try {
                request.get();
                assertThat(locks).isNotEmptyDirectory();

                libc.kill((int) watch.pid(), 1);

                assertThat(watch.waitFor()).isEqualTo(129);
                assertThat(locks).isEmptyDirectory();
            } finally {
                watch.destroyForcibly();
            }
        }
    }

    /** Sends signals, too. */
    interface Signals extends HangUpSignal.Libc {
        int kill(int pid, int signal);
    }
}
