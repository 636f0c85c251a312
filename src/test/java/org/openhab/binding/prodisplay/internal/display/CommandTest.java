package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.openhab.binding.prodisplay.internal.display.Rig.*;
import static org.openhab.binding.prodisplay.internal.maker.planar.PlanarChannels.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

class CommandTest {
    private final Rig rig = new Rig();

    @ForEachVariant
    void aSetIsOneWriteAndIsPublishedOnceReadBack(Model model) {
        Watched screen = rig.running(model);

        assertThat(rig.await(screen.command(screen.dimmer(), "77"))).contains("77");

        assertThat(screen.truth(screen.dimmer())).isEqualTo("77");
        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::intent)
                .isEqualTo(readsFirst(screen) ? List.of(Intent.READ, Intent.WRITE, Intent.READ)
                        : List.of(Intent.WRITE, Intent.READ));
        assertThat(screen.published(screen.dimmer())).containsExactly("77");
    }

    @ForEachVariant
    void everyValueOfEveryChoiceAndBothEndsOfEveryRangeCanBeSet(Model model) {
        Watched screen = rig.running(model);
        for (Control control : model.controls()) {
            if (!control.isWritable() || !control.isReadable() || control.codec().describe().isEmpty()
                    || Set.of(POWER, VGA_RESOLUTION, INPUT_ID).contains(control.channel())) {
                continue;
            }
            for (String value : control.codec().describe().split(",|\\.\\.")) {
                if (ModelsUnderTest.isOfAnotherMember(model, control, value)
                        || ModelsUnderTest.isBelowItsScale(model, control, value)) {
                    continue;
                }
                assertThat(rig.await(screen.display.command(control.channel(), value))).as(control.id())
                        .contains(value);
                assertThat(screen.truth(control.channel())).as(control.id()).isEqualTo(value);
            }
            if (control.is(TILING)) {
                // Some displays take a layout only while tiling is on.
                screen.simulated.remote(TILING, "ON");
            }
        }
        assertThat(screen.simulated.destructiveOperations()).isZero();
    }

    @Test
    void aValueThatEqualsTheKnownStateIsSentAllTheSame() {
        Watched screen = rig.running(IFP);
        screen.simulated.remote(VOLUME, "70");

        rig.await(screen.command(VOLUME, "30"));

        assertThat(screen.truth(VOLUME)).isEqualTo("30");
    }

    @Test
    void anInvalidValueSendsNothingSaysWhatIsAllowedAndRepublishes() {
        Watched screen = rig.running(IIYAMA);

        assertThat(rig.awaitFailure(screen.command(INPUT, "HDMI3"))).contains("HDMI3", "HDMI1", "VGA");
        assertThat(rig.awaitFailure(screen.command(VOLUME, "101"))).contains("0..100");
        assertThat(rig.awaitFailure(screen.command(INPUT, "INCREASE"))).contains("HDMI1");

        assertThat(screen.simulated.writes()).isZero();
        assertThat(screen.published(INPUT)).containsOnly("HDMI1");
        assertThat(screen.published(VOLUME)).containsExactly("30");
    }

    @ForEachVariant
    void aRefusedSetFailsAndRepublishesTheTrueState(Model model) {
        Watched screen = rig.running(model);
        String before = screen.truth(screen.dimmer());
        spoilTheWrite(screen, Fault.REQUEST_REFUSED);

        assertThat(rig.awaitFailure(screen.command(screen.dimmer(), "11"))).contains("refused", before);

        assertThat(screen.simulated.writes()).isEqualTo(1);
        assertThat(screen.published(screen.dimmer())).containsExactly(before);
    }

    @ForEachVariant
    void aLostSetIsRepeatedBeforeTheNextCommand(Model model) {
        Watched screen = rig.running(model);
        assumeThat(screen.dimmer()).isNotEqualTo(VOLUME);
        spoilTheWrite(screen, Fault.REQUEST_LOST);
        List<Channel> changed = new ArrayList<>();
        screen.simulated.onValueChanged((channel, value) -> changed.add(channel));

        screen.command(screen.dimmer(), "11");
        rig.await(screen.command(VOLUME, "50"));

        assertThat(changed).containsExactly(screen.dimmer(), VOLUME);
    }

    @Test
    void aSetWhoseAcknowledgementIsLostIsNotRepeated() {
        Watched screen = rig.running(IFP);
        screen.simulated.faults().on(Fault.INPUT_REPLY_LOST);

        assertThat(rig.await(screen.command(INPUT, "hdmi 2"))).contains("HDMI2");

        assertThat(screen.simulated.writes()).isEqualTo(1);
        assertThat(screen.statuses).isEmpty();
    }

    @Test
    void commandsGoInTheOrderGivenAndBeforeTheirReadBacks() {
        Watched screen = rig.running(IFP);

        screen.command(VOLUME, "20");
        screen.command(MUTE, "ON");
        rig.await(screen.command(BACKLIGHT, "40"));

        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::opcode).containsExactly(0x44, 0xE0, 0x30,
                0x45, 0xE1, 0x31);
    }

    @ForEachVariant
    void aSliderSendsFewOfItsValuesAndPublishesOnlyTheLast(Model model) {
        Watched screen = rig.running(model);

        for (int value = 31; value <= 80; value++) {
            screen.command(VOLUME, value);
            rig.pass(0.005);
        }
        rig.pass(1);
        rig.passGaps(model, 3);

        assertThat(screen.truth(VOLUME)).isEqualTo("80");
        assertThat(screen.simulated.writes()).isLessThanOrEqualTo(5);
        assertThat(screen.published(VOLUME)).containsExactly("80");
    }

    @Test
    void aValueThatWasJustWrittenIsReadOnlyOnceBeforeTheNextWrite() {
        Watched screen = rig.running(IIYAMA);
        screen.command(VOLUME, 40);
        rig.passUntil(1, () -> "40".equals(screen.truth(VOLUME)));
        screen.forgetHistory();

        screen.command(VOLUME, 41);
        rig.passUntil(1, () -> "41".equals(screen.truth(VOLUME)));

        assertThat(screen.readsOf(VOLUME)).isEqualTo(1);
    }

    @Test
    void aReplacedValueEndsEmpty() {
        Watched screen = rig.running(IFP);

        CompletableFuture<Optional<String>> first = screen.command(VOLUME, "10");
        screen.command(VOLUME, "20");

        assertThat(rig.await(first)).isEmpty();
    }

    @Test
    void aKeyBetweenTwoValuesKeepsBoth() {
        Watched screen = rig.running(IFP);

        screen.command(INPUT, "HDMI2");
        screen.command(REMOTE_KEY, "OK");
        rig.await(screen.command(INPUT, "HDMI3"));

        assertThat(screen.simulated.requests().stream().filter(request -> request.intent().isWrite()))
                .extracting(ReceivedRequest::opcode).containsExactly(0xAC, 0xFD, 0xAC);
    }

    @Test
    void aPollThatWasUnderWayNeverOverwritesACommand() {
        Watched screen = rig.running(IFP);
        screen.simulated.remote(VOLUME, "60");
        rig.passUntil(10, () -> screen.readsOf(VOLUME) == 1);

        rig.await(screen.command(VOLUME, "20"));

        assertThat(screen.published(VOLUME)).containsExactly("20");
    }

    @Test
    void fiftyOnePercentDoesNotSnapOnAScaleOfSixty() {
        Watched screen = rig.running(PLANAR);

        rig.await(screen.command(VOLUME, "51"));
        rig.pass(30);

        assertThat(screen.truth(VOLUME)).isEqualTo("52");
        assertThat(screen.published(VOLUME)).containsExactly("51");
    }

    @Test
    void unmutingAPlanarRestoresTheVolumeThatTheRemoteLastSet() {
        Watched screen = rig.running(PLANAR);
        screen.simulated.remote(VOLUME, "70");

        rig.await(screen.command(MUTE, "ON"));
        assertThat(screen.states).containsEntry(VOLUME, "0").containsEntry(MUTE, "ON");
        rig.await(screen.command(MUTE, "OFF"));

        assertThat(screen.truth(VOLUME)).isEqualTo("70");
        assertThat(screen.states).containsEntry(VOLUME, "70").containsEntry(MUTE, "OFF");
    }

    @Test
    void fieldsThatShareAFrameKeepWhatTheRemoteAndEachOtherSet() {
        Watched screen = rig.running(IIYAMA).linkAll();
        rig.pass(10);
        screen.simulated.remote(HUE, "7");

        screen.command(BRIGHTNESS, "11");
        rig.await(screen.command(CONTRAST, "22"));

        assertThat(Stream.of(HUE, BRIGHTNESS, CONTRAST).map(screen::truth)).containsExactly("7", "11", "22");
        assertThat(Stream.of(HUE, BRIGHTNESS, CONTRAST).map(screen.states::get)).containsExactly("7", "11", "22");
    }

    @Test
    void shortReportsAreWrittenBackAtTheirLengthAndLackTheLastFields() {
        rig.wire.faults().on(Fault.SHORT_REPORTS);
        Watched screen = rig.running(IIYAMA);

        rig.await(screen.command(VOLUME, "44"));

        assertThat(screen.received(Intent.WRITE)).extracting(ReceivedRequest::data).containsExactly(Bytes.of(44));
        assertThat(rig.awaitFailure(screen.read(GAMMA))).contains("not reported");
    }

    @ForEachVariant
    void stepsStartFromWhatTheDisplayHoldsAndAreNotMerged(Model model) {
        Watched screen = rig.running(model);
        screen.simulated.remote(screen.dimmer(), "50");

        screen.command(screen.dimmer(), "increase");
        screen.command(screen.dimmer(), "INCREASE");
        screen.command(screen.dimmer(), "INCREASE");

        assertThat(rig.await(screen.command(screen.dimmer(), "DECREASE"))).contains("52");
    }

    @Test
    void aStepOrKeyThatIsLostIsNotSentAgain() {
        Watched screen = rig.running(IFP);
        screen.simulated.faults().next(Fault.REPLY_LOST, 1);
        assertThat(rig.awaitFailure(screen.command(REMOTE_KEY, "MENU"))).isEqualTo("no answer");
        assertThat(screen.simulated.keyPresses()).isEqualTo(1);

        rig.pass(3);
        screen.forgetHistory();
        CompletableFuture<Optional<String>> step = screen.command(BACKLIGHT, "DECREASE");
        rig.passUntil(1, () -> screen.readsOf(BACKLIGHT) == 1);
        screen.simulated.faults().next(Fault.REQUEST_LOST, 1);

        assertThat(rig.awaitFailure(step)).contains("stays at");
        assertThat(screen.simulated.writes()).isZero();
    }

    @Test
    void aKeyIsFollowedByAPollOfWhatItMayHaveChanged() {
        Watched screen = rig.running(IFP, "refreshInterval=600");

        rig.await(screen.command(REMOTE_KEY, "MUTE"));
        rig.pass(2);

        assertThat(screen.published(MUTE)).containsExactly("ON");
    }

    @Test
    void aSettingThatCannotBeReadIsRepeatedUntilAcknowledged() {
        Watched screen = rig.running(BENQ);
        screen.simulated.faults().next(Fault.REQUEST_LOST, 1);

        assertThat(rig.await(screen.command(NOISE_REDUCTION, "OFF"))).contains("OFF");

        assertThat(rig.awaitFailure(screen.read(NOISE_REDUCTION))).contains("only be written");
    }

    @Test
    void inputAndItsNumberFollowEachOther() {
        Watched screen = rig.running(IFP);
        String hdmi1 = screen.states.get(INPUT_ID);

        rig.await(screen.command(INPUT, "OPS"));
        assertThat(screen.states.get(INPUT_ID)).isNotEqualTo(hdmi1);
        rig.await(screen.command(INPUT_ID, hdmi1));

        assertThat(screen.states).containsEntry(INPUT, "HDMI1");
    }

    @Test
    void channelsOfOneFrameThatAreAskedForTogetherShareARead() {
        Watched screen = rig.running(IIYAMA);

        screen.read(BRIGHTNESS);
        String contrast = rig.await(screen.read(CONTRAST));

        assertThat(contrast).isEqualTo(screen.truth(CONTRAST));
        assertThat(screen.readsOf(CONTRAST)).isEqualTo(1);
    }

    @Test
    void aFloodOfKeysIsRefusedAtOnceAndAFloodOfValuesEndsInTheLast() {
        Watched screen = rig.running(IFP);

        long refused = IntStream.range(0, 10_000).mapToObj(i -> screen.command(REMOTE_KEY, "UP"))
                .filter(CompletableFuture::isCompletedExceptionally).count();
        assertThat(refused).isEqualTo(10_000 - CommandQueue.LIMIT);
        rig.pass(30);
        IntStream.rangeClosed(0, 100_042).forEach(i -> screen.command(VOLUME, i % 100));
        assertThat(rig.clock.pending()).isLessThan(10);
        rig.pass(1);

        assertThat(screen.simulated.keyPresses()).isEqualTo(CommandQueue.LIMIT);
        assertThat(screen.truth(VOLUME)).isEqualTo("42");
    }

    private static boolean readsFirst(Watched screen) {
        return screen.control(screen.dimmer()).setting().needsFreshRead();
    }

    private void spoilTheWrite(Watched screen, Fault fault) {
        screen.simulated.faults().next(fault, readsFirst(screen) ? 0 : 1);
        rig.wire.onReply(reply -> {
            if (readsFirst(screen) && screen.simulated.requests().size() == 1) {
                screen.simulated.faults().next(fault, 1);
            }
        });
    }
}
