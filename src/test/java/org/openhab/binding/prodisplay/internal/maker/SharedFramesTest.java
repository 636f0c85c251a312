package org.openhab.binding.prodisplay.internal.maker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

/** Writes to a frame that holds more than the one value. */
class SharedFramesTest {

    private static String write(String model, String channel, String value, String report) {
        Control control = Makers.catalogue().byId(model).control(channel);
        return ScriptedRequester.hex(control.write(control.parse(value), Bytes.fromHex(report)));
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, volume, 20, 32, 44 14", //
            "iiyama-tf39, volume, 20, 32 46, 44 14 46", //
            "iiyama-tf39, contrast, 20, 01 02 03 04 05, 32 01 02 14 04 05", //
            "iiyama-tf39, contrast, 20, 01 02 03 04 05 06 07, 32 01 02 14 04 05 06 07", //
            "iiyama-tf39, bass, 9, 01 02 03 EE, 42 01 09 03 EE", //
            "iiyama-tf39, input-id, 2, '', AC 06 00 00 00", //
            "ifp6504e, input, front hdmi, '', AC 31 00 00 00", //
            "planar-ra, bezel-vertical, 300, 01 02 02 02 01 03 20 00 00, 51 01 02 02 02 01 03 20 01 2C", //
            "planar-ra, vga-resolution, 1440x1050, 02 00, 2A 01", //
            "planar-ra, mute, ON, '', AC 00", //
            "benq-rp03, power, OFF, '', 21 30 30 32" })
    void aWriteChangesOnlyItsOwnField(String model, String channel, String value, String report, String request) {
        assertThat(write(model, channel, value, report)).isEqualTo(request);
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, gamma, 2.2, 01 02 03 04 05, too short to change gamma", //
            "iiyama-tf39, audio-out-volume, 20, 32, too short", //
            "agneovo-tbx2201, red-gain, 20, 03, too short", //
            "planar-ra, vga-resolution, 1440x1050, 01 00, cannot be shown as 1440X1050", //
            "planar-ra, vga-resolution, 1366x768, 00 00, cannot be shown", //
            "planar-ra, vga-resolution, 1366x768, '', cannot be shown" })
    void aReportCanRuleAValueOut(String model, String channel, String value, String report, String message) {
        assertThatThrownBy(() -> write(model, channel, value, report)).isInstanceOf(DisplayException.class)
                .hasMessageContaining(message);
    }
}
