package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;

class AsciiDecoderTest {
    private static final String BRIGHTNESS_67 = "38 30 31 72 62 30 36 37 0D";
    private static final Reply REPLY = new Reply(AsciiProtocol.INSTANCE, 1, 0x62, Bytes.ascii("067"));

    @ParameterizedTest
    @ValueSource(strings = { "", "00 0A FF", "0D 0D", "38 30 31 72", "38 30 31 72 66 30", "44 30 31 72 20 02 52",
            "38 30 31 67 62 30 30 30 0D", "3E 30 31 73 E0 71 7F 0D 2D 0D 2B 0D 00 00 0D" })
    void neitherNoiseNorAFalseHeaderNorAnEchoHidesTheFrameBehindIt(String before) {
        assertThat(Decoded.of(AsciiProtocol.INSTANCE, before + BRIGHTNESS_67).replies).containsExactly(REPLY);
    }

    @Test
    void theLengthByteIsNotTrusted() {
        assertThat(Decoded.of(AsciiProtocol.INSTANCE, "38 30 31 72 76 30 31 37 38 36 0D").replies)
                .containsExactly(new Reply(AsciiProtocol.INSTANCE, 1, 0x76, Bytes.ascii("01786")));
    }

    @Test
    void aBinaryPayloadMayHoldCarriageReturnsAndSigns() {
        String timer = "71 7F 0D 2D 0D 2B 0D 00 00";

        assertThat(Decoded.of(AsciiProtocol.INSTANCE, "3E 31 32 72 E0" + timer + "0D").replies)
                .containsExactly(new Reply(AsciiProtocol.INSTANCE, 12, 0xE0, Bytes.fromHex(timer)));
    }

    @ParameterizedTest
    @CsvSource({ "34 30 37 2B 0D, 7, 0", "34 30 37 2D 0D, 7, 3", "2B 0D, -1, 0", "00 2D 0D, -1, 3" })
    void signsAreStatusesWithOrWithoutAnId(String hex, int id, int status) {
        assertThat(Decoded.of(AsciiProtocol.INSTANCE, hex).replies)
                .containsExactly(new Reply(AsciiProtocol.INSTANCE, id, Reply.NO_OPCODE, Bytes.of(status)));
    }

    @ParameterizedTest
    @CsvSource({ "9C 41 2D 0D, 0", "9C 41 0D 2D 0D, 0", "9C 41 0D 2D 0D 2D 0D, 1", "9C 41 34 30 37 2D 0D, 1" })
    void aBareMinusAmidGarbageIsNoRefusal(String hex, int refusals) {
        assertThat(Decoded.of(AsciiProtocol.INSTANCE, hex).replies).hasSize(refusals);
    }

    @ParameterizedTest
    @ValueSource(strings = { "38 30 31 72 62 30 36 0D", "38 30 31 72 62 30 7F 37 0D", "38 30 41 72 62 30 36 37 0D" })
    void aValueThatIsNotAllThereIsDamage(String hex) {
        Decoded decoded = Decoded.of(AsciiProtocol.INSTANCE, hex);

        assertThat(decoded.replies).isEmpty();
        assertThat(decoded.damaged).containsExactly(Bytes.fromHex(hex));
    }

    @ParameterizedTest
    @CsvSource({ "26, 0", "27, 0", "27, 32", "10, 0" })
    void textIsReadToItsEndHoweverItIsPadded(int size, int padding) {
        String text = "CDE75G3-1C" + Character.toString(padding).repeat(size - 10);

        assertThat(decode("201r4" + text + "|").replies).containsExactly(report('4', text));
    }

    @ParameterizedTest
    @CsvSource({ "801r1100|801r1212|801r1334|801r1456|, 1, 00123456",
            "801r5102|801r5200|801r5300|801r54aa|801r55bb|801r56cc|, 5, 020000aabbcc",
            "801r4IFP|801r4650|801r401-|801r42EP|, 4, IFP65001-2EP",
            "801r1100|801r1100|801r1212|402+|801r1334|801r1456|, 1, 00123456" })
    void textInSeveralFramesIsOneReport(String frames, char code, String text) {
        Decoded decoded = decode(frames);

        assertThat(decoded.replies).filteredOn(reply -> !reply.namesNoRequest()).containsExactly(report(code, text));
        assertThat(decoded.damaged).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = { "801r1100|", "801r1100|801r1334|801r1456|801r1456|",
            "801r42E-|801r4355|801r4400|801r4500|801r4600|", "801r5200|801r5300|801r54aa|801r55bb|801r56cc|",
            "801r4CDE|801r4-55|801rl001|801r4CDE|801r4-55|", "801r4CDE|801r4-55|802r4CDE|802r4-55|",
            "801r4CDE|801x4-55|801r4000|801r4CDE|801r4-55|" })
    void textWithAFrameMissingIsNoReport(String frames) {
        assertThat(decode(frames).replies).allMatch(reply -> reply.opcode() == 'l');
    }

    @Test
    void aRawAddressMayHoldCarriageReturnsAndSigns() {
        assertThat(decode("801r5B-||801r5|+||").replies).containsExactly(report('5', "B-\r\r+\r"));
    }

    @ParameterizedTest
    @ValueSource(strings = { "801AB050|", "801aB000|", "605p10|", "601p2C|" })
    void anEchoedBacklightCommandOrAPassedKeyIsNeitherReplyNorDamage(String frame) {
        Decoded decoded = decode(frame);

        assertThat(decoded.replies).isEmpty();
        assertThat(decoded.damaged).isEmpty();
    }

    /** A bar stands for a CR. */
    private static Decoded decode(String text) {
        return Decoded.of(AsciiProtocol.INSTANCE, List.of(Bytes.ascii(text.replace('|', '\r'))));
    }

    private static Reply report(char code, String text) {
        return new Reply(AsciiProtocol.INSTANCE, 1, code, Bytes.ascii(text));
    }
}
