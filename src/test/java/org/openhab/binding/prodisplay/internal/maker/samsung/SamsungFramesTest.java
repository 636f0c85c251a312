package org.openhab.binding.prodisplay.internal.maker.samsung;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.maker.samsung.SamsungChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ChannelNames;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.CombinedStatus;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Setting;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoded;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The frames of the specification and of captures from real displays, whose ids are rarely 1. */
class SamsungFramesTest {
    private static final Model MODEL = Makers.catalogue().byId("samsung-mdc");
    private static final Protocol MDC = MODEL.protocol();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA 11 FE 01 01 11 | 254 | ON
            AA 11 FE 01 00 10 | 254 | OFF
            AA 11 FF 01 01 12 | 255 | ON
            """)
    void switchesPower(String frame, int id, String value) {
        Control power = MODEL.table().power();

        assertThat(MDC.encode(id, power.write(value, Bytes.EMPTY))).hasToString(frame);
    }

    @Test
    void readsAsTheCapturesDo() {
        assertThat(MDC.encode(0, Request.get(0x11))).hasToString("AA 11 00 00 11");
        assertThat(MDC.probes(false)).containsExactly(MODEL.table().powerRead(), Request.get(0x11));
        assertThat(MDC.encode(0, networkStandby())).hasToString("AA B5 00 00 B5");
        assertThat(MDC.encode(0, read(BACKLIGHT_SCHEDULE))).hasToString("AA 57 00 00 57");
        assertThat(MDC.encode(0, read(OPERATING_HOURS))).hasToString("AA 83 00 00 83");
        assertThat(MDC.encode(3, MODEL.table().powerRead())).hasToString("AA 00 03 00 03");
    }

    /** The last line has a stray 00, as it came after a power-on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA FF 03 09 41 00 00 28 00 25 01 00 00 9A    | 3 | OFF | 40 | OFF | DISPLAYPORT
            AA FF 00 09 41 00 01 00 00 14 10 00 00 6E    | 0 | ON  | 0  | OFF | VGA
            00 AA FF 03 09 41 00 01 14 00 22 01 00 00 84 | 3 | ON  | 20 | OFF | HDMI1
            """)
    void aStatusHoldsFourChannels(String frame, int id, String power, String volume, String mute, String input) {
        Outcome status = outcome(MODEL.table().powerRead(), id, frame);
        Map<Setting, Bytes> others = MODEL.capability(CombinedStatus.class).orElseThrow().split(MODEL, status.data());

        assertThat(MODEL.table().powerIn(status)).isEqualTo(power);
        assertThat(Stream.of(VOLUME, MUTE, INPUT).map(SamsungFramesTest::control)
                .map(control -> control.valueIn(others.getOrDefault(control.setting(), Bytes.EMPTY))))
                .containsExactly(volume, mute, input);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA FF 00 05 41 83 00 06 86 54 | 0 | OPERATING_HOURS | 278
            AA FF 00 03 41 36 01 7A       | 0 | REMOTE_LOCK     | OFF
            AA FF 02 04 41 C6 81 01 8E    | 2 | IDLE_STANDBY    | 4_H
            """)
    void aReportHoldsItsValue(String frame, int id, @ConvertWith(ChannelNames.class) Channel channel, String value) {
        assertThat(control(channel).valueIn(outcome(read(channel), id, frame).data())).isEqualTo(value);
    }

    @Test
    void thePowerReadIsAnsweredInStandbyAndAWriteIsRepeated() {
        assertThat(outcome(Request.get(0x11), 0, "AA FF 00 03 41 11 00 54")).isEqualTo(Outcome.report(Bytes.of(0)));
        assertThat(outcome(Request.set(0x11, 1), 3, "AA FF 03 03 41 11 01 58").kind()).isEqualTo(Outcome.Kind.DONE);
    }

    @Test
    void standbyRefusesWithError01() {
        assertThat(List.of(outcome(networkStandby(), 0, "AA FF 00 03 4E B5 01 06"),
                outcome(read(BACKLIGHT_SCHEDULE), 0, "AA FF 00 03 4E 57 01 A8")))
                .containsOnly(new Outcome(Outcome.Kind.REFUSED, Bytes.of(1)));
    }

    @Test
    void aReportNamesItsSubCommandAndARefusalDoesNot() {
        assertThat(outcome(Request.get(0xC682), 2, "AA FF 02 04 41 C6 81 01 8E")).isNull();
        assertThat(outcome(read(IDLE_STANDBY), 2, "AA FF 02 03 4E C6 01 19").isRefusal()).isTrue();
    }

    @Test
    void aHeaderInTheDataAndTheLongestFrameAreDecoded() {
        assertThat(outcome(Request.get(0x83), 0, "AA FF 00 04 41 83 AA FF 70").data()).hasToString("AA FF");
        assertThat(outcome(Request.get(0x63), 0, "AA FF 00 FF 41 63" + " 00".repeat(253) + " A2").data().size())
                .isEqualTo(253);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''  | 12   | ''    | GET | AA 12 01 00 13
            ''  | 12   | 14    | SET | AA 12 01 01 14 28
            ''  | C8   | 81    | GET | AA C8 01 01 81 4B
            set | C881 | 01    | SET | AA C8 01 02 81 01 4D
            get | A9   | 02    | GET | AA A9 01 01 02 AD
            ''  | 3D   | 00    | SET | AA 3D 01 01 00 3F
            ''  | D0   | 87    | SET | AA D0 01 01 87 59
            """)
    void sendRawTellsReadsFromWrites(String kind, String opcode, String data, Request.Kind expected, String frame) {
        Request request = MDC.parseRaw(kind, opcode, data, code -> false);

        assertThat(request.kind()).isEqualTo(expected);
        assertThat(MDC.encode(1, request)).hasToString(frame);
    }

    @ParameterizedTest
    @CsvSource({ "get, 11, 02", "get, 34, 00", "get, D0, 87", "set, 12, ''", "'', 1102, ''", "'', 123, ''" })
    void sendRawRefusesWhatWouldMeanSomethingElse(String kind, String opcode, String data) {
        assertThatThrownBy(() -> RawSyntax.sendRaw(MODEL, kind, opcode, data))
                .isInstanceOf(InvalidValueException.class);
    }

    @Test
    void sendRawFillsAFrameAndNoMore() {
        assertThat(MDC.encode(1, MDC.parseRaw("", "C782", "41".repeat(254), code -> false)).size()).isEqualTo(260);
        assertThatThrownBy(() -> RawSyntax.sendRaw(MODEL, "", "C782", "41".repeat(255)))
                .isInstanceOf(InvalidValueException.class);
    }

    private static Control control(Channel channel) {
        return MODEL.control(channel).orElseThrow();
    }

    private static Request read(Channel channel) {
        return Objects.requireNonNull(control(channel).setting().read());
    }

    private static Request networkStandby() {
        return MODEL.table().properties().stream().filter(property -> "networkStandby".equals(property.name()))
                .findFirst().orElseThrow().read();
    }

    private static Outcome outcome(Request request, int id, String frame) {
        return MDC.match(request, Decoded.replyFrom(id, MDC, Bytes.fromHex(frame)));
    }
}
