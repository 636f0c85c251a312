package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.display.poll.StateCache;
import org.openhab.binding.prodisplay.internal.model.Feature;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

class StateCacheTest {
    private final List<String> published = new ArrayList<>();
    private final StateCache states = new StateCache(Rig.PLANAR, () -> null,
            (feature, value) -> published.add(feature.id() + " " + value));

    @Test
    void aVolumeThatTheScaleRoundsIsTheSameAfterAMute() {
        states.set(Feature.VOLUME, "51");

        report(Feature.VOLUME, 0);
        report(Feature.VOLUME, 31);

        assertThat(published).containsExactly("volume 0", "mute ON", "volume 51", "mute OFF");
    }

    @Test
    void anUnknownInputHasNoNumber() {
        report(Feature.INPUT, 0x03);
        report(Feature.INPUT, 0x11);

        assertThat(published).containsExactly("input HDMI1", "input-id 1", "input 0x11", "input-id null");
    }

    private void report(Feature feature, int code) {
        states.accept(Rig.PLANAR.control(feature).orElseThrow().setting(), Bytes.of(code), Instant.EPOCH);
        states.publish(control -> false);
    }
}
