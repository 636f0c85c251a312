package org.openhab.binding.prodisplay.internal.action;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.handler.DisplayHandler;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.binding.ThingActions;

class DisplayActionsTest {
    private final Site site = new Site();
    private final DisplayHandler handler = site.running("planar-ra", 1);
    private final SimulatedDisplay simulated = site.wire.display(1);
    private final DisplayActions actions = (DisplayActions) Rule.actionsOf(site, handler);

    @Test
    void aScheduleIsWrittenReadAndCleared() {
        actions.writeSchedule(new BigDecimal("2.0"), null, "8:00", "18:30", "weekdays", "hdmi 2");

        assertThat(actions.readSchedule(2)).contains(entry("slot", 2), entry("enabled", true), entry("onTime", "08:00"),
                entry("offTime", "18:30"), entry("days", "MON-FRI"), entry("input", "HDMI2"));
        assertThat(actions.readSchedules().get("schedules").toString().lines()).hasSize(7)
                .contains("2: MON-FRI, on 08:00, off 18:30, input HDMI2");
        assertThat(actions.readSchedules()).contains(entry("message", "1 of 7 slots in use"), entry("1", "empty"),
                entry("2", "MON-FRI, on 08:00, off 18:30, input HDMI2"));

        actions.clearSchedule(2);
        assertThat(actions.readSchedule(2)).contains(entry("enabled", false));
    }

    @Test
    void aFactoryResetGivesTheBackupThatUndoesIt() {
        simulated.remote(Channels.BASS, "3");

        String backup = (String) actions.factoryReset().get("backup");

        assertThat(actions.compareSettings(backup)).contains(entry("success", true), entry("same", false),
                entry("differences", "bass 0 -> 3"));
        assertThat(actions.restoreSettings(backup)).contains(entry("success", true), entry("changed", "bass 3"));
        assertThat(actions.compareSettings(backup)).contains(entry("same", true));
        assertThat(actions.backupSettings()).contains(entry("backup", backup));
    }

    @Test
    void aFactoryResetThatFailsStillGivesTheBackup() {
        simulated.refusing(0xFD);

        Map<String, Object> result = actions.factoryReset();

        assertFails(result, "refused");
        assertThat(result.get("backup")).asString().contains("\nvolume ");
    }

    @Test
    void aFactoryResetGoesAheadWithoutABackup() {
        Model model = simulated.model();
        model.table().reads().filter(read -> !read.equals(model.table().powerRead()))
                .forEach(read -> simulated.refusing(read.opcode()));
        simulated.refusing(0x74);

        Map<String, Object> result = actions.factoryReset();

        assertThat(result).contains(entry("success", true), entry("backup", ""));
        assertThat(result.get("message")).asString().contains("without a backup");
    }

    @Test
    void aRestoreNamesWhatFailed() {
        simulated.refusing(0x33);

        Map<String, Object> result = actions.restoreSettings("bass 3\ntreble 3\ntouch ON");

        assertFails(result, "1 changed, 1 skipped; failed bass: refused");
        assertThat(result).contains(entry("changed", "treble 3"),
                entry("skipped", "touch: planar-ra has no such setting"));
    }

    @Test
    void theLastFailureIsReadFromTheDisplayAndFromItsGroup() {
        ThingActions all = Rule.actionsOf(site, site.allDisplays(Map.of()));
        assertThat(List.of(actions, all)).map(DslActions::lastFailure).allSatisfy(result -> assertThat(result)
                .contains(entry("success", true), entry("channel", ""), entry("reason", "")));

        simulated.refusing(0x03);
        handler.handleCommand(new ChannelUID(handler.getThing().getUID(), "backlight"), new PercentType(3));
        site.pass(5);

        assertThat(List.of(actions, all)).map(DslActions::lastFailure).allSatisfy(result -> {
            assertThat(result).contains(entry("success", true), entry("channel", "backlight"));
            assertThat(result.get("reason")).asString().contains("refused");
        });
    }

    @Test
    void aTimeIsSetInTheZoneOfOpenhab() {
        assertThat(actions.setClockTo(ZonedDateTime.parse("2027-03-04T12:06Z")))
                .contains(entry("time", "2027-03-05T02:06"));
        assertThat(simulated.clock().truncatedTo(ChronoUnit.MINUTES)).hasToString("2027-03-05T02:06");
    }

    @Test
    void aRawCommandGivesItsReplyOrItsRefusal() {
        assertThat(actions.sendRaw(null, "A4", null)).contains(entry("success", true), entry("reply", "02"));
        assertThat(actions.sendRaw("set", "03", "FF")).contains(entry("success", false));
    }

    @Test
    void invalidInputSendsNothing() {
        assertFails(actions.readSchedule(null), "slot is missing");
        assertFails(actions.clearSchedule(1.5), "a whole number");
        assertFails(actions.clearSchedule((1L << 32) + 1), "a whole number");
        assertFails(actions.clearSchedule(Double.NaN), "a whole number");
        assertFails(actions.clearSchedule(8), "1..7");
        assertFails(actions.writeSchedule(1, true, "25:00", "", "daily", ""), "00:00..23:59");
        assertFails(actions.restoreSettings(null), "backup is missing");
        assertFails(actions.restoreSettings("volume 3\nbass 9"), "Line 2: bass cannot be");
        assertFails(actions.setClockTo(null), "time is missing");
        assertFails(actions.setControlPort("USB"), "RS232");
        assertFails(actions.sendRaw("set", "zz", ""), "one byte in hex");
        site.pass(5);
        assertThat(simulated.writes()).isZero();
    }

    @Test
    void aDslRuleThatCallsTheWrongThingIsToldSo() {
        assertFails(DslActions.useDhcp(actions), "planar-ra has no network settings");
        assertFails(DslActions.reboot(actions), "reboot");
        assertFails(DslActions.layOutVideoWall(actions, 1, 1, 0, 0), "an action of a group or all-displays");
        assertFails(DslActions.readClock(null), "Check the Thing UID");
    }

    @Test
    void aSilentDisplayIsAFailure() {
        simulated.faults().on(Fault.DEAD);
        site.pass(60);

        assertFails(actions.resetSound(), "No answer from display 1");
    }

    @Test
    void aThingThatIsNotRunningIsAFailure() {
        handler.dispose();

        assertFails(actions.readClock(), "not ready");
        assertFails(new DisplayActions().readClock(), "not ready");
    }

    @Test
    void anActionThatTakesTooLongIsWithdrawn() {
        doAnswer(call -> new DslActions().await(call.getArgument(0), Duration.ZERO)).when((BaseActions) actions)
                .await(any(), any());

        assertFails(actions.factoryReset(), "no result within");
        site.pass(60);
        assertThat(simulated.writes()).isZero();
    }

    @Test
    void anInterruptedActionIsWithdrawn() {
        DisplayActions waiting = new DisplayActions();
        waiting.setThingHandler(handler);

        Thread.currentThread().interrupt();
        Map<String, Object> result = waiting.factoryReset();

        assertThat(Thread.interrupted()).isTrue();
        assertFails(result, "interrupted");
        site.pass(60);
        assertThat(simulated.writes()).isZero();
    }

    static void assertFails(Map<String, Object> result, String reason) {
        assertThat(result).containsEntry("success", false);
        assertThat(result.get("message")).asString().contains(reason);
    }
}
