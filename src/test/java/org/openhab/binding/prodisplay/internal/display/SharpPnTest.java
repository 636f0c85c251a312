package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT;
import static org.openhab.binding.prodisplay.internal.model.Channels.MUTE;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.scan.Wiring;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.maker.sharp.SharpFirmware;

class SharpPnTest {
    private static final Model SHARP = Makers.catalogue().byId("sharp-pn");

    private final Rig rig = new Rig();

    @Test
    void aLaterDisplayIsSelectedAsInTheManual() {
        Watched first = rig.running(SHARP, "refreshInterval=3600");
        Watched second = rig.running(SHARP, "refreshInterval=3600");
        List<LineEvent> sent = Wiring.requestsOf(rig.chain);

        rig.await(second.command(VOLUME, 20));

        assertThat(sent).extracting(event -> event.frame().latin1()).containsExactly("IDSL0002\r", "VOLM0020\r",
                "IDSL0002\r", "VOLM????\r");
        assertThat(List.of(first.truth(VOLUME), second.truth(VOLUME))).containsExactly("30", "20");
    }

    @ParameterizedTest
    @EnumSource(names = { "REPLY_LOST", "REPLY_LATE", "REPLY_DAMAGED", "REQUEST_LOST", "REPLY_SPLIT" })
    void noFaultSendsAWriteToAnotherDisplay(Fault fault) {
        List<Watched> wall = rig.addWall(SHARP, 3);
        rig.pass(60);
        rig.wire.faults().on(fault, 0.1);

        for (int round = 0; round < 30; round++) {
            for (Watched screen : wall) {
                screen.command(VOLUME, 30 * (screen.simulated.id() - 1) + round);
            }
            rig.pass(20);
        }

        assertThat(wall).allSatisfy(screen -> assertThat(screen.received(Intent.WRITE)).isNotEmpty()
                .allMatch(write -> Integer.parseInt(write.data().text()) / 30 == screen.simulated.id() - 1));
    }

    @Test
    void afterWaitNothingIsSentUntilTheReply() {
        List<Watched> wall = rig.addWall(SHARP, 2);
        rig.pass(60);
        Watched first = wall.get(0);
        first.simulated.faults().lasting(Fault.SLOW_AFTER_WAIT, Duration.ofSeconds(9)).on(Fault.SLOW_AFTER_WAIT);
        CompletableFuture<?> switched = first.command(INPUT, "HDMI2");
        rig.passUntil(5, () -> first.simulated.writes() > 0);
        List<LineEvent> sent = Wiring.requestsOf(rig.chain);

        rig.pass(8.5);

        assertThat(sent).isEmpty();
        rig.await(switched);
        assertThat(first.simulated.writes()).isEqualTo(1);
        assertThat(wall).allMatch(screen -> screen.display.status().isOnline());
    }

    @Test
    void aVolumeThatRunsTo31IsInPercent() {
        Watched screen = running(SharpFirmware.Series.PN_E603);

        assertThat(screen.states).containsEntry(VOLUME, "29");
        assertThat(rig.await(screen.command(VOLUME, 50))).contains("50");
        assertThat(rig.await(screen.command(VOLUME, 100))).contains("100");
        assertThat(screen.received(Intent.WRITE)).extracting(write -> write.data().text()).containsExactly("0016",
                "0031");
    }

    @Test
    void anUnknownSeriesRunsTo100OnceItShowsMoreThan31() {
        Watched screen = rig.watch(rig.simulate(SHARP).named("PN-HC751"), SHARP);
        rig.pass(10);
        rig.await(screen.command(VOLUME, 100));
        assertThat(screen.truth(VOLUME)).isEqualTo("31");

        screen.simulated.remote(VOLUME, "40");
        rig.pass(10);

        assertThat(screen.states).containsEntry(VOLUME, "40");
    }

    @Test
    void aMonitorIsNotSwitchedOffIntoItsLowPowerStandby() {
        Watched screen = running(SharpFirmware.Series.PN_E603);
        rig.await(screen.display.perform(RawSyntax.sendRaw(SHARP, "set", "STBM", "0001")));

        assertThat(rig.awaitFailure(screen.command(POWER, "OFF"))).contains("STANDBY MODE");
        assertThat(screen.truth(POWER)).isEqualTo("ON");
    }

    @Test
    void aTelevisionIsSpokenToAsInTheCapture() {
        Watched screen = running(SharpFirmware.Series.TELEVISION);

        rig.await(screen.command(INPUT, "HDMI4"));
        rig.await(screen.command(MUTE, "ON"));
        rig.await(screen.command(MUTE, "OFF"));
        rig.await(screen.command(VOLUME, 5));

        assertThat(screen.received(Intent.WRITE)).extracting(write -> write.frame().latin1())
                .containsExactly("IAVD4   \r", "MUTE1   \r", "MUTE2   \r", "VOLM5   \r");
        assertThat(screen.display.properties()).containsEntry(Property.MODEL, "4T-B80CJ1U-CT1U");
    }

    @Test
    void aTelevisionIsSwitchedOffOnlyOnceItAllowsOn() {
        Watched screen = running(SharpFirmware.Series.TELEVISION);
        assertThat(rig.awaitFailure(screen.command(POWER, "OFF"))).contains("RSPW");
        assertThat(screen.truth(POWER)).isEqualTo("ON");

        rig.await(screen.display.perform(RawSyntax.sendRaw(SHARP, "set", "RSPW", "1")));
        rig.await(screen.command(POWER, "OFF"));
        screen.display.close();
        Watched restarted = rig.watch(screen.simulated, SHARP);
        rig.pass(10);
        rig.await(restarted.command(POWER, "ON"));

        assertThat(screen.truth(POWER)).isEqualTo("ON");
    }

    @ParameterizedTest
    @CsvSource({ "get, RSET, 0000", "set, IDLK, 0002", "set, VOLM, 030+", "set, VOLM, ''" })
    void aRawRequestThatWouldDoSomethingElseIsRefused(String kind, String opcode, String data) {
        assertThatThrownBy(() -> RawSyntax.sendRaw(SHARP, kind, opcode, data))
                .isInstanceOf(InvalidValueException.class);
    }

    private Watched running(SharpFirmware.Series series) {
        Watched screen = rig.watch(
                rig.wire.add(SHARP, 1, hardware -> new SharpFirmware(hardware, series)).recordRequests(1000), SHARP);
        rig.pass(15);
        return screen;
    }
}
