package org.openhab.binding.prodisplay.internal.maker.samsung;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;

/** The values and procedures that take more than a code from a list. */
class SamsungMdcTest {
    private static final Model MODEL = Makers.catalogue().byId("samsung-mdc");
    private static final String TICKER_HEAD = "00 0C 00 01 0B 3B 00 00 02 01 00 00 00 01 00 05 00";

    private final ScriptedRequester display = new ScriptedRequester();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aspect-ratio       | 4_3                   | 10          | 18
            aspect-ratio       | 4_3                   | 01          | 0B
            aspect-ratio       | ZOOM                  | 10          | 04
            tiling-columns     | 5                     | 23 04       | 53 04
            tiling-rows        | 15                    | 23 04       | 2F 04
            tiling-position    | 6                     | 23 04       | 23 06
            tiling-rows        | 2                     | 00 00       | 12 01
            no-signal-message  | OFF                   | ''          | 02 00
            pixel-shift        | ON                    | 00 02 03 04 | 01 02 03 04
            backlight-schedule | 0:30 100%, 12:05 7    | ''          | 0C 1E 01 64 0C 05 00 07
            weekly-restart     | sun, mon 23:59        | ''          | 41 17 3B
            failover-order     | hdmi 2, DisplayPort   | 01 00 21    | 01 23 25
            launcher-url       | http://a              | ''          | 68 74 74 70 3A 2F 2F 61
            """)
    void writes(String channel, String text, String report, String data) {
        assertThat(write(channel, text, report)).hasToString(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input              | 24                      | HDMI2
            input              | 32                      | HDMI3
            input              | 1F                      | DVI
            input-id           | 34                      | 16
            picture-mode       | 30                      | 0x30
            aspect-ratio       | 10                      | 16_9
            white-point        | 02                      | 7000K
            white-point        | FD                      | 2800K
            volume             | FF                      |
            backlight          | FF                      |
            operating-hours    | 06 86                   | 278
            operating-hours    | FF FF FF FF FF          |
            signal             | 00 00 02 02 36 00       |
            fault              | 00 00 00 01 36 02       | NONE
            fault              | 01 01 01 00 36 01       | FAN,TEMPERATURE,BACKLIGHT,OTHER
            fault              | 01                      |
            tiling-columns     | 23 04                   | 2
            tiling-rows        | 23 04                   | 3
            tiling-rows        | 00 00                   |
            info-box           | 1E                      | OFF
            control-message    | 08                      | ON
            backlight-schedule | 08 00 01 64 08 00 00 1E | 08:00 100,20:00 30
            backlight-schedule | 08 00 01 64 08 00 00 FF | OFF
            weekly-restart     | 49 03 00                | MON,THU,SUN 03:00
            """)
    void reads(String channel, String report, String value) {
        assertThat(MODEL.control(channel).valueIn(Bytes.fromHex(report))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            launcher-url       | ''
            launcher-url       | http://a b
            launcher-url       | http://ä
            ticker-text        | ''
            ticker-hours       | 08:00-24:00
            backlight-schedule | OFF
            backlight-schedule | 08:00 101,20:00 30
            weekly-restart     | 03:00
            failover-order     | HDMI1
            failover-order     | HDMI1,ANY
            """)
    void refuses(String channel, String text) {
        assertThatThrownBy(() -> MODEL.control(channel).parse(text)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aTickerTextReplacesALongerOneAndIsLimitedInBytes() {
        assertThat(write("ticker-text", "Tü", TICKER_HEAD + " 41 42 43 44 45")).hasToString(TICKER_HEAD + " 54 C3 BC");
        assertThat(write("ticker", "ON", TICKER_HEAD + " 41")).hasToString("01" + TICKER_HEAD.substring(2) + " 41");
        assertThatThrownBy(() -> MODEL.control("ticker-text").parse("ü".repeat(117)))
                .isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aNewTimerGetsItsDaysTwiceAndKeepsItsVolumeAndHolidays() {
        String written = "08 00 01 01 06 1E 00 01 05 0A 05 0A 14 23 01";
        display.reporting(0xAB, "0C 00 01 00 0C 00 01 00 00 00 00 00 14 21 01", written);

        assertThat(display.run(schedules().write(4, true, "08:00", "18:30", "MON,WED", "HDMI2")))
                .hasToString("4: MON,WED, on 08:00, off 18:30, input HDMI2");
        assertThat(display.writes()).containsExactly("AB " + written);
    }

    @Test
    void anOldTimerGetsItsDaysOnceAndKeepsItsInput() {
        String written = "0C 00 01 00 0C 00 00 01 02 00 14 25 00";
        display.reporting(0xA4, "FF FF FF 00 FF FF FF 00 00 00 14 25 00", written);

        assertThat(display.run(schedules().write(1, true, "", "12:00", "WEEKDAYS", "")))
                .hasToString("1: MON-FRI, off 12:00, input DISPLAYPORT");
        assertThat(display.writes()).containsExactly("A4 " + written);
    }

    @Test
    void aDisabledTimerKeepsItsTimesAndAClearedOneIsEmpty() {
        display.reporting(0xA4, "08 00 01 00 0C 00 01 00 01 00 01 00 14 21 00");
        display.reporting(0xA5, "0C 00 01 00 0C 00 01 00 00 00 00 00 14 21 00");

        assertThat(display.run(schedules().write(1, false, "08:00", "", "DAILY", "")))
                .hasToString("1: DAILY, on 08:00, input HDMI1, disabled");
        assertThat(display.run(schedules().clear(2))).hasToString("2: empty");
    }

    @ParameterizedTest
    @CsvSource({ "true, 08:00, ONCE MON, ''", "false, 00:00, DAILY, ''", "true, 08:00, DAILY, WIFI" })
    void aScheduleThatNoTimerHoldsIsRefused(boolean enabled, String on, String days, String input) {
        assertThatThrownBy(() -> schedules().write(1, enabled, on, "", days, input))
                .isInstanceOf(InvalidValueException.class);
    }

    @ParameterizedTest
    @CsvSource({ "2027-03-04T00:06:07Z, 04 0C 06 07 03 07 EB 01", "2027-12-31T12:59:00Z, 1F 0C 3B 00 0C 07 EB 00" })
    void theClockCountsTwelveHours(ZonedDateTime time, String data) {
        display.answering(0xC5, Outcome.report(Bytes.fromHex(data)));

        assertThat(display.run(MODEL.capability(DisplayClock.class).orElseThrow().set(time)))
                .isEqualTo(time.toLocalDateTime().withSecond(0));
        assertThat(display.writes()).containsExactly("C5 " + data);
    }

    @Test
    void anOldClockIsSetWithoutSeconds() {
        display.refusing(0xC5).reporting(0xA7, "04 05 06 03 07 EB 00");

        assertThat(display.run(
                MODEL.capability(DisplayClock.class).orElseThrow().set(ZonedDateTime.parse("2027-03-04T17:06:07Z"))))
                .hasToString("2027-03-04T17:06");
        assertThat(display.writes()).last().isEqualTo("A7 04 05 06 03 07 EB 00");
    }

    @Test
    void aStaticAddressKeepsWhatIsNotGiven() {
        NetworkSettings network = MODEL.capability(NetworkSettings.class).orElseThrow();
        display.reporting(0x1B82, "C0 00 02 0A FF FF FF 00 C0 00 02 01 C0 00 02 02");

        display.run(network.useStatic("192.0.2.99", "", "192.0.2.3", "", ""));

        assertThat(display.writes()).containsExactly("1B85 01", "1B82 C0 00 02 63 FF FF FF 00 C0 00 02 03 C0 00 02 02");
        assertThatThrownBy(() -> network.useStatic("", "", "", "", "192.0.2.4")).hasMessageContaining("one DNS");
    }

    private static Schedules schedules() {
        return MODEL.capability(Schedules.class).orElseThrow();
    }

    private static Bytes write(String channel, String text, String report) {
        Control control = MODEL.control(channel);
        return control.write(control.parse(text), Bytes.fromHex(report)).data();
    }
}
