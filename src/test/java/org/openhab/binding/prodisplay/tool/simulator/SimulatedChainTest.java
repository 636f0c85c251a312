package org.openhab.binding.prodisplay.tool.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openhab.binding.prodisplay.internal.model.Feature.BACKLIGHT;
import static org.openhab.binding.prodisplay.internal.model.Feature.POWER;
import static org.openhab.binding.prodisplay.internal.model.Feature.VOLUME;
import static org.openhab.binding.prodisplay.internal.time.FakeScheduler.START;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.maker.Catalogue;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;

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
        SimulatedDisplay benq = bench.chain.add(Catalogue.byId("benq-rp03"), 2);

        bench.exchange(9, Request.set(0x09, Bytes.ascii("802s5077\r")));

        assertThat(benq.value(VOLUME)).isEqualTo("77");
    }

    @Test
    void onlyTheDisplayAddressedAnswers() {
        SimulatedDisplay second = bench.chain.add(Catalogue.byId("agneovo-tbx2201"), 2);

        assertThat(bench.exchange(2, Request.set(0x30, 9)).at(1)).isEqualTo(2);
        assertThat(bench.exchange(3, Request.get(0x19))).isEqualTo(Bytes.EMPTY);
        assertThat(List.of(bench.display.value(BACKLIGHT), second.value(BACKLIGHT))).containsExactly("70", "9");
    }

    @Test
    void broadcastIsObeyedInSilenceButNotByPlanar() {
        bench.chain.add(Catalogue.byId("agneovo-tbx2201"), 2);
        SimulatedDisplay planar = bench.chain.add(Catalogue.byId("planar-ra"), 3);

        assertThat(bench.exchange(0, Request.set(0x18, 1))).isEqualTo(Bytes.EMPTY);
        assertThat(bench.chain.displays()).extracting(each -> each.value(POWER)).containsExactly("OFF", "OFF", "ON");
        assertThat(planar.count(Intent.READ)).isZero();
    }

    @Test
    void refusesAnIdThatIsTakenOrImpossible() {
        assertThatThrownBy(() -> bench.chain.add(Catalogue.byId("planar-ra"), 1)).hasMessageContaining("already");
        assertThatThrownBy(() -> bench.chain.add(Catalogue.byId("benq-rp03"), 100)).hasMessageContaining("1..99");
    }
}
