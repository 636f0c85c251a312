package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.nec.NecProtocol;

class NecProtocolTest {
    private static final Protocol NEC = NecProtocol.INSTANCE;
    private static final String BUSY = "01 30 30 41 42 30 34 02 42 45 03 01 0D";

    @Test
    void aCheckCodeMayBeAnyDelimiter() {
        Set<Integer> checkCodes = new HashSet<>();
        for (int id = 1; id <= 100; id++) {
            Bytes frame = reply(id, 'B', "BE");
            checkCodes.add(frame.at(frame.size() - 2));
            assertThat(Decoded.of(NEC, List.of(frame, frame)).replies).extracting(Reply::displayId).containsExactly(id,
                    id);
        }
        assertThat(checkCodes).contains(0x01, 0x02, 0x03, 0x0D);
    }

    @Test
    void aWrongCheckCodeIsDamageAndAnEchoIsNothing() {
        Decoded decoded = Decoded.of(NEC,
                List.of(NEC.encode(1, NEC.probes(false).get(0)), Bytes.fromHex(BUSY.replace("42 45", "42 44"))));

        assertThat(decoded.replies).isEmpty();
        assertThat(decoded.damaged).hasSize(1);
    }

    @Test
    void theLongestMessageIsFound() {
        assertThat(Decoded.of(NEC, List.of(reply(1, 'B', "0".repeat(253)))).replies).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({ "0, 2A", "1, 41", "100, A4" })
    void anIdIsOneByte(int id, String address) {
        assertThat(NEC.encode(id, Request.get(0x0062)).slice(2, 3)).hasToString(address);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0062   |       | D | 000062000064001E | REPORT  | 00 1E 00 64
            0062   |       | D | 0100620000000000 | REFUSED |
            0062   |       | F | 000062000064001E |         |
            0062   |       | D | 000010000064001E |         |
            0062   |       | D | 000062000064     |         |
            0062   | 1E    | F | 000062000064001E | DONE    | 00 1E 00 64
            0062   | 1E    | B | BE               | BUSY    |
            C203D6 | 00 04 | B | 00C203D60001     |         |
            C210   | 00 20 | B | 00C210002003     | DONE    | 00 20 03
            C210   | 00 20 | B | C3100020         | DONE    | 00 20
            0C     |       | B | 000C             | DONE    |
            CA0B   | 00    | B | CB0B0002         | REPORT  | 02
            CA0B   | 00    | B | CB0B0206         |         |
            CA02   | 00    | B | CB0200001200     | REPORT  | 31 32 30 30
            C22A   | 02    | B | C32AFF02         | REFUSED |
            C23D   | 01    | B | C33D0001         |         |
            CA04   | 00    | B | CB04004142       | REPORT  | 00 41 42
            """)
    void aReplyBelongsOnlyToItsRequest(String opcode, String data, char type, String message, Outcome.Kind kind,
            String report) {
        Request request = NEC.parseRaw("", opcode, data == null ? "" : data, any -> false);
        Reply reply = Decoded.of(NEC, List.of(reply(1, type, message))).replies.get(0);

        assertThat(NEC.match(request, reply))
                .isEqualTo(kind == null ? null : new Outcome(kind, Bytes.fromHex(report == null ? "" : report)));
    }

    @ParameterizedTest
    @CsvSource({ "'', 00-b1, '', C00B1", "'', b1, '', AB1", "set, 0x0062, 5, E00620005", "get, 01d6, '', A01D6",
            "'', C203, D6 00 01, AC203D60001" })
    void theFormOfARawOpcodeGivesTheMessageType(String kind, String opcode, String data, String typeAndMessage) {
        Bytes frame = NEC.encode(1, NEC.parseRaw(kind, opcode, data, any -> false));

        assertThat(frame.slice(4, 5).text() + frame.slice(8, frame.size() - 3).text()).isEqualTo(typeAndMessage);
    }

    @ParameterizedTest
    @CsvSource({ "'', '', ''", "'', 062, ''", "'', 00C217, ''", "'', C2170000, ''", "get, 0062, 01", "set, 0062, ''",
            "set, 0062, 01 02 03", "put, 0062, 01" })
    void rawInputThatMakesNoFrameIsRefused(String kind, String opcode, String data) {
        assertThatThrownBy(() -> NEC.parseRaw(kind, opcode, data, any -> false))
                .isInstanceOf(InvalidValueException.class);
    }

    private static Bytes reply(int id, char type, String message) {
        Bytes checked = Bytes.of('0', '0', 0x40 + id, type)
                .plus(Bytes.ascii("%02X\2%s\3".formatted(message.length() + 2, message)));
        return Bytes.of(1).plus(checked).plus(Bytes.of(checked.xor(), '\r'));
    }
}
