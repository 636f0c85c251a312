package org.openhab.binding.prodisplay.internal.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.internal.model.Channel;
import org.openhab.binding.prodisplay.internal.model.Channels;
import org.openhab.binding.prodisplay.internal.protocol.Bytes;

class StateCacheTest {
    private final List<String> published = new ArrayList<>();
    private final StateCache states = new StateCache((channel, value) -> published.add(channel.id() + " " + value));

    @Test
    void aVolumeThatTheScaleRoundsIsTheSameAfterAMute() {
        states.set(Channels.VOLUME, "51");

        report(Channels.VOLUME, 0);
        report(Channels.VOLUME, 31);

        assertThat(published).containsExactly("volume 0", "mute ON", "volume 51", "mute OFF");
    }

    @Test
    void anUnknownInputHasNoNumber() {
        report(Channels.INPUT, 0x03);
        report(Channels.INPUT, 0x11);

        assertThat(published).containsExactly("input HDMI1", "input-id 1", "input 0x11", "input-id null");
    }

    private void report(Channel channel, int code) {
        states.accept(Rig.PLANAR.control(channel).orElseThrow().setting(), Bytes.of(code), Instant.EPOCH);
        states.publish(changing -> false);
    }
}
