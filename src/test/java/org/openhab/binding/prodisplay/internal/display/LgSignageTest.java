package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.prodisplay.internal.line.Transaction;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Procedure;
import org.openhab.binding.prodisplay.internal.model.procedure.DisplayClock;
import org.openhab.binding.prodisplay.internal.model.procedure.RawSyntax;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedules;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Protocol;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.Intent;
import org.openhab.binding.prodisplay.tool.simulator.ReceivedRequest;

/** The habits of LG's displays, on a simulated one. */
class LgSignageTest {
    private static final Model LG = Makers.catalogue().byId("lg-signage");
    private static final Schedules SCHEDULES = LG.capability(Schedules.class).orElseThrow();

    private final Rig rig = new Rig();
    private final Watched screen = rig.running(LG);

    private static String text(ReceivedRequest request) {
        return new String(request.frame().toArray(), StandardCharsets.ISO_8859_1).strip();
    }

    private List<String> sent() {
        return screen.simulated.requests().stream().map(LgSignageTest::text).toList();
    }

    private void whenSent(String start, Fault fault) {
        screen.strike(fault, request -> text(request).startsWith(start));
    }

    private String read(Channel channel) {
        return rig.await(screen.read(channel));
    }

    private <T> T perform(Procedure<T> procedure) {
        return rig.await(screen.display.perform(procedure));
    }

    private String failureOf(Procedure<?> procedure) {
        return rig.awaitFailure(screen.display.perform(procedure));
    }

    private void report(String letters, int... data) {
        screen.simulated.reporting(Commands.opcode(letters), Bytes.of(data));
    }

    private void refuse(String... commands) {
        Stream.of(commands).forEach(letters -> screen.simulated.refusing(Commands.opcode(letters)));
    }

    static IntStream delays() {
        return IntStream.rangeClosed(21, 55).map(tenths -> tenths * 100);
    }

