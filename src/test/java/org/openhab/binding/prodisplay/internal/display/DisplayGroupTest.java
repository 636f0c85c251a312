package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ChannelNames;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

class DisplayGroupTest {
    private final Rig rig = new Rig();
    private final Recorder all = new Recorder();
    private final List<Integer> writtenTo = new ArrayList<>();
    private List<Watched> screens;
    private DisplayGroup group;

    private void start(boolean broadcast, List<Model> models) {
        screens = models.stream().map(model -> rig.add(model)).toList();
        screens.forEach(screen -> screen.display.link(Set.of()));
        group = rig.chain.addGroup(broadcast, Duration.ZERO, all);
        group.link(Set.copyOf(Channels.BASIC));
        rig.chain.observe(event -> {
            if (event.kind() == LineEvent.Kind.SENT && !event.request().isRead()) {
                writtenTo.add(event.displayId());
            }
        });
        rig.pass(30);
    }

    private void startWall(Model model, int size) {
        start(true, Collections.nCopies(size, model));
    }

    private List<String> truths(Channel channel) {
        return screens.stream().map(screen -> screen.truth(channel)).toList();
    }

    @Test
    void aStateIsTheCommonValueAndPowerIsOnIfAnyIs() {
        start(false, List.of(IFP, IIYAMA, TBX, PLANAR));
        assertThat(all.states).containsEntry(VOLUME, "30").containsEntry(INPUT, "HDMI1");
        assertThat(all.statuses).containsExactly(Status.ONLINE);

        screens.get(0).simulated.remote(VOLUME, "50");
        screens.get(3).simulated.remote(POWER, "OFF");
        rig.pass(6);
        assertThat(all.states).containsEntry(VOLUME, Recorder.UNDEF).containsEntry(POWER, "ON");
        rig.await(group.command(POWER, "OFF"));

        assertThat(all.published(POWER)).containsExactly("ON", "OFF");
    }

    @Test
    void mutingAWallThatMutesByVolumeShowsNoPassingState() {
        startWall(PLANAR, 4);

        rig.await(group.command(MUTE, "ON"));
        rig.pass(10);
        rig.await(group.command(MUTE, "OFF"));
        rig.pass(10);

        assertThat(all.published(VOLUME)).containsExactly("30", "0", "30");
        assertThat(all.published(MUTE)).containsExactly("OFF", "ON", "OFF");
    }

    @ParameterizedTest
    @CsvSource({ "MUTE, ON, VOLUME", "VOLUME, 0, MUTE", "PICTURE_MODE, VIVID, BACKLIGHT" })
    void aChannelThatAGroupCommandMovesPassesThroughNoOtherState(@ConvertWith(ChannelNames.class) Channel given,
            String value, @ConvertWith(ChannelNames.class) Channel moved) {
        screens = rig.addWall(PLANAR, 9);
        group = rig.chain.addGroup(false, Duration.ZERO, all);
        rig.pass(20);
        all.forgetHistory();

        rig.await(group.command(given, value));
        rig.pass(10);

        assertThat(all.published(moved)).containsExactly(screens.get(0).truth(moved));
    }

    @Test
    void aCommandReachesEachDisplayThatHasTheValueWithoutAFlicker() {
        start(true, List.of(IFP, IIYAMA, TBX, PLANAR));

        rig.await(group.command(VOLUME, "51"));
        rig.await(group.command(INPUT, "OPS"));
        group.refresh(VOLUME);
        rig.pass(1);

        assertThat(writtenTo).containsExactlyInAnyOrder(1, 2, 3, 4, 1, 4);
        assertThat(all.published(VOLUME)).containsExactly("30", "51", "51");
        assertThat(rig.awaitFailure(group.command(INPUT, "WIFI"))).contains("WIFI", "HDMI1");
    }

    @ParameterizedTest
    @ValueSource(strings = { "iiyama-tf39", "agneovo-tbx2201" })
    void twentyFiveOfOneModelGetOneFrameForEachCommand(String type) {
        startWall(Makers.catalogue().byId(type), 25);

        rig.await(group.command(BACKLIGHT, "15"));
        rig.await(group.command(POWER, "OFF"));
        assertThat(truths(POWER)).containsOnly("OFF");
        rig.await(group.command(POWER, "ON"));

        assertThat(writtenTo).containsExactly(0, 0, 0);
        assertThat(truths(BACKLIGHT)).containsOnly("15");
        assertThat(all.published(POWER)).containsExactly("ON", "OFF", "ON");
    }

