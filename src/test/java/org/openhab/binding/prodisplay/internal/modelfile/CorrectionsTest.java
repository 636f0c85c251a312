package org.openhab.binding.prodisplay.internal.modelfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.modelfile.ModelFiles.write;

import java.time.Duration;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.CombinedStatus;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ItemType;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.model.Timing;
import org.openhab.binding.prodisplay.internal.model.value.Choice;
import org.openhab.binding.prodisplay.internal.model.value.Percent;
import org.openhab.binding.prodisplay.internal.model.value.Range;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** What the keys of a file do to a model. The frames are worked out from the protocols' layouts. */
class CorrectionsTest {
    private final Model hall = ModelFiles.example("hall-sign");

    @Test
    void theFirstCodeIsSentAndAllAreUnderstood() {
        assertThat(write(hall, "input", "usb c")).hasToString("AA 14 01 01 69 7F");
        assertThat(write(hall, "input", "HDMI2")).hasToString("AA 14 01 01 31 47");
        assertThat(hall.control("input").valueIn(Bytes.of(0x32))).isEqualTo("HDMI2");
        assertThat(hall.control("input").valueIn(Bytes.of(0x21))).isEqualTo("HDMI1");
        assertThat(hall.control("input-id").valueIn(Bytes.of(0x69))).isEqualTo("7");
    }

    @Test
    void anOptionWhoseCodeIsTakenIsGoneAndAnOldCodeIsUnknown() {
        assertThatThrownBy(() -> hall.control("input").parse("HDMI3")).isInstanceOf(InvalidValueException.class);
        assertThat(hall.control("input").valueIn(Bytes.of(0x23))).isEqualTo("0x23");
    }

    @Test
    void aCodeWithoutANameIsTakenAsItIsPublished() {
        assertThat(write(hall, "input", "0x23")).hasToString("AA 14 01 01 23 39");
        assertThat(hall.control("local-dimming").parse("0x02")).isEqualTo("HIGH");
        assertThatThrownBy(() -> hall.control("local-dimming").parse("0xFF")).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void anEmptyListRemovesAnOption() {
        Model model = ModelFiles.of("extends: ifp6504e\nchannels: {picture-mode: {values: {soft: [], Night Owl: 9}}}");
        assertThat(model.control("picture-mode").codec().options()).extracting(Option::value)
                .containsExactly("STANDARD", "BRIGHT", "CUSTOM", "NIGHT_OWL");
    }

    @ParameterizedTest
    @CsvSource({ "0..60, 50, 30, 50", "0..60, 100, 60, 100", "1..100, 0, 1, 1", "1..100, 25, 25, 25",
            "0..0xFF, 50, 128, 50", "-10..10, 50, 10, 50" })
    void aDimmerIsScaledToItsRange(String range, String percent, int code, String back) {
        Codec codec = ModelFiles.of("extends: samsung-mdc\nchannels: {volume: {range: " + range + "}}")
                .control("volume").codec();
        assertThat(codec.encode(percent)).isEqualTo(Bytes.of(code));
        assertThat(codec.decode(Bytes.of(code))).isEqualTo(back);
    }

    @Test
    void aChannelOfOnesOwnIsWrittenWithItsOpcode() {
        assertThat(write(hall, "local-dimming", "high")).hasToString("AA 8C 01 01 02 90");
        assertThat(hall.control("local-dimming").channel().itemType()).isEqualTo(ItemType.STRING);
        assertThatThrownBy(() -> hall.control("ticker-text")).hasMessageContaining("has no channel");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "samsung-mdc | C8 87 | AA C8 01 02 87 01 53",
            "samsung-mdc | C887 | AA C8 01 02 87 01 53", "ifp6504e | 70 40 {} 00 | A6 01 00 00 00 06 01 70 40 01 00 91",
            "lg-signage | sn 0C | 73 6E 20 30 31 20 30 63 20 30 31 0D", "benq-rp03 | 5A | 38 30 31 73 5A 30 30 31 0D",
            "philips-sicp | 3E | 06 01 00 3E 01 38" })
    void opcodesAreWrittenAsForSendRaw(String base, String set, String frame) {
        Model model = ModelFiles.of("extends: %s\nchannels: {mine: {set: '%s', type: Switch}}".formatted(base, set));
        assertThat(write(model, "mine", "ON")).hasToString(frame);
    }

    @Test
    void anotherOpcodeKeepsThePaddingOfTheWrite() {
        Model model = ModelFiles.of("extends: ifp6504e\nchannels: {input: {set: AE}}");
        assertThat(write(model, "input", "HDMI1").slice(7, 12)).hasToString("AE 0D 00 00 00");
        assertThat(write(model, "input-id", "1")).isEqualTo(write(model, "input", "HDMI1"));
    }

