package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.BASS;
import static org.openhab.binding.prodisplay.internal.model.Channels.CONTRAST;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING_COLUMNS;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING_POSITION;
import static org.openhab.binding.prodisplay.internal.model.Channels.TILING_ROWS;
import static org.openhab.binding.prodisplay.internal.model.Channels.TREBLE;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.handler.Site;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

class RestorationTest {
    private final Site site = new Site();
    private final BackupFixture planar = new BackupFixture(site, "planar-ra", 1);

    @Test
    void presetsGoFirstWhateverTheOrderOfTheFile() {
        assertThat(planar
                .restoreAll(
                        "red-gain 7\nbass 0\ncontrast 11\ncolor-temperature custom\npicture-mode movie\ninput hdmi2")
                .changed()).containsExactly("input HDMI2", "picture-mode MOVIE", "color-temperature CUSTOM",
                        "contrast 11", "red-gain 7");
        assertThat(planar.simulated.writes()).isEqualTo(5);
    }

    @Test
    void whatAPresetMovesIsPutBack() {
        String contrast = planar.simulated.value(CONTRAST);

        assertThat(planar.restoreAll("picture-mode movie\ncontrast " + contrast).changed())
                .containsExactly("picture-mode MOVIE", "contrast " + contrast);
    }

    @Test
    void twoSettingsThatUndoEachOtherComeToAnEnd() {
        planar.simulated.onValueChanged((channel, value) -> {
            if (channel.equals(BASS) && "3".equals(value) || channel.equals(TREBLE) && "3".equals(value)) {
                site.clock.execute(() -> planar.remote(channel.equals(BASS) ? TREBLE : BASS, 0));
            }
        });

        Restoration restoration = planar.restore("treble 3\nbass 3");

        assertThat(restoration.changed()).containsExactly("bass 3");
        assertThat(restoration.failed().lines()).containsExactly("treble: another setting moves it to 0");
    }

    @Test
    void aPercentageThatTheScaleRoundsIsNoDifference() {
        planar.restoreAll("volume 51");

        assertThat(planar.diff("volume 51")).isEmpty();
        assertThat(planar.diff("volume 52")).isEmpty();
        assertThat(planar.diff("volume 53")).singleElement().asString().endsWith("-> 53");
    }

    @Test
    void muteAndVolumeDoNotUndoEachOther() {
        assertThat(planar.backup()).doesNotContain("mute");
        assertThat(planar.restoreAll("volume 40\nmute ON").skipped().lines()).singleElement().asString()
                .startsWith("volume:");
        assertThat(planar.simulated.value(VOLUME)).isEqualTo("0");
        assertThat(planar.restoreAll("volume 40\nmute OFF").changed()).containsExactly("volume 40");
    }

    @Test
    void whatThisInputRefusesIsLeftOutAndWhatItAllowsIsReached() {
        BackupFixture iiyama = new BackupFixture("iiyama-tf39");
        iiyama.simulated.faults().on(Fault.REFUSED_ON_SOME_INPUTS);
        String onHdmi = iiyama.remote(CONTRAST, 11).backup();
        iiyama.remote(CONTRAST, 12, INPUT, "VGA");

        assertThat(iiyama.backup()).containsPattern("# left out .*contrast.*: refused").doesNotContain("\ncontrast");
        assertThat(iiyama.diff(onHdmi)).contains("input VGA -> HDMI1", "contrast UNDEF -> 11");
        Restoration onVga = iiyama.restore("contrast 11\nvolume 3");
        assertThat(onVga.failed().lines()).containsExactly("contrast: refused by the display");
        assertThat(onVga.changed()).containsExactly("volume 3");
        assertThat(iiyama.restoreAll(onHdmi).changed()).contains("input HDMI1", "contrast 11");
    }

    @Test
    void unwritableCodesAndShortReportsAreLeftOut() {
        BackupFixture iiyama = new BackupFixture("iiyama-tf39");
        iiyama.simulated.faults().on(Fault.SHORT_REPORTS);
        iiyama.simulated.reporting(iiyama.model.control("picture-mode").setting().read().opcode(), Bytes.of(0xFF));

        String backup = iiyama.backup();

        assertThat(backup).contains("# left out picture-mode: \"0xFF\" cannot be written",
                ": not reported by this display");
        assertThat(iiyama.diff(backup)).isEmpty();
    }

    @Test
    void aDisplayThatIsLostGivesNoBackup() {
        CompletableFuture<Backup> backup = Backup.take(planar.display);
        site.pass(2);
        planar.simulated.faults().on(Fault.DEAD);

        assertThatThrownBy(() -> planar.await(backup)).hasMessageContaining("No answer from display 1");
    }

