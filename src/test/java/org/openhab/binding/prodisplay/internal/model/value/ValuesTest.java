package org.openhab.binding.prodisplay.internal.model.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.option.Preset;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** What people type, what displays report, and the steps in between. */
class ValuesTest {
    private static final Model PLANAR = Makers.catalogue().byId("planar-ra");
    private static final Model BENQ = Makers.catalogue().byId("benq-rp03");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power             | ' on '              | ON
            power             | Off                 | OFF
            input             | hdmi 1              | HDMI1
            input             | HDMI-1              | HDMI1
            input             | '\uFEFFhdmi\u00A02' | HDMI2
            input             | display_port        | DISPLAYPORT
            input-id          | 2.0                 | 2
            input-id          | hdmi 1              | 1
            volume            | 30.0                | 30
            volume            | 30 %                | 30
            volume            | 30%                 | 30
            volume            | +030                | 30
            volume            | 33.5                | 34
            volume            | .4                  | 0
            volume            | 1E+2                | 100
            volume            | on                  | 100
            volume            | OFF                 | 0
            bass              | -8                  | -8
            bass              | -0.0                | 0
            sleep-timer       | 30 min              | 30
            menu-timeout      | 10S                 | 10
            gamma             | 2                   | 2.0
            gamma             | gamma 2.2           | 2.2
            aspect-ratio      | 16:9                | 16_9
            aspect-ratio      | 4 by 3              | 4_3
            color-temperature | 6500 k              | 6500K
            keypad-lock       | locked              | ON
            picture-mode      | Energy-Saving       | ENERGY_SAVING
            failover-order    | hdmi 2 , dvi,Vga    | HDMI2,DVI,VGA
            """)
    void anyReasonableSpellingGivesThePublishedOne(String channel, String typed, String published) {
        assertThat(PLANAR.control(channel).parse(typed)).isEqualTo(published);
    }

    @ParameterizedTest
    @Timeout(5)
    @CsvSource(delimiter = '|', textBlock = """
            power          | maybe         | ON,OFF
            power          | ''            | ON,OFF
            input          | HDMI3         | HDMI1,HDMI2,DISPLAYPORT
            input          | 0xFF          | HDMI1,HDMI2
            input-id       | 3             | 1,2,6
            input-id       | -1            | 1,2,6
            input-id       | 1-2           | 1,2,6
            input-id       | 1.5           | 1,2,6
            volume         | 101           | 0..100
            volume         | 100.4         | 0..100
            volume         | -1            | 0..100
            volume         | NaN           | 0..100
            volume         | Infinity      | 0..100
            volume         | 1e999999999   | 0..100
            volume         | 1e-999999999  | 0..100
            volume         | 1,000         | 0..100
            volume         | 3 0           | 0..100
            volume         | %             | 0..100
            volume         | \u0663        | 0..100
            sharpness      | 10 %          | 0..20
            bass           | 9             | -8..8
            bass           | ON            | -8..8
            sleep-timer    | 2 h           | 0..240
            failover-order | ''            | up to 7 different inputs
            failover-order | VGA,VGA       | up to 7 different inputs
            failover-order | VGA,,AV       | up to 7 different inputs
            failover-order | VGA,ANDROID   | up to 7 different inputs
            failover-order | HDMI1,HDMI2,DISPLAYPORT,OPS,DVI,COMPONENT,AV,VGA | up to 7 different inputs
            """)
    void anythingElseIsRefusedWithWhatIsAllowed(String channel, String typed, String allowed) {
        assertThatThrownBy(() -> PLANAR.control(channel).parse(typed)).isInstanceOf(InvalidValueException.class)
                .hasMessageStartingWith(channel).hasMessageContaining("Allowed: " + allowed);
    }

    @Test
    @Timeout(5)
    void endlessDigitsAreRefusedCheaply() {
        assertThat(PLANAR.control("volume").codec().parse("9".repeat(1_000_000))).isNull();
    }

    @Test
    void aNumberFromZeroToHundredTakesAPercentSign() {
        assertThat(BENQ.control("sharpness").parse("30 %")).isEqualTo("30");
    }

    @Test
    void aReadingTakesNoCommand() {
        assertThatThrownBy(() -> PLANAR.control("temperature").parse("20")).hasMessage("temperature can only be read");
    }

    @Test
    void channelsAreFoundByAnySpelling() {
        assertThat(PLANAR.control("Picture Mode").channel()).isEqualTo(Channels.PICTURE_MODE);
        assertThatThrownBy(() -> PLANAR.control("co2")).isInstanceOf(InvalidValueException.class)
                .hasMessageStartingWith("planar-ra has no channel \"co2\". It has: power, input, volume");
    }

    @ParameterizedTest
    @ValueSource(strings = { "tr-TR", "ar-SA", "de-DE" })
    void theLocaleChangesNothing(String languageTag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(languageTag));
        try {
            assertThat(BENQ.control("INPUT").parse("wifi")).isEqualTo("WIFI");
            assertThat(BENQ.control("volume").codec().encode("7")).isEqualTo(Bytes.ascii("007"));
            assertThat(BENQ.control("input").codec().decode(Bytes.ascii("017"))).isEqualTo("0x11");
            assertThat(Preset.VIVID.label()).isEqualTo("Vivid");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource({ "input, 11, 0x11", "input, 03 FF FF, HDMI1", "input, '',", "input-id, 11,", "volume, 3D,",
            "mute, 00, ON", "mute, 01, OFF", "mute, 3C, OFF", "mute, 3D,", "bass, 11,", "cec, 02,", "power, 00,",
            "operating-hours, 01,", "tiling-position, 00 01 01 00,", "vga-resolution, 00 00, NONE",
            "vga-resolution, 02 05, 0x205", "failover-order, 02 00 09 00 00 00 00, 'HDMI2,0x09'",
            "failover-order, 02 01," })
    void anOddReportIsPublishedAsItsCodeOrNotAtAll(String channel, String report, String value) {
        assertThat(PLANAR.control(channel).valueIn(Bytes.fromHex(report))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({ "volume, 00067, 67", "co2, 786, 786", "co2, 000786, 786", "volume, 1000,", "volume, 0x1,",
            "operating-hours, 9999999999," })
    void digitsAreOneNumberHoweverManyAreSent(String channel, String digits, String value) {
        assertThat(BENQ.control(channel).valueIn(Bytes.ascii(digits))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({ "volume, 50, 1, 52", "volume, 51, -1, 50", "volume, 100, 1, 100", "volume, 0, -1, 0",
            "backlight, 50, 1, 51", "bass, 0, -1, -1", "bass, 8, 1, 8", "input, HDMI1, 1," })
    void aStepIsOneOfTheDisplaysOwn(String channel, String from, int direction, String to) {
        assertThat(PLANAR.control(channel).codec().step(from, direction)).isEqualTo(to);
    }

    @Test
    void stepsVisitEveryCodeOfAScaledVolume() {
        Codec volume = PLANAR.control("volume").codec();
        assertThat(
                Stream.iterate("0", value -> volume.step(value, 1)).limit(61).map(value -> volume.encode(value).at(0)))
                .isEqualTo(IntStream.rangeClosed(0, 60).boxed().toList());
    }
}
