package org.openhab.binding.prodisplay.internal.maker.viewsonic;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoded;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The example frames that a {@code .frames} file cannot hold, and the values that only this table has. */
@NonNullByDefault
class ViewSonicTest {
    private final Model model = Makers.catalogue().byId("viewsonic-lfd");
    private final Protocol protocol = model.protocol();

    @Test
    void theExamplesForOtherIdsMeanWhatTheGuidesSay() {
        Control brightness = model.control("brightness");
        Request read = Objects.requireNonNull(brightness.setting().read());
        Request write = brightness.write("76", Bytes.EMPTY);
        Request lacking = protocol.parseRaw("get", "26", "", code -> false);

        assertThat(protocol.encode(5, read)).hasToString("38 30 35 67 62 30 30 30 0D");
        assertThat(brightness.valueIn(outcome(5, read, "38 30 35 72 62 30 36 37 0D").data())).isEqualTo("67");
        assertThat(protocol.encode(5, lacking)).hasToString("38 30 35 67 26 30 30 30 0D");
        assertThat(outcome(5, lacking, "34 30 35 2D 0D").kind()).isEqualTo(Outcome.Kind.REFUSED);
        assertThat(protocol.encode(2, write)).hasToString("38 30 32 73 24 30 37 36 0D");
        assertThat(outcome(2, write, "34 30 32 2B 0D").kind()).isEqualTo(Outcome.Kind.DONE);
        assertThat(Decoded.repliesIn(protocol, Bytes.fromHex("36 30 35 70 31 30 0D")))
                .as("a key that is passed through").isEmpty();
    }

    @Test
    void theClockIsSetAndReadAsInTheGuides() {
        Bytes year = Decoded.replyFrom(1, protocol, Bytes.fromHex("38 30 31 72 32 59 31 37 0D")).data();
        Bytes month = Decoded.replyFrom(1, protocol, Bytes.fromHex("38 30 31 72 32 4D 30 33 0D")).data();
        Bytes day = Decoded.replyFrom(1, protocol, Bytes.fromHex("38 30 31 72 32 44 31 35 0D")).data();
        ScriptedRequester display = new ScriptedRequester().reporting('2', year, year, month, day).reporting('3',
                Bytes.ascii("H16"), Bytes.ascii("M27"));

        assertThat(display.run(
                model.capability(DisplayClock.class).orElseThrow().set(ZonedDateTime.parse("2017-03-15T16:27:59Z"))))
                .isEqualTo("2017-03-15T16:27");
        assertThat(display.requests()).extracting(request -> protocol.encode(1, request).toString())
                .containsSubsequence("38 30 31 73 57 48 31 36 0D", "38 30 31 73 57 4D 32 37 0D",
                        "38 30 31 73 57 53 35 39 0D", "38 30 31 67 32 59 30 30 0D", "38 30 31 67 32 4D 30 30 0D",
                        "38 30 31 67 32 44 30 30 0D");
    }

    @Test
    void aClockThatIsPackedOtherwiseIsNotWritten() {
        ScriptedRequester display = new ScriptedRequester().reporting('2', Bytes.ascii("73F"));

        assertThatThrownBy(() -> display.run(
                model.capability(DisplayClock.class).orElseThrow().set(ZonedDateTime.parse("2026-03-15T16:27:59Z"))))
                .hasMessageContaining("makes no sense");
        assertThat(display.writes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({ "input, 004, HDMI1", "input, 10A, ANDROID", "signal, 004, OFF", "signal, 10A, ON",
            "temperature, -01, -1", "temperature, 100, 100", "temperature, 101,", "operating-hours, 00000007, 7",
            "tiling-columns, 032, 3", "tiling-rows, 032, 2", "tiling-position, 000,", "remote-lock, 002," })
    void aReportIsRead(String channel, String report, @Nullable String value) {
        assertThat(model.control(channel).valueIn(Bytes.ascii(report))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({ "backlight, 0, '', 801AB000", "remote-lock, ON, '', 801sB000", "input, ANDROID, '', 801s\"00A",
            "tiling-rows, 4, 032, 801sR034", "screen, OFF, '', 801s(000" })
    void aValueIsWritten(String channel, String value, String report, String frame) {
        Control control = model.control(channel);

        assertThat(protocol.encode(1, control.write(value, Bytes.ascii(report)))).isEqualTo(Bytes.ascii(frame + "\r"));
    }

    @ParameterizedTest
    @CsvSource({ "get, 6142, '', 801aB000", "set, 41 42, 30 35 30, 801AB050", "set, 40, 30 30 37, 801s@007" })
    void sendRawReachesEveryType(String kind, String opcode, String data, String frame) {
        ScriptedRequester display = new ScriptedRequester();

        display.run(RawSyntax.sendRaw(model, kind, opcode, data));

        assertThat(display.requests()).extracting(request -> protocol.encode(1, request))
                .containsExactly(Bytes.ascii(frame + "\r"));
    }

    private Outcome outcome(int displayId, Request request, String frame) {
        return protocol.match(request, Decoded.replyFrom(displayId, protocol, Bytes.fromHex(frame)));
    }
}
