package org.openhab.binding.prodisplay.internal.modelfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Files as people save them are read, and every mistake is named with its line. */
class BadFileTest {
    private static final String TEXT = "protocol: text\nchannels:\n  power: {get: p, set: 'p={}', reply: 'p={}', values: {ON: 1, OFF: 0}}\n";
    private static final String SAMSUNG = "extends: samsung-mdc\n";

    @ParameterizedTest
    @CsvSource({ "UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false",
            "UTF-16BE, false", "windows-1252, false" })
    void anyEditorsEncodingIsRead(String charset, boolean mark) {
        String text = "version: 1\r\nid: Hall\r\nlabel: Gro\u00DF\r\nextends: SAMSUNG-MDC\r\n";
        Model model = ModelFiles.of(((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)));
        assertThat(List.of(model.id(), model.label())).containsExactly("hall", "Gro\u00DF");
    }

    @Test
    void aLeadingZeroIsNotOctal() {
        assertThat(ModelFiles.of(SAMSUNG + "channels: {input: {values: {USB_C: 010}}}").control("input").codec()
                .encode("USB_C")).isEqualTo(Bytes.of(10));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(mistake(SAMSUNG + "chanels: {}", 4, "\"chanels\" is not known here. Allowed: version"),
                mistake(SAMSUNG + "channels:\n  volume:\n    rnge: 0..9", 6, "\"rnge\" is not known"),
                mistake(SAMSUNG + "channels:\n  volume: {range: 0..9}\n  Volume: {}", 6, "given twice"),
                mistake(SAMSUNG + "channels:\n  volum: {range: 0..9}", 5, "has no channel volum"),
                mistake(SAMSUNG + "channels: {volume: {range: 0..256}}", 4, "range cannot be"),
                mistake(SAMSUNG + "channels: {volume: {range: 5..5}}", 4, "a lower and then a higher"),
                mistake(SAMSUNG + "channels: {volume: {type: Switch}}", 4, "Dimmer on every model"),
                mistake(SAMSUNG + "channels: {input: {values: {USB_C: 1F}}}", 4, "hex after 0x"),
                mistake(SAMSUNG + "channels: {input: {values: {USB: 1, TV: 1}}}", 4, "TV has a code of USB"),
                mistake(SAMSUNG + "channels: {mute: {values: {ON: 0}}}", 4, "a code each for ON and OFF"),
                mistake(SAMSUNG + "channels: {mute: {get: 13 01}}", 4, "takes this for a write"),
                mistake(SAMSUNG + "channels: {mute: {set: XY}}", 4, "The opcode cannot be"),
                mistake(SAMSUNG + "channels: {power-state: {get: 11}}", 4, "derives"),
                mistake(SAMSUNG + "channels: {tiling-rows: {range: 1..9}}", 4, "no plain number"),
                mistake(SAMSUNG + "channels: {mute: {label: \"a\\nb\\e\"}}", 4, "without control characters"),
                mistake(SAMSUNG + "remove: [nonsense]", 4, "no channel or property"),
                mistake(SAMSUNG + "remove: power", 1, "needs the channel power"),
                mistake(SAMSUNG + "quirks: [other]", 4, "Allowed: wall-rows-first"),
                mistake(SAMSUNG + "timing: {timeout: 1}", 4, "20..60000 ms"),
                mistake(SAMSUNG + "framing: {prompt: x}", 4, "for the text protocol"),
                mistake(SAMSUNG + "examples:\n- {request: AA 12 01 01 14 28, means: volume 21}", 5,
                        "would send \"AA 12 01 01 15 29\""),
                mistake("extends: iiyama-tf39\nchannels: {contrast: {get: 6B}}", 4, "shares its frame"),
                mistake("protocol: morse", 3, "a6, ascii"), mistake("label: x", 1, "extends or protocol"),
                mistake(TEXT + "examples: [{reply: \"p=0\\r\", means: power ON}]", 6, "its reply means OFF"),
                mistake(TEXT + "  volume: {set: louder}", 6, "{} in the place of the value"),
                mistake(TEXT + "  volume: {set: v={}}", 6, "not valid YAML"),
                mistake(TEXT + "framing: {requestEnd: '\\r'}", 6, "only in double quotes"),
                mistake(TEXT + "framing:\n  refusal: *ERR", 7, "in quotes"),
                mistake(TEXT + "framing:\n  refusal: !ERR", 7, "in quotes"),
                mistake(SAMSUNG + "label: \u0002", 4, "control character"),
                mistake(SAMSUNG + "channels:\n\tvolume: {}", 5, "not valid YAML"),
                mistake(SAMSUNG + "---\nid: other", 5, "second document"),
                mistake("#".repeat(Yaml.MAX_BYTES), 1, "larger than 128 KiB"),
                mistake("label: " + "[".repeat(100_000), 3, "nested more than 8"),
                mistake("label: &a [*a]", 3, "refers to nothing"),
                mistake("label: &a x\nremove: [" + "*a, ".repeat(51) + "]", 4, "more than 50 aliases"),
                mistake("a: &a [%s]\nb: &b [%s]\nc: [%s]".formatted("x,".repeat(200), "*a ,".repeat(20),
                        "*b ,".repeat(20)), 5, "more than 20000 values"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsLine(String body, int line, String cause) {
        assertThatThrownBy(() -> ModelFiles.of(body)).isInstanceOf(ModelFileException.class)
                .hasMessageStartingWith("mine.yaml, line " + line + ": ").hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = { "hall-sign", "acme-panel", "acme-wall" })
    void noSlipOfTheHandEndsInAnythingButARefusal(String example) throws IOException {
        byte[] good = Files.readAllBytes(Path.of("examples/prodisplay", example + ".yaml"));
        byte[] slips = " \n:,-.{}[]\"*0\\".getBytes(StandardCharsets.US_ASCII);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 1000; i++) {
            byte[] content = good.clone();
            content[random.nextInt(content.length)] = slips[random.nextInt(slips.length)];
            ModelSet set = new ModelSet(Makers.catalogue(), new TreeMap<>(Map.of("a.yaml", () -> content)), null);
            assertThat(set.models().size() + set.failures().size()).isOne();
            refused += set.failures().size();
        }
        assertThat(refused).isBetween(300, 999);
    }

    @Test
    void theSchemaHasTheLoadersKeysAndNoOthers() throws IOException {
        Node schema = Yaml.read("schema", Files.readAllBytes(Path.of("docs/model-file.schema.json")));
        String page = Files.readString(Path.of("docs/model-files.md"));
        Map.of("", Keys.FILE, "channel", Keys.CHANNEL, "property", Keys.PROPERTY, "identify", Keys.IDENTIFY, "timing",
                Keys.TIMING, "framing", Keys.FRAMING, "example", Keys.EXAMPLE).forEach((name, keys) -> {
                    Node mapping = name.isEmpty() ? schema : schema.require("definitions").require(name);
                    assertThat(mapping.entriesOf("properties")).extracting(Node::name).isEqualTo(keys);
                    assertThat(mapping.require("additionalProperties").flag()).isFalse();
                    assertThat(keys).allSatisfy(key -> assertThat(page).contains("`" + key + "`"));
                });
    }

    private static Arguments mistake(String body, int line, String cause) {
        return Arguments.of(body, line, cause);
    }
}
