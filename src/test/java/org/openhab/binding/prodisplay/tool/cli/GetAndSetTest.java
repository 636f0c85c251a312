package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.binding.prodisplay.tool.simulator.TcpServer;
import org.openhab.binding.prodisplay.tool.simulator.WakeOnLanListener;

@NonNullByDefault
class GetAndSetTest extends OnSimulatedChain {
    @Test
    void setsSeveralDisplaysAndPrintsThemInIdOrder() throws Exception {
        add("planar-ra", 1).faults().lasting(Fault.REPLY_SLOW, Duration.ofMillis(100)).on(Fault.REPLY_SLOW);
        add("planar-ra", 2);

        Run run = Run.of("set " + at + " --model planar-ra --id 2,1 bass -3 input hdmi-2 --trace");

        assertThat(run.results(0)).containsExactly("1 bass -3", "1 input HDMI2", "2 bass -3", "2 input HDMI2");
        assertThat(run.err.text()).contains("A6 02 00 00 00 04 01 33 05 97", "set bass -3");
        assertThat(chain.display(2).value(Channels.BASS)).isEqualTo("-3");
    }

    @Test
    void aUnitFollowsAfterASpaceAndADeadDisplayIsAFailure() throws Exception {
        add("iiyama-tf39", 1).remote(Channels.OPERATING_HOURS, "1234");

        Run run = Run.of("get " + at + " --model iiyama-tf39 --id 1-2 operating-hours volume");

        assertThat(run.results(1)).containsExactly("1 operating-hours 1234 h", "1 volume 30");
        assertThat(run.err.text()).contains("No answer from display 2");
    }

    @Test
    void theWrongModelIsNamedAndUnharmed() throws Exception {
        SimulatedDisplay display = add("iiyama-tf39", 3);

        Run run = Run.of("get " + at + " --model planar-ra --option DISPLAYID=3");

        assertThat(run.results(1)).isEmpty();
        assertThat(run.err.text()).contains("answers as iiyama-tf39");
        assertThat(display.writes()).isZero();
    }

    @Test
    void aDisplayOfAnotherSeriesWorksAndItsNameGoesToStandardError() throws Exception {
        add("benq-rp03", 1).named("RM6503");

        Run run = Run.of("set " + at + " --model benq-rp03 volume 20");

        assertThat(run.results(0)).containsExactly("1 volume 20");
        assertThat(run.err.text()).contains("names itself RM6503");
    }

    @Test
    void aRefusedWriteIsAFailureAndPrintsNoValue() throws Exception {
        add("agneovo-tbx2201", 1).reporting(0xDC, Bytes.of(4)).reporting(0xDD, Bytes.of(4));

        Run run = Run.of("set " + at + " --model agneovo-tbx2201 gamma 2.0");

        assertThat(run.results(1)).isEmpty();
        assertThat(run.err.text()).contains("refused");
    }

    @Test
    void aFrameWithFfGetsThroughAServerInTelnetMode() throws Exception {
        SimulatedDisplay display = add("planar-ra", 1);
        chain.faults().on(Fault.TELNET_MODE);

        assertThat(Run.of("set " + at + " --model planar-ra red-gain 255").results(0))
                .containsExactly("1 red-gain 255");
        assertThat(display.value(Channels.RED_GAIN)).isEqualTo("255");
    }

    @Test
    void powerOnWakesADisplayWhosePortIsClosed() throws Exception {
        SimulatedDisplay display = add("ifp6504e", 1);
        display.faults().lasting(Fault.STANDBY_PORT_CLOSED, Duration.ofSeconds(4)).on(Fault.STANDBY_PORT_CLOSED);
        display.remote(Channels.POWER, "OFF");
        server.close();
        server = new TcpServer(loop, chain, 0);
        CompletableFuture.runAsync(() -> {
            // Once this runs, the server has closed its port for the standby.
        }, loop).get();
        try (WakeOnLanListener wake = new WakeOnLanListener(loop, 0, List.of(chain))) {
            String target = "--host %s --model ifp6504e --option macAddress=%s --option wakeAddress=%s"
                    .formatted(server.endpoint(), display.macAddress(), wake.endpoint());
            Run get = Run.of("get " + target + " power");
            assertThat(get.results(1)).isEmpty();
            assertThat(get.err.text()).contains("presumed to be in standby");
            assertThat(Run.of("set " + target + " power OFF").results(0)).containsExactly("1 power OFF");

            Run run = Run.of("set " + target + " power ON volume 20");

            assertThat(run.results(0)).containsExactly("1 power ON", "1 volume 20");
            assertThat(run.err.text()).contains("Waiting for display 1 to switch on");
        }
    }
}
