package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.maker.nec.NecChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;
import static org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes.COMMAND;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.diagnostics.Report;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

/** The habits of the Sharp and NEC family, on simulated displays. */
class SharpNecTest {
    private static final Model NEC = Makers.catalogue().byId("sharp-nec");
    private static final int READ_POWER = COMMAND | 0x01D6;
    private static final int READ_LIST = COMMAND | 0xCA0F00;
    private static final int READ_EVENT = COMMAND | 0xC23D;

    private final Rig rig = new Rig();

    @Test
    void powerSavingReadsAsOffAndOffIsStillSent() {
        Watched screen = rig.running(NEC);
        screen.simulated.reporting(READ_POWER, Bytes.of(0, 2)).onRequest(request -> {
            if (request.intent() == Intent.POWER_OFF) {
                screen.simulated.asMade();
            }
        });
        rig.pass(10);
        assertThat(screen.states).containsEntry(POWER, "OFF");

        assertThat(rig.await(screen.command(POWER, "OFF"))).contains("OFF");

        assertThat(screen.received(Intent.POWER_OFF)).hasSize(1);
    }

    @Test
    void everyPauseOfTheManualsIsKept() {
        Watched screen = rig.running(NEC);

        rig.await(screen.command(INPUT, "HDMI2"));
        rig.await(screen.display.perform(Operation.FACTORY_RESET.on(NEC)));
        rig.await(screen.command(POWER, "OFF"));
        rig.await(screen.command(POWER, "ON"));
        rig.pass(20);

        List<ReceivedRequest> requests = screen.simulated.requests();
        assertThat(screen.simulated.writes()).isEqualTo(4);
        for (int i = 1; i < requests.size(); i++) {
            long pause = switch (requests.get(i - 1).intent()) {
                case POWER_ON, POWER_OFF -> 15_000;
                case WRITE, DESTRUCTIVE -> 10_000;
                default -> 600;
            };
            assertThat(Duration.between(requests.get(i - 1).time(), requests.get(i).time()).toMillis())
                    .isGreaterThan(pause);
        }
    }

    @Test
    void onePauseDoesNotHoldUpTheRestOfTheChain() {
        Watched first = rig.running(NEC);
        Watched second = rig.running(NEC);

        var input = first.command(INPUT, "HDMI2");
        rig.pass(1);
        rig.await(second.command(VOLUME, "5"));

        assertThat(input).isNotDone();
    }

    @Test
    void anInputThatTheDisplayDoesNotListFailsUnsentEvenAsTheFirstCommand() {
        Watched screen = rig.watch(rig.simulate(NEC).reporting(READ_LIST, Bytes.fromHex("03 0F 11 12")), NEC);

        assertThat(rig.awaitFailure(screen.command(INPUT, "VGA")))
                .isEqualTo("this display has no input VGA. It has: DISPLAYPORT,HDMI1,HDMI2");
        assertThat(rig.awaitFailure(screen.command(INPUT_ID, "3"))).contains("no input HDMI3");
        assertThat(screen.simulated.writes()).isZero();

        assertThat(rig.await(screen.command(INPUT, "HDMI2"))).contains("HDMI2");
        rig.pass(20);
        assertThat(screen.display.properties()).containsEntry(Property.INPUTS, "DISPLAYPORT,HDMI1,HDMI2");
    }

    @Test
    void aDisplayWithoutAListIsSentAnyInputAndIsNotAskedForEver() {
        Watched screen = rig.watch(rig.simulate(NEC).reporting(READ_LIST, Bytes.EMPTY).refusing(READ_LIST), NEC);
        rig.pass(120);
        screen.forgetHistory();

        assertThat(rig.await(screen.command(INPUT, "VGA"))).contains("VGA");
        rig.pass(3600);

        assertThat(screen.display.properties()).doesNotContainKey(Property.INPUTS);
        assertThat(screen.simulated.requests()).noneMatch(request -> request.opcode() == READ_LIST);
    }

