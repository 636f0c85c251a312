package org.openhab.binding.prodisplay.tool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.openhab.binding.prodisplay.examples.Examples;
import org.openhab.binding.prodisplay.examples.Examples.Thing;

/** The examples work unchanged against {@code simulate} without arguments. */
class SimulatedExamplesTest {

    @Test
    void theExamplesDeclareOnlySimulatedDisplays() {
        List<String> simulated = new SimulateVerb(null).plans().stream().flatMap(plan -> plan.displays().entrySet()
                .stream()
                .map(display -> "127.0.0.1:%d %d %s".formatted(plan.port(), display.getKey(), display.getValue().id())))
                .toList();

        assertThat(Examples.read().things()).filteredOn(thing -> thing.parameters().containsKey("displayId"))
                .map(SimulatedExamplesTest::place).hasSize(11).doesNotHaveDuplicates().isSubsetOf(simulated);
    }

    private static String place(Thing display) {
        return "%s:%s %s %s".formatted(display.bridge().parameters().get("host"),
                display.bridge().parameters().get("port"), display.parameters().get("displayId"), display.type());
    }
}
