package org.openhab.binding.prodisplay.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays each report that is kept as evidence. See docs/development/testing.md. */
@NonNullByDefault
class HardwareReportsTest {

    static List<Path> files() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("src/test/resources/reports"))) {
            return paths.filter(Files::isRegularFile).filter(path -> !path.toFile().isHidden()).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void theBindingStillAgreesWith(Path file) throws IOException {
        for (PastedReport report : PastedReport.allIn(Files.readAllBytes(file))) {
            assertThat(new Replay(report).problems()).as("%s, display %d", file, report.displayId()).isEmpty();
        }
    }
}
