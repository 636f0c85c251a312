package org.openhab.binding.prodisplay.tool.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.openhab.binding.prodisplay.internal.model.Channels.BACKLIGHT;
import static org.openhab.binding.prodisplay.internal.model.Channels.POWER;
import static org.openhab.binding.prodisplay.internal.model.Channels.VOLUME;
import static org.openhab.binding.prodisplay.internal.time.FakeScheduler.START;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.ForEachVariant;
import org.openhab.binding.prodisplay.internal.ModelsUnderTest;
import org.openhab.binding.prodisplay.internal.maker.Makers;
import org.openhab.binding.prodisplay.internal.model.Model;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.Reply;
import org.openhab.binding.prodisplay.tool.simulator.protocol.lg.LgFormat;

class SimulatedChainTest {
    private static final Bytes READ_POWER = Bytes.fromHex("A6 01 00 00 00 03 01 19 BC");

    private final Bench bench = new Bench("iiyama-tf39");

    @Test
    void exchangeTakesTenBitsPerByteEachWayPlusThinkTime() {
        bench.transport.send(READ_POWER);
        bench.clock.runUntil(() -> !bench.chunks.isEmpty(), Bench.AMPLE);
        Duration exchange = bench.clock.elapsed();
        bench.clock.advance(Duration.ofSeconds(1));

        assertThat(exchange).isEqualTo(Duration.ofNanos(28_750_000)).isEqualTo(bench.chain.busyTime());
    }

    @Test
    void unlimitedWireTakesNoTime() {
        bench.chain.baudRate(SimulatedChain.UNLIMITED_BAUD_RATE).thinkTime(Duration.ZERO);

        bench.transport.send(READ_POWER);

        assertThat(bench.listen(Duration.ZERO)).hasToString("21 01 00 00 04 01 19 02 3E");
    }

    @Test
    void findsARequestInPiecesBehindNoise() {
        bench.transport.send(Bytes.fromHex("00 A6 38 FF"));
        IntStream.range(0, READ_POWER.size()).forEach(i -> bench.transport.send(READ_POWER.slice(i, i + 1)));

        assertThat(bench.listen(Bench.AMPLE)).hasToString("21 01 00 00 04 01 19 02 3E");
    }

    @Test
    void eachRequestOfAChunkArrivesWithItsOwnLastByte() {
        bench.display.recordRequests(2);

        bench.exchange(READ_POWER.plus(READ_POWER));

        assertThat(bench.display.requests()).extracting(ReceivedRequest::time)
                .containsExactly(START.plusNanos(9_375_000), START.plusNanos(18_750_000));
    }

    @Test
    void requestInsideAnotherProtocolsFrameReachesItsOwnDisplay() {
        SimulatedDisplay benq = bench.chain.add(Makers.catalogue().byId("benq-rp03"), 2);

        bench.exchange(9, Request.set(0x09, Bytes.ascii("802s5077\r")));

        assertThat(benq.value(VOLUME)).isEqualTo("77");
    }

    @Test
    void onlyTheDisplayAddressedAnswers() {
        SimulatedDisplay second = bench.chain.add(Makers.catalogue().byId("agneovo-tbx2201"), 2);

        assertThat(bench.exchange(2, Request.set(0x30, 9)).at(1)).isEqualTo(2);
        assertThat(bench.exchange(3, Request.get(0x19))).isEqualTo(Bytes.EMPTY);
        assertThat(List.of(bench.display.value(BACKLIGHT), second.value(BACKLIGHT))).containsExactly("70", "9");
    }

    @Test
    void broadcastIsObeyedInSilenceButNotByPlanar() {
        bench.chain.add(Makers.catalogue().byId("agneovo-tbx2201"), 2);
        SimulatedDisplay planar = bench.chain.add(Makers.catalogue().byId("planar-ra"), 3);

        assertThat(bench.exchange(0, Request.set(0x18, 1))).isEqualTo(Bytes.EMPTY);
        assertThat(bench.chain.displays()).extracting(each -> each.value(POWER)).containsExactly("OFF", "OFF", "ON");
        assertThat(planar.count(Intent.READ)).isZero();
    }

