package org.openhab.binding.prodisplay.internal.model.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule.Days;

class ScheduleTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mon,wed            | MON,WED
            Monday  Tuesday    | MON,TUE
            we, mo, tu, su     | MON-WED,SUN
            fri-mon            | MON,FRI-SUN
            mon\u2013thurs     | MON-THU
            weekdays           | MON-FRI
            weekdays, weekends | DAILY
            every day          | DAILY
            once               | ONCE
            once sat           | ONCE SAT
            """)
    void daysAreReadAsPeopleWriteThem(String typed, String printed) {
        assertThat(ScheduleText.days(typed)).hasToString(printed);
    }

    @Test
    void allPrintedDaysReadBackTheSame() {
        for (int mask = 0; mask < 256; mask++) {
            Days days = new Days(Schedules.daysOf(mask, DayOfWeek::getValue), mask % 2 == 1);
            assertThat(ScheduleText.days(days.toString())).isEqualTo(days);
        }
    }
}
