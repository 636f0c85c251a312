package org.openhab.binding.prodisplay.internal.handler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.mockito.invocation.Invocation;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.core.thing.ThingUID;
import org.slf4j.Logger;

class CommandLogTest {
    private final Logger logger = mock(Logger.class);
    private Instant now = Instant.EPOCH;
    private final CommandLog log = new CommandLog(logger, new ThingUID("prodisplay:planar-ra:wall"), () -> now);

    @Test
    void aFloodOfDifferentMistakesIsCutShort() {
        IntStream.range(0, 1000).forEach(value -> log.failed("bass", new InvalidValueException("not " + value)));

        assertThat(linesAt("info")).hasSize(10);
    }

    @Test
    void aRepeatIsLoggedAgainAfterAMinute() {
        for (int second = 0; second < 90; second++) {
            now = now.plusSeconds(1);
            log.failed("bass", new DisplayException("no answer"));
        }

        assertThat(linesAt("warn")).hasSize(2)
                .allSatisfy(arguments -> assertThat(arguments).endsWith("bass", "no answer"));
    }

    private List<Object[]> linesAt(String level) {
        return mockingDetails(logger).getInvocations().stream().filter(call -> level.equals(call.getMethod().getName()))
                .map(Invocation::getArguments).toList();
    }
}
