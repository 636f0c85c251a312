package org.openhab.binding.prodisplay.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

class AddressRangeTest {

    @ParameterizedTest
    @CsvSource({ "127.0.0.77/24, 127.0.0.1, 127.0.0.254, 254", "127.0.5.0/22, 127.0.4.1, 127.0.7.254, 1022",
            "127.0.0.4/31, 127.0.0.4, 127.0.0.5, 2", "127.0.0.4/32, 127.0.0.4, 127.0.0.4, 1",
            "' 127.0.0.10 - 12 ', 127.0.0.10, 127.0.0.12, 3", "127.0.0.255-127.0.1.1, 127.0.0.255, 127.0.1.1, 3",
            "127.0.0.9, 127.0.0.9, 127.0.0.9, 1" })
    void readsEachForm(String text, String first, String last, int count) {
        assertThat(AddressRange.parse(text).endpoints(List.of(5000))).extracting(Endpoint::host).startsWith(first)
                .endsWith(last).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({ "127.0.0.0/21, has 2048 addresses", "127.0.0.0/0, has 4294967296 addresses",
            "127.0.0.0-127.0.4.0, which is a /22", "127.0.0.9-3, ends before it begins", "127.0.0.0/33, Allowed:",
            "127.0.0.256, Allowed:", "127.0.1, Allowed:", "localhost, Allowed:", "::1/128, Allowed:",
            "224.0.0.0/24, no display can have", "0.0.0.0, no display can have" })
    void namesWhyItRefuses(String text, String cause) {
        assertThatThrownBy(() -> AddressRange.parse(text)).isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(cause);
    }
}
