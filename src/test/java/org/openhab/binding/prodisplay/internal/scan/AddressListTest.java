package org.openhab.binding.prodisplay.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;

class AddressListTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            localhost                          | localhost:1 localhost:2
            127.0.0.1:4660                     | 127.0.0.1:4660
            wall-1:7; 1-2:7 ,, [::1]:7,        | wall-1:7 1-2:7 [::1]:7
            127.0.0.1 - 2:9 127.0.0.2:9        | 127.0.0.1:9 127.0.0.2:9
            127.0.0.4 / 32                     | 127.0.0.4:1 127.0.0.4:2
            """)
    void readsEachForm(String text, String endpoints) {
        assertThat(AddressList.parse(text, List.of(1, 2))).map(Endpoint::toString)
                .containsExactly(endpoints.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,                           | No host name
            127.0.0                     | Allowed:
            127.0.0.1:70000             | 1..65535
            http://lobby                | without http://
            0.0.0.0                     | no display can have
            127.0.0.0/22, 127.0.4.0/24  | more than the 1024
            """)
    void namesWhyItRefuses(String text, String cause) {
        assertThatThrownBy(() -> AddressList.parse(text, List.of(1))).hasMessageContaining(cause);
    }
}