    /** The display answers a read late, and then stays silent on another that has the same reply letter. */
    @ParameterizedTest
    @MethodSource("delays")
    void aLateReplyIsNotAnotherReadsValue(int millis) {
        screen.simulated.faults().lasting(Fault.REPLY_LATE, Duration.ofMillis(millis));
        whenSent("kg", Fault.REPLY_LATE);
        whenSent("dg", Fault.REPLY_LOST);
        screen.display.perform(RawSyntax.sendRaw(LG, "", "kg", ""));
        assertThat(perform(RawSyntax.sendRaw(LG, "", "dg", "")).isMiss()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("delays")
    void aLateReplyDoesNotConfirmAnotherWrite(int millis) {
        // The aspect ratio 16:9 and the key for louder are both 02, and both are answered with c.
        screen.simulated.faults().lasting(Fault.REPLY_LATE, Duration.ofMillis(millis));
        whenSent("kc", Fault.REPLY_LATE);
        whenSent("mc", Fault.REPLY_LOST);
        screen.display.perform(RawSyntax.sendRaw(LG, "", "kc", ""));
        assertThat(rig.awaitFailure(screen.command(REMOTE_KEY, "VOLUME_UP"))).contains("no answer");
    }

    @Test
    void theSleepTimerTakesItsStateAsItIsPrinted() {
        assertThat(LG.control("sleep-timer").parse("20 min")).isEqualTo("20");
    }

    @Test
    void aRequestWithAnotherLetterDoesNotWait() {
        whenSent("kg", Fault.REPLY_LOST);
        perform(RawSyntax.sendRaw(LG, "", "kg", ""));
        CompletableFuture<Optional<String>> volume = screen.command(VOLUME, 33);
        rig.pass(1);
        assertThat(volume).isCompletedWithValue(Optional.of("33"));
    }

    @Test
    void muteIsZero() {
        rig.await(screen.command(MUTE, "ON"));
        rig.await(screen.command(MUTE, "OFF"));
        assertThat(sent()).containsSubsequence("ke 01 00", "ke 01 01");
    }

    @Test
    void aSilentlyRefusedChannelIsLeftAloneAndTheDisplayStaysOnline() {
        whenSent("df", Fault.REPLY_LOST);
        screen.linkAll();
        rig.pass(1200);
        screen.simulated.forgetRequests();
        rig.pass(600);
        assertThat(screen.statuses).isEmpty();
        assertThat(screen.readsOf(TILE_VERTICAL_POSITION)).isLessThanOrEqualTo(2);
        assertThat(screen.display.state(TILE_VERTICAL_POSITION)).isEmpty();
        assertThat(screen.display.state(VOLUME)).contains("30");
    }

    @Test
    void theBacklightIsRefusedOnlyWhileEnergySavingHasIt() {
        rig.await(screen.command(ENERGY_SAVING, "AUTO"));
        assertThat(rig.awaitFailure(screen.command(BACKLIGHT, 10))).contains("refused");
        rig.await(screen.command(ENERGY_SAVING, "OFF"));
        assertThat(rig.await(screen.command(BACKLIGHT, 10))).contains("10");
    }

    @ParameterizedTest
    @CsvSource({ "a0, HDMI1", "a1, HDMI2", "92, HDMI3", "d2, HDMI3", "d0, DISPLAYPORT", "70, DVI", "a8, OPS" })
    void eitherCodeOfAPairIsTheInputAndStaysInUse(String code, String input) {
        perform(RawSyntax.sendRaw(LG, "set", "xb", code));
        assertThat(read(INPUT)).isEqualTo(input);
        rig.await(screen.command(INPUT, "VGA"));
        screen.forgetHistory();
        rig.await(screen.command(INPUT, input));
        assertThat(screen.received(Intent.WRITE)).extracting(LgSignageTest::text).containsExactly("xb 01 " + code);
    }

    @Test
    void theThirdHdmiIsFoundUnderItsOtherCode() {
        whenSent("xb 01 c2", Fault.REQUEST_REFUSED);
        assertThat(rig.await(screen.command(INPUT, "HDMI3"))).contains("HDMI3");
        assertThat(sent()).containsSubsequence("xb 01 c2", "xb 01 92");
    }

    @Test
    void aPictureModeThatDiffersByModelIsNotTakenByOneOfItsNames() {
        assertThat(rig.awaitFailure(screen.command(PICTURE_MODE, "CINEMA"))).contains("CINEMA_OR_CORPORATE");
        rig.await(screen.command(PICTURE_MODE, "cinema or corporate"));
        assertThat(sent()).contains("dx 01 02");
    }

    @Test
    void pollsProbesAndReadingActionsNeverWrite() {
        screen.linkAll();
        rig.pass(300);
        perform(SCHEDULES.readAll());
        perform(LG.capability(DisplayClock.class).orElseThrow().read());
        Stream.concat(LG.table().reads(), LG.protocol().probes(true).stream())
                .forEach(read -> perform(new Procedure<>(Procedure.Effect.NONE, each -> each.send(read))));
        assertThat(screen.simulated.requests()).extracting(ReceivedRequest::intent).containsOnly(Intent.READ);
    }

    @ParameterizedTest
    @CsvSource({ "dd, ff", "mc, ff", "fd, e0 ff ff", "fe, e1 ff ff" })
    void theSimulatedDisplayTakesTheLookAlikesForWrites(String letters, String data) {
        perform(RawSyntax.sendRaw(LG, "set", letters, data));
        assertThat(screen.simulated.writes()).isOne();
    }

    @Test
    void anotherProtocolsProbeDoesNotSpoilTheNextRequest() {
        Protocol other = Rig.PLANAR.protocol();
        Rig fresh = new Rig();
        fresh.simulate(LG);
        fresh.await(
                fresh.chain.probe(1, LG.protocol(), Transaction.Wait.FULL, each -> each.send(LG.table().powerRead())));
        fresh.await(fresh.chain.probe(1, other, Transaction.Wait.FULL,
                requester -> requester.send(other.probes(true).get(0))));
        Outcome first = fresh.await(
                fresh.chain.probe(1, LG.protocol(), Transaction.Wait.FULL, each -> each.send(LG.table().powerRead())));
        assertThat(first).isEqualTo(Outcome.report(Bytes.of(1)));
    }

    @Test
    void signalAndFaultsArePublished() {
        screen.simulated.remote(SIGNAL, "OFF");
        assertThat(read(SIGNAL)).isEqualTo("OFF");
        assertThat(read(FAULT)).isEqualTo("NONE");
        for (String faults : List.of("BACKLIGHT", "FAN,BACKLIGHT", "FAN")) {
            screen.simulated.remote(FAULT, faults);
            assertThat(read(FAULT)).isEqualTo(faults);
        }
    }

    @Test
    void aRefusalDoesNotClearAFault() {
        report("dw", 0);
        assertThat(read(FAULT)).isEqualTo("FAN");
        refuse("dw");
        assertThat(rig.awaitFailure(screen.read(FAULT))).contains("refused");
    }

    @ParameterizedTest
    @EnumSource(names = { "REQUEST_REFUSED", "REPLY_LOST" })
    void aDisplayWithoutAFanCheckStillReportsItsLamp(Fault refusal) {
        whenSent("dw", refusal);
        report("dp", 0);
        screen.display.link(Set.of(FAULT));
        rig.pass(60);
        assertThat(screen.display.state(FAULT)).contains("BACKLIGHT");
    }

    @Test
    void aDisplayWithNeitherCheckDoesNotClaimToBeSound() {
        refuse("dw", "dp");
        assertThat(rig.awaitFailure(screen.read(FAULT))).contains("does not have it");
    }

    @Test
    void hoursAreReadAtAnyLengthButNeverCutShort() {
        report("dl", 9);
        assertThat(read(OPERATING_HOURS)).isEqualTo("9");
        report("dl", 1, 0, 0);
        screen.display.link(Set.of(OPERATING_HOURS));
        rig.pass(5);
        assertThat(screen.display.state(OPERATING_HOURS)).isEmpty();
    }

    @Test
    void anOldMonitorGetsItsOwnEnergySavingAndNothingThatItWouldMisread() {
        refuse("fv", "dz", "fx", "jq");
        report("fl", 2);
        assertThat(read(ENERGY_SAVING)).isEqualTo("MEDIUM");
        assertThat(rig.awaitFailure(screen.command(LANGUAGE, "ENGLISH"))).contains("older list");
        assertThat(failureOf(
                LG.capability(DisplayClock.class).orElseThrow().set(ZonedDateTime.parse("2027-03-04T05:06Z"))))
                .contains("old");
        assertThat(failureOf(SCHEDULES.write(1, true, "08:00", "", "DAILY", ""))).contains("old");
        assertThat(screen.simulated.writes()).isZero();
    }

    @Test
    void theClockCountsItsYearsFrom2010() {
        assertThat(perform(
                LG.capability(DisplayClock.class).orElseThrow().set(ZonedDateTime.parse("2027-03-04T05:06:07Z"))))
                .isEqualTo("2027-03-04T05:06");
        assertThat(sent()).containsSubsequence("fa 01 11 03 04", "fx 01 05 06 07");
    }

    @Test
    void timersAreWrittenReadAndDeletedAsInTheManuals() {
        perform(SCHEDULES.write(1, true, "02:03", "", "MON-SAT", ""));
        perform(SCHEDULES.write(2, true, "", "02:03", "MON-SAT", ""));
        perform(SCHEDULES.clear(1));
        assertThat(sent()).containsSubsequence("fd 01 f1 ff ff", "fe 01 f1 ff ff", "fd 01 04 02 03", "fe 01 04 02 03",
                "fd 01 e1 ff ff", "fe 01 e1 ff ff");
    }

    @Test
    void schedulesKeepTheirOrderAndAreNeverReplacedByAWrite() {
        perform(SCHEDULES.write(1, true, "08:00", "18:00", "MON-FRI", "HDMI2"));
        assertThat(perform(SCHEDULES.write(5, true, "10:00", "14:00", "SAT", "")))
                .hasToString("2: SAT, on 10:00, off 14:00");
        screen.forgetHistory();
        assertThat(perform(SCHEDULES.write(1, true, "08:00", "18:00", "MON-FRI", "HDMI2")))
                .hasToString("1: MON-FRI, on 08:00, off 18:00, input HDMI2");
        assertThat(failureOf(SCHEDULES.write(1, true, "09:00", "", "DAILY", ""))).contains("Clear that slot");
        assertThat(screen.simulated.writes()).isZero();

        perform(SCHEDULES.clear(1));
        assertThat(perform(SCHEDULES.readAll())).hasSize(7).filteredOn(schedule -> !schedule.isEmpty()).singleElement()
                .hasToString("1: SAT, on 10:00, off 14:00");
    }

    @Test
    void aScheduleThatNoRepeatCodeHoldsIsInvalid() {
        assertThatThrownBy(() -> SCHEDULES.write(1, true, "08:00", "", "MON,WED", "")).hasMessageContaining("one day");
        assertThatThrownBy(() -> SCHEDULES.write(1, false, "08:00", "", "MON", "")).hasMessageContaining("disabled");
    }

    @Test
    void aWallHasItsColumnsInTheHighDigit() {
        perform(WallLayout.place(LG, new TreeMap<>(Map.of(TILING, "ON", TILING_COLUMNS, "3", TILING_ROWS, "2",
                TILING_POSITION, "6", BEZEL_COMPENSATION, "ON", BEZEL_HORIZONTAL, "4"))));
        rig.await(screen.command(TILING_ROWS, 4));
        rig.await(screen.command(TILING, "OFF"));
        assertThat(screen.received(Intent.WRITE)).extracting(LgSignageTest::text).containsExactly("dd 01 32",
                "di 01 06", "dj 01 01", "dd 01 34", "dd 01 00");
    }

    @Test
    void aWallMayBeReportedWithItsColumnsFirstButNotInAnotherSize() {
        Map<Channel, String> place = Map.of(TILING_COLUMNS, "3", TILING_ROWS, "2", TILING_POSITION, "6");
        report("dz", 1, 3, 3);
        assertThat(failureOf(WallLayout.place(LG, place))).contains("3 by 2");
        report("dz", 1, 3, 2);
        perform(WallLayout.place(LG, place));
        assertThat(screen.truth(TILING_POSITION)).isEqualTo("6");
    }
}
