package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mockStatic;

import java.net.URI;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;
import org.openhab.binding.prodisplay.internal.transport.SerialPorts;
import org.openhab.core.config.core.ParameterOption;

@NonNullByDefault
class SerialPortOptionsTest {
    @Test
    void portsAreOfferedOnlyForTheSerialPortOfThisBinding() {
        SerialPortOptions options = new SerialPortOptions();
        URI serial = URI.create("thing-type:prodisplay:serial");

        try (MockedStatic<SerialPorts> ports = mockStatic(SerialPorts.class)) {
            ports.when(SerialPorts::names).thenReturn(List.of("COM3", "COM4"));

            assertThat(options.getParameterOptions(serial, "serialPort", null, null))
                    .extracting(ParameterOption::getValue).isEqualTo(SerialPorts.names());
            assertThat(
                    options.getParameterOptions(URI.create("thing:prodisplay:serial:hall"), "serialPort", null, null))
                    .extracting(ParameterOption::getValue).isEqualTo(SerialPorts.names());
        }
        assertThat(options.getParameterOptions(serial, "baudRate", null, null)).isNull();
        assertThat(options.getParameterOptions(URI.create("thing-type:other:serial"), "serialPort", null, null))
                .isNull();
    }
}
