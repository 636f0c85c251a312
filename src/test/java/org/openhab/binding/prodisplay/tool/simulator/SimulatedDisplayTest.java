package org.openhab.binding.prodisplay.tool.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.openhab.binding.prodisplay.internal.model.Channels.BACKLIGHT;
import static org.openhab.binding.prodisplay.internal.model.Channels.MUTE;
import static org.openhab.binding.prodisplay.internal.model.Channels.PICTURE_MODE;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.model.Codec;
import org.openhab.binding.prodisplay.internal.model.Control;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.model.Option;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;

class SimulatedDisplayTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ifp6504e        | A6 01 00 00 00 04 01 A8 01 0B | 21 01 00 00 04 01 A8 00 8D
            ifp6504e        | A6 01 00 00 00 03 01 A9 0C    | 21 01 00 00 04 01 A9 01 8D
            ifp6504e        | A6 01 00 00 00 03 01 35 90    | 21 01 00 00 04 01 35 04 14
            ifp6504e        | A6 01 00 00 00 03 01 A4 01    | 21 01 00 00 04 01 00 03 26
            ifp6504e        | A6 01 00 00 00 03 01 A9 FF    | 21 01 00 00 04 01 00 04 21
            iiyama-tf39     | A6 01 00 00 00 04 01 38 50 CA | 21 01 00 00 04 01 00 00 25
            iiyama-tf39     | A6 01 00 00 00 03 01 43 E6    | 21 01 00 00 06 01 43 05 05 21 45
            iiyama-tf39     | A6 01 00 00 00 04 01 0F 02 AF | 21 01 00 00 05 01 0F 00 1E 35
            iiyama-tf39     | A6 01 00 00 00 04 01 A1 00 03 | 21 01 00 00 0A 01 A1 50 4C 33 32 33 39 20 BD
            iiyama-tf39     | A6 01 00 00 00 03 01 01 A4    | ''
            agneovo-tbx2201 | A6 01 00 00 00 04 01 1C 07 B9 | 21 01 00 00 04 01 1C 00 39
            agneovo-tbx2201 | A6 01 00 00 00 03 01 67 C2    | 21 01 00 00 06 01 67 FF FF FF BF
            agneovo-tbx2201 | A6 01 00 00 00 04 01 A2 07 07 | 21 01 00 00 04 01 A2 04 83
            planar-ra       | A6 01 00 00 00 03 01 A4 01    | 21 01 00 00 04 01 A4 02 83
            planar-ra       | A6 01 00 00 00 03 01 16 B3    | 21 01 00 00 04 01 16 04 37
            planar-ra       | A6 01 00 00 00 03 01 19 BC    | 21 01 00 00 04 01 00 03 26
            benq-rp03       | 38 30 31 73 24 30 37 36 0D    | 34 30 31 2B 0D
            benq-rp03       | 38 30 31 73 24 31 37 36 0D    | 34 30 31 2D 0D
            benq-rp03       | 38 30 31 67 D7 30 30 30 0D    | 34 30 31 2D 0D
            benq-rp03       | 38 30 31 67 76 30 30 30 30 30 0D | 3A 30 31 72 76 30 31 37 38 36 0D
            """)
    void answersAsItsManualShows(String model, String request, String reply) {
        assertThat(new Bench(model).exchange(request)).isEqualTo(reply);
    }

    @ForEachVariant
    void takesEveryValueThatTheBindingOffersAndReportsItBack(Model model) {
        for (Control control : model.controls()) {
            for (String value : valuesToTry(control)) {
                if (ModelsUnderTest.isOfAnotherMember(model, control, value)) {
                    continue;
                }
                Bench bench = new Bench(model);
                if (control.isWritable()) {
                    assertThat(bench.set(control.channel(), value)).as("%s %s", control.id(), value)
                            .isEqualTo(Reply.Kind.DONE);
                } else {
                    bench.display.remote(control.channel(), value);
                }
                if (control.isReadable()) {
                    assertThat(bench.get(control.channel())).as(control.id()).isEqualTo(value)
                            .isEqualTo(bench.display.value(control.channel()));
                }
                assertThat(bench.display.destructiveOperations()).isZero();
            }
        }
    }

    @ForEachVariant
    void hasEveryValueAndPropertyAndTakesNoReadForAWrite(Model model) {
        Bench bench = new Bench(model);

        assertThat(bench.display.model().controls()).filteredOn(Control::isReadable)
                .allSatisfy(control -> assertThat(bench.get(control.channel())).as(control.id())
                        .isEqualTo(bench.display.value(control.channel())));
        assertThat(bench.display.model().table().properties())
                .allSatisfy(property -> assertThat(property.decoder().apply(bench.ask(property.read()).data()))
                        .as(property.name()).isNotBlank());
        assertThat(bench.display.writes() + bench.display.count(Intent.UNKNOWN)).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "ifp6504e, 19|A9|A2 01", "iiyama-tf39, 19|A1 00", "agneovo-tbx2201, 19|A2 01", "planar-ra, A4" })
    void knowsOnlyItsOwnProbesAndTakesNoneForAWrite(String model, String known) {
        Bench bench = new Bench(model);

        assertThat(Stream.of("19", "A4", "A9", "A1 00", "A2 01")).filteredOn(probe -> {
            Bytes body = Bytes.fromHex(probe);
            Reply reply = bench.ask(Request.get(body.at(0), body.from(1)));
            // A TBX refuses with the opcode and 03.
            return reply.isReport() && !reply.data().equals(Bytes.of(3));
        }).containsExactly(known.split("\\|"));
        assertThat(bench.display.writes()).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "iiyama-tf39, 02, DESTRUCTIVE", "planar-ra, 02, READ", "ifp6504e, FD A1, KEY",
            "planar-ra, FD A1, DESTRUCTIVE", "ifp6504e, 18 01, DESTRUCTIVE", "iiyama-tf39, 18 01, POWER_OFF",
            "agneovo-tbx2201, C8 01, WRITE", "planar-ra, C8 01, READ", "ifp6504e, 02, UNKNOWN" })
    void opcodeMeansWhatThisModelTakesItToMean(String model, String hex, Intent intent) {
        Bench bench = new Bench(model);
        bench.display.recordRequests(1);
        Bytes body = Bytes.fromHex(hex);

        bench.get(VOLUME);
        bench.ask(Request.set(body.at(0), body.from(1)));

        assertThat(bench.display.requests()).extracting(ReceivedRequest::intent).containsExactly(intent);
    }

    @Test
    void soundResetLeavesThePictureAlone() {
        Bench bench = new Bench("iiyama-tf39");
        bench.display.remote(VOLUME, "77").remote(BACKLIGHT, "5");

        bench.ask(Request.get(0x02));

        assertThat(List.of(bench.get(VOLUME), bench.get(BACKLIGHT))).containsExactly("30", "5");
    }

    @Test
    void tbxInStandbyAnswersOnlyItsListedCommands() {
        Bench bench = new Bench("agneovo-tbx2201");
        bench.set(POWER, "OFF");

        assertThat(bench.get(VOLUME)).isEqualTo("30");
        assertThat(bench.ask(Request.get(0xC3))).isEqualTo(Reply.report(3));
    }

    @Test
    void iiyamaSwitchedOffWithTheRemoteIsSilent() {
        Bench bench = new Bench("iiyama-tf39");
        bench.display.remote(POWER, "OFF");
        assertThat(bench.get(POWER)).isEqualTo("SILENCE");

        bench.display.faults().on(Fault.STANDBY_ANSWERING);
        assertThat(bench.get(POWER)).isEqualTo("OFF");
    }

    @Test
    void benqKeepsItsLanWithTheScreenOffButNotInStandby() {
        Bench bench = new Bench("benq-rp03", Hookup.LAN);
        bench.ask(Request.set(0x21, Bytes.ascii("000")));
        assertThat(bench.get(POWER)).isEqualTo("OFF");

        assertThat(bench.set(POWER, "OFF")).isEqualTo(Reply.Kind.DONE);
        assertThat(bench.isOpen || bench.open()).isFalse();
        assertThat(bench.display.powerOffsWhileOff()).isOne();
    }

    @Test
    void rebootEndsByItselfAndDeepPowerOffOnlyByTheRemote() {
        Bench benq = new Bench("benq-rp03");
        Bench ifp = new Bench("ifp6504e");
        benq.ask(Request.set(0x21, Bytes.ascii("003")));
        ifp.ask(Request.set(0x18, 1));
        ifp.set(POWER, "ON");
        assertThat(List.of(benq.get(POWER), ifp.get(POWER))).containsOnly("SILENCE");

        benq.listen(Duration.ofMinutes(1));
        ifp.display.remote(POWER, "ON");
        assertThat(List.of(benq.get(POWER), ifp.get(POWER))).containsOnly("ON");
    }

    @Test
    void keysActAndListenersHearOfIt() {
        Bench bench = new Bench("ifp6504e");
        List<String> heard = new ArrayList<>();
        bench.display.onRequest(request -> heard.add(request.intent().name()))
                .onValueChanged((channel, value) -> heard.add(channel.id() + " " + value));

        bench.ask(Request.set(0xFD, 0xA3));
        bench.ask(Request.set(0xFD, 0xA5));
        bench.display.remote(MUTE, "off");

        assertThat(heard).containsExactly("KEY", "volume 31", "KEY", "mute ON", "mute OFF");
        assertThat(bench.display.keyPresses()).isEqualTo(2);
    }

    @Test
    void eachPictureModeKeepsItsOwnBacklight() {
        Bench bench = new Bench("benq-rp03");
        bench.set(BACKLIGHT, "12");

        bench.set(PICTURE_MODE, "ECO");
        assertThat(bench.get(BACKLIGHT)).isEqualTo("85");
        bench.set(PICTURE_MODE, "STANDARD");
        assertThat(bench.get(BACKLIGHT)).isEqualTo("12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iiyama-tf39 | 0x5A | 70 0D 0D 12 1E 06 3F 00    | 0x5B | 07                         | 00 0D 0D 12 1E 06 3F 00
            planar-ra   | 0x73 | 71 0D 0D 12 1E 04 3F       | 0x74 | 07                         | 01 0D 0D 12 1E 04 3F
            benq-rp03   | 0xE0 | 77 3E 0D 0D 12 1E 15 00 00 | 0xE0 | 07 00 00 00 00 00 00 00 00 | 77 3E 0D 0D 12 1E 15 00 00
            """)
    void keepsSchedules(String model, int set, String page, int get, String selector, String report) {
        Bench bench = new Bench(model);
        Request read = Request.get(get, Bytes.fromHex(selector));
        assertThat(bench.ask(read).data().toString()).hasSameSizeAs(report).doesNotContain("0D 0D");

        assertThat(bench.ask(Request.set(set, Bytes.fromHex(page)))).isEqualTo(Reply.DONE);

        assertThat(bench.ask(read).data()).hasToString(report);
    }

    @Test
    void planarsClockRunsOnFromWhereItWasSet() {
        Bench bench = new Bench("planar-ra");
        bench.ask(Request.set(0x6E, 27, 2, 28));
        bench.ask(Request.set(0x71, 23, 13));

        bench.listen(Duration.ofHours(1));

        assertThat(bench.ask(Request.get(0x6F))).isEqualTo(Reply.report(27, 3, 1));
        assertThat(bench.ask(Request.get(0x72))).isEqualTo(Reply.report(0, 13));
    }

    @Test
    void benqsClockRunsOnFromWhereItWasSet() {
        Bench bench = new Bench("benq-rp03");
        List<String> fields = List.of("027", "002", "028", "023", "013");
        IntStream.range(0, fields.size()).forEach(i -> bench.ask(Request.set(0x98 + i, Bytes.ascii(fields.get(i)))));

        bench.listen(Duration.ofHours(1));

        assertThat(IntStream.rangeClosed(0xC8, 0xCC)
                .mapToObj(opcode -> bench.ask(Request.get(opcode, Bytes.ascii("000"))).data().text()))
                .containsExactly("027", "003", "001", "000", "013");
    }

    @Test
    void planarKeepsToItsVolumeLimitsAndItsControlPort() {
        Bench bench = new Bench("planar-ra");
        bench.ask(Request.set(0xB3, 6, 30, 12));
        bench.set(VOLUME, "90");
        assertThat(bench.get(VOLUME)).isEqualTo("50");

        bench.display.remote(POWER, "OFF").remote(POWER, "ON");
        assertThat(bench.get(VOLUME)).isEqualTo("20");

        bench.ask(Request.set(0x97, 1));
        assertThat(bench.get(VOLUME)).isEqualTo("SILENCE");
    }

    @Test
    void tbxKeepsItsNetworkSettings() {
        Bench bench = new Bench("agneovo-tbx2201");

        bench.ask(Request.set(0x05, 2, 1, 192, 0, 2, 99));
        bench.ask(Request.set(0x09, Bytes.ascii("LOBBY")));

        assertThat(bench.ask(Request.get(0x06, 1)).data()).isEqualTo(Bytes.of(2, 1, 192, 0, 2, 99));
        assertThat(bench.ask(Request.get(0x0A)).data().text()).isEqualTo("LOBBY");
    }

    @ParameterizedTest
    @CsvSource({ "ifp6504e, 0xA2, 01", "iiyama-tf39, 0xA1, 00", "agneovo-tbx2201, 0xA2, 01",
            "benq-rp03, 0x20, 02 0000000000000000000000000000" })
    void takesAnotherName(String model, int opcode, String selector) {
        Bench bench = new Bench(model);
        Request read = Request.get(opcode, Bytes.fromHex(selector));
        Reply asMade = bench.ask(read);

        bench.display.named("LH4342UHS");
        assertThat(bench.ask(read).data().text()).matches("(.x02)?LH4342UHS");

        bench.display.asMade();
        assertThat(bench.ask(read)).isEqualTo(asMade);
    }

    @Test
    void planarHasNoNameToChange() {
        assertThatThrownBy(() -> new Bench("planar-ra").display.named("RA")).hasMessageContaining("name");
    }

    @ParameterizedTest
    @CsvSource({ "ifp6504e, 21 01 00 00 04 01 00 03 26", "iiyama-tf39, 21 01 00 00 04 01 00 03 26",
            "agneovo-tbx2201, 21 01 00 00 04 01 45 03 63", "planar-ra, 21 01 00 00 04 01 00 03 26",
            "benq-rp03, 34 30 31 2D 0D" })
    void refusesAnOpcodeInItsOwnForm(String model, String refusal) {
        Bench bench = new Bench(model);
        bench.display.refusing(bench.read(VOLUME).opcode())
                .refusing(bench.display.model().table().power().setting().writeOpcode().orElseThrow());

        assertThat(bench.exchange(1, bench.read(VOLUME))).hasToString(refusal);
        assertThat(bench.set(POWER, "OFF")).isEqualTo(Reply.Kind.REFUSED);
        assertThat(List.of(bench.display.value(VOLUME), bench.get(POWER))).containsExactly("30", "ON");

        bench.display.asMade();
        assertThat(bench.get(VOLUME)).isEqualTo("30");
    }

    @ForEachVariant
    void reportsGivenBytesWhileTheTrueValueStays(Model model) {
        assumeThat(model).matches(ModelsUnderTest::hasIds).matches(each -> each.protocol().relay().isEmpty());
        Bench bench = new Bench(model);
        boolean words = model.protocol().coding() == Coding.WORD;
        Bytes code = words ? Bytes.of(0x10, 0x0A) : Bytes.ascii("10A");
        // Where an opcode is two letters, so is an unknown one.
        Request unknown = bench.read(VOLUME).opcode() > 0xFF && !words ? Request.get(0x7A7A, 0xFF)
                : Request.get(0xEE, bench.read(VOLUME).data());
        bench.display.reporting(bench.read(VOLUME).opcode(), code).reporting(unknown.opcode(), code);

        assertThat(List.of(bench.ask(bench.read(VOLUME)), bench.ask(unknown))).containsOnly(Reply.report(code));
        assertThat(bench.display.value(VOLUME)).isEqualTo("30");

        bench.display.asMade();
        assertThat(bench.get(VOLUME)).isEqualTo("30");
    }

    private static List<String> valuesToTry(Control control) {
        if (control.is(Channels.FAULT)) {
            // No family reports every kind.
            return List.of(control.codec().describe().split(",")[1], "NONE");
        }
        Codec codec = control.codec();

        // The simulated VGA signal is one that cannot be shown as the two largest resolutions.
        Stream<String> options = codec.options().stream().map(Option::value).filter(value -> !value.endsWith("1050"));
        Stream<String> others = Stream.of(codec.describe().split("\\.\\.|,"))
                .filter(value -> codec.options().isEmpty());
        return Stream.concat(options, others).map(codec::parse).filter(Objects::nonNull).toList();
    }
}
