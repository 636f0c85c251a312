package org.openhab.binding.prodisplay.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;

class IdListTest {

    @Test
    void readsRangesAndSingleIdsInAnyOrder() {
        assertThat(IdList.parse(" 7, 1 - 3,2 ", 1, 255)).containsExactly(1, 2, 3, 7);
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "0", "0-3", "100", "4-1", "1,", "1-", "-1", "1-2-3", "a", "1.5", "99999999999" })
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> IdList.parse(text, 1, 99)).isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("Allowed: 1..99");
    }
}
