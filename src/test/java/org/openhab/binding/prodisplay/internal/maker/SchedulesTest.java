package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The one form of a schedule, in the layouts of three models. */
class SchedulesTest {
    private static final Schedules PLANAR = Makers.catalogue().byId("planar-ra").capability(Schedules.class)
            .orElseThrow();
    private static final Schedules IIYAMA = Makers.catalogue().byId("iiyama-tf39").capability(Schedules.class)
            .orElseThrow();
    private static final Schedules BENQ = Makers.catalogue().byId("benq-rp03").capability(Schedules.class)
            .orElseThrow();

    private final ScriptedRequester display = new ScriptedRequester();

    @Test
    void planarTakesOneWrite() {
        display.reporting(0x74, "01 08 00 12 1E 04 3F");
        Schedule held = display.run(PLANAR.write(3, true, "8:00", "18:30:00", "mon - fri", "hdmi 2"));

        assertThat(display.writes()).containsExactly("73 31 08 00 12 1E 04 3F");
        assertThat(display.requests()).last().isEqualTo(Request.get(0x74, 3));
        assertThat(List.of(held.onText(), held.offText(), held.daysText(), held.input())).containsExactly("08:00",
                "18:30", "MON-FRI", "HDMI2");
    }

    @Test
    void planarHasCodesForNoTimeAndNoInput() {
        display.reporting(0x74, "00 18 3C 16 00 00 FF");
        assertThat(display.run(PLANAR.write(7, false, "", "22:00", "daily", " ")))
                .hasToString("7: DAILY, off 22:00, disabled");
        assertThat(display.writes()).containsExactly("73 70 18 3C 16 00 00 FF");
    }

