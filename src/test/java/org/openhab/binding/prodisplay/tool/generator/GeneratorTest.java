package org.openhab.binding.prodisplay.tool.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.action.DisplayActions;
import org.openhab.binding.prodisplay.internal.action.GroupActions;
import org.openhab.binding.prodisplay.internal.config.Parameter;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class GeneratorTest {
    private static final Translations TRANSLATIONS = new Translations();
    private static final Map<String, String> FILES = Generator.files(TRANSLATIONS);

    @Test
    void theCheckedInFilesFollowTheTables() throws IOException {
        List<String> stale = new ArrayList<>();
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Path path = Path.of(file.getKey());
            if (!Files.exists(path) || !Files.readString(path).replace("\r\n", "\n").equals(file.getValue())) {
                stale.add(file.getKey());
            }
        }

        assertThat(stale).as("Out of date. Run: %s", Generator.COMMAND).isEmpty();
    }

    @Test
    void noGeneratedFileIsLeftOver() throws IOException {
        Set<Path> generated = FILES.keySet().stream().map(Path::of).collect(Collectors.toSet());
        for (Path directory : generated.stream().map(Path::getParent).distinct().toList()) {
            try (Stream<Path> present = Files.list(directory)) {
                assertThat(present.filter(path -> !path.startsWith(Generator.MODEL_FILES)))
                        .as("Delete what is no longer generated").isSubsetOf(generated);
            }
        }
    }

    @Test
    void itWritesOnlyIntoTheProject(@TempDir Path root) throws IOException {
        String[] arguments = { root.toString() };
        assertThatThrownBy(() -> Generator.main(arguments)).hasMessageContaining("not the top directory");

        Files.createFile(root.resolve("bnd.bnd"));
        Generator.main(arguments);

        FILES.forEach((name, content) -> assertThat(Files.exists(root.resolve(name))).as(name).isTrue());
    }

    @Test
    void everyTextIsInGermanWithTheSamePlaceholders() throws IOException {
        Properties english = properties("prodisplay");
        Properties german = properties("prodisplay_de");

        assertThat(german.keySet()).isEqualTo(english.keySet());
        for (String key : english.stringPropertyNames()) {
            String text = german.getProperty(key);
            assertThat(text).as(key).isNotBlank().doesNotContain("#", "'");
            assertThat(placeholders(text)).as(key).isEqualTo(placeholders(english.getProperty(key)));
            if (key.endsWith(".label")) {
                assertThat(text).as(key).hasSizeLessThanOrEqualTo(25);
            }
        }
        assertThat(TRANSLATIONS.unused()).as("German texts that nothing uses").isEmpty();
    }

    @Test
    void germanOptionsOfOneChannelDifferAndKeepTheirNumbers() throws IOException {
        Properties german = properties("prodisplay_de");

        assertThat(german.stringPropertyNames().stream().filter(key -> key.contains(".option."))
                .map(key -> key.substring(0, key.indexOf(".option.")) + " " + german.getProperty(key)))
                .doesNotHaveDuplicates();
        assertThat(german.values()).contains("16 zu 9", "1366 mal 768", "Gamma 2.2", "Ziffer 7");
    }

    @Test
    void everyStatusTextHasItsKey() throws IOException {
        assertThat(properties("prodisplay").stringPropertyNames())
                .containsAll(Stream.of(Cause.values()).map(Cause::key).toList())
                .contains("offline.no-bridge", "offline.bridge-unusable");
    }

    @Test
    void aMissingTextIsNamed() {
        assertThatThrownBy(() -> Text.of("new.label")).hasMessage("texts.properties lacks new.label");
        assertThatThrownBy(() -> new Translations().add("key", new Text("new.label", "New")))
                .hasMessage("texts_de.properties lacks new.label");
    }

    @ForEachModel
    void aThingTypeHasTheChannelsAndParametersOfItsModel(Model model) throws Exception {
        Map<String, Element> types = new HashMap<>();
        for (String file : List.of(model.id(), "channels")) {
            elements(file, "channel-type").forEach(type -> types.put(type.getAttribute("id"), type));
        }
        List<Element> channels = elements(model.id(), "channel");

        assertThat(channels).map(channel -> channel.getAttribute("id")).isEqualTo(
                Stream.concat(model.table().channels().stream().map(Control::id), Stream.of("event")).toList());
        assertThat(elements(model.id(), "parameter")).map(parameter -> parameter.getAttribute("name"))
                .isEqualTo(Parameter.ofThing(List.of(model)).stream().map(Parameter::key).toList());
        for (Element channel : channels.subList(0, channels.size() - 1)) {
            Control control = model.control(channel.getAttribute("id"));
            Element type = types.get(channel.getAttribute("typeId"));
            if (type == null) {
                assertThat(channel.getAttribute("typeId")).isIn("system.power", "system.volume", "system.mute");
                continue;
            }
            assertThat(type.hasAttribute("advanced")).isEqualTo(control.channel().isAdvanced());
            assertThat(below(type, "item-type").get(0).getTextContent()).isEqualTo(control.channel().itemType().id());
            assertThat(below(type, "option")).map(option -> option.getAttribute("value"))
                    .isEqualTo(control.codec().options().stream().map(Option::value).toList());
            assertThat(below(type, "state").stream().anyMatch(state -> state.hasAttribute("readOnly")))
                    .isEqualTo(!control.isWritable());
            assertThat(below(type, "autoUpdatePolicy")).hasSameSizeAs(below(type, "command"))
                    .hasSize(control.setting().isMomentary() ? 1 : 0);
        }
    }

    @Test
    void textStaysTextInXml() throws Exception {
        String text = "<a> & \"b\"";

        Element parsed = parse(new Xml("label").with("value", text).text(text).document());

        assertThat(List.of(parsed.getTextContent(), parsed.getAttribute("value"))).containsOnly(text);
    }

    @Test
    void thePagesNameEveryActionAndTheCommand() throws IOException {
        assertThat(Files.readString(Path.of("docs/actions.md")))
                .contains(Stream.of(DisplayActions.class, GroupActions.class)
                        .flatMap(actions -> Actions.of(actions).stream()).map(Actions::call).toList());
        assertThat(Files.readString(Path.of("docs/development/adding-a-model.md"))).contains(Generator.COMMAND);
    }

    private static List<String> placeholders(String text) {
        return Pattern.compile("\\{\\d+}").matcher(text).results().map(MatchResult::group).sorted().toList();
    }

    private static Properties properties(String name) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(FILES.get("ESH-INF/i18n/" + name + ".properties")));
        return properties;
    }

    private static List<Element> elements(String file, String name) throws Exception {
        return below(parse(FILES.get("ESH-INF/thing/" + file + ".xml")), name);
    }

    private static Element parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
                .parse(new org.xml.sax.InputSource(new StringReader(xml))).getDocumentElement();
    }

    private static List<Element> below(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index)).toList();
    }
}