    @Test
    void standbyHalfWayEndsARestoreAndKeepsItsList() {
        planar.simulated.onValueChanged((channel, value) -> {
            if (channel.equals(BASS)) {
                site.clock.execute(() -> planar.remote(POWER, "OFF"));
            }
        });

        Restoration restoration = planar.restore("volume 5\nbass 3\nbalance 2");

        assertThat(restoration.changed()).containsExactly("volume 5");
        assertThat(restoration.failed().lines()).singleElement().asString().startsWith("the rest: ");
    }

    @Test
    void aCancelledRestoreWritesNoMore() {
        CompletableFuture<Restoration> work = Restoration.run(planar.display,
                planar.plan("volume 5\nbass 3\nbalance 2"));
        site.clock.await(() -> planar.simulated.writes() == 1, Duration.ofSeconds(10));

        work.cancel(false);
        site.pass(30);

        assertThat(planar.simulated.writes()).isOne();
    }

    @Test
    void severalAtOnceLeaveRoomForCommands() {
        List<CompletableFuture<Backup>> backups = Stream.generate(() -> Backup.take(planar.display)).limit(5).toList();
        site.pass(1);

        planar.await(planar.display.command(Channels.BASS, "3"));

        assertThat(backups).noneMatch(CompletableFuture::isDone).map(planar::await)
                .allSatisfy(backup -> assertThat(backup.text()).contains("\nfan ").doesNotContain("waiting"));
    }

    @Test
    void eachTileKeepsItsPlace() {
        BackupFixture second = inWall(new BackupFixture(site, "planar-ra", 2), 2);
        BackupFixture single = new BackupFixture(site, "planar-ra", 3);
        String backup = inWall(planar, 1).remote(BASS, 3).backup();

        for (BackupFixture other : List.of(second, single)) {
            Restoration restoration = other.restoreAll(backup);
            assertThat(restoration.changed()).containsExactly("bass 3");
            assertThat(restoration.skipped().lines()).singleElement().asString().contains("tiling-position",
                    "own place");
            assertThat(other.diff(backup)).isEmpty();
        }
        assertThat(second.restoreAll(single.backup()).changed()).isEmpty();
        assertThat(second.restore("tiling-position 4").failed().lines()).singleElement().asString()
                .contains("nothing in the backup applies", "# display ID");
        assertThat(second.simulated.value(TILING_POSITION)).isEqualTo("2");
        assertThat(inWall(planar, 4).restoreAll(backup).changed()).containsExactly("tiling-position 1");
    }

    @Test
    void aDisplayWithTheSameIdOnAnotherLinkDoesNotBecomeATile() {
        String backup = "# display 1 on 192.0.2.7:5000\ntiling ON\ntiling-columns 3\ntiling-rows 3\ntiling-position 9";

        planar.remote(TILING, "OFF");
        assertThat(planar.restoreAll(backup + "\nbass 3").changed()).containsExactly("bass 3");
        assertThat(planar.simulated.value(TILING)).isEqualTo("OFF");

        assertThat(planar.restoreAll(backup.replace(" on 192.0.2.7:5000", "")).changed()).hasSize(4);
        assertThat(planar.simulated.value(TILING_POSITION)).isEqualTo("9");
    }

    @Test
    void anotherModelListsWhatItCannotTake() {
        Restoration restoration = planar.restoreAll("""
                # model iiyama-tf39
                backlight 12
                hue 50
                touch OFF
                input HDMI3
                """);

        assertThat(restoration.changed()).containsExactly("backlight 12");
        assertThat(restoration.skipped().lines()).satisfiesExactly(
                line -> assertThat(line).isEqualTo("hue: the scale is -50..50 here, and 0..100 in the backup"),
                line -> assertThat(line).isEqualTo("touch: planar-ra has no such setting"),
                line -> assertThat(line).startsWith("input: ").contains("Allowed: HDMI1"));
    }

    @Test
    void aScheduleThatAnotherModelCannotHoldIsSkipped() {
        Restoration restoration = new BackupFixture("benq-rp03")
                .restoreAll("# model planar-ra\nschedule-1 ONCE, on 08:00\nschedule-2 daily, off 20:00, disabled");

        assertThat(restoration.changed()).containsExactly("schedule-2 DAILY, off 20:00, disabled");
        assertThat(restoration.skipped().lines()).singleElement().asString().contains("schedule-1", "cannot run ONCE");
    }

    private static BackupFixture inWall(BackupFixture tile, int position) {
        return tile.remote(TILING, "ON", TILING_COLUMNS, 2, TILING_ROWS, 2, TILING_POSITION, position);
    }
}
