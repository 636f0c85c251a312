package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

class BackupFileTest {
    private static final List<String> CHANGES = List.of("input HDMI2", "volume 20", "gamma 2.4",
            "failover-order DVI,HDMI1", "sleep-timer 30 min", "tiling-columns 2", "tiling-rows 2", "tiling-position 3",
            "tiling ON", "schedule-1 MON-FRI, on 08:00, off 18:30, input HDMI1");

    private final BackupFixture planar = new BackupFixture("planar-ra");

    /** The file stands for those that people have kept, so it is never changed. */
    @Test
    void theOriginMayHaveTheHighestId() {
        int id = Parameter.DISPLAY_ID.max();

        assertThat(BackupFile.parse("# display " + id + " on COM3\nvolume 20").origin())
                .contains(new BackupFile.Origin(id, "COM3"));
    }

    @Test
    void formatOneStaysReadable() throws IOException {
        String stored = new String(resource("format-1.txt"), StandardCharsets.UTF_8);
        assertThat(
                restore(stored.replace("/dev/ttyUSB0", planar.display.chain().name()).getBytes(StandardCharsets.UTF_8)))
                .containsExactlyElementsOf(CHANGES);
        assertThat(planar.backup().replace(planar.display.chain().name(), "/dev/ttyUSB0").lines())
                .containsAll(stored.lines().toList());
    }

    @Test
    void anEditedFileGivesTheSame() throws IOException {
        assertThat(restore(resource("edited.txt"))).containsExactlyElementsOf(CHANGES);
    }

    @ParameterizedTest
    @CsvSource({ "UTF-8, true, CRLF", "UTF-16LE, true, CRLF", "UTF-16LE, false, LF", "UTF-16BE, true, CR",
            "windows-1252, false, CRLF" })
    void everyEncodingAndLineEndGivesTheSame(Charset charset, boolean marked, String lineEnd) throws IOException {
        String text = (marked ? "\uFEFF" : "") + new String(resource("edited.txt"), StandardCharsets.UTF_8)
                .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));

        assertThat(restore(text.getBytes(charset))).containsExactlyElementsOf(CHANGES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "volume | is not CHANNEL VALUE", "volume = | is not CHANNEL VALUE",
            "volume;20 | is not CHANNEL VALUE", "volme 20 | No model has a channel \"volme\"",
            "volume 101 | Allowed: 0..100", "volume INCREASE | Allowed: 0..100", "volume 20 # quiet | Allowed: 0..100",
            "input HDMI3 | Allowed: HDMI1", "input 0xFF | Allowed: HDMI1", "touch perhaps | Allowed: ON,OFF",
            "power OFF | is not a setting", "remote-key MENU | is not a setting", "temperature 30 | is not a setting",
            "input-id 1 | is not a setting", "wake-on-lan OFF | could cut the connection",
            "Bass 2 | has another value in line 2", "schedule-8 empty | 1..7", "schedule-1 MON | needs an on time",
            "schedule-1 MON, on 25:00 | 00:00..23:59", "schedule-1 , | such as MON-FRI", "volume 2\uFFFD | UTF-8",
            "# prodisplay backup, format 2 | has format 2, and this version of the binding reads format 1" })
    void anythingElseIsRefusedWithItsLine(String line, String reason) {
        assertThatThrownBy(() -> planar.plan("# model planar-ra\nbass 1\n\n" + line))
                .isInstanceOf(InvalidValueException.class).hasMessageStartingWith("Line 4: ")
                .hasMessageContaining(reason);
    }

    @Test
    void aValueThatNoModelTakesIsAMistakeOnAnotherModelToo() {
        assertThatThrownBy(() -> planar.plan("# model benq-rp03\ninput HDIM1")).hasMessageStartingWith("Line 2: ");
    }

    @Test
    void aLaterFormatIsNamedBeforeItsLinesAreJudged() {
        assertThatThrownBy(() -> BackupFile.parse("[picture]\n# Format: 1.5")).hasMessageContaining("has format 1.5");
    }

    @Test
    void aFileHoldsSomethingAndAtMostOneMegabyte() {
        String largest = "volume 1\n#" + "x".repeat(BackupFile.MAX_BYTES - 10);

        assertThat(BackupFile.parse(largest).entries()).hasSize(1);
        assertThatThrownBy(() -> BackupFile.parse(largest + "x")).hasMessageContaining("1 MB");
        assertThatThrownBy(() -> restore((largest + "x").getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("1 MB");
        assertThatThrownBy(() -> BackupFile.parse("volume " + "1".repeat(1000)))
                .hasMessageContaining("1000 characters");
        assertThatThrownBy(() -> BackupFile.parse("# nothing\n")).hasMessageContaining("no settings");
    }

    @Test
    void freeTextSurvivesItsLine() {
        Map<String, String> texts = Map.of("a", ":-) 1,5 # more", "b", "= 2");

        assertThat(
                BackupFile.parse(String.join("\n", BackupFile.write(planar.display, texts, new Remarks()))).entries())
                .hasSize(2).allSatisfy(entry -> assertThat(texts).containsEntry(entry.name(), entry.value()));
    }

    private List<String> restore(byte[] file) {
        Restoration restoration = planar.await(Restoration.run(planar.display,
                new Plan(BackupFile.read(new ByteArrayInputStream(file)), planar.model, Makers.catalogue())));
        assertThat(restoration.failed().lines()).isEmpty();
        return restoration.changed();
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = BackupFileTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
