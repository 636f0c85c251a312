package org.openhab.binding.prodisplay.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;
import org.openhab.binding.prodisplay.internal.protocol.lg.LgProtocol;

class LgProtocolTest {
    private static final Protocol LG = LgProtocol.INSTANCE;
    private static final Model MODEL = Makers.catalogue().byId("lg-signage");

    private static Decoded decode(String text) {
        return Decoded.of(LG, List.of(Bytes.ascii(text)));
    }

    private static Outcome match(Request request, String reply) {
        return LG.match(request, decode(reply).replies.get(0));
    }

    private static Request raw(String kind, String letters, String data) {
        ScriptedRequester display = new ScriptedRequester();
        display.run(RawSyntax.sendRaw(MODEL, kind, letters, data));
        return display.requests().get(0);
    }

    private static Request set(String letters, int... data) {
        return Request.set(Commands.opcode(letters), data);
    }

    @ParameterizedTest
    @CsvSource({ "0, ON, ka 00 01", "0, OFF, ka 00 00", "26, ON, ka 1a 01", "1000, ON, ka 3e8 01" })
    void anIdHasTwoOrThreeDigitsAndZeroIsEveryDisplay(int id, String power, String frame) {
        Request request = MODEL.table().power().write(power, Bytes.EMPTY);
        assertThat(LG.encode(id, request)).isEqualTo(Bytes.ascii(frame + "\r"));
    }

    @ParameterizedTest
    @CsvSource({ "x 01 OK31x, 1, 1", "x 3e8 OK31303030x, 1000, 1000", "x 001 OK31x, 1, 1" })
    void theReplyToTheIdReadStartsWithTheLetterThatEndsIt(String frame, int sender, String id) {
        assertThat(decode(frame).replies).extracting(Reply::displayId).containsExactly(sender);
        assertThat(match(raw("get", "jx", "ff"), frame).data().text()).isEqualTo(id);
    }

    @ParameterizedTest
    @ValueSource(strings = { "ka 01 01\r\na 01 OK01x\r\n", "v 01 OK37a 01 OK01x", "xxa 01 OK01x" })
    void anEchoOrACutOffFrameIsPassedOver(String stream) {
        assertThat(decode(stream).frames).containsExactly(Bytes.ascii("a 01 OK01x"));
    }

    @Test
    void aCutOffFrameDoesNotSwallowAReplyThatStartsWithX() {
        assertThat(decode("f 01 OK1x 01 OK01x").frames).last().isEqualTo(Bytes.ascii("x 01 OK01x"));
    }

    @Test
    void dataIsHexInEitherCaseExceptTheSerialNumberAndHoursNeedNoPadding() {
        assertThat(match(Commands.read("mg"), "g 01 OK4Bx").data()).isEqualTo(Bytes.of(75));
        assertThat(match(Commands.read("fy"), "y 01 OK912KCAB1Z234x").data().text()).isEqualTo("912KCAB1Z234");
        assertThat(match(Commands.read("dl"), "l 01 OK1c2x").data()).isEqualTo(Bytes.of(0x01, 0xC2));
    }

    @Test
    void anAcknowledgementHasToRepeatTheValue() {
        assertThat(match(set("kf", 20), "f 01 OK14x").isAccepted()).isTrue();
        assertThat(match(set("kf", 20), "f 01 OK15x")).isNull();
        assertThat(match(set("kf", 20), "f 01 NGx").isRefusal()).isTrue();
    }

    @Test
    void thePanelStateIsNotTheSignal() {
        Request panel = raw("", "sv", "03 ff");
        assertThat(LG.encode(1, panel)).isEqualTo(Bytes.ascii("sv 01 03 ff\r"));
        assertThat(match(panel, "v 01 OK0300x").data()).isEqualTo(Bytes.of(3, 0));
        assertThat(match(MODEL.control("signal").setting().read(), "v 01 OK0300x")).isNull();
    }

    @Test
    void onlyRequestsThatShareTheirReplyLetterAreConfused() {
        assertThat(LG.mayConfuse(Commands.read("kf"), Commands.read("df"))).isTrue();
        assertThat(LG.mayConfuse(Commands.read("kc"), set("mc", 2))).isTrue();
        assertThat(LG.mayConfuse(set("mc", 2), set("mc", 2))).isTrue();
        assertThat(LG.mayConfuse(set("sn", 0xA3, 0), raw("", "sn", "0c ff"))).isTrue();
        assertThat(LG.mayConfuse(set("mc", 2), set("mc", 3))).isFalse();
        assertThat(LG.mayConfuse(set("kf", 2), Commands.read("kf"))).isFalse();
        assertThat(LG.mayConfuse(Commands.read("kf"), Commands.read("ka"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({ "dd, ff", "DD, ''", "mc, ff", "fd, e1 ff ff", "fe, e0 ff ff", "fe, b1 ff ff", "jx, 00 ff", "fk, ff" })
    void whatLooksLikeAReadButWritesIsNeverSentAsOne(String letters, String data) {
        assertThatThrownBy(() -> raw("", letters, data)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> raw("get", letters, data)).isInstanceOf(InvalidValueException.class);
    }

    @ParameterizedTest
    @CsvSource({ "zz, ff", "sn, 52 ff", "kf, 01 ff" })
    void anUnknownReadNeedsItsKind(String letters, String data) {
        assertThatThrownBy(() -> raw("", letters, data)).hasMessageContaining("Give the kind");
        assertThat(raw("get", letters, data).isRead()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({ "'', ka, FF, GET, ka 01 ff", "'', KF, '', GET, kf 01 ff", "'', kf, 14, SET, kf 01 14",
            "'', fd, f1 ff ff, GET, fd 01 f1 ff ff", "set, dd, ff, SET, dd 01 ff" })
    void sendRawFramesWhatItIsGiven(String kind, String letters, String data, Request.Kind sent, String frame) {
        assertThat(raw(kind, letters, data).kind()).isEqualTo(sent);
        assertThat(LG.encode(1, raw(kind, letters, data))).isEqualTo(Bytes.ascii(frame + "\r"));
    }

    @ParameterizedTest
    @CsvSource({ "get, 6B61, ff", "get, k, ff", "set, kf, ''", "get, kf, 14" })
    void sendRawRefusesBadInput(String kind, String letters, String data) {
        assertThatThrownBy(() -> raw(kind, letters, data)).isInstanceOf(InvalidValueException.class);
    }
}
