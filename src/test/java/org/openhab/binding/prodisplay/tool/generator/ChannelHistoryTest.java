package org.openhab.binding.prodisplay.tool.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

class ChannelHistoryTest {
    private final ChannelHistory history = new ChannelHistory("tv 0 add power=system.power input\ntv 1 add signal=");

    private int add(String... idsAndTypes) {
        return history.add("tv", Stream.of(idsAndTypes).map(each -> each.split(" "))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])), id -> List.of());
    }

    @Test
    void aRecordedChangeGivesTheVersionAndItsInstruction() {
        assertThat(add("power system.power", "input tv-input", "signal signal")).isEqualTo(1);
        assertThat(history.document()).containsSubsequence("prodisplay:tv", "targetVersion=\"1\"",
                "<add-channel id=\"signal\"", "prodisplay:signal").doesNotContain("input");
    }

    @Test
    void aNewChannelOrChannelTypeWithoutAnInstructionFails() {
        assertThatThrownBy(() -> add("power system.power", "input tv-input", "signal signal", "fan tv-fan"))
                .hasMessageContaining("tv 2 add fan");
        assertThatThrownBy(() -> add("power system.power", "input input", "signal signal"))
                .hasMessageContaining("input=");
    }

    @Test
    void aReleasedChannelCannotGo() {
        assertThatThrownBy(() -> add("power system.power", "signal signal")).hasMessageContaining("lost", "input");
    }
}
