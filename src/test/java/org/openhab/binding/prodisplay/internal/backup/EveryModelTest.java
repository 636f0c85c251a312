package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

class EveryModelTest {
    @ForEachModel
    void aBackupOnlyReadsAndEqualsItsDisplay(Model model) {
        Visited visited = new Visited(model.id());
        visited.scramble(1);

        String backup = visited.backup();

        assertThat(backup).startsWith("# prodisplay backup, format 1\n# model " + model.id() + "\n")
                .contains("\nvolume ")
                .doesNotContainPattern("\n(power|input-id|remote-key|screen|power-save|eco-mode|wake-on-lan) ");
        assertThat(visited.diff(backup)).isEmpty();
        assertThat(visited.restoreAll(backup).changed()).isEmpty();
        assertThat(visited.simulated.writes()).isZero();
    }

    @ForEachModel
    void aFactoryResetIsUndone(Model model) {
        // A reset may move control to the LAN port.
        Visited visited = new Visited(new Site(Hookup.LAN), model.id(), 1);
        visited.scramble(2);
        if (model.schedules().isPresent()) {
            visited.schedule(1, "08:00", "MON-FRI");
            visited.schedule(2, "10:00", "WEEKEND");
        }
        Map<String, String> before = visited.truth();
        String backup = visited.backup();
        if (model.operations().contains(Operation.FACTORY_RESET)) {
            visited.await(visited.display.perform(model.operation(Operation.FACTORY_RESET)));
        } else {
            visited.scramble(3);
        }

        assertThat(visited.restoreAll(backup).changed()).isNotEmpty();

        assertThat(visited.changesSince(before)).isEmpty();
        assertThat(visited.diff(backup)).isEmpty();
    }

    @ForEachModel
    void anyOtherSettingsAreUndone(Model model) {
        Visited visited = new Visited(model.id());
        for (int seed = 10; seed < 16; seed += 2) {
            visited.scramble(seed);
            Map<String, String> before = visited.truth();
            String backup = visited.backup();
            visited.scramble(seed + 1);

            assertThat(visited.diff(backup)).isNotEmpty();
            visited.restoreAll(backup);

            assertThat(visited.changesSince(before)).as("seed %d", seed).isEmpty();
        }
    }

    @ForEachModel
    void schedulesAreReplacedAndCleared(Model model) {
        Visited visited = new Visited(model.id());
        model.schedules().ifPresent(timers -> {
            visited.schedule(1, "08:00", "MON");
            visited.schedule(2, "09:00", "TUE");
            visited.schedule(3, "10:00", "WED");
            String wanted = """
                    schedule-1 MON, on 08:00, off 22:00, input HDMI1
                    schedule-2 FRI, on 07:15, off 19:00, input HDMI2
                    schedule-3 empty
                    """;

            assertThat(visited.diff(wanted)).containsExactly(
                    "schedule-2 TUE, on 09:00, off 22:00, input HDMI1 -> FRI, on 07:15, off 19:00, input HDMI2",
                    "schedule-3 WED, on 10:00, off 22:00, input HDMI1 -> empty");
            assertThat(visited.restoreAll(wanted).changed())
                    .containsExactlyInAnyOrderElementsOf(wanted.lines().skip(1).toList());
            assertThat(visited.backup()).contains(wanted);

            String afterAGap = "schedule-5 SUN, on 11:00, off 12:00, input HDMI1";
            assertThat(visited.restoreAll(afterAGap).changed()).containsExactly(afterAGap);
            assertThat(visited.diff(wanted.replace("schedule-3 empty", afterAGap))).isEmpty();
        });
        assertThat(visited.backup().contains("schedule-7 empty")).isEqualTo(model.schedules().isPresent());
    }

    @ForEachModel
    void itsBackupIsTakenByEveryOtherModel(Model model) {
        Visited source = new Visited(model.id());
        source.remote(Feature.VOLUME, 40);
        if (model.schedules().isPresent()) {
            source.schedule(1, "08:00", "MON-FRI");
        }
        String backup = source.backup();

        for (Model other : Catalogue.all()) {
            Visited target = new Visited(other.id());
            Restoration restoration = target.restore(backup);

            assertThat(target.simulated.value(Feature.VOLUME)).as(other.id()).isEqualTo("40");
            assertThat(target.diff(backup)).as(other.id()).hasSize(restoration.failed().size());
            assertThat(target.simulated.destructiveOperations()).isZero();
            if (model.schedules().isPresent() && other.schedules().isPresent()) {
                assertThat(target.backup()).contains("schedule-1 MON-FRI, on 08:00, off 22:00, input HDMI1");
            }
        }
    }

    @Test
    void aTileIsReplacedByAnyMakeThatCanTile() {
        String backup = """
                # model planar-ra
                # display 1 on /dev/ttyUSB0
                tiling ON
                tiling-columns 3
                tiling-rows 2
                tiling-position 5
                """;

        assertThat(ModelsUnderTest.all()).filteredOn(model -> model.control(Feature.TILING_COLUMNS).isPresent())
                .allSatisfy(model -> {
                    for (Visited tile : List.of(new Visited(model.id()),
                            new Visited(model.id()).remote(Feature.TILING, "OFF"))) {
                        tile.restoreAll(backup);
                        assertThat(tile.backup().lines().filter(line -> line.contains("tiling")))
                                .containsAll(backup.lines().skip(2).toList());
                    }
                });
    }

    @ForEachModel
    void aDisplayInStandbyIsLeftThere(Model model) {
        Visited visited = new Visited(model.id());
        visited.simulated.faults().on(Fault.STANDBY_ANSWERING);
        visited.remote(Feature.POWER, "OFF").site.pass(60);

        assertThatThrownBy(visited::backup).hasMessageContaining("in standby");
        assertThatThrownBy(() -> visited.diff("volume 3")).hasMessageContaining("in standby");
        assertThatThrownBy(() -> visited.restore("volume 3")).hasMessageContaining("in standby");
        assertThat(visited.simulated.writes()).isZero();
    }

    @ForEachModel
    void aDisplayThatIsComingOnIsWaitedFor(Model model) {
        Visited visited = new Visited(model.id());
        String backup = visited.backup();
        visited.simulated.faults().on(Fault.STANDBY_ANSWERING)
                .lasting(Fault.REFUSING_AFTER_POWER_ON, Duration.ofSeconds(15)).on(Fault.REFUSING_AFTER_POWER_ON);
        visited.remote(Feature.POWER, "OFF").site.pass(60);

        visited.display.command(model.power(), "ON");

        assertThat(visited.backup()).isEqualTo(backup);
    }

    /** So that a new channel of this kind is not restored by oversight. */
    @Test
    void whatWarnsOfStandbyIsLeftOut() {
        assertThat(Stream.of(Feature.values())
                .filter(feature -> feature.description().matches(".*Warning:.*(standby|network).*"))).isNotEmpty()
                .allMatch(Coverage::mayCutTheConnection);
    }
}
