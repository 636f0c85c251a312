package org.openhab.binding.prodisplay.internal.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.display.DisplayGroup;
import org.openhab.binding.prodisplay.internal.handler.GroupHandler;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** The actions that work on kept backups and scenes, and on a whole group. */
class StoreActionsTest {
    @TempDir
    Path folder;
    private Site site;
    private GroupHandler handler;
    private GroupActions group;

    @BeforeEach
    void start() {
        site = new Site(Hookup.SERIAL, folder);
        handler = site.group(Map.of());
        group = (GroupActions) Rule.actionsOf(site, handler);
    }

    @Test
    void aGroupsBackupIsEachDisplaysOwnAndOutlastsARestart() {
        site.room("hall", "samsung-mdc").remote(Channels.VOLUME, "21");
        site.room("foyer", "planar-ra").remote(Channels.VOLUME, "40");
        assertThat(group.saveBackup("Standard")).containsEntry("message", "done on 2 of 2 displays");

        start();
        SimulatedDisplay hall = site.room("hall", "samsung-mdc").remote(Channels.VOLUME, "55");
        DisplayActions display = (DisplayActions) Rule.actionsOf(site, site.rooms.get("hall"));

        assertThat(group.compareBackup("standard")).containsEntry("same", false).containsEntry("differences",
                "hall: volume 55 -> 21");
        assertThat(display.restoreBackup("standard")).containsEntry("changed", "volume 21");
        assertThat(hall.value(Channels.VOLUME)).isEqualTo("21");
        assertThat(display.restoreBackup("other")).containsEntry("message", "no backup \"other\" is kept");
    }

    @Test
    void allDisplaysKeepsUnderTheSameNamesAsItsDisplays() {
        DisplayActions display = (DisplayActions) Rule.actionsOf(site, site.running("planar-ra", 1));

        DslActions.saveBackup(Rule.actionsOf(site, site.allDisplays(Map.of())), "wall");

        assertThat(display.compareBackup("wall")).containsEntry("same", true);
    }

    @ParameterizedTest
    @ValueSource(strings = { "samsung-mdc", "planar-ra", "lg-signage", "philips-sicp", "iiyama-tf39", "sharp-nec" })
    void aSceneFromAStandbyThatWasNeverSeenOnIsRecalled(String model) {
        SimulatedDisplay night = site.wire.add(Makers.catalogue().byId(model), 1).remote(Channels.INPUT, "HDMI1")
                .remote(Channels.VOLUME, "20").remote(Channels.POWER, "OFF");
        site.display(model, Map.of("standby", "SILENT"));
        SimulatedDisplay day = site.room("day", "samsung-mdc").remote(Channels.INPUT, "HDMI1").remote(Channels.VOLUME,
                "30");
        site.pass(60);

        assertThat(group.saveScene("before")).containsEntry("success", true);
        assertThat(night.writes()).isZero();
        DisplayGroup all = handler.target().orElseThrow();
        all.command(Channels.VOLUME, "80");
        all.command(Channels.POWER, "ON");
        all.command(Channels.INPUT, "HDMI2");
        site.pass(120);
        assertThat(state(night)).isEqualTo("ON HDMI2 80");

        assertThat(group.recallScene("before")).containsEntry("failed", "").containsEntry("success", true);

        site.pass(30);
        assertThat(state(night)).isEqualTo("OFF HDMI1 20");
        assertThat(state(day)).isEqualTo("ON HDMI1 30");
    }

    @Test
    void aSceneWakesOnlyWhatWasOn() {
        SimulatedDisplay off = site.room("off", "planar-ra").remote(Channels.POWER, "OFF");
        SimulatedDisplay on = site.room("on", "planar-ra").remote(Channels.INPUT, "HDMI2").remote(Channels.VOLUME,
                "30");
        site.pass(30);
        group.saveScene("day");
        on.remote(Channels.VOLUME, "5").remote(Channels.POWER, "OFF");
        site.pass(30);

        assertThat(group.recallScene("day")).containsEntry("success", true);

        assertThat(off.writes()).isZero();
        assertThat(state(on)).isEqualTo("ON HDMI2 30");
    }

