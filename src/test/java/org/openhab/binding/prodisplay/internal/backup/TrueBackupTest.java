package org.openhab.binding.prodisplay.internal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ForEachModel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SparseDisplay;

/** A backup holds only what the display really has, and a restore writes just that. */
class TrueBackupTest {

    private static void onRequest(BackupFixture fixture, int opcode, Runnable once) {
        AtomicBoolean due = new AtomicBoolean(true);
        fixture.simulated.onRequest(request -> {
            if (request.opcode() == opcode && due.getAndSet(false)) {
                once.run();
            }
        });
    }

    @Test
    void aDisplayThatGoesToStandbyAtItsSchedulesGivesNoBackup() {
        BackupFixture lg = new BackupFixture("lg-signage");
        lg.simulated.faults().on(Fault.STANDBY_ANSWERING);
        lg.schedule(1, "08:00", "DAILY");
        onRequest(lg, Commands.opcode("fd"), () -> lg.remote(POWER, "OFF"));

        assertThatThrownBy(lg::backup).hasMessageContaining("standby");
    }

    @ForEachModel
    void aReplyThatIsLostAtAnyPointIsAskedForAgain(Model model) {
        BackupFixture fixture = new BackupFixture(model.id());
        AtomicInteger requests = new AtomicInteger();
        AtomicInteger toLose = new AtomicInteger(-1);
        fixture.simulated.onRequest(request -> {
            if (requests.incrementAndGet() == toLose.get()) {
                fixture.simulated.faults().next(Fault.REPLY_LOST, 1);
            }
        });
        String whole = fixture.backup();
        requests.set(0);
        fixture.backup();

        for (int lost = requests.get(); lost > 0; lost -= 3) {
            requests.set(0);
            toLose.set(lost);
            assertThat(fixture.backup()).as("without reply %d", lost).isEqualTo(whole);
        }
    }

    @Test
    void anyTextIsRestoredByteForByteOrLeftOut() {
        long seed = Long.getLong("seed", 1);
        Random random = new Random(seed);
        List<Bytes> pieces = Stream.concat(Stream.of(Bytes.of(0xE9), Bytes.of(0xFF)), Stream
                .of("Caf", "é", ":", "=", " ", "  ", "#", "\u200C", "\u00A0", "\t", "\n", "\\x41", "1,5", "OFF", "日本")
                .map(text -> Bytes.copyOf(text.getBytes(StandardCharsets.UTF_8)))).toList();
        BackupFixture samsung = new BackupFixture("samsung-mdc");
        int restored = 0;
        for (int round = 0; round < 150; round++) {
            Bytes text = random.ints(1 + random.nextInt(3), 0, pieces.size()).mapToObj(pieces::get).reduce(Bytes.EMPTY,
                    Bytes::plus);
            Bytes held = ticker(samsung).slice(0, 17).plus(text);
            raw(samsung, held);
            String backup = samsung.backup();
            raw(samsung, held.slice(0, 17).plus(Bytes.ascii("other")));

            samsung.restoreAll(backup);

            boolean leftOut = backup.contains("# left out ticker-text");
            restored += leftOut ? 0 : 1;
            assertThat(ticker(samsung).from(17)).as("seed %d: %s", seed, text)
                    .isEqualTo(leftOut ? Bytes.ascii("other") : text);
        }
        assertThat(restored).isBetween(15, 135);
    }

    private static Bytes ticker(BackupFixture samsung) {
        return raw(samsung, Bytes.EMPTY);
    }

    private static Bytes raw(BackupFixture samsung, Bytes data) {
        return samsung.await(samsung.display.perform(RawSyntax.sendRaw(samsung.model, "", "63", data.toString())))
                .data();
    }

    @Test
    void aCommandThatComesDuringARestoreWins() {
        BackupFixture planar = new BackupFixture("planar-ra");
        onRequest(planar, 0x33, () -> planar.display.command(Channels.VOLUME, "5"));

        Restoration restoration = planar.restoreAll("volume 20\nbass 3\ntreble 2");

        assertThat(planar.simulated.value(VOLUME)).isEqualTo("5");
        assertThat(restoration.skipped().lines()).containsExactly("volume: a later command has set it");
    }

    @Test
    void aRestoreTellsHowFarItIs() {
        BackupFixture planar = new BackupFixture("planar-ra");
        List<String> progress = new ArrayList<>();

        planar.await(Restoration.run(planar.display, planar.plan("volume 20\nbass 3"), progress::add));

        assertThat(progress).startsWith("Restoring 1 of 2: volume", "Restoring 2 of 2: bass");
    }

    @ParameterizedTest
    @CsvSource({ "sharp-nec, REQUEST_REFUSED", "lg-signage, REPLY_LOST" })
    void aDisplayThatLacksMostSettingsIsBackedUpInTwoMinutes(String model, Fault lack) {
        BackupFixture fixture = new BackupFixture(model);
        SparseDisplay.lackAdvancedSettings(fixture.simulated, lack);
        Instant start = fixture.site.clock.now();

        assertThat(fixture.backup()).contains("\nvolume 30\n", "# left out");

        assertThat(Duration.between(start, fixture.site.clock.now())).isLessThan(Duration.ofMinutes(2));
    }
}
