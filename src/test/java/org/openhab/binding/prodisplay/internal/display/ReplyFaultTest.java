package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.LongRuns;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.line.LineEvent;
import org.openhab.binding.prodisplay.internal.line.TrafficLog;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.tool.simulator.Fault;

class ReplyFaultTest {
    /** Faults that a display can have at every reply and still work. */
    private static final List<Fault> HABITS = List.of(Fault.REPLY_SLOW, Fault.REPLY_LATE, Fault.REPLY_SPLIT,
            Fault.REPLY_REPEATED, Fault.REQUEST_ECHOED, Fault.REPLY_UNASKED, Fault.REPLY_FROM_OTHER_ID,
            Fault.NOISE_BEFORE_REPLY, Fault.FALSE_HEADER, Fault.STATUS_BEFORE_REPLY, Fault.BARE_SIGNS,
            Fault.MISPRINTED_NAME, Fault.INPUT_REPLY_DAMAGED, Fault.INPUT_REPLY_LOST, Fault.PUSHED_REPORTS);
    private static final List<Fault> MISHAPS = List.of(Fault.REPLY_LOST, Fault.REQUEST_LOST, Fault.REPLY_DAMAGED,
            Fault.REPLIES_MERGED, Fault.DIGIT_CHANGED, Fault.REQUEST_REFUSED);

    private final Rig rig = new Rig();

    /** Without those that the protocol leaves no way to see through. */
    private static Stream<Fault> habits(Model model) {
        return HABITS.stream().filter(fault -> ModelsUnderTest.canTellFromAReply(model, fault));
    }

    static Stream<Arguments> faults() {
        return ModelsUnderTest.variants().stream()
                .flatMap(model -> Stream.concat(habits(model).map(fault -> Arguments.of(model, fault, 1.0)),
                        Stream.concat(habits(model).map(fault -> Arguments.of(model, fault, 0.2)),
                                MISHAPS.stream().map(fault -> Arguments.of(model, fault, 0.03)))));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void noFaultPublishesAWrongStateOrStallsTheLine(Model model, Fault fault, double chance) {
        rig.wire.faults().on(fault, chance);
        Watched screen = rig.add(model).linkAll();

        Map<String, String> properties = propertiesOf(model);
        rig.pass(LongRuns.ON ? 1200 : 240);
        // Late replies make the first round of reads take longer than that.
        for (int minute = 4; minute < 20 && !(screen.states.keySet().containsAll(screen.readable())
                && screen.display.properties().equals(properties)); minute++) {
            rig.pass(60);
        }

        assertThat(screen.readable()).allSatisfy(channel -> assertThat(screen.published(channel)).as(channel.id())
                .containsExactly(screen.truth(channel)));
        assertThat(screen.display.properties()).isEqualTo(properties);
        assertThat(screen.display.status()).isEqualTo(Status.ONLINE);
        assertThat(screen.simulated.writes()).isZero();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void commandsEndInTheTrueState(Model model, Fault fault, double chance) {
        Watched screen = rig.running(model);
        rig.wire.faults().on(fault, chance);
        rig.pass(30);

        for (int volume = 0; volume <= 100; volume += 5) {
            CompletableFuture<Optional<String>> result = screen.command(VOLUME, volume);
            rig.passUntil(60, result::isDone);
            rig.pass(0);
            if (fault != Fault.REQUEST_REFUSED) {
                assertThat(result).isCompletedWithValue(Optional.of(Integer.toString(volume)));
            }
            assertThat(screen.states).containsEntry(VOLUME, screen.truth(VOLUME));
        }
        assertThat(screen.statuses).isEmpty();
    }

    @ForEachVariant
    void aDisplayWorksOnThroughEndlessGarbage(Model model) {
        assumeThat(model).matches(ModelsUnderTest::marksWhereRepliesBegin);
        Watched screen = rig.running(model);

        rig.wire.faults().on(Fault.ENDLESS_GARBAGE);
        rig.pass(120);
        rig.wire.clearAllFaults();
        rig.pass(40);

        assertThat(Channels.BASIC.stream().filter(screen::has))
                .allSatisfy(channel -> assertThat(screen.published(channel)).isSubsetOf(screen.truth(channel)));
        assertThat(rig.await(screen.command(VOLUME, "10"))).contains("10");
        assertThat(rig.await(rig.chain.trace())).hasSize(TrafficLog.EVENTS_KEPT);
    }

    @Test
    void aLateReportDoesNotPassForTheFreshReadBeforeAWrite() {
        Watched screen = rig.running(Rig.IIYAMA, "refreshInterval=600");
        rig.await(screen.read(Channels.CONTRAST));

        // Whenever the late report comes, also just as the fresh read has left.
        for (int lateBy = 1010; lateBy < 1400; lateBy += 10) {
            screen.simulated.faults().lasting(Fault.REPLY_LATE, Duration.ofMillis(lateBy)).next(Fault.REPLY_LATE, 1);
            CompletableFuture<Optional<String>> brightness = screen.command(Channels.BRIGHTNESS, lateBy % 100);
            rig.pass(0.5);
            String contrast = Integer.toString(lateBy / 10 % 100);
            screen.simulated.remote(Channels.CONTRAST, contrast);
            rig.await(brightness);
            rig.pass(3);

            assertThat(screen.truth(Channels.CONTRAST)).isEqualTo(contrast);
            // A display that was slow is waited for longer, until enough quick replies have followed.
            for (int read = 0; read < 20; read++) {
                rig.await(screen.read(Channels.POWER));
            }
        }
    }

    @Test
    void aDisplayThatIsDeafWhileItSwitchesItsInputLosesNoCommand() {
        Watched screen = rig.running(IFP);
        CompletableFuture<Optional<String>> input = screen.command(Channels.INPUT, "OPS");
        rig.passUntil(1, () -> "OPS".equals(screen.truth(Channels.INPUT)));
        screen.simulated.faults().on(Fault.DEAD);

        CompletableFuture<Optional<String>> volume = screen.command(VOLUME, "20");
        rig.pass(8);
        rig.wire.clearAllFaults();

        assertThat(rig.await(input)).contains("OPS");
        assertThat(rig.await(volume)).contains("20");
        assertThat(screen.statuses).isEmpty();
    }

    @Test
    void theTrafficLogCountsAndShowsWhatWentWrong() {
        List<LineEvent.Kind> seen = new ArrayList<>();
        Watched screen = rig.running(IFP);
        rig.chain.observe(event -> seen.add(event.kind()));

        screen.simulated.faults().next(Fault.REPLY_LATE, 1);
        rig.pass(10);

        TrafficLog.Stats stats = rig.await(rig.chain.stats());
        assertThat(List.of(stats.timeouts(), stats.strayFrames())).containsOnly(1L);
        assertThat(stats.meanRoundTrip().toMillis()).isBetween(25L, 40L);
        assertThat(seen).startsWith(LineEvent.Kind.SENT, LineEvent.Kind.TIMEOUT).contains(LineEvent.Kind.STRAY);
    }

    private static Map<String, String> propertiesOf(Model model) {
        return new Rig().running(model).display.properties();
    }
}
