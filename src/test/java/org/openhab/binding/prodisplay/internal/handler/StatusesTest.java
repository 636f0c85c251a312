package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.prodisplay.internal.problem.Cause;
import org.openhab.binding.prodisplay.internal.problem.Problem;
import org.openhab.binding.prodisplay.internal.problem.Status;
import org.openhab.core.thing.ThingStatusDetail;

class StatusesTest {

    @ParameterizedTest
    @ValueSource(strings = { "COM3", "\\\\.\\COM10", "fe80::1%eth0", "it's {0}", "two words" })
    void ordinaryArgumentsArriveUnchanged(String value) {
        assertThat(argumentsFor(value)).containsExactly("@text/parameter.host", value, "last");
    }

    @ParameterizedTest
    @ValueSource(strings = { "true, false", "[::1]:5000", "say \"hi\"", "\", \"", "@text/offline.no-bridge", "", " " })
    void noArgumentIsSplitDroppedOrTranslated(String value) {
        List<String> arguments = argumentsFor(value);

        assertThat(arguments).hasSize(3).startsWith("@text/parameter.host").endsWith("last");
        assertThat(arguments.get(1)).hasSize(Math.max(1, value.length())).doesNotStartWith("@text/");
    }

    @Test
    void aFaultOfTheLinkIsTheBridges() {
        Status refused = Status.offline(Problem.of(Cause.CONNECTION_REFUSED, "display:5000"));

        assertThat(Statuses.ofBridge(refused).getStatusDetail()).isEqualTo(ThingStatusDetail.COMMUNICATION_ERROR);
        assertThat(Statuses.ofChild(refused).getStatusDetail()).isEqualTo(ThingStatusDetail.BRIDGE_OFFLINE);
    }

    @Test
    void aCauseWithoutArgumentsIsItsKeyAlone() {
        assertThat(Statuses.ofChild(Status.offline(Problem.of(Cause.NO_DISPLAY_ONLINE))).getDescription())
                .isEqualTo("@text/offline.no-display-online");
    }

    /** By the rules of openHAB 4.3 and 5.2. */
    private static List<String> argumentsFor(String value) {
        String description = Statuses
                .ofBridge(Status.offline(Problem.of(Cause.INVALID_PARAMETER, "host", value, "last"))).getDescription();
        String list = description.substring(description.indexOf(' ')).replaceAll("[\\[\\]\"]", "");
        return Stream.of(list.split(",")).map(String::trim).filter(argument -> !argument.isEmpty()).toList();
    }
}
