package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.BEZEL_COMPENSATION;
import static org.openhab.binding.prodisplay.internal.model.Channels.BEZEL_HORIZONTAL;
import static org.openhab.binding.prodisplay.internal.model.Channels.BEZEL_VERTICAL;
import static org.openhab.binding.prodisplay.internal.model.Channels.CONTRAST;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT;
import static org.openhab.binding.prodisplay.internal.model.Channels.KEYPAD_LOCK;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.REMOTE_KEY;
import static org.openhab.binding.prodisplay.internal.model.Channels.REMOTE_LOCK;
import static org.openhab.binding.prodisplay.internal.model.Channels.SIGNAL;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING_COLUMNS;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING_POSITION;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING_ROWS;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;

class PhilipsHabitsTest {
    private static final Model PHILIPS = Makers.catalogue().byId("philips-sicp");

    private final Rig rig = new Rig();

    @ParameterizedTest
    @CsvSource({ "1, false", "1, true", "5, false", "6, true", "75, false", "75, true", "255, true" })
    void aDisplayWithoutTheGroupByteIsFoundAndObeys(int id, boolean ignoresUnknown) {
        rig.wire.faults().on(Fault.NO_GROUP_BYTE).on(Fault.UNKNOWN_IGNORED, ignoresUnknown ? 1 : 0);
        Watched screen = rig.watch(rig.simulate(PHILIPS, id), PHILIPS);

        assertThat(rig.await(screen.command(VOLUME, "86"))).contains("86");

        assertThat(screen.statuses).containsExactly(Status.ONLINE);
        assertThat(screen.simulated.writes()).isOne();
    }

