package org.openhab.binding.prodisplay.tool.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

class LgFirmwareTest {
    private final Bench bench = new Bench("lg-signage");

    private String exchange(String text) {
        return bench.exchange(Bytes.ascii(text)).text();
    }

    @ParameterizedTest
    @CsvSource({ "ka 01 01, a 01 OK01x", "ka 01 FF, a 01 OK01x", "ka 00 01, a 01 OK01x", "ka 001 ff, a 01 OK01x",
            "fv 01 ff, v 01 OK3735554835462d484ax", "fz 01 ff, z 01 OK041350x", "dl 01 ff, l 01 OK1c2ax",
            "dx 01 ff, x 01 OK01x", "sv 01 03 ff, v 01 OK0300x", "sn 01 0c ff, n 01 OK0c05x", "kf 01 65, f 01 NG65x" })
    void answersAsTheSourcesShow(String request, String reply) {
        assertThat(exchange(request + "\r")).isEqualTo(reply);
    }

    @Test
    void foreignBytesSpoilTheNextRequestUnlessACarriageReturnEndsThem() {
        bench.exchange("A6 01 00 00 00 03 01 19 BC");
        assertThat(exchange("ka 01 ff\r")).isEmpty();
        bench.exchange("A6 01 00 00 00 03 01 19 BC");
        assertThat(exchange("\rka 01 ff\r")).isEqualTo("a 01 OK01x");
    }
}
