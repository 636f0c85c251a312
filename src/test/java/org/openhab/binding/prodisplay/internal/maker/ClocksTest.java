package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** Setting and reading the clocks of Planar and BenQ. */
class ClocksTest {
    private static final DisplayClock PLANAR = Makers.catalogue().byId("planar-ra").capability(DisplayClock.class)
            .orElseThrow();
    private static final DisplayClock BENQ = Makers.catalogue().byId("benq-rp03").capability(DisplayClock.class)
            .orElseThrow();

    private final ScriptedRequester display = new ScriptedRequester();

    private static ZonedDateTime inBerlin(String time) {
        return LocalDateTime.parse(time).atZone(ZoneId.of("Europe/Berlin"));
    }

    private void benqShows(String... yearToMinute) {
        for (int i = 0; i < yearToMinute.length; i++) {
            display.reporting(0xC8 + i, Bytes.ascii(yearToMinute[i]));
        }
    }

    @Test
    void planarGetsTheSummerFlagFirstAndThenTheLocalTime() {
        display.reporting(0x6F, "1B 07 0F").reporting(0x72, "0E 1E");
        Procedure<LocalDateTime> set = PLANAR.set(inBerlin("2027-07-15T14:30:20"));

        assertThat(display.run(set)).isEqualTo("2027-07-15T14:30");
        assertThat(display.writes()).containsExactly("6C 00", "6E 1B 07 0F", "71 0E 1E");
        assertThat(set.effect()).isEqualTo(Procedure.Effect.SETTINGS);
    }

    @Test
    void planarIsSetEvenIfItRefusesTheFlag() {
        display.refusing(0x6C).reporting(0x6F, "1B 01 0F").reporting(0x72, "0E 1F");
        assertThat(display.run(PLANAR.set(inBerlin("2027-01-15T14:30:59")))).isEqualTo("2027-01-15T14:31");
        assertThat(display.writes()).containsExactly("6C 01", "6E 1B 01 0F", "71 0E 1E");
    }

    @Test
    void aClockThatEndsUpAnHourOffIsAFailure() {
        display.reporting(0x6F, "1B 07 0F").reporting(0x72, "0F 1E");
        assertThatThrownBy(() -> display.run(PLANAR.set(inBerlin("2027-07-15T14:30"))))
                .isInstanceOf(DisplayException.class).hasMessageContaining("2027-07-15T15:30");
    }

    @Test
    void midnightBetweenTwoReadsDoesNotLoseADay() {
        display.reporting(0x6F, "1A 0C 1F", "1B 01 01").reporting(0x72, "00 00");
        assertThat(display.run(PLANAR.read())).isEqualTo("2027-01-01T00:00");
    }

    @ParameterizedTest
    @CsvSource({ "1B 02 1E, 0C 01", "1B 02 01, 18 01", "03, 0C 01", "1B 02 01, 03" })
    void aReportThatIsNoTimeIsAFailure(String date, String time) {
        display.reporting(0x6F, date).reporting(0x72, time);
        assertThatThrownBy(() -> display.run(PLANAR.read())).isInstanceOf(DisplayException.class);
    }

    @Test
    void benqIsSetFieldByField() {
        benqShows("027", "003", "005", "009", "007");
        assertThat(display.run(BENQ.set(inBerlin("2027-03-05T09:07")))).isEqualTo("2027-03-05T09:07");
        assertThat(display.writes()).containsExactly("9A 30 30 35", "98 30 32 37", "99 30 30 33", "9B 30 30 39",
                "9C 30 30 37");
        assertThat(display.requests()).last().isEqualTo(Request.get(0xCC, Bytes.ascii("000")));
    }

    @ParameterizedTest
    @CsvSource({ "2027-01-31, 2027-02-28", "2028-02-29, 2027-03-31", "2027-02-28, 2028-02-29", "2027-04-30, 2027-05-31",
            "2027-05-31, 2027-04-30" })
    void benqPassesThroughValidDatesOnly(LocalDate from, LocalDate to) {
        BENQ.set(inBerlin(to + "T12:30")).steps().apply(display);

        LocalDate date = from;
        for (Request write : display.requests().stream().filter(request -> !request.isRead()).toList()) {
            int value = Integer.parseInt(write.data().text());
            // LocalDate.of throws where the display would refuse.
            date = LocalDate.of(write.opcode() == 0x98 ? 2000 + value : date.getYear(),
                    write.opcode() == 0x99 ? value : date.getMonthValue(),
                    write.opcode() == 0x9A ? value : date.getDayOfMonth());
        }
        assertThat(date).isEqualTo(to);
    }

    @Test
    void benqsFieldsHaveToBeNumbers() {
        benqShows("027", "abc");
        assertThatThrownBy(() -> display.run(BENQ.read())).isInstanceOf(DisplayException.class);
    }

    @Test
    void aYearThatTheDisplayCannotHoldIsRefused() {
        assertThatThrownBy(() -> PLANAR.set(inBerlin("2013-12-31T23:59"))).isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("2014..2099");
        assertThatThrownBy(() -> BENQ.set(inBerlin("2100-01-01T00:00"))).hasMessageContaining("2000..2099");
    }
}