    @Test
    void aDeadDisplayDelaysNoSceneAndKeepsNoOldOne() {
        SimulatedDisplay dead = site.room("dead", "planar-ra");
        site.pass(10);
        group.saveScene("before");
        dead.faults().on(Fault.DEAD);
        site.pass(60);
        Instant start = site.clock.now();

        assertThat(group.saveScene("before").get("failed")).asString().startsWith("dead: No answer");

        assertThat(site.clock.now()).isEqualTo(start);
        assertThat(group.recallScene("before")).containsEntry("failed", "dead: no scene \"before\" is kept");
    }

    @Test
    void aCheckTellsProblemsFromWhatItCouldNotCompare() {
        SimulatedDisplay drifted = site.room("drifted", "samsung-mdc").remote(Channels.VOLUME, "20");
        SimulatedDisplay dead = site.room("dead", "planar-ra");
        SimulatedDisplay off = site.room("off", "planar-ra");
        group.saveBackup("standard");
        assertThat(group.check()).containsEntry("ok", true).containsEntry("notCompared", "");
        site.room("new", "planar-ra");
        drifted.remote(Channels.VOLUME, "45").remote(Channels.FAULT, "FAN");
        dead.faults().on(Fault.DEAD);
        off.remote(Channels.POWER, "OFF");
        site.pass(60);

        Map<String, Object> result = group.check();

        assertThat(result).containsEntry("success", true).containsEntry("ok", false);
        assertThat(result.get("problems").toString().lines()).hasSize(3)
                .anyMatch(line -> line.startsWith("dead: unreachable: No answer"))
                .contains("drifted: fault FAN", "drifted: drift volume 45 -> 20");
        assertThat(result.get("notCompared").toString().lines()).containsExactly("new: no backup \"standard\" is kept",
                "off: the display is in standby");
        assertThat(Stream.of("1", "2", "3", "4").map(result::get)).allMatch(line -> line.toString().length() < 60);
    }

    @Test
    void aSettingThatADisplayRefusesIsNoDrift() {
        SimulatedDisplay display = site.room("hall", "samsung-mdc");
        group.saveBackup("standard");
        int backlight = display.model().control("backlight").setting().read().opcode();
        display.onRequest(request -> {
            if (request.opcode() == backlight) {
                display.faults().next(Fault.REQUEST_REFUSED, 1);
            }
        });

        assertThat(group.check()).containsEntry("ok", true).containsEntry("notCompared",
                "hall: backlight: refused by the display");
    }

    @Test
    void theInventoryHasARowForEveryMember() {
        site.room("hall", "samsung-mdc");
        GroupActions listed = (GroupActions) Rule.actionsOf(site,
                site.group(Map.of("members", "prodisplay:samsung-mdc:hall gone")));

        List<String> rows = listed.inventory().get("inventory").toString().lines().toList();

        assertThat(rows.get(1)).matches("hall,[^,]+,1,samsung-mdc,[^,]+,[^,]+,[^,]+,\\d*,ON,ONLINE");
        assertThat(rows.get(2)).startsWith("gone,,,,,,,,,\"OFFLINE");
    }

    @Test
    void aWallIsLaidOutInTheOrderOfTheMembers() {
        List<String> names = List.of("d", "a", "c", "b");
        List<SimulatedDisplay> tiles = names.stream().map(name -> site.room(name, "samsung-mdc")).toList();
        List<String> uids = names.stream().map(name -> "prodisplay:samsung-mdc:" + name).toList();

        assertThat(DslActions.layOutVideoWall(
                Rule.actionsOf(site, site.group(Map.of("members", "gone " + String.join(" ", uids)))), 2, 2, 0, 0))
                .containsEntry("success", false);
        assertThat(tiles).allMatch(tile -> tile.writes() == 0);
        DslActions.layOutVideoWall(Rule.actionsOf(site, site.group(Map.of("members", uids))), 2, 2, 0, 0);

        assertThat(tiles).map(tile -> tile.value(Channels.TILING_POSITION)).containsExactly("1", "2", "3", "4");
    }

    private static String state(SimulatedDisplay display) {
        return Stream.of(Channels.POWER, Channels.INPUT, Channels.VOLUME).map(display::value)
                .collect(Collectors.joining(" "));
    }
}
