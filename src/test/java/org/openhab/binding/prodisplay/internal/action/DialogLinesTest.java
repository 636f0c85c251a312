package org.openhab.binding.prodisplay.internal.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;

import org.junit.jupiter.api.Test;

class DialogLinesTest {
    @Test
    void aResultThatFitsGainsNothing() {
        Map<String, Object> result = Results.done("changed", "contrast 70");

        assertThat(DialogLines.addTo(result)).isEqualTo(result);
    }

    @Test
    void aLongMessageIsRepeatedWholeInPiecesThatFit() {
        String message = "The name cannot be that. Allowed: up to 40 letters and digits, with spaces between them";

        assertThat(DialogLines.addTo(Results.failure(message))).hasSize(4).containsEntry("message", message)
                .containsEntry("1", "The name cannot be that. Allowed: up to 40 letters and")
                .containsEntry("2", "digits, with spaces between them");
    }

    @Test
    void eachLineOfAnOutputStandsAloneUnderItsName() {
        assertThat(DialogLines.addTo(Map.of("changed", "hue 1\nbass 2"))).containsEntry("1", "changed:")
                .containsEntry("2", "hue 1").containsEntry("3", "bass 2");
        assertThat(DialogLines.addTo(Map.of("changed", "hue 1\n".repeat(500)))).doesNotContainKey("8")
                .containsEntry("7", "The rest is under Raw Output Value.");
    }
}