    @ParameterizedTest
    @CsvSource({ "LAN, 1, ON", "LAN, 0, OFF", "DEVICE_SERVER, 1, OFF" })
    void closedLanPortRelaysNothingAfterTheRequestThatClosedIt(Hookup hookup, int firstAddressed, String power) {
        Bench each = new Bench("iiyama-tf39", hookup);
        SimulatedDisplay second = each.chain.add(Makers.catalogue().byId("iiyama-tf39"), 2);
        each.display.faults().on(Fault.STANDBY_PORT_CLOSED);

        each.transport.send(each.codec.encode(firstAddressed, Request.set(0x18, 1)));
        each.exchange(2, Request.set(0x18, 1));

        assertThat(second.value(POWER)).isEqualTo(power);
        assertThat(second.writes()).isEqualTo("ON".equals(power) ? 0 : 1);
    }

    @ForEachVariant
    void overlappingRepliesOfTwoDisplaysAreBothGarbled(Model model) {
        assumeThat(model).matches(ModelsUnderTest::hasIds).matches(each -> each.protocol().relay().isEmpty());
        Bench each = new Bench(model);
        each.chain.add(model, 2);

        for (int round = 1; round <= 100; round++) {
            assertThat(overlap(each)).containsOnly(Reply.SILENCE);
            assertThat(each.chunks).hasSize(2);
            assertThat(each.chain.collisions()).isEqualTo(round);
        }
        assertThat(each.get(VOLUME)).isEqualTo("30");
    }

    @Test
    void replyInPiecesIsLostIfAnyOfThemCollides() {
        bench.chain.add(Makers.catalogue().byId("iiyama-tf39"), 2);
        bench.display.faults().on(Fault.REPLY_SPLIT).lasting(Fault.REPLY_SPLIT, Duration.ZERO);

        for (int round = 0; round < 2000; round++) {
            assertThat(overlap(bench)).containsOnly(Reply.SILENCE);
        }
    }

    @Test
    void garblingFollowsTheSeed() {
        Bench twin = new Bench("iiyama-tf39");
        for (Bench each : List.of(bench, twin)) {
            each.chain.add(Makers.catalogue().byId("iiyama-tf39"), 2);
            overlap(each);
        }

        assertThat(bench.chunks).hasSize(2).isEqualTo(twin.chunks);
    }

    @Test
    void nothingCollidesOnAnUnlimitedWire() {
        bench.chain.baudRate(SimulatedChain.UNLIMITED_BAUD_RATE).add(Makers.catalogue().byId("iiyama-tf39"), 2);

        assertThat(overlap(bench)).allMatch(Reply::isReport);
        assertThat(bench.chain.collisions()).isZero();
    }

    @Test
    void repliesOfOneDisplayQueue() {
        Bytes reply = bench.exchange(1, bench.read(VOLUME));

        bench.send(1, VOLUME);
        bench.send(1, VOLUME);

        assertThat(bench.listen(Bench.AMPLE)).isEqualTo(reply.plus(reply));
        assertThat(bench.chain.collisions()).isZero();
    }

    @Test
    void refusesAnIdThatIsTakenOrImpossible() {
        assertThatThrownBy(() -> bench.chain.add(Makers.catalogue().byId("planar-ra"), 1))
                .hasMessageContaining("already");
        assertThatThrownBy(() -> bench.chain.add(Makers.catalogue().byId("benq-rp03"), 100))
                .hasMessageContaining("1..99");
    }

    @Test
    void idsThatShareTheirLowByteDifferInMacAddressAndSerialNumber() {
        Bench lg = new Bench("lg-signage");
        SimulatedDisplay other = lg.chain.add(lg.display.model(), 0x101);
        Request serialNumber = Request.get(LgFormat.code("fy"), 0xFF);

        assertThat(other.macAddress()).isNotEqualTo(lg.display.macAddress());
        assertThat(lg.codec.decode(0x101, serialNumber, lg.exchange(0x101, serialNumber))).matches(Reply::isReport)
                .isNotEqualTo(lg.ask(serialNumber));
    }

    /** Asks displays 1 and 2, of which the first is late enough to be still sending when the second starts. */
    private static List<Reply> overlap(Bench bench) {
        bench.display.faults().on(Fault.REPLY_LATE).lasting(Fault.REPLY_LATE, Duration.ofMillis(5));
        bench.send(1, VOLUME);
        bench.send(2, VOLUME);
        Bytes heard = bench.listen(Bench.AMPLE);
        return Stream.of(1, 2).map(id -> bench.codec.decode(id, bench.read(VOLUME), heard)).toList();
    }
}
