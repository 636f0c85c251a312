package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.*;
import static org.openhab.binding.prodisplay.internal.model.Channels.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.backup.Backup;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Operation;
import org.openhab.binding.prodisplay.internal.model.Quirks;
import org.openhab.binding.prodisplay.internal.model.ScriptedRequester;
import org.openhab.binding.prodisplay.internal.model.procedure.WallLayout;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Decoded;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.lg.Commands;
import org.openhab.binding.prodisplay.internal.scan.ChainScan;
import org.openhab.binding.prodisplay.tool.simulator.Fault;
import org.openhab.binding.prodisplay.tool.simulator.SimulatedDisplay;

/** The members of a family that differ from its table, with the bytes of the makers' documents. */
class FamilyMembersTest {
    private static final Model SAMSUNG = Makers.catalogue().byId("samsung-mdc");
    private static final Model LG = Makers.catalogue().byId("lg-signage");
    private static final Model PHILIPS = Makers.catalogue().byId("philips-sicp");
    private static final Model NEC = Makers.catalogue().byId("sharp-nec");
    private static final Model VIEWSONIC = Makers.catalogue().byId("viewsonic-lfd");

    private final Rig rig = new Rig();

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void aFlipWithoutStatusAndNameIsPolledOneByOneAndSwitchedOff(boolean ignoresThem) {
        rig.wire.faults().on(Fault.NO_STATUS).on(Fault.UNKNOWN_IGNORED, ignoresThem ? 1 : 0);
        Watched flip = rig.add(SAMSUNG);
        rig.pass(60);
        flip.simulated.remote(VOLUME, "12");
        rig.pass(30);

        assertThat(flip.statuses).containsExactly(Status.ONLINE);
        assertThat(flip.states).containsEntry(POWER, "ON").containsEntry(VOLUME, "12").containsEntry(INPUT, "HDMI1");
        assertThat(rig.await(flip.command(POWER, "OFF"))).contains("OFF");
        assertThat(flip.truth(POWER)).isEqualTo("OFF");
    }