    @Test
    void aSliderIsBroadcastAndEndsOnItsLastValue() {
        startWall(TBX, 9);

        for (int value = 31; value <= 80; value++) {
            group.command(VOLUME, Integer.toString(value));
            rig.pass(0.007);
        }
        rig.pass(2);

        assertThat(writtenTo).containsOnly(0).hasSizeLessThan(10);
        assertThat(truths(VOLUME)).containsOnly("80");
        assertThat(all.published(VOLUME)).containsExactly("30", "80");
    }

    @Test
    void aDisplayThatMissedTheBroadcastIsToldAgain() {
        startWall(IIYAMA, 3);
        screens.get(1).simulated.faults().next(Fault.REQUEST_LOST, 1);

        rig.await(group.command(MUTE, "ON"));

        assertThat(writtenTo).containsExactly(0, 2);
        assertThat(truths(MUTE)).containsOnly("ON");
    }

    @Test
    void aFrameWithOtherFieldsIsNeverBroadcast() {
        startWall(IIYAMA, 2);

        rig.await(group.command(VOLUME, "10"));
        rig.await(group.command(BACKLIGHT, "DECREASE"));

        assertThat(writtenTo).containsExactlyInAnyOrder(1, 2, 1, 2);
    }

    @Test
    void aModelWithoutBroadcastIsAddressedInTurn() {
        startWall(PLANAR, 2);

        rig.await(group.command(BACKLIGHT, "10"));

        assertThat(writtenTo).containsExactly(1, 2);
    }

    @Test
    void powerOffIsNotBroadcastWhileOneIsOffAlready() {
        startWall(TBX, 3);
        screens.get(1).simulated.remote(POWER, "OFF");

        rig.await(group.command(POWER, "OFF"));

        assertThat(writtenTo).containsExactlyInAnyOrder(1, 3);
    }

    @Test
    void nothingIsBroadcastWhileOneMayBeAnotherModel() {
        startWall(TBX, 2);
        Watched impostor = rig.watch(rig.simulate(IIYAMA), TBX);
        rig.pass(5);

        assertThat(rig.awaitFailure(group.command(BACKLIGHT, "10"))).startsWith("display 3: Wrong model");

        assertThat(writtenTo).containsExactlyInAnyOrder(1, 2);
        assertThat(impostor.simulated.writes()).isZero();
    }

    @Test
    void aCommandToOneDisplayAfterABroadcastWins() {
        startWall(TBX, 3);

        group.command(VOLUME, "10");
        screens.get(2).command(VOLUME, "50");
        rig.pass(3);

        assertThat(truths(VOLUME)).containsExactly("10", "10", "50");
    }

    @ParameterizedTest
    @CsvSource({ "BACKLIGHT, 10", "POWER, ON" })
    void deadDisplaysDoNotDelayACommandToTheLiving(@ConvertWith(ChannelNames.class) Channel channel, String value) {
        start(false, Collections.nCopies(6, PLANAR));
        screens.subList(0, 5).forEach(screen -> screen.simulated.faults().on(Fault.DEAD));
        screens.get(5).simulated.remote(POWER, channel.equals(POWER) ? "OFF" : "ON");
        rig.pass(100);

        group.command(channel, value);

        rig.passUntil(1, () -> value.equals(screens.get(5).truth(channel)));
    }

    @Test
    void aSceneWakesAWallThatIsDeafWhileItBoots() {
        startWall(IIYAMA, 9);
        rig.wire.faults().on(Fault.DEAF_AFTER_POWER_ON);
        rig.await(group.command(POWER, "OFF"));

        group.command(INPUT, "HDMI2");
        group.command(POWER, "ON");
        rig.await(group.command(VOLUME, "20"));

        assertThat(truths(INPUT)).containsOnly("HDMI2");
        assertThat(all.states).containsEntry(VOLUME, "20").containsEntry(POWER, "ON");
    }

    @Test
    void itIsOfflineWithoutALivingDisplayAndStopsTheirPollingWhenClosed() {
        start(false, List.of(IFP));
        screens.get(0).simulated.faults().on(Fault.DEAD);
        rig.pass(30);
        assertThat(all.statuses).last().isEqualTo(Status.offline(Problem.of(Cause.NO_DISPLAY_ONLINE)));

        group.close();
        rig.wire.clearAllFaults();
        screens.get(0).forgetHistory();
        rig.pass(60);

        assertThat(screens.get(0).readsOf(VOLUME)).isZero();
        assertThat(all.statuses).hasSize(2);
    }
}
