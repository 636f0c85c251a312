package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;
import org.openhab.binding.prodisplay.tool.simulator.Intent;

class PowerOnIntervalTest {
    @ParameterizedTest
    @CsvSource({ "SERIAL, STANDBY_ANSWERING, 2", "SERIAL, STANDBY_SILENT, 2", "LAN, STANDBY_PORT_CLOSED, 2",
            "SERIAL, STANDBY_ANSWERING, 60" })
    void aWallComesOnOneAfterTheOtherAndTakesItsScene(Hookup hookup, Fault standby, int seconds) {
        Rig rig = new Rig(hookup);
        rig.wire.faults().on(standby);
        List<Watched> screens = IntStream.rangeClosed(1, 5)
                .mapToObj(id -> id == 1 ? rig.addWithMacAddress(IIYAMA) : rig.add(IIYAMA)).toList();
        DisplayGroup group = rig.chain.addGroup(true, Duration.ofSeconds(seconds), new Recorder());
        rig.pass(10);
        rig.await(group.command(POWER, "OFF"));
        rig.pass(30);
        List<Instant> cameOn = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        screens.forEach(screen -> screen.simulated.onValueChanged((channel, value) -> {
            if (channel.equals(POWER)) {
                cameOn.add(rig.clock.now());
                order.add(screen.display.id());
            }
        }));

        CompletableFuture<?> on = group.command(POWER, "ON");
        rig.await(group.command(VOLUME, "20"));

        assertThat(on).isCompleted();
        assertThat(order).containsExactly(1, 2, 3, 4, 5);
        assertThat(IntStream.range(1, 5).mapToObj(i -> Duration.between(cameOn.get(i - 1), cameOn.get(i))))
                .allSatisfy(gap -> assertThat(gap).isGreaterThanOrEqualTo(Duration.ofSeconds(seconds)));
        assertThat(screens).extracting(screen -> screen.truth(VOLUME)).containsOnly("20");
    }

    @Test
    void offStopsTheRestFromComingOn() {
        Rig rig = new Rig();
        List<Watched> screens = rig.addWall(TBX, 4);
        DisplayGroup group = rig.chain.addGroup(false, Duration.ofSeconds(5), new Recorder());
        rig.await(group.command(POWER, "OFF"));
        group.command(POWER, "ON");
        rig.pass(7);

        rig.await(group.command(POWER, "OFF"));
        rig.pass(30);

        assertThat(screens).extracting(screen -> screen.received(Intent.POWER_ON).size()).containsExactly(1, 1, 0, 0);
        assertThat(screens).extracting(screen -> screen.truth(POWER)).containsOnly("OFF");
    }
}
