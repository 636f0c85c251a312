package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import com.fazecast.jSerialComm.SerialPort;

/** A library is loaded once, so these tests start JVMs of their own. */
@Timeout(90)
@EnabledOnOs(OS.LINUX)
class NativeLibraryTest {
    @TempDir
    Path temp;
    @TempDir
    Path home;

    /** Loads the library, and prints from where. */
    static final class Loader {
        public static void main(String[] args) throws IOException {
            PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
            try {
                SerialPorts.load();
                Files.readAllLines(Path.of("/proc/self/maps")).stream().filter(line -> line.contains("libjSerialComm"))
                        .map(line -> line.substring(line.indexOf('/'))).distinct().forEach(out::println);
            } catch (LinkageError e) {
                out.println("not loaded");
            }
        }
    }

    @Test
    void twoStartsAtOnceLeaveTheSharedFolderAloneAndNothingBehind() throws Exception {
        Path shared = Files.createDirectories(temp.resolve("jSerialComm/" + version()));
        Path theirs = Files.writeString(shared.resolve("libjSerialComm.so"), "Another program's");
        Path leftover = Files.createDirectory(temp.resolve(NativeLibrary.FOLDER_PREFIX + "1"));
        Files.createFile(leftover.resolve("jSerialComm.dll"));
        Files.setLastModifiedTime(leftover, FileTime.fromMillis(0));

        for (Process process : List.of(start(), start())) {
            assertThat(output(process)).singleElement().asString()
                    .startsWith(temp.toRealPath().resolve(NativeLibrary.FOLDER_PREFIX).toString());
        }

        assertThat(theirs).hasContent("Another program's");
        assertThat(temp.toFile().list()).containsExactly("jSerialComm");
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void usesTheHomeFolderWhereTheTemporaryOneFails() throws Exception {
        assertThat(output(start("-Djava.io.tmpdir=" + temp.resolve("absent")))).last().asString()
                .startsWith(home.toRealPath().resolve(NativeLibrary.FOLDER_PREFIX).toString());
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void unknownProcessorDoesNotFallBackOnTheSharedFolder() throws Exception {
        assertThat(output(start("-Dos.arch_full=abacus"))).containsExactly("not loaded");
        assertThat(temp).isEmptyDirectory();
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void knowsEveryProcessorThatTheLibraryIsBuiltFor() throws Exception {
        try (JarFile jar = new JarFile(
                new File(SerialPort.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            assertThat(jar.stream().map(entry -> entry.getName())
                    .filter(name -> name.matches("(?!Android).*\\.(so|dll|jnilib)")).map(name -> name.split("/")[1]))
                    .hasSameElementsAs(NativeLibrary.PROCESSORS);
        }
    }

    private static String version() {
        SerialPorts.load();
        return SerialPort.getVersion();
    }

    private Process start(String... options) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED", "-Djava.io.tmpdir=" + temp, "-Duser.home=" + home));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Loader.class.getName()));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static List<String> output(Process process) throws IOException {
        try (BufferedReader out = process.inputReader()) {
            return out.lines().filter(line -> !line.contains("Picked up ")).toList();
        }
    }
}