    @Test
    void hdmi3TakesTheCodeThatTheDisplayKnows() {
        Watched uhd = rig.running(NEC);
        Watched plain = rig.running(NEC);
        plain.simulated.refusing(0x1106);
        Watched eSeries = rig.watch(rig.simulate(NEC).reporting(READ_LIST, Bytes.fromHex("02 11 13")), NEC);

        assertThat(rig.await(uhd.command(INPUT, "HDMI3"))).contains("HDMI3");
        assertThat(rig.await(plain.command(INPUT, "HDMI3"))).contains("HDMI3");
        eSeries.simulated.reporting(0x0060, Bytes.of(0, 0x13));
        rig.await(eSeries.command(INPUT, "HDMI3").exceptionally(refused -> Optional.empty()));

        assertThat(writesOf(uhd)).containsExactly("1106 00 82");
        assertThat(writesOf(plain)).containsExactly("0060 00 82");
        assertThat(writesOf(eSeries)).containsExactly("0060 00 13");
        assertThat(eSeries.states).containsEntry(INPUT, "HDMI3");
    }

    @Test
    void anInputThatTheUsualParameterCannotNameIsReadFromTheOther() {
        Watched screen = rig.running(NEC);

        screen.simulated.remote(INPUT, "HDMI4").reporting(0x0060, Bytes.zeros(2));
        rig.pass(10);

        assertThat(screen.published(INPUT)).containsExactly("HDMI4");
    }

    @Test
    void theTemperatureIsTheFirstSensorsAndAnotherSelectionIsPutBack() {
        Watched screen = rig.running(NEC);
        screen.simulated.remote(TEMPERATURE, "-0.5");
        assertThat(read(screen, TEMPERATURE)).isEqualTo("-0.5");
        assertThat(screen.simulated.writes()).isZero();

        raw(screen, "0278", "03");
        assertThat(read(screen, TEMPERATURE)).isEqualTo("-0.5");

        assertThat(writesOf(screen)).containsExactly("0278 00 03", "0278 00 01", "0278 00 03");
        assertThat(raw(screen, "0279", "").data()).isEqualTo(Bytes.fromHex("00 13 FF FF"));
    }

    @Test
    void aReportLeavesTheDisplayAsItFoundIt() {
        Watched screen = rig.running(NEC);
        raw(screen, "0278", "02");
        screen.forgetHistory();
        List<Channel> changed = new ArrayList<>();
        screen.simulated.onValueChanged((channel, value) -> changed.add(channel));

        new Report(rig.chain, 1, NEC);
        rig.pass(300);

        assertThat(writesOf(screen)).isEmpty();

        assertThat(changed).isEmpty();
    }

    @Test
    void operatingHoursGoBeyondOneWordAndFallBackToHalfHours() {
        Watched screen = rig.running(NEC);

        screen.simulated.remote(OPERATING_HOURS, "50000");
        assertThat(read(screen, OPERATING_HOURS)).isEqualTo("50000");

        screen.simulated.remote(OPERATING_HOURS, "20000").refusing(0x11FE).refusing(0x11FF);
        assertThat(read(screen, OPERATING_HOURS)).isEqualTo("20000");
    }

    @Test
    void aLostSignalIsNoFaultButHeatIs() {
        Watched screen = rig.running(NEC);

        screen.simulated.remote(SIGNAL, "OFF");
        assertThat(List.of(read(screen, SIGNAL), read(screen, FAULT))).containsExactly("OFF", "NONE");

        screen.simulated.remote(TEMPERATURE, "90").reporting(COMMAND | 0x07, Bytes.fromHex("03 1A 5E 17 70"));
        assertThat(List.of(read(screen, SIGNAL), read(screen, FAULT))).containsExactly("ON", "TEMPERATURE");
    }

    @Test
    void anOlderDisplayGivesItsMacAddressAndSecondPictureUnderOtherCodes() {
        Watched screen = rig.watch(rig.simulate(NEC).refusing(COMMAND | 0xC22000).refusing(0x11EB), NEC);
        rig.pass(40);

        assertThat(rig.await(screen.command(PIP_MODE, "PBP"))).contains("PBP");

        assertThat(writesOf(screen)).endsWith("0272 00 05");
        assertThat(screen.display.properties()).containsEntry(Property.MAC_ADDRESS,
                screen.simulated.macAddress().toString());
    }

    @Test
    void theSecondKindOfOnReadsAsOn() {
        Watched screen = rig.running(NEC);

        raw(screen, "1176", "03");

        assertThat(read(screen, CEC)).isEqualTo("ON");
    }

