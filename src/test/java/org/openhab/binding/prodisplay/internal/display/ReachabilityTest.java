package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.config.DisplayOptions;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.maker.samsung.SamsungMdc;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Event;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Property;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.time.Alarm;
import org.openhab.binding.prodisplay.internal.time.FakeScheduler;
import org.openhab.binding.prodisplay.internal.time.Scheduler;
import org.openhab.binding.prodisplay.internal.transport.Transport;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Hookup;

/** A dead display looks dead, and a presumed standby is shown as presumed. */
class ReachabilityTest {
    private static final Model SAMSUNG = SamsungMdc.MODEL;

    private final Rig rig = new Rig(Hookup.LAN);

    private Watched watching(Model model, String... parameters) {
        Watched screen = rig.add(model, parameters);
        screen.display
                .link(Set.of(INPUT, VOLUME, MUTE, SIGNAL, FAULT, TEMPERATURE, OPERATING_HOURS, REACHABLE, LAST_SEEN));
        rig.pass(40);
        return screen;
    }

    @ForEachVariant
    void aDisplayThatHasAnsweredInStandbyGoesOfflineWhenItStops(Model model) {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = watching(model);
        rig.await(screen.command(POWER, "OFF"));
        rig.pass(330);

        screen.simulated.faults().on(Fault.DEAD);
        rig.wire.faults().on(Fault.HALF_OPEN).on(Fault.CONNECTION_REFUSED);
        rig.pass(60);

        assertThat(screen.display.status().isOffline()).isTrue();
        assertThat(rig.chain.status().isOffline()).isTrue();
        assertThat(screen.states).containsEntry(POWER, "UNDEF").containsEntry(REACHABLE, "OFF");
        assertThat(rig.awaitFailure(screen.read(POWER))).contains("refused");

        rig.wire.clearAllFaults();
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        rig.pass(60);
        assertThat(screen.states).containsEntry(POWER, "OFF").containsEntry(REACHABLE, "ON");
        assertThat(screen.events).containsExactly(Event.OFFLINE, Event.ONLINE);
    }

    @ParameterizedTest
    @CsvSource({ "AUTO, 200, ONLINE", "AUTO, 330, OFFLINE", "answers, 20, OFFLINE", "SILENT, 330, ONLINE" })
    void theParameterAndTheTimeOfAnsweringDecideWhatSilenceMeans(String standby, int seconds, Status.State expected) {
        Watched screen = watching(SAMSUNG, "standby=" + standby);
        rig.await(screen.command(POWER, "OFF"));
        rig.pass(seconds);

        screen.simulated.faults().on(Fault.DEAD);
        rig.pass(60);

        assertThat(screen.display.status().state()).isEqualTo(expected);
    }

    @Test
    void aSilentStandbyIsOnlineAndOffButNeverGivenAsRead() {
        rig.wire.faults().on(Fault.STANDBY_SILENT);
        Watched screen = watching(SAMSUNG);

        rig.await(screen.command(POWER, "OFF"));
        rig.pass(600);

        assertThat(screen.display.status()).isEqualTo(Status.online(Problem.of(Cause.STANDBY_PRESUMED, 1)));
        assertThat(screen.states).containsEntry(POWER, "OFF");
        assertThat(screen.published(REACHABLE)).containsExactly("ON", "OFF");
        assertThat(screen.events).isEmpty();
        assertThat(rig.awaitFailure(screen.read(POWER))).contains("presumed");
        assertThat(rig.await(screen.display.read(SAMSUNG.control("reachable")))).isEqualTo("OFF");
    }

    @Test
    void aDisplayThatIsSilentByDesignIsOffWhenItsRemoteSwitchesItOff() {
        rig.wire.faults().on(Fault.STANDBY_SILENT);
        Watched screen = watching(SAMSUNG, "standby=SILENT");

        screen.simulated.remote(POWER, "OFF");
        rig.pass(60);

        assertThat(screen.published(POWER)).containsExactly("ON", "OFF");
        assertThat(screen.statusStates()).containsExactly(Status.State.ONLINE);
    }

    @ParameterizedTest
    @ValueSource(strings = { "standby=AUTO", "standby=SILENT", "macAddress=02:00:00:00:00:01" })
    void afterAnUnansweredOnADisplayIsOfflineUntilItAnswersAndOnIsStillTried(String parameter) {
        rig.wire.faults().on(Fault.STANDBY_SILENT);
        Watched screen = watching(SAMSUNG, parameter);
        rig.await(screen.command(POWER, "OFF"));
        screen.simulated.faults().on(Fault.DEAD);

        rig.awaitFailure(screen.command(POWER, "ON"));
        rig.pass(600);
        assertThat(screen.display.status().isOffline()).isTrue();
        assertThat(screen.states).containsEntry(POWER, "UNDEF");

        screen.simulated.faults().off(Fault.DEAD);
        assertThat(rig.await(screen.command(POWER, "ON"))).contains("ON");
        rig.pass(20);
        assertThat(screen.events).containsSubsequence(Event.OFFLINE, Event.ONLINE);
    }

