package org.openhab.binding.prodisplay.tool.simulator.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;
import org.openhab.binding.prodisplay.tool.simulator.protocol.RequestFrame;
import org.openhab.binding.prodisplay.tool.simulator.protocol.sicp.SicpFormat;

@NonNullByDefault
class RequestBufferTest {

    @ParameterizedTest
    @CsvSource({ "199, 0", "200, 1" })
    void onlyAPauseEndsAFalseFrameWhereThereIsNoStartByte(int millis, int found) {
        RequestBuffer buffer = new RequestBuffer(new SicpFormat(() -> true).parser());
        List<RequestFrame> frames = new ArrayList<>();

        buffer.feed(Bytes.of(0x19), Instant.EPOCH, (frame, end) -> frames.add(frame));
        buffer.feed(Bytes.fromHex("05 01 00 19 1D"), Instant.EPOCH.plusMillis(millis),
                (frame, end) -> frames.add(frame));

        assertThat(frames).hasSize(found);
    }
}
