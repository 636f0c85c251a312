package org.openhab.binding.prodisplay.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialPortsTest {

    @Test
    void listsPortsOnceEachAndLeavesNoPropertyForOtherBindingsToFind() {
        assertThat(SerialPorts.names()).isSorted().doesNotHaveDuplicates();
        assertThat(System.getProperty("jSerialComm.library.path")).isNull();
        assertThat(System.getProperty("fazecast.jSerialComm.appid")).isNull();
    }

    @Test
    void offersStableNamesWhereTheSystemHasThem(@TempDir Path directory) throws IOException {
        Path name = Files.createFile(directory.resolve("usb-FTDI_FT232R-if00-port0"));

        assertThat(SerialPorts.linksIn(directory)).containsExactly(name.toString());
        assertThat(SerialPorts.linksIn(directory.resolve("absent"))).isEmpty();
    }
}
