package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.*;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

/** The line moves on when a reply is overdue, while the request stays open. All times are the fake clock's. */
class SlowDisplayTest {
    private final Rig rig = new Rig();

    private static List<Watched> wall(Rig rig, int size, String... parameters) {
        List<Watched> screens = rig.addWall(IIYAMA, size, parameters);
        rig.pass(30);
        return screens;
    }

    private long timeouts() {
        return rig.await(rig.chain.stats()).timeouts();
    }

    private static double secondsUntilAllAre(Rig rig, List<Watched> screens, String power) {
        Instant start = rig.clock.now();
        screens.forEach(screen -> screen.command(POWER, power));
        rig.passUntil(60, () -> screens.stream().allMatch(screen -> power.equals(screen.truth(POWER))));
        double seconds = Duration.between(start, rig.clock.now()).toMillis() / 1000.0;
        rig.pass(35);
        assertThat(screens).allSatisfy(screen -> assertThat(screen.states).containsEntry(POWER, power));
        return seconds;
    }

    @ParameterizedTest
    @EnumSource(names = { "SERIAL", "DEVICE_SERVER" })
    void displaysThatAcknowledgeNoPowerCommandDoNotHoldEachOtherUp(Hookup hookup) {
        Rig healthy = new Rig(hookup);
        Rig silent = new Rig(hookup);
        silent.wire.faults().on(Fault.POWER_UNACKNOWLEDGED).on(Fault.STANDBY_SILENT);
        List<Watched> answering = wall(healthy, 25);
        List<Watched> mute = wall(silent, 25);

        for (String power : List.of("OFF", "ON")) {
            assertThat(secondsUntilAllAre(silent, mute, power))
                    .isLessThan(3 * secondsUntilAllAre(healthy, answering, power));
        }
        assertThat(mute).allSatisfy(screen -> assertThat(screen.statusStates()).containsExactly(Status.State.ONLINE));
    }

    @Test
    void aReplyThatIsOverdueButInTimeStillCounts() {
        List<Watched> screens = wall(rig, 2, "refreshInterval=600");
        screens.get(0).simulated.faults().lasting(Fault.REPLY_LATE, Duration.ofMillis(800)).next(Fault.REPLY_LATE, 1);

        CompletableFuture<String> slow = screens.get(0).read(VOLUME);
        rig.await(screens.get(1).command(BACKLIGHT, "5"));

        assertThat(slow).isNotDone();
        assertThat(rig.await(slow)).isEqualTo("30");
        assertThat(timeouts()).isZero();
    }

    static Stream<Arguments> slowDisplays() {
        return Stream.of(Fault.REPLY_IN_TURN, Fault.REPLY_LATE)
                .flatMap(fault -> IntStream.rangeClosed(20, 64).mapToObj(step -> Arguments.of(fault, step * 50)));
    }

    @ParameterizedTest
    @MethodSource("slowDisplays")
    void aDisplaySlowerThanTheTimeoutSoonRunsWithoutTimeouts(Fault fault, int millis) {
        rig.wire.faults().on(fault).lasting(fault, Duration.ofMillis(millis));
        Watched screen = rig.add(IIYAMA);

        rig.passUntil(15 * millis / 1000, () -> screen.states.containsKey(VOLUME));
        long before = timeouts();
        rig.pass(300);

        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
        assertThat(timeouts()).isEqualTo(before);
        assertThat(screen.statuses).containsExactly(Status.ONLINE);
    }

    @ParameterizedTest
    @ValueSource(ints = { 150, 700, 1400, 3000 })
    void aDisplayThatTurnsSlowOnABusyChainStopsCollidingWithTheOthers(int millis) {
        List<Watched> screens = wall(rig, 25, "refreshInterval=1");
        Watched slow = screens.get(7);
        slow.simulated.faults().on(Fault.REPLY_IN_TURN).lasting(Fault.REPLY_IN_TURN, Duration.ofMillis(millis));
        rig.pass(180);
        long collisions = rig.wire.collisions();
        rig.pass(180);

        assertThat(rig.wire.collisions()).isEqualTo(collisions);
        assertThat(rig.await(slow.command(VOLUME, "10"))).contains("10");
        assertThat(screens).filteredOn(screen -> !screen.equals(slow)).allSatisfy(screen -> {
            assertThat(screen.statuses).containsExactly(Status.ONLINE);
            assertThat(screen.published(VOLUME)).containsExactly("30");
        });
    }

    @Test
    void repliesThatRanIntoEachOtherAreAskedForAgain() {
        List<Watched> screens = wall(rig, 25, "refreshInterval=1");
        rig.wire.faults().on(Fault.REPLY_LATE, 0.01).lasting(Fault.REPLY_LATE, Duration.ofMillis(400));
        for (int volume = 1; volume <= 20; volume++) {
            String value = Integer.toString(volume);
            screens.stream().map(screen -> screen.command(VOLUME, value)).toList().forEach(rig::await);
        }

        assertThat(rig.wire.collisions()).isPositive();
        assertThat(screens).allSatisfy(screen -> assertThat(screen.statuses).containsExactly(Status.ONLINE));
        assertThat(screens).extracting(screen -> screen.truth(VOLUME)).containsOnly("20");
    }
}
