package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

class EveryModelTest {
    @ForEachModel
    void aBackupOnlyReadsAndEqualsItsDisplay(Model model) {
        BackupFixture fixture = new BackupFixture(model.id());
        fixture.scramble(1);

        String backup = fixture.backup();

        assertThat(backup).startsWith("# prodisplay backup, format 1\n# model " + model.id() + "\n")
                .contains("\nvolume ")
                .doesNotContainPattern("\n(power|input-id|remote-key|screen|power-save|eco-mode|wake-on-lan) ");
        assertThat(fixture.diff(backup)).isEmpty();
        assertThat(fixture.restoreAll(backup).changed()).isEmpty();
        assertThat(fixture.simulated.writes()).isZero();
    }

    @ForEachModel
    void aFactoryResetIsUndone(Model model) {
        // A reset may move control to the LAN port.
        BackupFixture fixture = new BackupFixture(new Site(Hookup.LAN), model.id(), 1);
        fixture.scramble(2);
        if (model.capability(Schedules.class).isPresent()) {
            fixture.schedule(1, "08:00", "MON-FRI");
            fixture.schedule(2, "10:00", "WEEKEND");
        }
        Map<String, String> before = fixture.truth();
        String backup = fixture.backup();
        if (Operation.of(model).contains(Operation.FACTORY_RESET)) {
            fixture.await(fixture.display.perform(Operation.FACTORY_RESET.on(model)));
        } else {
            fixture.scramble(3);
        }

        assertThat(fixture.restoreAll(backup).changed()).isNotEmpty();

        assertThat(fixture.changesSince(before)).isEmpty();
        assertThat(fixture.diff(backup)).isEmpty();
    }

    @ForEachModel
    void anyOtherSettingsAreUndone(Model model) {
        BackupFixture fixture = new BackupFixture(model.id());
        for (int seed = 10; seed < 16; seed += 2) {
            fixture.scramble(seed);
            Map<String, String> before = fixture.truth();
            String backup = fixture.backup();
            fixture.scramble(seed + 1);

            assertThat(fixture.diff(backup)).isNotEmpty();
            fixture.restoreAll(backup);

            assertThat(fixture.changesSince(before)).as("seed %d", seed).isEmpty();
        }
    }

    @ForEachModel
    void schedulesAreReplacedAndCleared(Model model) {
        BackupFixture fixture = new BackupFixture(model.id());
        model.capability(Schedules.class).ifPresent(timers -> {
            fixture.schedule(1, "08:00", "MON");
            fixture.schedule(2, "09:00", "TUE");
            fixture.schedule(3, "10:00", "WED");
            String wanted = """
                    schedule-1 MON, on 08:00, off 22:00, input HDMI1
                    schedule-2 FRI, on 07:15, off 19:00, input HDMI2
                    schedule-3 empty
                    """;

            assertThat(fixture.diff(wanted)).containsExactly(
                    "schedule-2 TUE, on 09:00, off 22:00, input HDMI1 -> FRI, on 07:15, off 19:00, input HDMI2",
                    "schedule-3 WED, on 10:00, off 22:00, input HDMI1 -> empty");
            assertThat(fixture.restoreAll(wanted).changed())
                    .containsExactlyInAnyOrderElementsOf(wanted.lines().skip(1).toList());
            assertThat(fixture.backup()).contains(wanted);

            String afterAGap = "schedule-5 SUN, on 11:00, off 12:00, input HDMI1";
            assertThat(fixture.restoreAll(afterAGap).changed()).containsExactly(afterAGap);
            assertThat(fixture.diff(wanted.replace("schedule-3 empty", afterAGap))).isEmpty();
        });
        assertThat(fixture.backup().contains("schedule-7 empty"))
                .isEqualTo(model.capability(Schedules.class).isPresent());
    }

    @ForEachModel
    void itsBackupIsTakenByEveryOtherModel(Model model) {
        BackupFixture source = new BackupFixture(model.id());
        source.remote(Channels.VOLUME, 40);
        if (model.capability(Schedules.class).isPresent()) {
            source.schedule(1, "08:00", "MON-FRI");
        }
        String backup = source.backup();

        for (Model other : Makers.catalogue().all()) {
            BackupFixture target = new BackupFixture(other.id());
            Restoration restoration = target.restore(backup);

            assertThat(target.simulated.value(Channels.VOLUME)).as(other.id()).isEqualTo("40");
            assertThat(target.diff(backup)).as(other.id()).hasSize(restoration.failed().size());
            assertThat(target.simulated.destructiveOperations()).isZero();
            if (model.capability(Schedules.class).isPresent() && other.capability(Schedules.class).isPresent()) {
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

        assertThat(ModelsUnderTest.all()).filteredOn(model -> model.control(Channels.TILING_COLUMNS).isPresent())
                .allSatisfy(model -> {
                    for (BackupFixture tile : List.of(new BackupFixture(model.id()),
                            new BackupFixture(model.id()).remote(Channels.TILING, "OFF"))) {
                        tile.restoreAll(backup.replace("/dev/ttyUSB0", tile.display.chain().name()));
                        assertThat(tile.backup().lines().filter(line -> line.contains("tiling")))
                                .containsAll(backup.lines().skip(2).toList());
                    }
                });
    }

    @ForEachModel
    void aDisplayInStandbyIsLeftThere(Model model) {
        BackupFixture fixture = new BackupFixture(model.id());
        fixture.simulated.faults().on(Fault.STANDBY_ANSWERING);
        fixture.remote(Channels.POWER, "OFF").site.pass(60);

        assertThatThrownBy(fixture::backup).hasMessageContaining("in standby");
        assertThatThrownBy(() -> fixture.diff("volume 3")).hasMessageContaining("in standby");
        assertThatThrownBy(() -> fixture.restore("volume 3")).hasMessageContaining("in standby");
        assertThat(fixture.simulated.writes()).isZero();
    }

    @ForEachModel
    void aDisplayThatIsComingOnIsWaitedFor(Model model) {
        BackupFixture fixture = new BackupFixture(model.id());
        String backup = fixture.backup();
        fixture.simulated.faults().on(Fault.STANDBY_ANSWERING)
                .lasting(Fault.REFUSING_AFTER_POWER_ON, Duration.ofSeconds(15)).on(Fault.REFUSING_AFTER_POWER_ON);
        fixture.remote(Channels.POWER, "OFF").site.pass(60);

        fixture.display.command(Channels.POWER, "ON");

        assertThat(fixture.backup()).isEqualTo(backup);
    }

    /** So that a new channel of this kind is not restored by oversight. */
    @Test
    void whatWarnsOfStandbyIsLeftOut() {
        assertThat(Makers.catalogue().channels().stream()
                .filter(channel -> channel.description().matches(".*Warning:.*(standby|network).*"))).isNotEmpty()
                .allMatch(channel -> channel.has(Channel.Trait.MAY_CUT_CONNECTION));
    }
}