    @ParameterizedTest
    @CsvSource({ "samsung-mdc, NO_STATUS, false", "samsung-mdc, NO_STATUS, true", "viewsonic-lfd, NO_NAME, false",
            "viewsonic-lfd, NO_NAME, true", "lg-signage, NO_NAME, true" })
    void aScanFindsADisplayThatLacksTheUsualRead(String id, Fault lack, boolean ignoresIt) {
        rig.wire.faults().on(lack).on(Fault.UNKNOWN_IGNORED, ignoresIt ? 1 : 0);
        SimulatedDisplay display = rig.simulate(Makers.catalogue().byId(id));
        rig.pass(1);

        assertThat(rig.await(ChainScan.start(rig.chain, List.of(1, 2), found -> {
        }))).extracting(found -> String.valueOf(found.model())).containsExactly(id);
        assertThat(display.writes()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void aViewSonicWithoutANameObeysAndABenqInItsPlaceIsSentNothing(boolean ignoresIt) {
        rig.wire.faults().on(Fault.NO_NAME).on(Fault.UNKNOWN_IGNORED, ignoresIt ? 1 : 0);
        Watched viewSonic = rig.add(VIEWSONIC);
        Watched benq = rig.watch(rig.simulate(Rig.BENQ), VIEWSONIC);
        rig.pass(120);

        assertThat(rig.await(viewSonic.command(SATURATION, 40))).contains("40");
        assertThat(rig.awaitFailure(benq.command(SATURATION, 40))).contains("benq-rp03");
        assertThat(benq.simulated.writes()).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "false, 31", "true, 13" })
    void aSamsungWallHasItsColumnsInTheHighDigitUnlessTheQuirkIsOn(boolean quirk, String size) {
        Control columns = (quirk ? with(Quirks.WALL_ROWS_FIRST, SAMSUNG) : SAMSUNG).control("tiling-columns");

        assertThat(columns.write("3", Bytes.fromHex("11 01")).data()).isEqualTo(Bytes.fromHex(size + " 01"));
    }

    @Test
    void aSamsungInTheColdReportsBelowZero() {
        assertThat(SAMSUNG.control("temperature").valueIn(Bytes.fromHex("00 00 02 00 FB 00"))).isEqualTo("-5");
        assertThat(SAMSUNG.control("fault").codec().describe()).isEqualTo("NONE,FAN,TEMPERATURE,BACKLIGHT,OTHER");
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void switchingAnLgWallOnKeepsItsShape(boolean rowsFirst) {
        rig.wire.faults().on(Fault.WALL_ROWS_FIRST, rowsFirst ? 1 : 0);
        Watched tile = rig.watch(rig.simulate(LG), rowsFirst ? with(Quirks.WALL_ROWS_FIRST, LG) : LG);

        rig.await(tile.command(TILING_COLUMNS, 3));
        rig.await(tile.command(TILING, "OFF"));
        rig.await(tile.command(TILING, "ON"));

        assertThat(written(tile)).containsExactly("6464 32", "6464 00", "6464 32");
    }

    @Test
    void anLgWithoutAReadForItsWallCanStillLeaveIt() {
        Watched tile = rig.running(LG);
        tile.simulated.refusing(Commands.opcode("dz"));

        assertThat(rig.await(tile.command(TILING, "OFF"))).contains("OFF");
        rig.pass(10);
        assertThat(rig.awaitFailure(tile.command(TILING_ROWS, 3))).contains("does not have it");
        assertThat(written(tile)).containsExactly("6464 00");
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void anLgWithoutANameHasItsLanguage(boolean ignoresIt) {
        rig.wire.faults().on(Fault.NO_NAME).on(Fault.UNKNOWN_IGNORED, ignoresIt ? 1 : 0);

        assertThat(rig.await(rig.running(LG).command(LANGUAGE, "FRENCH"))).contains("FRENCH");
    }

    @ParameterizedTest
    @ValueSource(strings = { "e 01 OK1x", "e 01 OK01x", "e 01 OK001x", "e 01 OK0001x", "e 1 OK 01 x" })
    void anLgReplyCountsWhateverItsPadding(String frame) {
        assertThat(LG.protocol().match(Commands.read("ke"), Decoded.replyFrom(1, LG.protocol(), Bytes.ascii(frame))))
                .isEqualTo(Outcome.report(Bytes.of(1)));
    }

    @Test
    void anLgWithOneDigitConfirmsAWrite() {
        rig.wire.faults().on(Fault.ONE_DIGIT);

        assertThat(rig.await(rig.running(LG).command(VOLUME, 7))).contains("7");
    }

    @Test
    void aPnMeLocksWithItsOwnParameters() {
        rig.wire.faults().on(Fault.NEWER_LOCKS);
        Watched screen = rig.running(NEC);

        assertThat(rig.await(screen.command(REMOTE_LOCK, "ON"))).contains("ON");
        assertThat(rig.await(screen.command(KEYPAD_LOCK, "ON"))).contains("ON");
        assertThat(written(screen)).containsExactly("10D4 00 02", "116A 00 02");
    }

    @Test
    void aNecLockKeepsTheDetailsOfTheCustomLock() {
        assertThat(NEC.control("keypad-remote-lock").write("ON", Bytes.fromHex("00 00 01 01 0A 32 01")).data())
                .isEqualTo(Bytes.fromHex("02 02 01 01 0A 32 01"));
    }

    @Test
    void aNecHueIsHeldToTheMaximumInItsReply() {
        List<Request> sent = new ArrayList<>();

        CompletableFuture<Outcome> write = NEC.newDialect().send(NEC.control("red-hue").write("150", Bytes.EMPTY),
                request -> {
                    sent.add(request);
                    return CompletableFuture.completedFuture(Outcome.report(Bytes.fromHex("0032 0064")));
                });

        assertThat(rig.awaitFailure(write)).isEqualTo("this display's red-hue ends at 100");
        assertThat(sent).allMatch(Request::isRead);
    }

    @ParameterizedTest
    @CsvSource({ "false, 5F 00 14, 64 01, 56 01", "true, 5F 14, 64 00, 56" })
    void aPhilipsIsSpokenToInItsOwnVersion(boolean older, String bezel, String eco, String reset) {
        rig.wire.faults().on(Fault.SICP_203, older ? 1 : 0);
        Watched screen = rig.running(PHILIPS);
        rig.await(screen.command(ECO_MODE, "OFF"));
        screen.forgetHistory();

        assertThat(rig.await(screen.command(BEZEL_HORIZONTAL, 20))).contains("20");
        assertThat(rig.await(screen.command(ECO_MODE, "ON"))).contains("ON");
        rig.await(screen.display.perform(Operation.FACTORY_RESET.on(PHILIPS)));

        assertThat(written(screen)).containsExactly(bezel, eco, reset);
    }

    @Test
    void whatAnOlderPhilipsLacksIsNeitherSentNorCalledRefused() {
        rig.wire.faults().on(Fault.SICP_203);
        Watched screen = rig.running(PHILIPS);

        assertThat(rig.awaitFailure(screen.command(REMOTE_KEY, "OK")))
                .isEqualTo("it takes SICP 2.10, and this display is older");
        assertThat(screen.simulated.writes()).isZero();
    }

    @Test
    void aPhoenix2TakesEveryPercentageOnItsScaleOf60() {
        rig.wire.faults().on(Fault.PHOENIX_2);
        Watched screen = rig.running(PHILIPS);

        assertThat(screen.states).containsEntry(VOLUME, "50");
        assertThat(rig.await(screen.command(VOLUME, 100))).contains("100");
        assertThat(rig.await(screen.command(VOLUME, 51))).contains("51");
        assertThat(written(screen)).containsExactly("44 3C 1E", "44 1F 1E");
    }

    @Test
    void aPhoenix2IsKnownByItsNameAndHasSignedTones() {
        Watched screen = rig.watch(rig.simulate(PHILIPS).named("BDL5570EL").reporting(0x43, Bytes.of(0xF8, 0xFC))
                .reporting(0x33, Bytes.of(50, 50, 50, 5, 0xCE)), PHILIPS);

        assertThat(rig.await(screen.read(TREBLE))).isEqualTo("0");
        assertThat(rig.await(screen.read(BASS))).isEqualTo("25");
        assertThat(rig.await(screen.read(SHARPNESS))).isEqualTo("50");
        assertThat(rig.await(screen.read(HUE))).isEqualTo("0");
    }

    @Test
    void aVolumeAbove60ShowsThatItIsNoPhoenix2() {
        Watched screen = rig.watch(rig.simulate(PHILIPS).named("BDL4330QL").remote(VOLUME, "80"), PHILIPS);

        rig.await(screen.command(VOLUME, 90));

        assertThat(screen.truth(VOLUME)).isEqualTo("90");
    }

    @Test
    void aHimalaya2RotatesItsMainWindow() {
        rig.wire.faults().on(Fault.HIMALAYA_2);
        Watched screen = rig.running(PHILIPS);

        assertThat(rig.await(screen.command(PICTURE_ROTATION, "PORTRAIT"))).contains("PORTRAIT");
        assertThat(written(screen)).containsExactly("17 00 00 00 01 00 00 00");
    }

    @Test
    void aPhilipsWithoutAScalerGivesTheFirmwareOfAndroid() {
        Request android = Request.get(0xA1, 3);
        Dialect dialect = PHILIPS.newDialect();

        Outcome firmware = dialect
                .send(Request.get(0xA1, 1),
                        request -> CompletableFuture.completedFuture(
                                android.equals(request) ? Outcome.report(Bytes.ascii("FB03.10")) : Outcome.REFUSED))
                .join();

        assertThat(firmware.data().text()).isEqualTo("FB03.10");
    }

    @Test
    void aPhilipsKeepsThePlaylistOfTheInputThatIsShowing() {
        Watched screen = rig.watch(rig.simulate(PHILIPS).reporting(0xAD, Bytes.of(0x16, 5, 1, 0)), PHILIPS);
        rig.pass(10);

        rig.await(screen.command(INPUT, "MEDIA_PLAYER"));

        assertThat(written(screen)).containsExactly("AC 16 05 01 00");
        assertThat(PHILIPS.control("touch").valueIn(Bytes.of(0x10))).isEqualTo("OFF");
    }

    @Test
    void theQuirkCountsAPhilipsWallTenToARow() {
        Model model = with(Quirks.WALL_ROW_OF_10, PHILIPS);
        Watched tile = rig.running(model);

        rig.await(tile.display.perform(WallLayout.place(model, Map.of(TILING, "ON", BEZEL_COMPENSATION, "OFF",
                TILING_POSITION, "2", TILING_COLUMNS, "3", TILING_ROWS, "2"))));

        assertThat(written(tile)).containsExactly("22 01 00 02 0D");
    }

    @Test
    void aPublishedCodeCanBeSentBackAndIsKeptInABackup() {
        Watched screen = rig.running(SAMSUNG);

        assertThat(rig.await(screen.command(INPUT, "0x56"))).contains("0x56");

        assertThat(rig.await(Backup.take(screen.display)).lines()).contains("input 0x56");
    }

    @ParameterizedTest
    @CsvSource({ "samsung-mdc, input, 0x69, 0x69", "samsung-mdc, input, 0X6a, 0x6A", "samsung-mdc, input, 0x22, HDMI1",
            "samsung-mdc, failover-order, '0x69,hdmi2', '0x69,HDMI2'", "lg-signage, input, 0xE8, 0xE8",
            "lg-signage, color-temperature, 0x2F, 0x2F", "sharp-nec, input, 0x8A, 0x8A",
            "viewsonic-lfd, input, 0x3042, 0x3042", "benq-rp03, input, 0x69, 0x69" })
    void aCodeIsWrittenAsItIsRead(String model, String channel, String typed, String published) {
        Control control = Makers.catalogue().byId(model).control(channel);

        assertThat(control.parse(typed)).isEqualTo(published);
        assertThat(control.codec().decode(control.codec().encode(published))).isEqualTo(published);
    }

    @ParameterizedTest
    @CsvSource({ "samsung-mdc, power, 0x02", "samsung-mdc, remote-key, 0x98", "samsung-mdc, power-save, 0x05",
            "samsung-mdc, fan, 0x07", "samsung-mdc, screen-saver, 0x20", "samsung-mdc, input, 0x100",
            "samsung-mdc, input-id, 0x69", "samsung-mdc, pip-position, 0x00", "lg-signage, picture-mode, 0xFF",
            "lg-signage, sleep-timer, 0x20", "sharp-nec, input, 0x00", "philips-sicp, input, 0xFD",
            "viewsonic-lfd, input, 0x305A", "viewsonic-lfd, input, 0x300D", "benq-rp03, input, 0x3E8" })
    void aCodeThatIsDangerousOrDoesNotFitIsNotTaken(String model, String channel, String code) {
        assertThatThrownBy(() -> Makers.catalogue().byId(model).control(channel).parse(code))
                .isInstanceOf(InvalidValueException.class);
    }

    @Test
    void lgAndNecPassAnUnknownInputOnAsItIs() {
        for (Model model : List.of(LG, NEC)) {
            Request write = model.control("input").write("0x8A", Bytes.EMPTY);
            List<Request> sent = new ArrayList<>();

            model.newDialect().send(write, request -> {
                sent.add(request);
                return CompletableFuture.completedFuture(Outcome.REFUSED);
            }).join();

            assertThat(sent).endsWith(write);
        }
    }

    private static Model with(String quirk, Model model) {
        return model.capability(Quirks.class).orElseThrow().byName().get(quirk).apply(model);
    }

    private static List<String> written(Watched screen) {
        return screen.simulated.requests().stream().filter(request -> request.intent().isWrite())
                .map(request -> ScriptedRequester.hex(Request.set(request.opcode(), request.data()))).toList();
    }
}