    @Test
    void aDisplayThatTurnsOutToWakeFromSilenceIsPresumedOffAgain() {
        Watched screen = watching(SAMSUNG);
        rig.await(screen.command(POWER, "OFF"));
        rig.pass(330);
        rig.await(screen.command(POWER, "ON"));
        rig.wire.faults().on(Fault.STANDBY_SILENT).on(Fault.POWER_UNACKNOWLEDGED);

        for (String power : List.of("OFF", "ON", "OFF")) {
            rig.pass(90);
            screen.command(POWER, power);
        }
        rig.pass(90);

        assertThat(screen.display.status().isCausedBy(Cause.STANDBY_PRESUMED)).isTrue();
    }

    @Test
    void theHealthOfADisplayThatHangsIsUnknownUntilItReturns() {
        Watched screen = watching(SAMSUNG);

        screen.simulated.faults().on(Fault.DEAD);
        rig.pass(30);
        screen.simulated.faults().off(Fault.DEAD);
        rig.pass(15);

        for (Channel channel : List.of(POWER, SIGNAL, FAULT, TEMPERATURE)) {
            assertThat(screen.published(channel)).containsExactly(screen.truth(channel), "UNDEF",
                    screen.truth(channel));
        }
        assertThat(screen.published(VOLUME)).containsExactly("30");
    }

    @Test
    void lastSeenChangesOnceAMinuteAndEndsOnTheLastAnswer() {
        Watched screen = watching(SAMSUNG);
        rig.pass(530);
        assertThat(screen.published(LAST_SEEN)).hasSizeBetween(9, 10);

        Instant death = rig.clock.now();
        screen.simulated.faults().on(Fault.DEAD);
        rig.pass(600);

        assertThat(screen.published(LAST_SEEN)).hasSizeBetween(10, 11);
        assertThat(OffsetDateTime.parse(screen.states.get(LAST_SEEN)).toInstant()).isBetween(death.minusSeconds(6),
                death);
    }

    @Test
    void anotherSerialNumberAfterAnOutageOrARestartIsAReplacement() {
        Watched screen = watching(SAMSUNG);
        Watched restarted = rig.add(SAMSUNG);
        restarted.display.remember(Map.of(Property.SERIAL_NUMBER, "EARLIER"));
        for (boolean swapped : new boolean[] { false, true }) {
            screen.simulated.faults().on(Fault.DEAD);
            rig.pass(30);
            if (swapped) {
                screen.simulated.reporting(0x0B, Bytes.ascii("ANOTHER"));
            }
            screen.simulated.faults().off(Fault.DEAD);
            rig.pass(60);
        }

        assertThat(screen.events).containsExactly(Event.OFFLINE, Event.ONLINE, Event.OFFLINE, Event.ONLINE,
                Event.REPLACED);
        assertThat(restarted.events).containsExactly(Event.REPLACED);
    }

    @Test
    void aStartInStandbyReadsOnceWhatIsTrueThere() {
        rig.wire.faults().on(Fault.STANDBY_ANSWERING);
        Watched screen = rig.addInStandby(SAMSUNG).linkAll();
        screen.simulated.faults().on(Fault.STANDBY_READS_ALL);

        rig.pass(600);

        assertThat(screen.display.properties()).containsKeys(Property.MODEL, Property.SERIAL_NUMBER);
        assertThat(screen.states).containsKeys(INPUT, OPERATING_HOURS).doesNotContainKeys(MUTE, FAULT, SIGNAL);
        assertThat(screen.readsOf(INPUT)).isOne();
    }

    @Test
    void framesThatADeafDisplayPushesDoNotKeepItOnline() {
        FakeScheduler clock = new FakeScheduler();
        Chain chain = new Chain(Makers.catalogue(), new PushingPort(clock), clock, rig.wire, Duration.ofSeconds(1),
                rig);
        chain.start();
        Display display = chain.add(SAMSUNG, DisplayOptions.parse(SAMSUNG, Map.of()), new Recorder());
        CompletableFuture<?> volume = display.command(Channels.VOLUME, "5");

        clock.advance(Duration.ofSeconds(30));

        assertThat(display.status().isOffline()).isTrue();
        assertThat(volume).isCompletedExceptionally();
    }

    /** Ignores every request, and sends a report of the volume every 3 s. */
    private static final class PushingPort implements Transport {
        private final Scheduler clock;
        private final Alarm next;
        private Listener listener;

        PushingPort(Scheduler clock) {
            this.clock = clock;
            next = new Alarm(clock, this::push);
        }

        private void push() {
            listener.received(Bytes.fromHex("AA FF 01 03 41 12 21 77"));
            next.setIn(Duration.ofSeconds(3));
        }

        @Override
        public void open(Listener opener) {
            listener = opener;
            clock.execute(opener::opened);
            next.setIn(Duration.ofSeconds(1));
        }

        @Override
        public void send(Bytes frame) {
            // It hears nothing.
        }

        @Override
        public void close() {
            next.cancel();
        }

        @Override
        public boolean isNetwork() {
            return false;
        }

        @Override
        public String name() {
            return "pushing";
        }
    }
}