    @Test
    void volume86DoesNotResetADisplayInGroup68OnABadLine() {
        Watched screen = rig.add(PHILIPS).linkAll();
        rig.await(screen.display.perform(RawSyntax.sendRaw(PHILIPS, "", "5C", "44")));
        screen.forgetHistory();

        rig.wire.faults().on(Fault.REPLY_LOST, 0.3);
        for (int i = 0; i < 20; i++) {
            screen.command(VOLUME, "86");
            rig.pass(10);
        }

        assertThat(screen.truth(VOLUME)).isEqualTo("86");
        assertThat(screen.simulated.destructiveOperations()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = { 5, 69, 74, 75 })
    void aSilentDisplayInGroup25TakesNoProbeForACommand(int id) {
        Watched screen = rig.watch(rig.simulate(PHILIPS, id), PHILIPS);
        rig.await(screen.display.perform(RawSyntax.sendRaw(PHILIPS, "", "5C", "19")));
        screen.forgetHistory();

        screen.simulated.faults().on(Fault.REPLY_LOST);
        rig.pass(400);

        assertThat(screen.simulated.requests()).anyMatch(request -> request.frame().at(2) == 0x19);
        assertThat(screen.simulated.writes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void powerOnReachesADisplayThatHasNeverAnswered(boolean bare) {
        rig.wire.faults().on(Fault.STANDBY_SILENT).on(Fault.NO_GROUP_BYTE, bare ? 1 : 0);
        Watched screen = rig.addInStandby(PHILIPS);
        rig.pass(30);

        assertThat(rig.await(screen.command(POWER, "ON"))).contains("ON");

        assertThat(screen.simulated.writes()).isEqualTo(screen.simulated.count(Intent.POWER_ON));
    }

    @Test
    void aChangeOfLayoutIsFollowedInBothDirections() {
        Watched screen = rig.running(PHILIPS);

        screen.simulated.faults().on(Fault.NO_GROUP_BYTE);
        rig.pass(30);
        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");

        screen.simulated.faults().off(Fault.NO_GROUP_BYTE);
        rig.pass(30);
        assertThat(rig.await(screen.command(VOLUME, "20"))).contains("20");
        assertThat(screen.simulated.writes()).isEqualTo(2);
    }

    @Test
    void aChainOfAllGenerationsSelectsTheSameInputs() {
        List<Watched> screens = List.of(rig.add(PHILIPS), rig.add(PHILIPS), rig.add(PHILIPS), rig.add(PHILIPS));
        screens.get(1).simulated.faults().on(Fault.NO_GROUP_BYTE);
        screens.get(2).simulated.faults().on(Fault.OLD_INPUT_CODES);
        screens.get(3).simulated.faults().on(Fault.OLD_INPUT_CODES).on(Fault.NO_GROUP_BYTE);
        rig.pass(10);

        for (Watched screen : screens) {
            assertThat(screen.published(INPUT)).containsExactly("HDMI1");
            for (String input : List.of("DISPLAYPORT", "HDMI2", "DVI", "VGA", "OPS", "USB", "HDMI1")) {
                assertThat(rig.await(screen.command(INPUT, input))).contains(input);
            }
        }
        assertThat(screens.get(0).received(Intent.WRITE).get(0).data()).hasToString("0A 00 01 00");
        assertThat(screens.get(2).received(Intent.WRITE).get(0).data()).hasToString("07 01 01 00");
        assertThat(screens.get(3).received(Intent.WRITE).get(6).frame()).hasToString("08 04 AC 09 00 01 00 A8");
    }

    @Test
    void anOldDisplayGetsNothingThatMeantSomethingElseThen() {
        rig.wire.faults().on(Fault.OLD_INPUT_CODES);
        Watched screen = rig.running(PHILIPS);

        assertThat(Stream
                .of(screen.command(REMOTE_LOCK, "ON"), screen.command(KEYPAD_LOCK, "ON"),
                        screen.command(REMOTE_KEY, "OK"), screen.command(INPUT, "BROWSER"),
                        screen.display.perform(PHILIPS.capability(Schedules.class).orElseThrow().clear(1)))
                .map(rig::awaitFailure)).allMatch(reason -> reason.contains("SICP"));

        assertThat(screen.simulated.writes()).isZero();
        assertThat(screen.statuses).isEmpty();
    }

    @Test
    void aRawRequestIsFramedButNotTranslated() {
        rig.wire.faults().on(Fault.OLD_INPUT_CODES).on(Fault.NO_GROUP_BYTE);
        Watched screen = rig.running(PHILIPS);

        assertThat(rig.await(screen.display.perform(RawSyntax.sendRaw(PHILIPS, "", "AD", ""))).data())
                .hasToString("FD 0A 00 00");
    }

    @ParameterizedTest
    @CsvSource({ "0, 2, 7, 8", "1, 1, 5, 7" })
    void framesAreWrittenInTheLengthThatWasRead(double shortReports, int volume, int picture, int schedule) {
        rig.wire.faults().on(Fault.SHORT_REPORTS, shortReports);
        Watched screen = rig.running(PHILIPS);

        rig.await(screen.command(VOLUME, "10"));
        rig.await(screen.command(CONTRAST, "10"));
        rig.await(screen.display
                .perform(PHILIPS.capability(Schedules.class).orElseThrow().write(2, true, "08:00", "", "DAILY", "")));

        assertThat(screen.received(Intent.WRITE)).extracting(request -> request.data().size()).containsExactly(volume,
                picture, schedule);
    }

    @ParameterizedTest
    @CsvSource({ "0, 0", "1, 0", "0, 1", "1, 1" })
    void anEchoIsNeverTakenForAReplyHoweverLateItComes(double bare, double late) {
        rig.wire.faults().on(Fault.REQUEST_ECHOED).on(Fault.NO_GROUP_BYTE, bare).on(Fault.REPLY_LATE, late / 5);
        List<Watched> screens = List.of(rig.add(PHILIPS).linkAll(), rig.add(PHILIPS).linkAll());

        rig.pass(300);

        for (Watched screen : screens) {
            assertThat(screen.readable()).allSatisfy(channel -> assertThat(screen.published(channel)).as(channel.id())
                    .containsOnly(screen.truth(channel)));
            assertThat(screen.display.properties()).containsEntry(Property.MODEL, "55BDL3105X")
                    .containsEntry(Property.FIRMWARE, "V1.105");
        }
    }

    @ParameterizedTest
    @CsvSource({ "0, 3, 2, 01 00 02 12", "1, 3, 2, 01 00 02 08", "0, 12, 6, 01 00 02 57", "1, 4, 1, 01 00 02 04" })
    void theSizeOfAWallIsCountedAsTheDisplayCountsIt(double smallWalls, int columns, int rows, String held) {
        rig.wire.faults().on(Fault.SMALL_WALLS, smallWalls);
        Watched screen = rig.running(PHILIPS);

        rig.await(screen.display.perform(place(columns, rows, 0)));

        assertThat(rig.await(screen.display.perform(RawSyntax.sendRaw(PHILIPS, "", "23", ""))).data())
                .hasToString(held);
    }

    @Test
    void aWallTooLargeForTheDisplayChangesNothing() {
        rig.wire.faults().on(Fault.SMALL_WALLS);
        Watched screen = rig.running(PHILIPS);

        assertThat(rig.awaitFailure(screen.display.perform(place(8, 1, 0)))).contains("5 by 5");

        assertThat(screen.truth(TILING)).isEqualTo("OFF");
        assertThatThrownBy(() -> place(16, 1, 0)).isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("1..15");
    }

    @Test
    void bezelsAreWrittenOnlyIfTheyAreCompensated() {
        Watched screen = rig.running(PHILIPS);

        rig.await(screen.display.perform(place(2, 1, 9)));
        assertThat(screen.truth(BEZEL_COMPENSATION)).isEqualTo("ON");
        rig.await(screen.display.perform(place(2, 1, 0)));

        assertThat(Stream.of(BEZEL_COMPENSATION, BEZEL_HORIZONTAL, BEZEL_VERTICAL).map(screen::truth))
                .containsExactly("OFF", "9", "9");
    }

    @Test
    void aLostSignalIsPublished() {
        Watched screen = rig.add(PHILIPS).linkAll();
        rig.pass(30);

        screen.simulated.remote(SIGNAL, "OFF");
        rig.pass(90);

        assertThat(screen.published(SIGNAL)).containsExactly("ON", "OFF");
    }

    private static Procedure<?> place(int columns, int rows, int bezel) {
        return WallLayout.place(PHILIPS,
                Map.of(TILING, "ON", TILING_COLUMNS, Integer.toString(columns), TILING_ROWS, Integer.toString(rows),
                        TILING_POSITION, "2", BEZEL_COMPENSATION, bezel > 0 ? "ON" : "OFF", BEZEL_HORIZONTAL,
                        Integer.toString(bezel), BEZEL_VERTICAL, Integer.toString(bezel)));
    }
}
