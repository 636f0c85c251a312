package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;

/** The TBX's network settings, where a slip would leave the display unreachable. */
class NetworkTest {
    private static final NetworkSettings NETWORK = Makers.catalogue().byId("agneovo-tbx2201")
            .capability(NetworkSettings.class).orElseThrow();

    private final ScriptedRequester display = new ScriptedRequester();

    @Test
    void theAddressIsWrittenLast() {
        Procedure<Outcome> procedure = NETWORK.useStatic(" 10.0.0.9 ", "255.255.252.0", "10.0.0.1", "10.0.0.2",
                "0.0.0.0");
        display.run(procedure);

        assertThat(display.writes()).containsExactly("05 02 02 FF FF FC 00", "05 02 04 0A 00 00 01",
                "05 02 05 0A 00 00 02", "05 02 06 00 00 00 00", "05 02 01 0A 00 00 09");
        assertThat(procedure.effect()).isEqualTo(Procedure.Effect.EVERYTHING);
    }

    @ParameterizedTest
    @CsvSource({ "10.0.0.256, '', '', The IP address", "10.0.0, '', '', The IP address",
            "10.0.0.010, '', '', The IP address", "display.local, '', '', The IP address",
            "0.0.0.0, '', '', one device", "127.0.0.1, '', '', one device", "224.0.0.1, '', '', one device",
            "10.0.0.9, 255.0.255.0, '', The netmask", "10.0.0.9, 0.0.0.0, '', The netmask",
            "10.0.0.9, 255.0.0.0, ::1, The gateway" })
    void aBadAddressIsRefused(String address, String netmask, String gateway, String message) {
        assertThatThrownBy(() -> NETWORK.useStatic(address, netmask, gateway, "", ""))
                .isInstanceOf(InvalidValueException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = { "0a-34-56-78-9a-ff", "0A34.5678.9AFF", "0a3456789aff" })
    void aMacAddressIsReadInTheUsualSpellings(String text) {
        display.run(NETWORK.setMacAddress(text));
        assertThat(display.writes()).containsExactly("05 02 03 0A 34 56 78 9A FF");
    }

    @ParameterizedTest
    @ValueSource(strings = { "", "12:34:56:78:9A", "00:00:00:00:00:00", "FF:FF:FF:FF:FF:FF", "12:34:56:78:9A:GG" })
    void aMacAddressThatIsNoDevicesIsRefused(String text) {
        assertThatThrownBy(() -> NETWORK.setMacAddress(text)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aNameIsSentInCapitalsAndPadded() {
        display.run(NETWORK.setName(" lobby/1 "));
        assertThat(display.requests()).containsExactly(Request.set(0x09, Bytes.ascii("LOBBY/1         ")));
    }

    @ParameterizedTest
    @ValueSource(strings = { " ", "SEVENTEEN-LETTERS", "CAF\u00C9", "A_B" })
    void aNameThatTheDisplayCannotHoldIsRefused(String name) {
        assertThatThrownBy(() -> NETWORK.setName(name)).isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("1 to 16");
    }
}