    @Test
    void aChannelWithRequestsOfItsOwnLeavesTheSharedFrame() {
        Model model = ModelFiles.of("extends: iiyama-tf39\nchannels: {contrast: {get: 6B, set: 6A}}");
        assertThat(write(model, "contrast", "16").slice(7, 9)).hasToString("6A 10");
        assertThat(model.control("contrast").valueIn(Bytes.of(33))).isEqualTo("33");
        assertThat(model.control("sharpness").valueIn(Bytes.of(1, 2, 3, 4, 5))).isEqualTo("4");
    }

    @Test
    void channelsThatWriteOneReportAreOneSetting() {
        Model panel = ModelFiles.example("acme-panel");
        assertThat(panel.control("contrast").setting()).isSameAs(panel.control("brightness").setting());
        assertThat(panel.control("contrast").write("16", Bytes.of(1, 2, 3)).data()).hasToString("01 10 03");
    }

    @Test
    void theStatusNoLongerStandsForAChannelThatIsReadElsewhere() {
        assertThat(hall.capability(CombinedStatus.class)).isPresent();
        assertThat(
                ModelFiles.of("extends: samsung-mdc\nchannels: {volume: {get: 62}}").capability(CombinedStatus.class))
                .isEmpty();
    }

    @Test
    void timingTakesUnitsAndKeepsTheRest() {
        assertThat(ModelFiles.of("extends: samsung-mdc\ntiming: {commandGap: 0.2s, warmUp: 90}").timing())
                .isEqualTo(new Timing(Duration.ofMillis(200), Duration.ofSeconds(2), Duration.ofSeconds(90)));
    }

    @Test
    void aQuirkIsSwitchedByName() {
        Bytes wall = Bytes.of(0x32, 1);
        assertThat(
                ModelFiles.of("extends: samsung-mdc\nquirks: Wall-Rows-First").control("tiling-columns").valueIn(wall))
                .isEqualTo(hall.control("tiling-rows").valueIn(wall))
                .isNotEqualTo(hall.control("tiling-columns").valueIn(wall));
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void everyChoiceAndEveryPlainRangeOfEveryModelCanBeCorrected(Model base) {
        for (Control control : base.controls()) {
            boolean isChoice = control.codec() instanceof Choice && !control.is(Channels.INPUT_ID);
            if (isChoice || control.codec() instanceof Percent || control.codec() instanceof Range) {
                String value = isChoice ? control.codec().options().get(0).value() : "100";
                String key = isChoice ? "values: {'%s': 100}".formatted(value) : "range: 0..100";
                Control corrected = ModelFiles.of("extends: %s\nprotocol: %s\nchannels: {%s: {%s}}".formatted(base.id(),
                        base.protocol().id(), control.id(), key)).control(control.id());
                assertThat(corrected.codec().decode(corrected.codec().encode(value))).as(control.id()).isEqualTo(value);
                assertThat(corrected.offset()).isEqualTo(control.offset());
            }
        }
    }

    static List<Model> builtIn() {
        return Makers.catalogue().all();
    }

    @ParameterizedTest
    @ValueSource(strings = { "a\rreset", "a\nreset", "a;reset", "a\" reset", "a#reset", "a:reset", "\u010Dreset" })
    void aValueCannotAddASecondCommand(String text) {
        Model model = ModelFiles.of("""
                protocol: text
                framing: {requestEnd: ":"}
                channels:
                  power: {get: "p?", values: {ON: 1, OFF: 0}}
                  title: {get: "t?", set: 'title="{}"'}
                """);
        assertThat(write(model, "title", "Hall 2").latin1()).isEqualTo("title=\"Hall 2\":");
        assertThatThrownBy(() -> write(model, "title", text)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void textNumbersHaveASignAndAnyPadding() {
        Model model = ModelFiles.of("""
                protocol: text
                channels:
                  power: {get: "POWR????", values: {ON: 1, OFF: 0}}
                  volume: {set: "VOLM{}", width: 4}
                  bass: {set: "BASS {}", range: -6..6}
                """);
        assertThat(write(model, "volume", "7").latin1()).isEqualTo("VOLM0007\r");
        assertThat(write(model, "bass", "-3").latin1()).isEqualTo("BASS -3\r");
        assertThat(model.control("power").valueIn(Bytes.ascii("0001"))).isEqualTo("ON");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "panasonic-th | mute: {values: {ON: 0, OFF: 1}} | mute | ON | AMT:0",
            "panasonic-th | input: {values: {TV: 0x545631}} | input | TV | IMS:TV1",
            "panasonic-th | volume: {range: 0..50} | volume | 100 | AVL:050",
            "sharp-pn | input: {values: {DISPLAYPORT2: 15}} | input | DISPLAYPORT2 | INPS0015",
            "benq-rp03 | input: {values: {USB_C2: 52}} | input | USB_C2 | 052" })
    void aCorrectionKeepsTheDigitsOrLettersOfItsChannel(String base, String entry, String channel, String value,
            String sent) {
        Model model = ModelFiles.of("extends: %s\nchannels: {%s}".formatted(base, entry));

        assertThat(ModelFiles.write(model, channel, value).latin1()).contains(sent);
    }
}
