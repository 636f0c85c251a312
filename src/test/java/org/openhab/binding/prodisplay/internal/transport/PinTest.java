package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.ConfigurationException;

class PinTest {

    @Test
    void keepsLeadingZerosAndNeverPrintsItself() {
        Credentials login = Credentials.parse(" 0042\u00A0", null, null);

        assertThat(login.pin()).contains("0042");
        assertThat(login.toString()).doesNotContain("42");
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = { "", " " })
    void mayBeLeftOut(String value) {
        assertThat(Credentials.parse(value, null, null).pin()).isEmpty();
    }

    static Stream<Object> noPins() {
        return Stream.of("987", "98 76", "9876x", "9876.0", "${ENV:PIN987}", "98765432109876543",
                new BigDecimal("009876"));
    }

    @ParameterizedTest
    @MethodSource("noPins")
    void whatCannotBeAPinIsTurnedDownUnquoted(Object value) {
        assertThatThrownBy(() -> Credentials.parse(value, null, null)).isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("digits").hasMessageNotContaining("98");
    }
}
