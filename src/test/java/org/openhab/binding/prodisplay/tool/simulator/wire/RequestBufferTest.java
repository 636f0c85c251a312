package org.openhab.binding.prodisplay.tool.simulator.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.internal.protocol.Request;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestParser;

@NonNullByDefault
class RequestBufferTest {

    /** Frames of {@code size id opcode}, in which any byte can pass for a size. */
    private static final class NoStartByte implements RequestParser {
        @Override
        public int frameSize(Bytes bytes, int start) {
            return bytes.at(start) < 3 ? NO_FRAME : bytes.at(start);
        }

        @Override
        public RequestFrame parse(Bytes frame) {
            return new RequestFrame(frame.at(1), Request.get(frame.at(2)), frame, true);
        }

        @Override
        public boolean timesOutAfter(Duration pause) {
            return pause.toMillis() >= 100;
        }
    }

    @ParameterizedTest
    @CsvSource({ "99, 0", "100, 1" })
    void onlyAPauseEndsAFalseFrameWhereThereIsNoStartByte(int millis, int found) {
        RequestBuffer buffer = new RequestBuffer(new NoStartByte());
        List<RequestFrame> frames = new ArrayList<>();

        buffer.feed(Bytes.of(0x19), Instant.EPOCH, (frame, end) -> frames.add(frame));
        buffer.feed(Bytes.of(3, 1, 0x19), Instant.EPOCH.plusMillis(millis), (frame, end) -> frames.add(frame));

        assertThat(frames).hasSize(found);
    }
}
