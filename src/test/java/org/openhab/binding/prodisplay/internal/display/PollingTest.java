package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.mockito.Mockito.*;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

class PollingTest {
    private final Rig rig = new Rig();

    @ForEachVariant
    void everyLinkedChannelIsPublishedUnaskedAndNothingIsWritten(Model model) {
        Watched screen = rig.add(model).linkAll();

        rig.pass(30);
        rig.passGaps(model, 3 * model.controls().size());

        assertThat(screen.statuses).containsExactly(Status.ONLINE);
        assertThat(screen.readable()).allSatisfy(channel -> assertThat(screen.published(channel)).as(channel.id())
                .containsExactly(screen.truth(channel)));
        if (model.table().properties().stream().map(Property::name).anyMatch(Property.FIRMWARE::equals)) {
            assertThat(screen.display.properties()).containsKey(Property.FIRMWARE);
        }
        assertThat(screen.display.properties().getOrDefault(Property.VENDOR, "")).isEqualTo(model.vendor());
        assertThat(screen.simulated.writes()).isZero();
    }

    @ForEachVariant
    void aChangeMadeWithTheRemoteIsPickedUpAtItsInterval(Model model) {
        Watched screen = rig.running(model);

        assumeThat(screen.dimmer()).isNotEqualTo(VOLUME);
        assumeThat(model.id()).as("It notifies every change").isNotEqualTo("smart-board");
        screen.simulated.remote(VOLUME, "70").remote(screen.dimmer(), "12");
        rig.pass(6);
        assertThat(screen.published(VOLUME)).containsExactly("70");
        assertThat(screen.published(screen.dimmer())).isEmpty();
        rig.pass(60);

        assertThat(screen.published(screen.dimmer())).containsExactly("12");
        assertThat(screen.display.refreshReached().orElseThrow().toMillis()).isBetween(5000L, 5300L);
    }