    @ParameterizedTest
    @CsvSource({
            "true, C23E 02 01 08 00 12 1F 06 00 64 0D 20 00 00 00 00|C23E 03 02 12 1E 12 1F 06 00 64 0D 20 00 00 00 00",
            "false, C222 01 08 00 12 1E 12 1F 06 00 00 00 00 00 00 00 00" })
    void aScheduleIsKeptInTheFormOfTheDisplay(boolean hasEvents, String writes) {
        Watched screen = rig.running(NEC);
        screen.simulated.refusing(hasEvents ? COMMAND | 0xC221 : READ_EVENT);
        Schedules schedules = NEC.capability(Schedules.class).orElseThrow();

        assertThat(rig.await(screen.display.perform(schedules.write(2, true, "8:00", "18:30", "MON-FRI", "HDMI2"))))
                .hasToString("2: MON-FRI, on 08:00, off 18:30, input HDMI2");
        assertThat(writesOf(screen)).containsExactly(writes.split("\\|"));
        assertThat(rig.await(screen.display.perform(schedules.write(3, false, "", "22:00", "DAILY", ""))))
                .hasToString("3: DAILY, off 22:00, disabled");

        rig.await(screen.display.perform(schedules.clear(2)));
        assertThat(rig.await(screen.display.perform(schedules.readAll()))).filteredOn(Schedule::isEmpty).hasSize(6);
    }

    @Test
    void eventsThatAreNoWeeklyScheduleAreNeitherWrittenNorMisread() {
        Watched screen = rig.running(NEC);
        Schedules schedules = NEC.capability(Schedules.class).orElseThrow();

        assertThat(rig.awaitFailure(screen.display.perform(schedules.write(1, true, "8:00", "", "ONCE", ""))))
                .contains("cannot run ONCE");
        assertThat(screen.simulated.writes()).isZero();

        raw(screen, "C23E", "00 01 08 00 00 00 44 00 1B 0C 18 00 00 00 00");
        assertThat(rig.awaitFailure(screen.display.perform(schedules.read(1)))).contains("programs 1 and 2");
    }

    @Test
    void settingTheClockKeepsDaylightSaving() {
        Watched screen = rig.running(NEC);
        screen.simulated.remote(AUTO_DAYLIGHT_SAVING, "ON");

        rig.await(screen.display.perform(
                NEC.capability(DisplayClock.class).orElseThrow().set(ZonedDateTime.parse("2027-01-03T09:41Z"))));

        assertThat(writesOf(screen)).containsExactly("C212 1B 01 03 00 09 29 01");
    }

    @Test
    void tilingIsSwitchedOnLast() {
        Watched screen = rig.running(NEC);

        rig.await(screen.display.perform(WallLayout.place(NEC, new TreeMap<>(Map.of(TILING, "ON", TILING_COLUMNS, "3",
                TILING_ROWS, "2", TILING_POSITION, "5", BEZEL_COMPENSATION, "ON", BEZEL_HORIZONTAL, "9")))));

        assertThat(writesOf(screen)).containsExactly("02D0 00 03", "02D1 00 02", "02D2 00 05", "02D5 00 02",
                "02D3 00 02");
    }

    @Test
    void aTimeIsRoundedToTheStepOfTheDisplayButNotToNever() {
        Watched screen = rig.running(NEC);

        assertThat(rig.await(screen.command(SLEEP_TIMER, "10"))).contains("60");
        assertThat(rig.await(screen.command(SLEEP_TIMER, "INCREASE"))).contains("120");
        assertThat(rig.await(screen.command(MENU_TIMEOUT, "33"))).contains("35");
    }

    private String read(Watched screen, Channel channel) {
        rig.pass(1);
        return rig.await(screen.read(channel));
    }

    private Outcome raw(Watched screen, String opcode, String data) {
        return rig.await(screen.display.perform(RawSyntax.sendRaw(NEC, "", opcode, data)));
    }

    private static List<String> writesOf(Watched screen) {
        return screen.received(Intent.WRITE).stream()
                .map(request -> NEC.protocol().opcodeText(request.opcode()) + " " + request.data()).toList();
    }
}
