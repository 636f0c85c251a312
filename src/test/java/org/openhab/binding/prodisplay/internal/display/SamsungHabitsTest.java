package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.maker.samsung.SamsungChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.procedure.NetworkSettings;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

/** What Samsungs are known to do in the field, on simulated ones. */
class SamsungHabitsTest {
    private static final Model SAMSUNG = Makers.catalogue().byId("samsung-mdc");
    private static final Set<Channel> FAST = Set.of(POWER, VOLUME, MUTE, INPUT);

    private final Rig rig = new Rig();

    @Test
    void id0IsOneDisplayAmongOthers() {
        Watched first = rig.watch(rig.wire.add(SAMSUNG, 0), SAMSUNG);
        Watched second = rig.watch(rig.wire.add(SAMSUNG, 1), SAMSUNG);

        rig.await(first.command(VOLUME, 12));
        rig.pass(8);

        assertThat(first.statuses).containsExactly(Status.ONLINE);
        assertThat(List.of(first.states.get(VOLUME), second.states.get(VOLUME))).containsExactly("12", "30");
    }

    @Test
    void fourChannelsCostOneTransactionPerDisplay() {
        List<Watched> screens = rig.addWall(SAMSUNG, 25);
        screens.forEach(screen -> screen.display.link(FAST));
        rig.pass(60);
        screens.forEach(Watched::forgetHistory);

        screens.forEach(screen -> screen.simulated.remote(VOLUME, "70").remote(MUTE, "ON").remote(INPUT, "VGA"));
        rig.pass(60);

        assertThat(screens).allSatisfy(screen -> {
            assertThat(screen.states).containsEntry(VOLUME, "70").containsEntry(MUTE, "ON").containsEntry(INPUT, "VGA");
            assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).containsOnly(0x00)
                    .hasSizeBetween(11, 12);
        });
    }

    @Test
    void aWriteIsReadBackWithItsOwnReadAndConfirmedByATwin() {
        Watched screen = rig.running(SAMSUNG);
        List<Bytes> replies = new ArrayList<>();
        rig.wire.onReply(replies::add);

        assertThat(rig.await(screen.command(INPUT, "HDMI2"))).contains("HDMI2");

        assertThat(replies).contains(Bytes.fromHex("AA FF 01 03 41 14 24 7C"));
        assertThat(screen.received(Intent.WRITE)).extracting(ReceivedRequest::data).containsExactly(Bytes.of(0x23));
    }

    @Test
    void aDisplayWithoutSpeakersHasNoVolume() {
        Watched screen = rig.watch(rig.simulate(SAMSUNG).reporting(0x00, Bytes.fromHex("01 FF FF 25 10 00 00")),
                SAMSUNG);
        screen.simulated.refusing(0x12).refusing(0x13);

        rig.pass(20);

        assertThat(screen.statuses).containsExactly(Status.ONLINE);
        assertThat(screen.states).containsEntry(VOLUME, Recorder.UNDEF).containsEntry(MUTE, Recorder.UNDEF);
    }

    @ParameterizedTest
    @ValueSource(strings = { "refreshInterval=1", "refreshInterval=600" })
    void standbyPublishesNeitherMuteNorALampFault(String refreshInterval) {
        Watched screen = rig.running(SAMSUNG, refreshInterval, "settingsInterval=5");
        screen.display.link(Set.of(POWER, MUTE, FAULT));
        rig.pass(6);
        screen.forgetHistory();

        screen.simulated.remote(POWER, "OFF");
        screen.display.refresh(MUTE);
        rig.pass(30);

        assertThat(screen.published(MUTE)).doesNotContain("ON");
        assertThat(screen.published(FAULT)).isEmpty();
    }

    @Test
    void standbyDoesNotConfirmAMuteThatItRefused() {
        Watched screen = rig.running(SAMSUNG, "refreshInterval=600");
        screen.simulated.remote(POWER, "OFF");

        assertThat(rig.awaitFailure(screen.command(MUTE, "ON"))).contains("standby");
    }

    @Test
    void trueFaultsAndALostSignalArePublished() {
        Watched screen = rig.running(SAMSUNG, "settingsInterval=5");
        screen.display.link(Set.of(FAULT, SIGNAL));
        rig.pass(6);

        screen.simulated.remote(FAULT, "BACKLIGHT,FAN").remote(SIGNAL, "OFF");
        rig.pass(6);

        assertThat(screen.published(FAULT)).containsExactly("NONE", "FAN,BACKLIGHT");
        assertThat(screen.published(SIGNAL)).containsExactly("ON", "OFF");
    }

    @Test
    void aSceneOutlastsTheSilenceAfterPowerOn() {
        Watched screen = rig.addInStandby(SAMSUNG);
        screen.simulated.faults().on(Fault.DEAF_AFTER_POWER_ON);
        rig.pass(8);

        screen.command(POWER, "ON");
        screen.command(INPUT, "DISPLAYPORT");
        rig.await(screen.command(VOLUME, 12));

        assertThat(screen.states).containsEntry(POWER, "ON").containsEntry(INPUT, "DISPLAYPORT").containsEntry(VOLUME,
                "12");
        assertThat(screen.statuses).containsExactly(Status.ONLINE);
    }

    @Test
    void withoutNetworkStandbyOnlyWakeOnLanHelps() {
        Rig lan = new Rig(Hookup.LAN);
        Watched screen = lan.addWithMacAddress(SAMSUNG);
        lan.await(screen.display.perform(RawSyntax.sendRaw(SAMSUNG, "", "B5", "00")));
        lan.await(screen.command(POWER, "OFF"));
        lan.pass(60);

        assertThat(lan.await(screen.command(POWER, "ON"))).contains("ON");
        assertThat(lan.magicPackets).isNotEmpty();
    }

    @Test
    void theLocksWorkInStandby() {
        Watched screen = rig.addInStandby(SAMSUNG);

        rig.await(screen.command(REMOTE_LOCK, "ON"));

        assertThat(List.of(screen.truth(REMOTE_LOCK), screen.truth(POWER))).containsExactly("ON", "OFF");
    }

    @Test
    void aNameIsConfirmedDespiteItsDamagedAcknowledgement() {
        Watched screen = rig.running(SAMSUNG);

        rig.await(screen.display.perform(SAMSUNG.capability(NetworkSettings.class).orElseThrow().setName("Lobby")));
        rig.pass(10);

        assertThat(screen.display.properties()).containsEntry("networkName", "Lobby");
    }

    @Test
    void channelsThatShareBitsOrTextDoNotUndoEachOther() {
        Watched screen = rig.running(SAMSUNG);
        screen.simulated.faults().on(Fault.WRITE_APPLIED_LATE);
        Map<Channel, String> wanted = new TreeMap<>(Map.of(TILING_COLUMNS, "3", TILING_ROWS, "2", TILING_POSITION, "5",
                INFO_BOX, "OFF", CONTROL_MESSAGE, "OFF", TICKER_TEXT, "Hi", TICKER_HOURS, "08:00-18:00"));

        wanted.forEach(screen::command);
        rig.pass(20);

        wanted.forEach((channel, value) -> assertThat(screen.truth(channel)).as(channel.id()).isEqualTo(value));
        assertThat(screen.truth(NO_SIGNAL_MESSAGE)).isEqualTo("ON");
    }

    @Test
    void aWallIsSwitchedOnBeforeItIsLaidOut() {
        List<Watched> screens = rig.addWall(SAMSUNG, 6);
        screens.forEach(screen -> screen.simulated.remote(TILING, "OFF"));

        rig.await(VideoWall.layOut(group(), 3, 2, 10, 10));

        assertThat(screens.get(4).received(Intent.WRITE)).extracting(request -> request.frame().toString())
                .containsExactly("AA 84 05 01 01 8B", "AA 89 05 02 32 05 C7");
    }

    @Test
    void oneBroadcastToFeSwitchesAllOn() {
        List<Watched> screens = Stream.generate(() -> rig.addInStandby(SAMSUNG)).limit(3).toList();
        rig.pass(8);

        rig.await(group().command(POWER, "ON"));

        assertThat(screens).allSatisfy(screen -> assertThat(screen.received(Intent.POWER_ON))
                .extracting(request -> request.frame().toString()).containsExactly("AA 11 FE 01 01 11"));
    }

    private DisplayGroup group() {
        return rig.chain.addGroup(true, Duration.ZERO, new Recorder());
    }
}
