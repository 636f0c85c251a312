package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.ControlPort;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.VolumeLimits;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The actions that are one request: resets and their like, volume limits, the control port and raw commands. */
class SingleRequestsTest {
    private static final Model PLANAR = Makers.catalogue().byId("planar-ra");

    private final ScriptedRequester display = new ScriptedRequester();

    @ParameterizedTest
    @CsvSource({ "ifp6504e, DEEP_POWER_OFF, 18 01, POWER_OFF, DONE",
            "iiyama-tf39, AUTO_ADJUST, 70 40 00, SETTINGS, DONE", //
            "iiyama-tf39, RESET_PICTURE, 03, SETTINGS, DONE", //
            "iiyama-tf39, RESET_SOUND, 02, SETTINGS, DONE", //
            "iiyama-tf39, FACTORY_RESET, 01, RESTART, SENT", //
            "planar-ra, AUTO_ADJUST, FC, SETTINGS, DONE", //
            "planar-ra, RESET_PICTURE, FA, SETTINGS, DONE", //
            "planar-ra, RESET_SOUND, FB, SETTINGS, DONE", //
            "planar-ra, FACTORY_RESET, FD, EVERYTHING, DONE", //
            "benq-rp03, RESET_PICTURE, 26 30 30 30, SETTINGS, DONE",
            "benq-rp03, RESET_SOUND, 3B 30 30 30, SETTINGS, DONE",
            "benq-rp03, RESET_SCREEN, 7F 30 30 30, SETTINGS, DONE",
            "benq-rp03, FACTORY_RESET, 7E 30 30 30, RESTART, DONE", //
            "benq-rp03, REBOOT, 21 30 30 33, RESTART, DONE" })
    void anOperationIsSentOnce(String model, Operation operation, String request, Procedure.Effect effect,
            Outcome.Kind ending) {
        Procedure<Outcome> procedure = operation.on(Makers.catalogue().byId(model));

        assertThat(display.run(procedure).kind()).isEqualTo(ending);
        assertThat(display.writes()).containsExactly(request);
        assertThat(procedure.effect()).isEqualTo(effect);
    }

    @Test
    void anOperationThatIsNotAcknowledgedFails() {
        display.answering(0xFD, Outcome.SILENCE);
        assertThatThrownBy(() -> display.run(Operation.FACTORY_RESET.on(PLANAR))).hasMessage("no answer");
        assertThat(display.requests()).hasSize(1);
    }

    @Test
    void anOperationThatTheModelLacksIsRefused() {
        assertThatThrownBy(() -> Operation.DEEP_POWER_OFF.on(PLANAR)).isInstanceOf(InvalidValueException.class)
                .hasMessage("planar-ra has no action deepPowerOff");
    }

    @ParameterizedTest
    @CsvSource({ "-1, 50, 20", "10, 101, 20", "30, 50, 20", "10, 50, 60", "60, 50, 55" })
    void volumeLimitsHaveToBeInOrder(int min, int max, int switchOn) {
        assertThatThrownBy(() -> PLANAR.capability(VolumeLimits.class).orElseThrow().set(PLANAR, min, max, switchOn))
                .isInstanceOf(InvalidValueException.class).hasMessageContaining("min <= switch-on <= max");
    }

    @Test
    void theControlPortIsNotReadBack() {
        ControlPort port = PLANAR.capability(ControlPort.class).orElseThrow();
        display.run(port.set("lan"));

        assertThat(display.requests()).containsExactly(Request.set(0x97, 1));
        assertThatThrownBy(() -> port.set("usb")).hasMessageContaining("Allowed: RS232,LAN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            planar-ra | ''  | c6   | ''            | GET | C6          | NONE
            planar-ra | ''  | C8   | 2             | GET | C8 02       | NONE
            planar-ra | ''  | 0xAE | 0x08, 0x0a    | SET | AE 08 0A    | EVERYTHING
            planar-ra | Get | AF   | ' '           | GET | AF          | NONE
            planar-ra | set | 1    | 0102:03       | SET | 01 01 02 03 | EVERYTHING
            benq-rp03 | get | 62   | ''            | GET | 62 30 30 30 | NONE
            benq-rp03 | SET | 24   | 30 37 36      | SET | 24 30 37 36 | EVERYTHING
            """)
    void aRawCommandIsMadeOfHexText(String model, String kind, String opcode, String data, Request.Kind sentAs,
            String request, Procedure.Effect effect) {
        Procedure<Outcome> procedure = RawSyntax.sendRaw(Makers.catalogue().byId(model), kind, opcode, data);
        display.run(procedure);

        assertThat(display.requests()).extracting(Request::kind).containsExactly(sentAs);
        assertThat(display.requests()).extracting(ScriptedRequester::hex).containsExactly(request);
        assertThat(procedure.effect()).isEqualTo(effect);
    }

    @Test
    void aRawCommandGivesEvenARefusalAsItsResult() {
        assertThat(display.refusing(0xEE).run(RawSyntax.sendRaw(PLANAR, "", "EE", "")).isRefusal()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            planar-ra | ''   | ''    | ''  | The opcode
            planar-ra | ''   | A1 00 | ''  | The opcode
            planar-ra | ''   | G1    | ''  | The opcode
            planar-ra | ''   | A1    | -1  | The data
            planar-ra | read | A1    | ''  | Allowed: get, set
            benq-rp03 | ''   | 62    | ''  | Allowed: get, set
            benq-rp03 | set  | 7E    | ''  | at least three bytes
            benq-rp03 | get  | 62    | 00  | at least three bytes
            benq-rp03 | set  | 24    | 076 | 30 37 36
            """)
    void badRawInputIsRefused(String model, String kind, String opcode, String data, String message) {
        assertThatThrownBy(() -> RawSyntax.sendRaw(Makers.catalogue().byId(model), kind, opcode, data))
                .isInstanceOf(InvalidValueException.class).hasMessageContaining(message);
    }

    @Test
    void rawDataHasToFitAFrame() {
        assertThat(display.run(RawSyntax.sendRaw(PLANAR, "", "EE", "00".repeat(36))).kind())
                .isEqualTo(Outcome.Kind.DONE);
        assertThatThrownBy(() -> RawSyntax.sendRaw(PLANAR, "", "EE", "00".repeat(37)))
                .hasMessageContaining("up to 36 bytes");
    }
}