    @Test
    void iiyamaIsWrittenDisabledAndThenEnabled() {
        display.reporting(0x5B, "01 07 1E 16 00 0D C1 00");
        assertThat(display.run(IIYAMA.write(2, true, "07:30", "22:00", "weekend", "hdmi 1")))
                .hasToString("2: SAT,SUN, on 07:30, off 22:00, input HDMI1");
        assertThat(display.writes()).containsExactly("5A 20 07 1E 16 00 0D C1 00", "5A 21 07 1E 16 00 0D C1 00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 13:13 | 18:00 | MON-FRI | HDMI2 | 74 3E 0D 0D 12 00 15 00 00
            true  | 08:00 | ''    | SUN     | VGA   | 64 01 08 00 00 00 00 00 00
            false | ''    | 23:59 | DAILY   | ''    | 14 FF 00 00 17 3B FF 00 00
            """)
    void benqIsWrittenInTheLayoutOfItsReply(boolean enabled, String on, String off, String days, String input,
            String data) {
        Schedule held = display.reporting(0xE0, data).run(BENQ.write(4, enabled, on, off, days, input));

        assertThat(display.requests()).containsExactly(Request.set(0xE0, Bytes.fromHex(data)),
                Request.get(0xE0, 4, 0, 0, 0, 0, 0, 0, 0, 0));
        assertThat(List.of(held.enabled(), held.onText(), held.offText(), held.daysText(), held.input()))
                .containsExactly(enabled, on, off, days, input);
    }

    @Test
    void benqsBitForEveryDayIsEnough() {
        assertThat(display.reporting(0xE0, "61 80 08 00 00 00 11 00 00").run(BENQ.read(1)))
                .hasToString("1: DAILY, on 08:00, input 0x11");
    }

    @ParameterizedTest
    @CsvSource({ "planar-ra, 0x74, 00 18 3C 18 3C 00 00, 73 50 18 3C 18 3C 00 00",
            "iiyama-tf39, 0x5B, 00 00 00 00 00 00 00 00, 5A 50 00 00 00 00 00 00 00",
            "benq-rp03, 0xE0, 05 00 00 00 00 00 00 00 00, E0 05 00 00 00 00 00 FF 00 00" })
    void aClearedSlotReadsAsEmpty(String model, int readOpcode, String report, String write) {
        Schedule held = display.reporting(readOpcode, report)
                .run(Makers.catalogue().byId(model).capability(Schedules.class).orElseThrow().clear(5));

        assertThat(display.writes()).containsExactly(write);
        assertThat(held).isEqualTo(Schedule.empty(5)).hasToString("5: empty");
        assertThat(held.daysText()).isEmpty();
    }

    @Test
    void allSevenSlotsAreReadInTurn() {
        display.reporting(0x74, "01 08 00 12 00 03 03", "00 18 3C 18 3C 00 00");
        assertThat(display.run(PLANAR.readAll())).extracting(Schedule::isEmpty).containsExactly(false, true, true, true,
                true, true, true);
        assertThat(display.requests()).extracting(request -> request.data().at(0)).containsExactly(1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void aScheduleThatTheDisplayDidNotTakeIsAFailure() {
        display.reporting(0x74, "01 09 00 12 00 03 FF");
        assertThatThrownBy(() -> display.run(PLANAR.write(1, true, "08:00", "18:00", "daily", "HDMI1")))
                .isInstanceOf(DisplayException.class).hasMessageContaining("on 09:00");
        assertThatThrownBy(() -> display.run(PLANAR.clear(1))).isInstanceOf(DisplayException.class);
    }

    @Test
    void theDisplayMayFillInAnInput() {
        display.reporting(0x74, "01 08 00 12 00 03 FF");
        assertThat(display.run(PLANAR.write(1, true, "08:00", "18:00", "daily", "")).input()).isEqualTo("HDMI1");
    }

    @Test
    void aRefusalEndsTheProcedure() {
        display.refusing(0x5A);
        assertThatThrownBy(() -> display.run(IIYAMA.write(1, true, "08:00", "18:00", "daily", "")))
                .hasMessage("refused by the display");
        assertThat(display.requests()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({ "planar-ra, 0x74, 03", "planar-ra, 0x74, 21 08 00 12 00 03 FF",
            "benq-rp03, 0xE0, 72 3E 08 00 12 00 01 00 00" })
    void aShortReportOrThatOfAnotherSlotIsAFailure(String model, int opcode, String report) {
        Procedure<Schedule> read = Makers.catalogue().byId(model).capability(Schedules.class).orElseThrow().read(1);
        assertThatThrownBy(() -> display.reporting(opcode, report).run(read)).isInstanceOf(DisplayException.class)
                .hasMessageContaining(report);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            planar-ra   | 0 | 08:00 | 18:00 | daily   | ''    | Allowed: 1..7
            planar-ra   | 8 | 08:00 | 18:00 | daily   | ''    | Allowed: 1..7
            planar-ra   | 1 | 24:00 | 18:00 | daily   | ''    | The on time
            planar-ra   | 1 | 08:00 | 18:60 | daily   | ''    | The off time
            planar-ra   | 1 | 8     | 18:00 | daily   | ''    | 00:00..23:59
            planar-ra   | 1 | ''    | ''    | daily   | ''    | needs an on time
            planar-ra   | 1 | 08:00 | 8:00  | daily   | ''    | different times
            planar-ra   | 1 | 08:00 | 18:00 | ''      | ''    | MON-FRI
            planar-ra   | 1 | 08:00 | 18:00 | ,       | ''    | MON-FRI
            planar-ra   | 1 | 08:00 | 18:00 | mon-    | ''    | MON-FRI
            planar-ra   | 1 | 08:00 | 18:00 | t       | ''    | MON-FRI
            planar-ra   | 1 | 08:00 | 18:00 | payday  | ''    | MON-FRI
            iiyama-tf39 | 1 | 08:00 | 18:00 | daily   | OPS   | HDMI1,HDMI2,DISPLAYPORT,VGA
            iiyama-tf39 | 1 | 08:00 | ''    | daily   | ''    | needs both
            benq-rp03   | 1 | 08:00 | 18:00 | daily   | WIFI  | The input
            benq-rp03   | 1 | 08:00 | 18:00 | once    | ''    | cannot run ONCE
            """)
    void badInputIsRefusedBeforeThereIsAProcedure(String model, int slot, String on, String off, String days,
            String input, String message) {
        assertThatThrownBy(() -> Makers.catalogue().byId(model).capability(Schedules.class).orElseThrow().write(slot,
                true, on, off, days, input)).isInstanceOf(InvalidValueException.class).hasMessageContaining(message);
    }

    @Test
    void readingAndClearingCheckTheSlot() {
        assertThatThrownBy(() -> BENQ.read(8)).isInstanceOf(InvalidValueException.class);
        assertThatThrownBy(() -> BENQ.clear(-1)).isInstanceOf(InvalidValueException.class);
    }
}
