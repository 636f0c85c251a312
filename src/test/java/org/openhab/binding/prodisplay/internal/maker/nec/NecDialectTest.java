package org.openhab.binding.prodisplay.internal.maker.nec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.model.Dialect;
import org.openhab.binding.prodisplay.internal.model.procedure.Schedule;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Coding;
import org.openhab.binding.prodisplay.internal.protocol.Outcome;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.internal.protocol.nec.Opcodes;

/** Displays that the simulated one cannot stand for: those with other maxima, and with fewer programs. */
class NecDialectTest {
    private static final Outcome BUSY = new Outcome(Outcome.Kind.BUSY, Bytes.EMPTY);
    private static final Outcome DONE = new Outcome(Outcome.Kind.DONE, Bytes.EMPTY);

    private final Dialect dialect = SharpNec.MODEL.newDialect();
    private final List<Request> writes = new ArrayList<>();

    @Test
    void aValueAboveTheMaximumInTheRepliesFailsUnsent() {
        Function<Request, Outcome> display = read -> report("00 05 00 0A");

        assertThatThrownBy(() -> send(Wire.set(0x008C, 11), display))
                .hasRootCauseMessage("this display's sharpness ends at 10");
        send(Wire.set(0x008C, 10), display);

        assertThat(writes).containsExactly(Wire.set(0x008C, 10));
    }

    @ParameterizedTest
    @ValueSource(ints = { 100, 101, 255, 1000 })
    void everyPercentageOfALongerScaleReadsBackAsItself(int maximum) {
        Function<Request, Outcome> display = read -> Outcome
                .report((writes.isEmpty() ? Bytes.zeros(2) : writes.get(writes.size() - 1).data())
                        .plus(Coding.WORD.write(maximum)));

        for (int percent = 0; percent <= 100; percent++) {
            send(Wire.set(0x0010, percent), display);
            assertThat(Wire.valueIn(send(Request.get(0x0010), display))).isEqualTo(percent);
        }
        assertThat(writes).endsWith(Wire.set(0x0010, maximum));
    }

    @Test
    void theNullMessageIsARefusalOnlyFromADisplayThatReportsItsPower() {
        Request read = Request.get(Opcodes.COMMAND | 0xCA32);

        assertThat(send(read, any -> BUSY)).isEqualTo(BUSY);
        assertThat(send(read, each -> each.equals(read) ? BUSY : report("00 01"))).isEqualTo(Outcome.REFUSED);
    }

    @Test
    void theSlotsBeyondTenProgramsReadAsEmpty() {
        Function<Request, Outcome> display = read -> read.opcode() == Opcodes.READ_POWER ? report("00 01")
                : read.data().at(0) < 10 ? report("00 01 18 3C 00 00 02 00 64 0D 20 00 00 00 00") : BUSY;
        NecSchedules schedules = new NecSchedules();

        assertThat(schedules.decode(7, send(schedules.readRequest(7), display).data())).isEqualTo(Schedule.empty(7));
    }

    @Test
    void minutesThatCarryBetweenTheTwoReadsAreNotLost() {
        Iterator<Outcome> replies = Stream.of("00 01 FF FF", "00 00 FF FF", "00 02 FF FF").map(NecDialectTest::report)
                .iterator();

        Outcome outcome = send(Request.get(OperatingTime.LOW_WORD), read -> replies.next());

        assertThat(outcome.data().from(OperatingTime.OFFSET)).isEqualTo(Bytes.fromHex("00 02 00 00"));
    }

    private Outcome send(Request request, Function<Request, Outcome> reads) {
        return dialect.send(request, each -> {
            if (!each.isRead()) {
                writes.add(each);
            }
            return CompletableFuture.completedFuture(each.isRead() ? reads.apply(each) : DONE);
        }).join();
    }

    private static Outcome report(String hex) {
        return Outcome.report(Bytes.fromHex(hex));
    }
}
