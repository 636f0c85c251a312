package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
    private static final String THING = "prodisplay:planar-ra:hall:1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = { "", " ", "..", "../x", "a/../../b", "a\\b", "/etc/x", "C:x", "a\0b", "a\nb",
            "12345678901234567890123456789012345678901" })
    void aNameThatCouldLeadElsewhereIsRefused(String name) {
        assertThatThrownBy(() -> new Store.Key(Store.Kind.BACKUP, name)).hasMessageContaining("Allowed: up to 40");
    }

    /** Files of released versions must be found again. */
    @ParameterizedTest
    @CsvSource({ "Standard, backup-standard.txt", "con, backup-con.txt",
            "Fr\u00DCh 1.2, backup-fr%00FCh%00201%002E2.txt" })
    void aNameHasItsFixedFile(String name, String file) {
        new Store(folder, Runnable::run).save(THING, new Store.Key(Store.Kind.BACKUP, name), "volume 20");

        assertThat(folder.resolve("prodisplay+planar-ra+hall+1").resolve(file)).hasContent("volume 20");
    }

    @Test
    void aSaveThatFailsOrWasCutShortLeavesTheEarlierText() throws IOException {
        Store store = new Store(folder, Runnable::run);
        Store.Key key = new Store.Key(Store.Kind.BACKUP, "standard");
        store.save(THING, key, "volume 20");
        Path draft = folder.resolve("prodisplay+planar-ra+hall+1/unfinished.tmp");

        Files.createDirectory(draft);
        assertThatThrownBy(() -> store.save(THING, key, "volume 30")).hasMessageContaining("cannot be saved");
        Files.delete(draft);
        Files.writeString(draft, "volume 3 and more than the next text");
        assertThat(store.get(THING, key)).isEqualTo("volume 20");

        store.save(THING, key, "volume 40");
        assertThat(store.get(THING, key)).isEqualTo("volume 40");
    }

    @Test
    void aSceneOfFormat1IsReadAndALaterFormatRefused() {
        String text = "# prodisplay scene, format 1\npower OFF\ninput HDMI1\nvolume 20\nmute ON\n";

        assertThat(KeptScene.parse(text).text()).isEqualTo(text);
        assertThatThrownBy(() -> KeptScene.parse(text.replace("format 1", "format 2")))
                .hasMessageContaining("format 1");
    }
}
