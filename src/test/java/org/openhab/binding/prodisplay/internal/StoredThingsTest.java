package org.openhab.binding.prodisplay.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.backup.BackupFile;
import org.openhab.binding.prodisplay.internal.backup.Comparison;
import org.openhab.binding.prodisplay.internal.backup.KeptScene;
import org.openhab.binding.prodisplay.internal.backup.Plan;
import org.openhab.binding.prodisplay.internal.backup.Restoration;
import org.openhab.binding.prodisplay.internal.backup.Store;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.display.Display;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.modelfile.ModelFolder;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What users have stored with earlier releases opens whole. */
class StoredThingsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/stored");

    static Stream<String> things() throws IOException {
        List<String> lines = new ArrayList<>();
        for (int format = 1; format <= 3; format++) {
            lines.addAll(Files.readAllLines(SAMPLES.resolve("things-" + format + ".txt")));
        }
        return lines.stream().filter(line -> !line.startsWith("#"));
    }

    static Stream<Path> backups() throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES.resolve("backups"))) {
            return files.sorted().toList().stream();
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("things")
    void aStoredThingKeepsItsParametersAndIsUpdatedToTheChannelsOfItsType(String line) throws Exception {
        String[] parts = line.split(" ?\\| ?", -1);
        String type = parts[0];
        Map<String, String> configuration = pairs(parts[2]);
        Map<String, String> channels = pairs(parts[3]);
        Element definition = elements(type.matches("tcp|serial") ? "thing/bridges" : "thing/" + type, "*")
                .filter(element -> element.getTagName().matches("(thing|bridge)-type")
                        && type.equals(element.getAttribute("id")))
                .findFirst().orElseThrow();

        elements("update/instructions", "thing-type").filter(each -> each.getAttribute("uid").endsWith(":" + type))
                .flatMap(each -> below(each, "instruction-set"))
                .filter(set -> Integer.parseInt(set.getAttribute("targetVersion")) > Integer.parseInt(parts[1]))
                .flatMap(set -> below(set, "*")).filter(step -> step.getTagName().endsWith("-channel"))
                .forEach(step -> channels.put(step.getAttribute("id"),
                        below(step, "type").findFirst().orElseThrow().getTextContent()));

        assertThat(channels).isEqualTo(below(definition, "channel").collect(Collectors
                .toMap(channel -> channel.getAttribute("id"), channel -> typeUid(channel.getAttribute("typeId")))));
        assertThat(below(definition, "parameter").map(parameter -> parameter.getAttribute("name")))
                .containsAll(configuration.keySet());
        Makers.catalogue().find(type)
                .ifPresent(model -> assertThat(DisplayOptions.parse(model, configuration).displayId())
                        .hasToString(configuration.get("displayId")));
    }

    @ParameterizedTest
    @MethodSource("backups")
    void aStoredBackupIsRestored(Path file) throws IOException {
        Site site = new Site();
        Display display = site.running(file.getFileName().toString().replace(".txt", ""), 1).target().orElseThrow();
        site.wire.display(1).remote(Channels.VOLUME, "3");
        String text = Files.readString(file).replaceFirst("(# display 1) on .*", "$1");
        Plan plan = new Plan(BackupFile.parse(text), display.model(), Makers.catalogue());

        Restoration restoration = site.clock.await(Restoration.run(display, plan), Duration.ofMinutes(15));

        assertThat(restoration.changed()).isNotEmpty();
        assertThat(restoration.failed().lines()).isEmpty();
        assertThat(restoration.skipped().lines()).isEmpty();
        assertThat(site.clock.await(Comparison.of(display, plan), Duration.ofMinutes(15)).differences()).isEmpty();
    }

    @Test
    void aKeptBackupAndSceneAreFoundByTheirNames() {
        Store store = new Store(SAMPLES.resolve("kept"), Runnable::run);
        String thing = "prodisplay:planar-qe:b15405:d";
        Site site = new Site();
        Display display = site.running("planar-qe", 1).target().orElseThrow();
        site.wire.display(1).remote(Channels.VOLUME, "3");

        Plan plan = new Plan(BackupFile.parse(store.get(thing, new Store.Key(Store.Kind.BACKUP, "Standard"))),
                display.model(), Makers.catalogue());
        KeptScene scene = KeptScene.parse(store.get(thing, new Store.Key(Store.Kind.SCENE, "H\u00F6rsaal 1")));

        assertThat(site.clock.await(Comparison.of(display, plan), Duration.ofMinutes(1)).differences())
                .containsExactly("volume 3 -> 30");
        assertThat(scene.lines()).containsExactly("power ON", "input HDMI1", "volume 30", "mute OFF");
    }

    @ParameterizedTest
    @CsvSource({ "hall-sign, input, USB_C, 69", "hall-sign, volume, 50, 1E", "hall-sign, local-dimming, HIGH, 02",
            "acme-panel, input, HDMI2, 06 00 00 00", "acme-wall, power, OFF, 72 65 61 64 79" })
    void aStoredModelFileWritesWhatItDid(String id, String channel, String value, String data) {
        Model model = ModelFolder.load(SAMPLES.resolve("model-files/" + id + ".yaml"), Makers.catalogue());

        assertThat(model.control(channel).write(value, Bytes.EMPTY).data()).hasToString(data);
    }

    private static String typeUid(String typeId) {
        return typeId.startsWith("system.") ? typeId.replace('.', ':') : "prodisplay:" + typeId;
    }

    private static Map<String, String> pairs(String words) {
        return Stream.of(words.split(" ")).filter(word -> !word.isEmpty()).map(word -> word.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static Stream<Element> elements(String file, String name) throws Exception {
        return below(DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(Path.of("ESH-INF", file + ".xml").toFile()).getDocumentElement(), name);
    }

    private static Stream<Element> below(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
    }
}
