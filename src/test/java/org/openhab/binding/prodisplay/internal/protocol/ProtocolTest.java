package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.protocol.a6.A6Protocol;
import org.openhab.binding.prodisplay.internal.protocol.ascii.AsciiProtocol;

class ProtocolTest {

    @Test
    void theIdIsOneByteOrTwoDigits() {
        assertThat(A6Protocol.INSTANCE.encode(255, Request.get(0x19))).hasToString("A6 FF 00 00 00 03 01 19 42");
        assertThat(AsciiProtocol.INSTANCE.encode(42, Request.get(0x62, Bytes.ascii("000"))))
                .hasToString("38 34 32 67 62 30 30 30 0D");
    }

    @Test
    void whatNoFrameCanHoldIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> AsciiProtocol.INSTANCE.encode(100, Request.get(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> A6Protocol.INSTANCE.encode(1, Request.set(1, Bytes.zeros(37))));
        assertThatIllegalArgumentException().isThrownBy(() -> Request.set(1, 256));
    }

    @ParameterizedTest
    @CsvSource({ "binary, GET, 0x45, 1E, REPORT", "binary, GET, -1, 03, REFUSED", "binary, GET, -1, 00,",
            "binary, GET, 0x19, 02,", "binary, SET, 0x45, 00, DONE", "binary, SET, -1, 02, OUT_OF_RANGE",
            "binary, SET, 0x45, 04, REFUSED", "ASCII, SET, 0x45, 303030," })
    void aReplyAnswersOnlyARequestThatItCanBelongTo(String name, Request.Kind kind, int opcode, String data,
            Outcome.Kind expected) {
        Protocol protocol = Makers.catalogue().protocols().stream().filter(each -> each.name().equals(name)).findFirst()
                .orElseThrow();
        Outcome outcome = protocol.match(new Request(kind, 0x45, Bytes.EMPTY),
                new Reply(protocol, 1, opcode, Bytes.fromHex(data)));

        assertThat(outcome == null ? null : outcome.kind()).isEqualTo(expected);
    }

    @Test
    void textFromADisplayLosesItsPaddingAndShowsItsControlCharacters() {
        assertThat(Bytes.fromHex("20 41 1B 5B 0A 9B 42 20 00 00").text()).isEqualTo("A\\x1B[\\x0A\\x9BB");
    }
}
