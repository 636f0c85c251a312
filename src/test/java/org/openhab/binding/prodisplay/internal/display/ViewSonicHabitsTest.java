package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ChannelNames;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

@NonNullByDefault
class ViewSonicHabitsTest {
    private static final Model VIEWSONIC = Makers.catalogue().byId("viewsonic-lfd");

    private final Rig rig = new Rig();

    @ParameterizedTest
    @NullSource
    @EnumSource(names = { "NUMBERED_TEXT", "SPLIT_TEXT" })
    void itIsIdentifiedAndReadInEachFormOfText(Fault form) {
        Optional.ofNullable(form).ifPresent(rig.wire.faults()::on);
        Watched screen = rig.add(VIEWSONIC).linkAll();
        rig.pass(30);

        assertThat(screen.statuses).containsExactly(Status.ONLINE);
        assertThat(screen.published(OPERATING_HOURS)).containsExactly("1234");
        assertThat(screen.display.properties()).containsEntry(Property.MODEL, "CDE5530")
                .containsEntry(Property.MAC_ADDRESS, screen.simulated.macAddress().toString());
    }

    @Test
    void theSignalFlagIsNoPartOfTheInput() {
        Watched screen = rig.add(VIEWSONIC).linkAll();
        rig.pass(30);

        screen.simulated.remote(SIGNAL, "OFF");
        rig.pass(15);

        assertThat(screen.published(SIGNAL)).containsExactly("ON", "OFF");
        assertThat(screen.published(INPUT)).containsExactly("HDMI1");
    }

    @Test
    void aDarkBacklightLeavesTheRemoteControlEnabled() {
        Watched screen = rig.running(VIEWSONIC);

        assertThat(rig.await(screen.command(BACKLIGHT, "0"))).contains("0");
        assertThat(screen.truth(REMOTE_LOCK)).isEqualTo("OFF");
    }

    @ParameterizedTest
    @CsvSource({ "BACKLIGHT, 12", "VOLUME, 12", "INPUT, ANDROID", "POWER, OFF" })
    void aPushedReportShowsLongBeforeTheNextPoll(@ConvertWith(ChannelNames.class) Channel channel, String value) {
        rig.wire.faults().on(Fault.PUSHED_REPORTS);
        Watched screen = rig.running(VIEWSONIC, "refreshInterval=300");

        screen.simulated.remote(channel, value);
        rig.pass(2);

        assertThat(screen.states).containsEntry(channel, value);
    }

    @Test
    void theReplyAfterAChangeOfInputMayBeLost() {
        Watched screen = rig.running(VIEWSONIC);
        screen.simulated.onValueChanged((channel, value) -> screen.simulated.faults().next(Fault.REPLY_LOST, 1));

        assertThat(rig.await(screen.command(INPUT, "USB_C"))).contains("USB_C");
        assertThat(screen.statuses).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = { 1, 2 })
    void aBroadcastGoesTo99WhetherOrNotDisplay1IsThereToAnswer(int firstId) {
        List<Watched> wall = IntStream.range(firstId, firstId + 3)
                .mapToObj(id -> rig.watch(rig.simulate(VIEWSONIC, id), VIEWSONIC)).toList();
        DisplayGroup group = rig.chain.addGroup(true, Duration.ZERO, new Recorder());
        rig.pass(30);

        rig.await(group.command(VOLUME, "20"));

        assertThat(wall).allSatisfy(screen -> {
            assertThat(screen.received(Intent.WRITE)).extracting(ReceivedRequest::frame)
                    .containsExactly(Bytes.ascii("899s5020\r"));
            assertThat(screen.states).containsEntry(VOLUME, "20");
            assertThat(screen.statuses).containsExactly(Status.ONLINE);
        });
    }

    @Test
    void id99IsStillABenqsOwn() {
        Watched benq = rig.watch(rig.wire.add(Rig.BENQ, 99), Rig.BENQ);

        assertThat(rig.await(benq.command(VOLUME, "20"))).contains("20");
        assertThatThrownBy(() -> DisplayOptions.parse(VIEWSONIC, Map.of("displayId", 99))).hasMessageContaining("98");
    }

    @Test
    void itsSaturationNeverResetsABenqOfAnotherSeries() {
        Watched screen = rig.watch(rig.simulate(Rig.BENQ).named("RM6503"), VIEWSONIC);

        assertThat(rig.awaitFailure(screen.command(SATURATION, "0"))).contains("viewsonic-lfd");
        assertThat(screen.simulated.writes()).isZero();
    }

    @Test
    void itIsSwitchedOnBeforeItHasGivenItsName() {
        Watched screen = rig.addInStandby(VIEWSONIC);
        rig.pass(60);

        screen.command(POWER, "ON");

        assertThat(rig.await(screen.command(SATURATION, "20"))).contains("20");
        assertThat(screen.statuses).containsExactly(Status.ONLINE);
    }

    @Test
    void itTakesItsPlaceInAWallAndTheTime() {
        Watched screen = rig.running(VIEWSONIC);
        Map<Channel, String> place = new TreeMap<>(Map.of(TILING, "ON", TILING_COLUMNS, "4", TILING_ROWS, "3",
                TILING_POSITION, "11", BEZEL_COMPENSATION, "ON"));

        rig.await(screen.display.perform(WallLayout.place(VIEWSONIC, place)));
        rig.await(screen.display.perform(VIEWSONIC.capability(DisplayClock.class).orElseThrow()
                .set(ZonedDateTime.parse("2027-03-31T23:58:10Z"))));

        place.forEach((channel, value) -> assertThat(screen.truth(channel)).isEqualTo(value));
        assertThat(screen.simulated.clock()).isBetween("2027-03-31T23:58:10", "2027-03-31T23:58:15");
    }

    @Test
    void itsStandbyIsNotTakenForABenqsDarkScreen() {
        Watched screen = rig.watch(rig.simulate(VIEWSONIC).remote(POWER, "OFF"), Rig.BENQ);

        screen.command(POWER, "OFF");
        screen.display.perform(Operation.RESET_PICTURE.on(Rig.BENQ));
        rig.pass(300);

        assertThat(screen.simulated.requests()).allMatch(request -> request.frame().at(3) == 'g');
    }

    @Test
    void aNamelessBenqWithADarkScreenStillRuns() {
        SimulatedDisplay benq = rig.simulate(Rig.BENQ).refusing(0x20);
        Watched before = rig.watch(benq, Rig.BENQ, "powerOff=SCREEN");
        rig.await(before.command(POWER, "OFF"));
        before.display.close();
        rig.pass(10);

        assertThat(rig.await(rig.watch(benq, Rig.BENQ).command(VOLUME, "10"))).contains("10");
    }
}