    @Test
    void onlyLinkedChannelsArePolledPlusPower() {
        Watched screen = rig.running(IFP);
        screen.display.link(Set.of(MUTE));

        rig.pass(120);

        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).containsOnly(0xA9, 0xE1);
    }

    @Test
    void refreshRepublishesAndReadsAgain() {
        Watched screen = rig.running(IFP, "refreshInterval=600");
        screen.simulated.remote(VOLUME, "70");

        screen.display.refresh(VOLUME);
        screen.display.refresh(POWER);
        rig.pass(1);

        assertThat(screen.published(VOLUME)).containsExactly("30", "70");
        assertThat(screen.published(POWER)).containsExactly("ON");
    }

    @Test
    void aPushedReportIsCheckedAndPublishedWithoutWaitingForThePoll() {
        Watched screen = rig.running(BENQ, "refreshInterval=600");
        screen.simulated.faults().on(Fault.PUSHED_REPORTS).on(Fault.STANDBY_ANSWERING);

        screen.simulated.remote(VOLUME, "70");
        rig.pass(1);
        screen.simulated.remote(POWER, "OFF");
        rig.pass(1);

        assertThat(screen.states).containsEntry(VOLUME, "70").containsEntry(POWER, "OFF");
    }

    @Test
    void aNewPictureModeRereadsTheLinkedSettings() {
        Watched screen = rig.running(IIYAMA).linkAll();
        rig.pass(10);
        String before = screen.truth(BRIGHTNESS);

        rig.await(screen.command(PICTURE_MODE, "VIVID"));
        rig.pass(5);

        assertThat(screen.states.get(BRIGHTNESS)).isEqualTo(screen.truth(BRIGHTNESS)).isNotEqualTo(before);
    }

    @Test
    void aRefusedSettingRestsUntilTheInputChanges() {
        rig.wire.faults().on(Fault.REFUSED_ON_SOME_INPUTS);
        Watched screen = rig.add(IIYAMA, "settingsInterval=5").linkAll();
        screen.simulated.remote(INPUT, "VGA");

        rig.pass(300);
        assertThat(screen.readsOf(CONTRAST)).isEqualTo(2);
        assertThat(screen.published(CONTRAST)).isEmpty();
        screen.simulated.remote(INPUT, "HDMI1");
        rig.pass(10);

        assertThat(screen.published(CONTRAST)).containsExactly(screen.truth(CONTRAST));
    }

    @ParameterizedTest
    @EnumSource(names = { "REQUEST_REFUSED", "REPLY_LOST" })
    void aSettingThatHasWorkedIsSoonTriedAgainAndThenLessOften(Fault fault) {
        Watched screen = rig.running(IIYAMA);
        AtomicBoolean busy = new AtomicBoolean(true);
        screen.strike(fault, request -> request.opcode() == 0xAD && busy.get());
        screen.simulated.remote(INPUT, "VGA");
        rig.pass(9);
        busy.set(false);
        rig.pass(12);
        assertThat(screen.published(INPUT)).endsWith("VGA").isSubsetOf("UNDEF", "VGA");

        busy.set(true);
        screen.forgetHistory();
        rig.pass(300);
        assertThat(screen.readsOf(INPUT)).isBetween(15L, 22L);
    }

    @Test
    void theLinkedSettingsAreReadBeforeTheProperties() {
        Watched screen = rig.add(BENQ);
        // The links come a moment after the display.
        screen.display.link(Set.of());
        rig.pass(0.01);
        screen.display.link(Set.of(BACKLIGHT, PICTURE_MODE));

        rig.passUntil(10, () -> screen.display.properties().containsKey(Property.MODEL));

        assertThat(screen.states).containsKeys(BACKLIGHT, PICTURE_MODE);
    }

    @Test
    void theDisplayGetsItsGapAfterEachReply() {
        Watched screen = rig.add(PLANAR, "commandGap=200").linkAll();

        rig.pass(20);

        List<ReceivedRequest> requests = screen.simulated.requests();
        assertThat(IntStream.range(1, requests.size())
                .mapToLong(i -> Duration.between(requests.get(i - 1).time(), requests.get(i).time()).toMillis()).min()
                .orElseThrow()).isBetween(220L, 240L);
    }

    @Test
    void allPowerStatesAreReadBeforeAnythingElse() {
        List<Watched> screens = Stream.generate(() -> rig.add(IIYAMA).linkAll()).limit(25).toList();

        rig.passUntil(5, () -> screens.stream().anyMatch(screen -> screen.simulated.requests().size() > 1));

        assertThat(screens).allSatisfy(screen -> assertThat(screen.readsOf(POWER)).isEqualTo(1));
    }

    @Test
    void anOverloadedLineStillRefreshesEverythingAndSaysSoOnce() {
        List<Watched> screens = Stream.generate(() -> rig.add(PLANAR, "refreshInterval=1").linkAll()).limit(25)
                .toList();
        rig.pass(300);
        screens.forEach(screen -> screen.simulated.remote(MENU_TIMEOUT, "7").remote(VOLUME, "70"));

        rig.pass(200);

        assertThat(screens).allSatisfy(
                screen -> assertThat(screen.states).containsEntry(MENU_TIMEOUT, "7").containsEntry(VOLUME, "70"));
        assertThat(rig.overloads).singleElement().matches(reached -> reached.toMillis() > 1500);
        assertThat(rig.await(rig.chain.stats()).load()).isGreaterThan(0.95);
    }

    @Test
    void aWakingDisplayThatRefusesItsSceneIsNoOverload() {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.addInStandby(IIYAMA, "refreshInterval=1");
        rig.pass(3);
        screen.strike(Fault.REQUEST_REFUSED, request -> request.opcode() != 0x18 && request.opcode() != 0x19);

        screen.command(POWER, "ON");
        screen.command(VOLUME, "20");
        rig.pass(3);
        screen.command(INPUT, "VGA");
        rig.pass(30);

        assertThat(rig.overloads).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = { "iiyama-tf39", "planar-ra" })
    void timeSpentOnCommandsIsNoOverload(String model) {
        rig.addWall(Makers.catalogue().byId(model), 9);
        DisplayGroup group = rig.chain.addGroup(false, Duration.ZERO, new Recorder());
        rig.pass(30);
        for (Channel slider : List.of(BACKLIGHT, VOLUME, BACKLIGHT)) {
            for (int value = 20; value < 45; value++) {
                group.command(slider, Integer.toString(value));
                rig.pass(0.2);
            }
            rig.pass(3);
        }
        rig.pass(30);

        assertThat(rig.overloads).isEmpty();
    }

    @Test
    void aLineThatKeepsUpSaysNothing() {
        Stream.of(IFP, IIYAMA, TBX, PLANAR).forEach(model -> rig.add(model).linkAll());

        rig.pass(600);

        assertThat(rig.overloads).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = { "3", "4" })
    void aTbxValueThatLooksLikeARefusalIsPublishedWhileItIsOn(String value) {
        Watched screen = rig.running(TBX);

        screen.simulated.remote(VOLUME, value);
        rig.pass(6);

        assertThat(screen.published(VOLUME)).containsExactly(value);
    }

    @Test
    void aTbxThatRefusesOneSettingFiveTimesInARowPublishesNoRefusalAsAValue() {
        Watched screen = rig.running(TBX);
        screen.strike(Fault.REQUEST_REFUSED, request -> request.opcode() == 0x45 && screen.readsOf(VOLUME) <= 5);

        rig.pass(20);

        assertThat(screen.readsOf(VOLUME)).isGreaterThan(5);
        assertThat(screen.published(VOLUME)).isEmpty();
    }

    @Test
    void aTbxThatGoesToStandbyBetweenPollsPublishesNoRefusalAsAValue() {
        Watched screen = rig.running(TBX, "refreshInterval=600", "settingsInterval=5").linkAll();
        rig.pass(10);
        screen.forgetHistory();

        screen.simulated.remote(POWER, "OFF");
        rig.pass(20);
        screen.simulated.forgetRequests();
        rig.pass(20);

        assertThat(screen.published(POWER)).containsExactly("OFF");
        assertThat(Stream.of(CONTRAST, HUE, SHARPNESS, GAMMA, MUTE).map(screen::published)).allMatch(List::isEmpty);
        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).isSubsetOf(0x19, 0x1D, 0x31, 0x45,
                0xC1);
        assertThat(rig.awaitFailure(screen.read(CONTRAST))).contains("standby");
    }
}
