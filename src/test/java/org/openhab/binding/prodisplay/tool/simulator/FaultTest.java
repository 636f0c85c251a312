package org.openhab.binding.prodisplay.tool.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.prodisplay.internal.model.Channels.BACKLIGHT;
import static org.openhab.binding.prodisplay.internal.model.Channels.INPUT;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;
import static org.openhab.binding.prodisplay.tool.simulator.Fault.*;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.transport.Endpoint;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.nec.NecFormat;

class FaultTest {
    private static final String REQUEST = "A6 01 00 00 00 03 01 19 BC";
    private static final String REPLY = "21 01 00 00 04 01 19 02 3E";

    private final Bench bench = new Bench("iiyama-tf39", Hookup.LAN);
    private final Faults faults = bench.chain.faults();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            request-lost             | ''
            reply-lost               | ''
            dead                     | ''
            lan-control-not-selected | ''
            request-refused          | 21 01 00 00 04 01 00 03 26
            reply-repeated           | REPLY REPLY
            request-echoed           | A6 01 00 00 00 03 01 19 BC REPLY
            status-before-reply      | 21 01 00 00 04 01 00 00 25 REPLY
            false-header             | 21 01 00 00 27 01 REPLY
            reply-from-other-id      | 21 FF 00 00 04 01 19 03 C1 REPLY
            reply-unasked            | 21 01 00 00 .+ REPLY
            noise-before-reply       | .+ REPLY
            reply-damaged            | (?!REPLY).{26}
            """)
    void spoilsJustTheNextReply(String fault, String pattern) {
        bench.display.faults().next(Fault.named(fault).orElseThrow(), 1);

        assertThat(bench.exchange(REQUEST)).matches(pattern.replace("REPLY", REPLY));
        assertThat(bench.exchange(REQUEST)).isEqualTo(REPLY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BARE_SIGNS     | 801s5020 | +
            DIGIT_CHANGED  | 801gf000 | 801rf031
            REQUEST_ECHOED | 801gf000 | 801gf000\\x0D801rf030
            FALSE_HEADER   | 801gf000 | D01r 801rf030
            """)
    void spoilsAsciiReplies(Fault fault, String request, String reply) {
        Bench benq = new Bench("benq-rp03");
        benq.display.faults().on(fault);

        assertThat(benq.exchange(Bytes.ascii(request + "\r")).text()).isEqualTo(reply + "\\x0D");
    }

    @Test
    void damageToAnAsciiReplyIsNeverReadAsAValue() {
        Bench benq = new Bench("benq-rp03");
        benq.display.faults().on(REPLY_DAMAGED);

        assertThat(Stream.generate(() -> benq.get(VOLUME)).limit(50)).containsOnly("SILENCE");
    }

    @Test
    void otherIdAcknowledgesANecKeyThatIsTooShort() {
        Bench nec = new Bench("sharp-nec");
        nec.display.faults().on(REPLY_FROM_OTHER_ID);

        assertThat(nec.ask(Request.set(NecFormat.COMMAND | 0xC210, 0x10))).isEqualTo(Reply.REFUSED);
    }

    @Test
    void splitsAndMerges() {
        faults.next(REPLY_SPLIT, 1);
        assertThat(bench.exchange(REQUEST)).isEqualTo(REPLY);
        assertThat(bench.chunks).hasSizeGreaterThan(1);

        faults.on(REPLIES_MERGED);
        assertThat(bench.exchange(REQUEST)).isEmpty();
        assertThat(bench.exchange(REQUEST)).isEqualTo(REPLY + " " + REPLY);
        assertThat(bench.chunks).hasSize(1);
    }

    @Test
    void lateReplyIsOvertakenAndSlowOneIsNot() {
        faults.next(REPLY_LATE, 1);
        assertThat(List.of(bench.exchange(REQUEST), bench.get(VOLUME))).containsExactly("", "30");
        assertThat(bench.listen(Duration.ofSeconds(1))).hasToString(REPLY);

        faults.next(REPLY_SLOW, 1);
        assertThat(List.of(bench.exchange(REQUEST), bench.get(VOLUME))).containsExactly("", "SILENCE");
        assertThat(bench.listen(Duration.ofSeconds(2)).toString()).startsWith(REPLY + " 21");
    }

    @Test
    void chanceIsTheSameForTheSameSeed() {
        Supplier<List<String>> run = () -> {
            Bench each = new Bench("iiyama-tf39");
            each.display.faults().on(REPLY_LOST, 0.5);
            return Stream.generate(() -> each.exchange(REQUEST)).limit(40).toList();
        };

        assertThat(run.get()).contains("", REPLY).isEqualTo(run.get());
    }

    @Test
    void silentStandbyObeysPowerOn() {
        faults.on(STANDBY_SILENT).on(POWER_OFF_UNACKNOWLEDGED);

        assertThat(bench.set(POWER, "OFF")).isEqualTo(Reply.Kind.SILENCE);
        assertThat(bench.get(POWER)).isEqualTo("SILENCE");
        bench.set(POWER, "ON");
        assertThat(bench.get(POWER)).isEqualTo("ON");
    }

    @Test
    void closedPortOpensSomeTimeAfterWakeOnLan() {
        faults.on(STANDBY_PORT_CLOSED);
        bench.set(POWER, "OFF");
        assertThat(bench.isOpen).isFalse();

        bench.chain.wake(bench.display.macAddress(), new Endpoint("unused.test", 9));
        bench.listen(Duration.ofSeconds(9));
        assertThat(bench.open()).isFalse();
        bench.listen(Duration.ofSeconds(1));
        assertThat(bench.open()).isTrue();
        assertThat(bench.get(POWER)).isEqualTo("ON");
    }

    @ParameterizedTest
    @CsvSource({ "DEAF_AFTER_POWER_ON, SILENCE", "REFUSING_AFTER_POWER_ON, REFUSED",
            "INPUT_IGNORED_AFTER_POWER_ON, DONE" })
    void warmsUpAfterPowerOn(Fault fault, Reply.Kind reply) {
        faults.on(fault).lasting(fault, Duration.ofSeconds(5));
        bench.set(POWER, "OFF");
        bench.set(POWER, "ON");

        assertThat(bench.set(INPUT, "HDMI2")).isEqualTo(reply);
        bench.listen(Duration.ofSeconds(5));
        assertThat(bench.get(INPUT)).isEqualTo("HDMI1");
        bench.set(INPUT, "HDMI2");
        assertThat(bench.get(INPUT)).isEqualTo("HDMI2");
    }

    @Test
    void shutsDownSlowlyAndWakesOnASecondPowerOff() {
        faults.on(SLOW_SHUTDOWN).on(SECOND_POWER_OFF_WAKES);
        bench.set(POWER, "OFF");
        bench.set(POWER, "ON");
        assertThat(bench.get(POWER)).isEqualTo("ON");
        bench.listen(Duration.ofSeconds(10));
        assertThat(bench.get(POWER)).isEqualTo("OFF");

        bench.set(POWER, "OFF");
        assertThat(bench.get(POWER)).isEqualTo("ON");
    }

    @ParameterizedTest
    @EnumSource(names = { "INPUT_REPLY_LOST", "INPUT_REPLY_DAMAGED" })
    void changesTheInputWithoutSayingSoAndThenRefusesPictureSettings(Fault fault) {
        faults.on(fault).on(REFUSED_ON_SOME_INPUTS);
        assertThat(bench.get(BACKLIGHT)).isEqualTo("70");

        assertThat(bench.set(INPUT, "VGA")).isEqualTo(Reply.Kind.SILENCE);

        assertThat(List.of(bench.get(INPUT), bench.get(BACKLIGHT))).containsExactly("VGA", "REFUSED");
    }

    @Test
    void pushesWhatTheRemoteChanged() {
        Bench benq = new Bench("benq-rp03");
        benq.display.faults().on(PUSHED_REPORTS);

        benq.display.remote(VOLUME, "7");

        assertThat(benq.listen(Bench.AMPLE)).isEqualTo(Bytes.ascii("801rf007\r"));
    }

    @Test
    void shortensReportsAndTakesWritesOfThatSize() {
        faults.on(SHORT_REPORTS);

        assertThat(bench.ask(Request.get(0x33)).data().size()).isEqualTo(5);
        assertThat(bench.ask(Request.set(0x44, 9)).kind()).isEqualTo(Reply.Kind.DONE);
        assertThat(bench.ask(Request.get(0x45)).data()).isEqualTo(Bytes.of(9));
    }

    @Test
    void sendsTheNameAsTheManualMisprintsIt() {
        Bench tbx = new Bench("agneovo-tbx2201");
        tbx.display.faults().on(MISPRINTED_NAME);

        assertThat(tbx.exchange("A6 01 00 00 00 04 01 A2 01 01"))
                .isEqualTo("21 01 00 00 0D 01 A2 41 47 4E 20 54 42 58 2D 32 32 30 31 84");
    }

    @Test
    void deadDisplayRelaysUnlessThereIsNoRelay() {
        bench.chain.add(Makers.catalogue().byId("iiyama-tf39"), 2);
        bench.display.faults().on(DEAD);
        assertThat(bench.exchange(2, Request.get(0x19)).size()).isEqualTo(9);

        faults.on(NO_RELAY);
        assertThat(bench.exchange(2, Request.get(0x19)).size()).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "LAN, CONNECTION_REFUSED, CONNECTION_REFUSED", "LAN, CONNECTION_HANGS, HOST_UNREACHABLE",
            "DEVICE_SERVER, NAME_NOT_RESOLVING, UNKNOWN_HOST", "SERIAL, ADAPTER_UNPLUGGED, PORT_NOT_FOUND" })
    void failsToOpenUntilTheFaultEnds(Hookup hookup, Fault fault, Cause cause) {
        Bench each = new Bench("iiyama-tf39", hookup);
        each.chain.faults().on(fault);
        each.open();
        assertThat(each.failure).isEqualTo(cause);

        each.chain.clearAllFaults();
        each.open();
        assertThat(each.exchange(REQUEST)).isEqualTo(REPLY);
    }

    @ParameterizedTest
    @CsvSource({ "HALF_OPEN, true", "OLD_CONNECTION_IGNORED, true", "CLOSED_AFTER_REPLY, false",
            "CLOSED_WHEN_IDLE, false" })
    void onlyANewConnectionHelps(Fault fault, boolean staysOpen) {
        faults.next(fault, 1);
        bench.exchange(REQUEST);
        bench.listen(Duration.ofMinutes(1));

        assertThat(bench.exchange(REQUEST)).isEmpty();
        assertThat(bench.isOpen).isEqualTo(staysOpen);
        bench.open();
        assertThat(bench.exchange(REQUEST)).isEqualTo(REPLY);
    }

    @Test
    void garbageFillsTheWireUntilItIsSwitchedOff() {
        faults.on(ENDLESS_GARBAGE);
        assertThat(bench.listen(Duration.ofSeconds(10)).size()).isBetween(9_000, 9_600);

        faults.off(ENDLESS_GARBAGE);
        bench.listen(Bench.AMPLE);
        assertThat(bench.exchange(REQUEST)).isEqualTo(REPLY);
        assertThat(bench.clock.pending()).isZero();
    }

    @ForEachVariant
    void powerReadsOffForAWhileAfterPowerOn(Model model) {
        Bench each = new Bench(model);
        each.display.faults().on(POWER_FLAPS_AFTER_POWER_ON);
        each.set(POWER, "OFF");
        each.set(POWER, "ON");

        List<String> eachSecond = new ArrayList<>();
        for (int second = 0; second < 10; second++) {
            eachSecond.add(each.get(POWER));
            assertThat(each.display.value(POWER)).isEqualTo("ON");
            each.listen(Duration.ofSeconds(1).minus(Bench.AMPLE));
        }

        assertThat(String.join(" ", eachSecond)).isEqualTo("ON ON OFF OFF OFF OFF OFF OFF ON ON");
    }

    @ForEachVariant
    void acknowledgesAndIgnoresAnEarlyPowerOff(Model model) {
        Bench each = new Bench(model);
        each.display.faults().on(POWER_OFF_IGNORED_AFTER_POWER_ON);
        each.set(POWER, "OFF");
        each.set(POWER, "ON");
        each.listen(Duration.ofSeconds(9));

        assertThat(each.set(POWER, "OFF")).isEqualTo(Reply.Kind.DONE);
        assertThat(each.get(POWER)).isEqualTo("ON");
        each.listen(Duration.ofSeconds(1));
        each.set(POWER, "OFF");
        assertThat(each.get(POWER)).isEqualTo("OFF");
    }

    @ForEachVariant
    void obeysPowerWithoutAcknowledgingIt(Model model) {
        Bench each = new Bench(model);
        each.display.faults().on(POWER_UNACKNOWLEDGED);

        for (String power : List.of("OFF", "ON")) {
            assertThat(each.set(POWER, power)).isEqualTo(Reply.Kind.SILENCE);
            assertThat(each.get(POWER)).isEqualTo(power);
        }
    }

    @ForEachVariant
    void appliesWritesLateAndInOrder(Model model) {
        Bench each = new Bench(model);
        Channel dimmer = model.control(BACKLIGHT).isPresent() ? BACKLIGHT : VOLUME;
        String before = each.display.value(dimmer);
        List<String> heard = new ArrayList<>();
        each.display.onValueChanged((channel, value) -> heard.add(value)).faults().next(WRITE_APPLIED_LATE, 1).lasting(
                WRITE_APPLIED_LATE,
                Bench.AMPLE.multipliedBy(model.control(dimmer).orElseThrow().setting().needsFreshRead() ? 4 : 3));

        assertThat(List.of(each.set(dimmer, "10"), each.set(dimmer, "20"))).containsOnly(Reply.Kind.DONE);
        assertThat(each.get(dimmer)).isEqualTo(before);
        assertThat(heard).isEmpty();

        each.listen(Bench.AMPLE);
        assertThat(heard).containsExactly("10", "20");
        assertThat(each.get(dimmer)).isEqualTo("20");
    }

    @Test
    void lateWriteIsCheckedAtOnceAndDelaysNeitherTheRemoteNorAKey() {
        faults.on(WRITE_APPLIED_LATE);
        assertThat(bench.ask(Request.set(0x38, 101))).isEqualTo(Reply.REFUSED);
        assertThat(bench.display.remote(BACKLIGHT, "5").value(BACKLIGHT)).isEqualTo("5");

        bench.set(VOLUME, "40");
        bench.ask(Request.set(0x46));
        bench.listen(Duration.ofSeconds(1));

        assertThat(bench.get(VOLUME)).isEqualTo("41");
    }

    @ParameterizedTest
    @CsvSource({ "ifp6504e, 0xA2", "iiyama-tf39, 0xA1", "agneovo-tbx2201, 0xA2", "planar-ra, 0xC8", "benq-rp03, 0x20" })
    void ignoresUnknownOpcodesAndSelectors(String model, int opcodeWithSelector) {
        Bench each = new Bench(model);
        List<Request> unknown = List.of(Request.get(0xEE, Bytes.ascii("000")),
                Request.get(opcodeWithSelector, Bytes.of(9).plus(Bytes.zeros(14))));
        assertThat(unknown).allMatch(request -> each.exchange(1, request).size() > 0);

        each.display.faults().on(UNKNOWN_IGNORED);

        assertThat(unknown).allMatch(request -> each.exchange(1, request).size() == 0);
        assertThat(each.get(VOLUME)).isEqualTo("30");
    }

    @ForEachVariant
    void worksThroughItsRequestsInTurn(Model model) {
        Bench each = new Bench(model);
        List<Long> tenths = new ArrayList<>();
        each.chain.onReply(reply -> tenths.add(each.clock.elapsed().toMillis() / 100));
        each.display.faults().next(REPLY_IN_TURN, 3);

        each.send(1, VOLUME);
        each.set(POWER, "OFF");
        each.send(1, POWER);
        each.send(1, POWER);
        each.listen(Duration.ofSeconds(2));
        assertThat(each.display.value(POWER)).isEqualTo("ON");
        each.listen(Duration.ofSeconds(3));

        assertThat(tenths).containsExactly(14L, 28L, 42L, 42L);
        assertThat(each.display.value(POWER)).isEqualTo("OFF");
    }

    @Test
    void busyServerSaysSoAndCloses() {
        faults.next(CLOSED_AT_ONCE, 1);

        assertThat(bench.open()).isTrue();
        assertThat(bench.exchange(Bytes.fromHex(REQUEST))).isEqualTo(Bytes.ascii("Port already in use\r\n"));
        assertThat(bench.isOpen).isFalse();
        assertThat(bench.display.count(Intent.READ)).isZero();

        bench.open();
        assertThat(bench.exchange(REQUEST)).isEqualTo(REPLY);
    }

    @Test
    void benqWithItsScreenOffGoesOnToStandbyAndOnlyThenWakes() {
        Bench benq = new Bench("benq-rp03");
        benq.display.faults().on(SECOND_POWER_OFF_WAKES);

        assertThat(Stream.of("000", "002", "002").map(code -> {
            benq.ask(Request.set(0x21, Bytes.ascii(code)));
            return benq.ask(benq.read(POWER)).data().text();
        })).containsExactly("000", "002", "001");
    }

    @ForEachVariant
    void recoversFromAllFaultsAtOnce(Model model) {
        Bench each = new Bench(model, Hookup.DEVICE_SERVER);
        Stream.of(Fault.values()).forEach(fault -> each.chain.faults().on(fault, 0.1));
        for (int round = 0; round < 1000; round++) {
            each.open();
            each.set(POWER, round % 7 == 0 ? "OFF" : "ON");
            each.get(VOLUME);
        }

        each.chain.clearAllFaults();
        each.listen(Duration.ofMinutes(1));
        each.open();
        each.set(POWER, "ON");

        assertThat(each.get(VOLUME)).isEqualTo("30");
    }
}
