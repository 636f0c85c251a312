package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.sicp.SicpProtocol;

class SicpProtocolTest {
    private static final Protocol SICP = SicpProtocol.INSTANCE;

    @Test
    void theFirstProbeHasGroupZeroAndTheBareOneComesLast() {
        assertThat(frames(1, false)).containsExactly("05 01 00 19 1D", "04 01 19 1C");
        assertThat(frames(1, true)).containsExactly("05 01 00 19 1D", "05 01 00 19 1D", "04 01 19 1C");
    }

    @Test
    void atNoIdDoesAProbeHoldACommandThatActsWithoutDataInEitherLayout() {
        for (int id = 1; id <= 255; id++) {
            for (Request probe : SICP.probes(true)) {
                Bytes frame = SICP.encode(id, probe);

                assertThat(List.of(frame.at(0), frame.at(1), frame.xor())).containsExactly(frame.size(), id, 0);
                assertThat(frame.at(2)).isIn(0x00, 0x19);
                assertThat(frame.at(3)).as("id %d", id).isNotIn(0x18, 0x56, 0x57, 0x58);
            }
        }
        assertThat(frames(75, false)).endsWith("05 4B 19 00 57");
    }

    @ParameterizedTest
    @CsvSource({ "05 01 00 19 1D, 19", "06 01 00 0F 02 0A, 0F 02", "06 01 00 A1 00 A6, A1 01", "05 01 00 15 11, 45" })
    void theLateEchoOfAReadIsNoReply(String echo, String read) {
        Bytes command = Bytes.fromHex(read);

        assertThat(SICP.match(Request.get(command.at(0), command.from(1)), reply(echo))).isNull();
    }

    @Test
    void theLateEchoOfAWriteIsNoAcknowledgement() {
        assertThat(SICP.match(Request.set(0x47, 1), reply("06 01 00 47 00 40"))).isNull();
    }

    @Test
    void aReplyIsReadInTheLayoutOfItsRequest() {
        Reply reply = reply("06 01 45 00 18 5A");

        assertThat(SICP.match(SicpProtocol.bare(Request.get(0x45)), reply)).isEqualTo(Outcome.report(Bytes.of(0, 24)));
        assertThat(SICP.match(Request.get(0x45), reply).isRefusal()).isTrue();
    }

    @Test
    void aRefusalFromGroup25IsNoBarePowerReport() {
        assertThat(SICP.match(SicpProtocol.BARE_PROBE, reply("06 01 19 00 18 06"))).isNull();
    }

    @Test
    void theRepliesOfId6DoNotCombineIntoOneFromId1() {
        assertThat(Decoded.of(SICP, "06 06 01 19 02 1A 06 06 01 00 06 07 06 06 01 00 06 07").replies)
                .extracting(Reply::displayId).containsExactly(6, 6, 6);
    }

    @Test
    void aRunOfPowerReportsHoldsNoOtherFrameAtAnyId() {
        for (int id = 1; id <= 255; id++) {
            for (Request report : List.of(Request.set(0x19, 1), Request.set(0x19, 2))) {
                for (Bytes frame : List.of(SICP.encode(id, report), SICP.encode(id, SicpProtocol.bare(report)))) {
                    List<Bytes> run = Collections.nCopies(20, frame);

                    assertThat(Decoded.of(SICP, run).frames).isEqualTo(run);
                }
            }
        }
    }

    @Test
    void aFalseFrameDoesNotHideTheTrueOneThatBeginsInIt() {
        assertThat(Decoded.of(SICP, "06 01 01  06 01 01 19 02 1D").frames).last().hasToString("06 01 01 19 02 1D");
    }

    @Test
    void aFrameWithinAFrameDoesNotHideIt() {
        assertThat(Decoded.of(SICP, "0C 01 01 33 05 02 32 32 07 32 03 0E").frames).last()
                .hasToString("0C 01 01 33 05 02 32 32 07 32 03 0E");
    }

    @Test
    void aWrongChecksumIsReportedWhereAFrameWasDue() {
        assertThat(Decoded.of(SICP, "06 01 01 19 02 1C").damaged).containsExactly(Bytes.fromHex("06 01 01 19 02 1C"));
    }

    @Test
    void aMegabyteOfNoiseMakesFewFramesAndNoPowerReport() {
        byte[] noise = new byte[1_000_000];
        new Random(1).nextBytes(noise);

        List<Reply> replies = Decoded.of(SICP, List.of(Bytes.copyOf(noise))).replies;

        assertThat(replies).hasSizeLessThan(220)
                .noneMatch(reply -> SICP.probes(false).stream().anyMatch(probe -> SICP.match(probe, reply) != null));
    }

    @Test
    void rawDataHasToFitTheLongestFrame() {
        assertThat(SICP.encode(1, SICP.parseRaw("", "A5", "00".repeat(35), opcode -> false)).at(0)).isEqualTo(0x28);
        assertThatThrownBy(() -> SICP.parseRaw("", "A5", "00".repeat(36), opcode -> false))
                .isInstanceOf(InvalidValueException.class);
    }

    private static List<String> frames(int id, boolean outOfStep) {
        return SICP.probes(outOfStep).stream().map(probe -> SICP.encode(id, probe).toString()).toList();
    }

    private static Reply reply(String hex) {
        return Decoded.of(SICP, hex).replies.get(0);
    }
}
