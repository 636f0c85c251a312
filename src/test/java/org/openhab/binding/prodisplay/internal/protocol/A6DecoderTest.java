package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;

class A6DecoderTest {
    private static final String VOLUME_30 = "21 01 00 00 04 01 45 1E 7E";
    private static final Reply REPLY = new Reply(A6Protocol.INSTANCE, 1, 0x45, Bytes.of(30));

    @ParameterizedTest
    @ValueSource(strings = { "", "FF 00 21 21", "21 01 00 00 27 01", "21 01 00 00 04 01 45", "21 01 00 00",
            "A6 01 00 00 00 03 01 45 E0", "A6 21 00 00 00 03 01 45 C0" })
    void neitherNoiseNorAFalseHeaderNorAnEchoHidesTheFrameBehindIt(String before) {
        Decoded decoded = Decoded.of(A6Protocol.INSTANCE, before + VOLUME_30);

        assertThat(decoded.replies).containsExactly(REPLY);
        assertThat(decoded.frames).containsExactly(Bytes.fromHex(VOLUME_30));
    }

    @Test
    void aWrongChecksumIsDamage() {
        Decoded decoded = Decoded.of(A6Protocol.INSTANCE, "21 01 00 00 04 01 45 1F 7E" + VOLUME_30);

        assertThat(decoded.damaged).containsExactly(Bytes.fromHex("21 01 00 00 04 01 45 1F 7E"));
        assertThat(decoded.replies).containsExactly(REPLY);
    }

    @Test
    void dataMayHoldHeaderBytes() {
        assertThat(Decoded.of(A6Protocol.INSTANCE, "21 21 00 00 06 01 37 21 A6 0D BA").replies)
                .containsExactly(new Reply(A6Protocol.INSTANCE, 0x21, 0x37, Bytes.of(0x21, 0xA6, 0x0D)));
    }

    @ParameterizedTest
    @CsvSource({ "0F, 86", "0D, 84" })
    void theTbxNameIsUnderstoodOnceWithItsTrueLengthAndAsPrinted(String length, String checksum) {
        Decoded decoded = Decoded.of(A6Protocol.INSTANCE,
                "21 01 00 00" + length + "01 A2 41 47 4E 20 54 42 58 2D 32 32 30 31" + checksum + "00 00");

        assertThat(decoded.replies).extracting(reply -> reply.data().text()).containsExactly("AGN TBX-2201");
        assertThat(decoded.damaged).isEmpty();
    }
}
