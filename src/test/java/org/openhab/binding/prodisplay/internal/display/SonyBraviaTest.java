package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;

import java.time.Duration;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.sony.SonySerialProtocol;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

class SonyBraviaTest {
    private static final Model SONY = Makers.catalogue().byId("sony-bravia");
    private static final Model OVER_RS232 = SONY.speaking(SonySerialProtocol.INSTANCE).orElseThrow();

    @ParameterizedTest
    @CsvSource({ "LAN, 20060, IP", "LAN, 4001, IP", "DEVICE_SERVER, 4001, SERIAL", "DEVICE_SERVER, 20060, SERIAL",
            "SERIAL, 0, SERIAL" })
    void theProtocolIsFoundOutWithoutAWriteOrAnOfflineStatus(Hookup hookup, int port, String protocol) {
        Rig rig = new Rig(hookup);
        rig.wire.tcpPort(port);
        Watched screen = rig.watch(rig.simulate("IP".equals(protocol) ? SONY : OVER_RS232), SONY, "protocol=AUTO");
        rig.pass(10);

        assertThat(screen.statuses).containsExactly(Status.ONLINE);
        assertThat(screen.display.model().protocol().variantName()).isEqualTo(protocol);
        assertThat(screen.simulated.writes()).isZero();
        rig.await(screen.display.command(Channels.INPUT, "HDMI2"));
        assertThat(screen.truth(INPUT)).isEqualTo("HDMI2");
    }

    @Test
    void overRs232AChannelOfTheLanPortFailsAsAnyOtherCommand() {
        Rig rig = new Rig();
        Watched screen = rig.running(OVER_RS232);
        Channel lanOnly = SONY.controls().stream().map(Control::channel).filter(channel -> !screen.has(channel))
                .findFirst().orElseThrow();

        assertThat(rig.awaitFailure(screen.command(lanOnly, "ON"))).contains("has no channel", lanOnly.id());
        assertThat(screen.events).containsExactly(Event.COMMAND_FAILED);
    }

    @Test
    void aProtocolThatItLacksIsRefused() {
        assertThatThrownBy(() -> DisplayOptions.parse(SONY, Map.of("protocol", "REST")))
                .hasMessageContaining("AUTO, IP, SERIAL");
    }

    @Test
    void aNotificationIsPublishedWithoutARead() {
        Rig rig = new Rig(Hookup.LAN);
        Watched screen = rig.running(SONY, "refreshInterval=3600");

        screen.simulated.remote(VOLUME, "70").remote(INPUT, "HDMI3");
        rig.pass(0.1);

        assertThat(screen.published(VOLUME)).containsExactly("70");
        assertThat(screen.published(INPUT)).containsExactly("HDMI3");
        assertThat(screen.readsOf(VOLUME)).isZero();
        screen.simulated.remote(POWER, "OFF");
        rig.pass(1);
        assertThat(screen.published(POWER)).containsExactly("OFF");
    }

    @ParameterizedTest
    @ValueSource(ints = { 900, 1100, 1500, 2500, 5000, 7000 })
    void aLateDoneIsNeverTheValueZero(int millis) {
        Rig rig = new Rig(Hookup.LAN);
        Watched screen = rig.running(SONY);
        screen.simulated.faults().lasting(Fault.REPLY_LATE, Duration.ofMillis(millis));
        screen.strike(Fault.REPLY_LATE, request -> request.intent().isWrite());

        screen.command(VOLUME, 55);
        rig.pass(30);
        screen.simulated.remote(POWER, "OFF");
        rig.pass(30);
        screen.command(POWER, "ON");
        rig.pass(90);

        assertThat(screen.published(VOLUME)).containsOnly("55");
        assertThat(screen.published(POWER)).containsExactly("OFF", "ON");
    }

    @Test
    void overRs232OffLeavesTheDisplayWakeable() {
        Rig rig = new Rig();
        Watched screen = rig.running(OVER_RS232);
        rig.await(screen.display.perform(RawSyntax.sendRaw(OVER_RS232, "set", "01", "00")));

        rig.await(screen.command(POWER, "OFF"));
        rig.await(screen.command(POWER, "ON"));

        assertThat(screen.truth(POWER)).isEqualTo("ON");
    }
}
